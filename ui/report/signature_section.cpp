#include "ui/report/signature_section.h"

#include "core/base/text.h"
#include "core/base/tr.h"

namespace aurium {
namespace {

constexpr double signatureHeight = 44;

/// Returns the clinician, the time and the signature.
QStringList signatureEntries(Standing standing, const Visit& visit) {
    if (standing == Standing::Draft) {
        return {visit.conclusion.clinician};
    }
    const SignedReport& report = visit.signing.versions.back();
    return {report.clinician, dateText(report.signedAt.date()) + report.signedAt.toString(", HH:mm t"),
            standing == Standing::Original ? Tr::tr("Signed in Aurium as %1").arg(quoted(report.account))
                                           : Tr::tr("See the signed PDF")};
}

void writeSignature(PageFlow& flow, const QStringList& entries) {
    flow.reserve(signatureHeight);
    const double line = flow.y() + signatureHeight - 14;
    const QStringList titles{Tr::tr("Clinician"), Tr::tr("Date"), Tr::tr("Signature")};
    for (int index = 0; index < titles.size(); ++index) {
        const Column column = flow.column(index, 3);
        const Paragraphs entry{{entries.value(index), 9, QFont::Normal, Ink::Text, 2}};
        flow.place(entry, column, line - flow.heightOf(entry, column.width));
        flow.rule(column, line, Ink::Muted);
        flow.placeLine(smallPrint(titles[index]), column, line + 3);
    }
}

} // namespace

QString standingBanner(Standing standing, const SigningState& signing) {
    if (standing == Standing::Draft) {
        return signing.isSigned() ? Tr::tr("Draft of an amendment: not signed") : Tr::tr("Draft: not signed");
    }
    return standing == Standing::Copy ? Tr::tr("Copy: only the signed PDF counts") : QString();
}

void writeAmendment(PageFlow& flow, Standing standing, const SigningState& signing) {
    const std::vector<SignedReport>& versions = signing.versions;
    if (standing == Standing::Draft && signing.isSigned()) {
        flow.flow({signing.text(), 8.5, QFont::DemiBold, Ink::Caution});
    } else if (versions.size() > 1) {
        flow.flow({Tr::tr("Amended report, version %1. Reason: %2")
                       .arg(QString::number(versions.back().version), versions.back().reason),
                   8.5, QFont::DemiBold, Ink::Caution, 1});
        for (std::size_t index = 0; index + 1 < versions.size(); ++index) {
            flow.flow(smallPrint(Tr::tr("It replaces: %1").arg(signatureText(versions[index]))));
        }
    }
}

void writeConclusion(PageFlow& flow, Standing standing, const Visit& visit) {
    constexpr double lineHeight = 19;
    const Conclusion& conclusion = visit.conclusion;
    // A signed report leaves no room to add to it by hand.
    const int blankLines = conclusion.text.isEmpty() && standing == Standing::Draft ? 3 : 0;
    flow.heading(Tr::tr("Clinician's conclusion"), signatureHeight + std::max(blankLines, 1) * lineHeight);
    for (int line = 0; line < blankLines; ++line) {
        flow.advance(lineHeight);
        flow.rule(flow.column(), flow.y());
    }
    if (!conclusion.text.isEmpty()) {
        const QString day = dateText(conclusion.writtenAt.date());
        flow.flow({conclusion.text, 9.5, QFont::Normal, Ink::Text, 4});
        flow.flow(smallPrint(conclusion.clinician.isEmpty() || standing == Standing::Draft
                                 ? Tr::tr("Written on %1.").arg(day)
                                 : Tr::tr("Written by %1 on %2.").arg(conclusion.clinician, day)));
    } else if (blankLines == 0) {
        flow.flow({Tr::tr("No conclusion was written.")});
    }
    writeSignature(flow, signatureEntries(standing, visit));
}

} // namespace aurium
