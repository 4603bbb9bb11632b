#pragma once

#include "core/recording/eeg.h"

namespace aurium {

/// An interval of time or of frequency that includes both ends.
struct Span {
    double from = 0;
    double to = 0;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("from", self.from);
        visit("to", self.to);
    }
};

/// Reads "250-600" and "-500..1000". Throws UsageError.
Span parseSpan(const QString& text);

struct NamedBand {
    const char* key;
    /// The band's English name; name() translates it.
    const char* title;
    Span hz;

    [[nodiscard]] QString name() const;
};

/// Returns the classical bands, from delta to gamma.
const std::vector<NamedBand>& namedBands();

constexpr Span broadbandHz{0.5, 50};

/// Reads a span in Hz, a band's key, "broadband" or "none". An edge of 0 is open. Throws UsageError.
Span parseBand(const QString& text);

/// Returns a band as text, such as "8 to 13 Hz".
QString bandText(Span hz);

/// How artefacts are removed. The store keeps these as numbers.
enum class Cleaning { Usual, None, Standard, Autoreject };

struct EegSettings {
    /// The pass band of the ERPs. Maps and spectra share its lower edge, and reach to 50 Hz at least.
    Span bandHz{0.5, 30};
    /// The mains frequency to remove; 0 for no notch.
    double notchHz = 0;
    /// The rate to resample to; 0 keeps the recording's.
    double rateHz = 0;
    /// The new reference: "average", or channels separated by commas. Empty keeps the recording's.
    QString reference;
    Cleaning cleaning = Cleaning::Usual;

    /// Throws UsageError for a value that makes no sense.
    void check() const;
    [[nodiscard]] Span wideBandHz() const;
    /// Returns the cleaning with Usual resolved: Standard where a target is named, and otherwise None, because fixed
    /// limits do not suit other recordings.
    [[nodiscard]] Cleaning cleaningFor(const Paradigm& paradigm) const;
    /// Returns the settings as a sentence.
    [[nodiscard]] QString text(const Paradigm& paradigm) const;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("band_hz", self.bandHz);
        visit("notch_hz", self.notchHz);
        visit("rate_hz", self.rateHz);
        visit("reference", self.reference);
        visit("cleaning", self.cleaning);
    }
};

constexpr const char* averageReference = "average";
constexpr Span resamplingRatesHz{64, 4096};

QString cleaningName(Cleaning cleaning);

} // namespace aurium
