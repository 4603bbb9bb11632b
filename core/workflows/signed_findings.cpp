#include "core/workflows/signed_findings.h"

#include "core/base/json.h"
#include "core/base/tr.h"

#include <QCryptographicHash>

namespace aurium {
namespace {

struct SignedFindings {
    ReviewSnapshot picked;
    ReviewEdits edits;
    ReviewSnapshot review;
    ReviewStandards standards;
    /// By series; see tracesOfSeries().
    QMap<QString, QString> traces;
    int eegRevision = analysisRevision;

    template <class Self, class Visitor>
    static void fields(Self& self, Visitor visit) {
        visit("picked", self.picked);
        visit("edits", self.edits);
        visit("review", self.review);
        visit("standards", self.standards);
        visit("traces", self.traces);
        visit("eeg_revision", self.eegRevision);
    }
};

/// Returns, for each series, a hash of its traces with their levels and times.
QMap<QString, QString> tracesOfSeries(const AbrReview& review) {
    QMap<QString, QString> hashes;
    for (const AbrSeries& series : review) {
        QByteArrayList parts;
        const auto add = [&](const std::vector<AbrTrace>& traces) {
            for (const AbrTrace& trace : traces) {
                parts.append(fingerprint(trace) +
                             toBytes(Json::array({trace.levelDb, trace.startMs, trace.sampleRateHz, trace.polarity})));
            }
        };
        add(series.controls);
        for (const AbrLevel& level : series.levels) {
            add(level.replicates);
        }
        std::sort(parts.begin(), parts.end());
        hashes.insert(seriesKey(series), QCryptographicHash::hash(parts.join(), QCryptographicHash::Sha256).toHex());
    }
    return hashes;
}

SignedFindings newestFindings(const Visit& visit) {
    return parseJson(visit.signing.versions.back().findings).get<SignedFindings>();
}

/// It names one version, so the next amendment is held again.
QString reassessItem(const Visit& visit) {
    return "reassess|" + visit.signing.versions.back().sha256;
}

void reviewAsSigned(Visit& visit) {
    SignedFindings findings = newestFindings(visit);
    // A corrected age or sex chooses anew, among the tables that were signed with.
    findings.standards.ageYears = visit.standards.ageYears;
    findings.standards.sex = visit.standards.sex;
    visit.standards = findings.standards;
    AbrReview fresh = pickAllWaves(visit.traces(), visit.standards.rule);
    const QMap<QString, QString> traces = tracesOfSeries(fresh);
    findings.picked.removeIf([&](ReviewSnapshot::iterator series) {
        return traces.value(series.key()) != findings.traces.value(series.key());
    });
    visit.picked = withSnapshot(std::move(fresh), findings.picked);
    if (traces == findings.traces) {
        visit.signedReview = {findings.edits, findings.review};
    }
}

} // namespace

QByteArray findingsToSign(const Visit& visit) {
    return toBytes(SignedFindings{snapshotOf(visit.picked), visit.edits, snapshotOf(visit.review), visit.standards,
                                  tracesOfSeries(visit.picked)});
}

void reviewVisit(Visit& visit) {
    if (visit.signing.isSigned() && !isReassessed(visit)) {
        reviewAsSigned(visit);
    } else {
        visit.picked = pickAllWaves(visit.traces(), visit.standards.rule);
    }
    visit.applyEdits();
}

ReviewEdits reassessing(const Visit& visit, bool isWanted) {
    return {{reassessItem(visit), isWanted ? "1" : ""}};
}

bool isReassessed(const Visit& visit) {
    return visit.signing.isSigned() && visit.edits.contains(reassessItem(visit));
}

QString signedEegCaution(const Visit& visit) {
    if (visit.eegSets.empty() || !visit.signing.isSigned() || newestFindings(visit).eegRevision == analysisRevision) {
        return {};
    }
    return Tr::tr("Aurium's analysis of an EEG has changed since. The signed figures are those in the signed PDF.");
}

} // namespace aurium
