#pragma once

#include "core/base/message.h"
#include "core/recording/ear.h"

#include <QMap>

#include <optional>

// Each type has a key for files, which is never translated and is empty where nothing is stated.

namespace aurium {

/// `Air` is air conduction by a transducer that is not named.
enum class Transducer { NotStated, Air, Insert, Headphone, Speaker, Bone };
/// `Both` is a series' or a level's: rarefaction and condensation runs, added.
enum class Polarity { NotStated, Rarefaction, Condensation, Alternating, Both };
/// What a level counts from. A device's "HL" for an ABR is nHL.
enum class LevelReference { NotStated, NHl, EHl, Sl, Spl, PeSpl };
enum class Species { NotStated, Human, Animal };

QStringList keysOf(Transducer /*type*/);
QStringList keysOf(Polarity /*type*/);
QStringList keysOf(LevelReference /*type*/);
QStringList keysOf(Species /*type*/);

template <class Enum>
QString keyOf(Enum value) {
    return keysOf(value).at(static_cast<int>(value));
}

/// Reads "nHL", "HL", "pe SPL" and the like, in any letter case.
LevelReference parseLevelReference(const QString& text);

struct Stimulus {
    enum class Kind { NotStated, Click, Tone, Chirp, Other };

    Kind kind = Kind::NotStated;
    /// Of a tone burst or a narrow chirp; 0 for a broad stimulus, and where it is not stated.
    double frequencyHz = 0;
    /// Only for Kind::Other: its name in lower case, such as "da".
    QString otherName = {};

    static Stimulus click() { return {Kind::Click}; }
    static Stimulus tone(double frequencyHz) { return {Kind::Tone, frequencyHz}; }
    static Stimulus chirp(double frequencyHz = 0) { return {Kind::Chirp, frequencyHz}; }
    static Stimulus fromKey(const QString& key);

    [[nodiscard]] bool isStated() const { return kind != Kind::NotStated; }
    /// "click", "4 kHz tone", "tone", "chirp", "4 kHz chirp" or the other name.
    [[nodiscard]] QString key() const;
    [[nodiscard]] Message message() const;

    bool operator==(const Stimulus& other) const { return key() == other.key(); }
    bool operator!=(const Stimulus& other) const { return !(*this == other); }
};

/// Which pair of electrodes a trace is from: told by its side, or only by the device's number.
struct RecordingChannel {
    enum class Side { NotStated, Ipsilateral, Contralateral };

    Side side = Side::NotStated;
    /// From 1; 0 where the side is known, or nothing is.
    int number = 0;

    static RecordingChannel fromKey(const QString& key);
    /// "ipsilateral", "contralateral" or the number.
    [[nodiscard]] QString key() const;

    bool operator==(const RecordingChannel& other) const { return key() == other.key(); }
    bool operator!=(const RecordingChannel& other) const { return !(*this == other); }
};

/// A filter's corners in Hz; 0 for one that it lacks.
struct FilterBand {
    double highPassHz = 0;
    double lowPassHz = 0;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("high_pass_hz", self.highPassHz);
        visit("low_pass_hz", self.lowPassHz);
    }
};

/// All that shapes a brainstem response, beside the level. Traces are one series only if they agree in all of it,
/// polarity and control runs aside.
struct AbrConditions {
    Ear ear = Ear::Unknown;
    Stimulus stimulus;
    Transducer transducer = Transducer::NotStated;
    /// Whether the other ear had masking noise.
    std::optional<bool> masked;
    /// Stimuli a second.
    std::optional<double> rateHz;
    Polarity polarity = Polarity::NotStated;
    RecordingChannel channel;
    LevelReference reference = LevelReference::NotStated;
    /// A run with the tube clamped or with no stimulus.
    bool isControl = false;
    Species species = Species::NotStated;
    /// The filter that the samples have been through.
    std::optional<FilterBand> filter;
    /// What else the file states that may shape the response, by its own names. Under `titleWords` stand the words of
    /// a title that are not understood.
    QMap<QString, QString> otherSettings;

    static constexpr const char* titleWords = "title";

    [[nodiscard]] bool isBone() const { return transducer == Transducer::Bone; }
    [[nodiscard]] bool isMasked() const { return masked.value_or(false); }
    [[nodiscard]] bool isContralateral() const { return channel.side == RecordingChannel::Side::Contralateral; }
    /// Whether it is stated so, or else the tone is higher than clinics use.
    [[nodiscard]] bool statesAnimal() const;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("ear", self.ear);
        visit("stimulus", self.stimulus);
        visit("transducer", self.transducer);
        visit("masked", self.masked);
        visit("rate_hz", self.rateHz);
        visit("polarity", self.polarity);
        visit("channel", self.channel);
        visit("reference", self.reference);
        visit("control", self.isControl);
        visit("species", self.species);
        visit("filter", self.filter);
        visit("other_settings", self.otherSettings);
    }
};

/// Returns a text that is equal for the traces of one series, and for no others. Stored edits are named by it, and a
/// condition that is not stated has no part in it, so a new field leaves the old keys as they are.
QString seriesKey(const AbrConditions& conditions);

/// Returns whether no condition that both state differs, polarity and control runs aside.
bool areCompatible(const AbrConditions& first, const AbrConditions& second);

} // namespace aurium
