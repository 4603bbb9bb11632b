#include "core/eeg/eeg_settings.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <QRegularExpression>

#include <array>

namespace aurium {

QString bandText(Span hz) {
    if (hz.to > 0) {
        return Tr::tr("%1 to %2 Hz").arg(numberText(hz.from)).arg(numberText(hz.to));
    }
    return hz.from > 0 ? Tr::tr("above %1 Hz").arg(numberText(hz.from)) : Tr::tr("unfiltered");
}

Span parseSpan(const QString& text) {
    static const QRegularExpression pattern(R"(^(-?\d*\.?\d+) *(?:-|–|\.\.) *(-?\d*\.?\d+)$)");
    const auto parts = pattern.match(text.trimmed());
    const Span span{parts.captured(1).toDouble(), parts.captured(2).toDouble()};
    if (span.from >= span.to) {
        throw UsageError(Tr::tr("%1 is not a span.").arg(quoted(text)),
                         Tr::tr("Give two rising numbers, such as 1-30."));
    }
    return span;
}

QString NamedBand::name() const {
    return Tr::tr(title);
}

const std::vector<NamedBand>& namedBands() {
    static const std::vector<NamedBand> bands{{"delta", QT_TRANSLATE_NOOP("aurium::Tr", "Delta"), {0.5, 4}},
                                              {"theta", QT_TRANSLATE_NOOP("aurium::Tr", "Theta"), {4, 8}},
                                              {"alpha", QT_TRANSLATE_NOOP("aurium::Tr", "Alpha"), {8, 13}},
                                              {"beta", QT_TRANSLATE_NOOP("aurium::Tr", "Beta"), {13, 30}},
                                              {"gamma", QT_TRANSLATE_NOOP("aurium::Tr", "Gamma"), {30, 50}}};
    return bands;
}

Span parseBand(const QString& text) {
    constexpr double lowestEdgeHz = 0.01;
    const QString key = text.trimmed().toLower();
    if (key == "none" || key == "broadband") {
        return key == "none" ? Span{} : broadbandHz;
    }
    for (const auto& band : namedBands()) {
        if (key == band.key) {
            return band.hz;
        }
    }
    const Span hz = parseSpan(text);
    if (hz.from != 0 && hz.from < lowestEdgeHz) {
        throw UsageError(Tr::tr("%1 is not a frequency band.").arg(quoted(text)),
                         Tr::tr("Let it start at 0, or at %1 Hz or more.").arg(numberText(lowestEdgeHz)));
    }
    return hz;
}

void EegSettings::check() const {
    if (bandHz.to > 0 && bandHz.to <= bandHz.from) {
        throw UsageError(Tr::tr("The low-pass is not above the high-pass."), Tr::tr("Leave a band between them."));
    }
    if (rateHz != 0 && std::clamp(rateHz, resamplingRatesHz.from, resamplingRatesHz.to) != rateHz) {
        throw UsageError(Tr::tr("Aurium cannot resample to %1 Hz.").arg(numberText(rateHz)),
                         Tr::tr("Give a number from %1 to %2.").arg(resamplingRatesHz.from).arg(resamplingRatesHz.to));
    }
}

Span EegSettings::wideBandHz() const {
    return {bandHz.from, bandHz.to > 0 ? std::max(bandHz.to, broadbandHz.to) : 0};
}

Cleaning EegSettings::cleaningFor(const Paradigm& paradigm) const {
    const Cleaning usual = paradigm.isOddball() ? Cleaning::Standard : Cleaning::None;
    return cleaning == Cleaning::Usual ? usual : cleaning;
}

QString EegSettings::text(const Paradigm& paradigm) const {
    QStringList parts{paradigm.isOddball() ? Tr::tr("ERPs %1, maps %2").arg(bandText(bandHz), bandText(wideBandHz()))
                                           : Tr::tr("Spectra %1").arg(bandText(wideBandHz()))};
    if (notchHz > 0) {
        parts.append(Tr::tr("notch at %1 Hz").arg(numberText(notchHz)));
    }
    if (rateHz > 0) {
        parts.append(Tr::tr("resampled to %1 Hz").arg(numberText(rateHz)));
    }
    const QString named = reference == averageReference ? Tr::tr("average") : reference;
    parts.append(Tr::tr("reference: %1").arg(reference.isEmpty() ? Tr::tr("as recorded") : named));
    parts.append(Tr::tr("cleaning: %1").arg(cleaningName(cleaningFor(paradigm))));
    return parts.join("; ") + '.';
}

QString cleaningName(Cleaning cleaning) {
    return std::array{Tr::tr("Usual for the task"), Tr::tr("None"), Tr::tr("ICA and limits"), Tr::tr("Autoreject")}.at(
        static_cast<std::size_t>(cleaning));
}

} // namespace aurium
