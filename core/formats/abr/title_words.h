#pragma once

#include <QString>

#include <vector>

namespace aurium {

/// What a word says in a trace's title. The comments tell what TitleWord::value then holds.
enum class WordRole {
    Unknown,
    /// Says nothing of the response, or has been dealt with.
    Filler,
    Number,
    /// A single letter, whose meaning depends on the other titles.
    Letter,
    /// An Ear.
    Ear,
    /// An Ear, unless it is the French "le" or the English "as".
    EarOrArticle,
    Decibel,
    /// A LevelReference.
    Reference,
    /// A Transducer.
    Transducer,
    /// A Stimulus::Kind.
    Stimulus,
    /// A ChirpVariant.
    ChirpVariant,
    /// The Hz in one of this unit.
    Hertz,
    PerSecond,
    /// A Polarity.
    Polarity,
    /// A RecordingChannel::Side.
    Side,
    /// A Species.
    Species,
    Masked,
    Masking,
    Unmasked,
    /// A masker, or something else.
    Noise,
    /// Negates the word after it.
    Not,
    /// Negates the word before it.
    Off,
    Yes,
    Control,
    /// A control run, or the control group.
    ControlOrGroup,
    /// The TraceField that it announces.
    Label,
    /// Announces a run's number.
    Run,
    /// Follows a run's number.
    Ordinal,
    Sweeps,
    Filter,
    /// Announces a number that is no condition of ours, such as a gain.
    Setting,
    Voltage,
    Average,
    Simulated,

    // A number that has found its meaning.
    Level,
    MaskerLevel,
    Frequency,
    Rate,
    Channel,
    SweepCount,
    /// The low-pass corner in Hz; the number is the high-pass one.
    Band,
};

enum class ChirpVariant { Ce, LevelSpecific, IChirp, Narrow };

struct TitleWord {
    WordRole role = WordRole::Unknown;
    int value = 0;
    double number = 0;
    /// In lower case, without accents.
    QString text;
    /// What stands between it and the word before.
    QString gap;
    bool isInCapitals = false;
    /// Whether it could have been read otherwise.
    bool isDoubtful = false;

    template <class Value>
    [[nodiscard]] bool is(WordRole wantedRole, Value wantedValue) const {
        return role == wantedRole && value == static_cast<int>(wantedValue);
    }
    template <class Value>
    void become(WordRole newRole, Value newValue) {
        role = newRole;
        value = static_cast<int>(newValue);
    }
    [[nodiscard]] bool isLetter(char letter) const { return role == WordRole::Letter && text == QChar(letter); }
};

using TitleWords = std::vector<TitleWord>;

/// Splits a title into numbers and words, and looks the words up. They need no spaces between them in Korean and
/// Chinese, nor where the letter case changes.
TitleWords splitTitle(const QString& title);

/// Returns how many runs of letters beyond ASCII consist of known words alone. Text in a wrong code page has none.
int countKnownForeignWords(const QString& text);

} // namespace aurium
