#pragma once

#include "core/base/matrix.h"
#include "core/base/progress.h"

#include <QMap>
#include <QStringList>

#include <optional>
#include <vector>

// The store keeps these enumerations as numbers: append to them, but never reorder one.

namespace aurium {

constexpr int mostChannels = 1024;
constexpr int longestRecordingHours = 24;

enum class ChannelKind { Eeg, Eye, Heart, Trigger, Other };

/// Returns the kind's name in files, which is never translated.
QString channelKindKey(ChannelKind kind);
QString channelKindName(ChannelKind kind);

struct Channel {
    /// The name as the file gives it.
    QString name;
    ChannelKind kind = ChannelKind::Eeg;
    /// Whether the file or the user says that its signal is not to be used.
    bool markedBad = false;

    [[nodiscard]] bool isVoltage() const { return kind != ChannelKind::Trigger && kind != ChannelKind::Other; }

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("name", self.name);
        visit("kind", self.kind);
        visit("marked_bad", self.markedBad);
    }
};

struct Event {
    Eigen::Index sample = 0;
    QString code;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("sample", self.sample);
        visit("code", self.code);
    }
};

/// A stretch of samples, such as one that was recorded without a break.
struct Segment {
    Eigen::Index start = 0;
    Eigen::Index length = 0;

    [[nodiscard]] Eigen::Index end() const { return start + length; }

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("start", self.start);
        visit("length", self.length);
    }
};

enum class Task { Unknown, Active, Passive, Rest };

/// Reads a task's name. Returns nothing if the text names no task that we know.
std::optional<Task> parseTask(const QString& text);
QString taskName(Task task);

/// The meaning of a recording's events, as the user states it.
struct Paradigm {
    QStringList targets;
    QStringList standards;
    Task task = Task::Unknown;

    [[nodiscard]] bool isOddball() const { return !targets.isEmpty(); }
    /// Returns whether this can describe a recording with these events: all its codes occur, and rest has hardly any
    /// stimuli.
    [[nodiscard]] bool fits(const QMap<QString, int>& eventCounts) const;
    [[nodiscard]] bool isBlank() const { return targets.isEmpty() && standards.isEmpty() && task == Task::Unknown; }

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("targets", self.targets);
        visit("standards", self.standards);
        visit("task", self.task);
    }
};

/// All that is known of an EEG but its samples. It is cheap to keep and to copy.
struct EegHeader {
    double sampleRateHz = 0;
    Eigen::Index samples = 0;
    std::vector<Channel> channels;
    /// The events in time order.
    std::vector<Event> events;
    /// The first sample of each segment, ascending from 0.
    std::vector<Eigen::Index> segmentStarts{0};
    /// The stretches that the file or the user marks as bad, in time order and apart from each other; see markBad().
    std::vector<Segment> badStretches;
    /// The samples before each stimulus, if the file was already cut into trials of one segment each.
    std::optional<Eigen::Index> samplesBeforeStimulus;
    Paradigm paradigm;
    /// The factor by which a correction of the unit has multiplied the file's voltages.
    double unitFactor = 1;
    /// The SD within a second of an ordinary channel.
    double typicalMicrovolts = 0;

    [[nodiscard]] double seconds() const { return static_cast<double>(samples) / sampleRateHz; }
    [[nodiscard]] Eigen::Index samplesIn(double seconds) const { return std::llround(seconds * sampleRateHz); }
    [[nodiscard]] std::vector<Segment> segments() const;
    [[nodiscard]] Segment segmentAt(Eigen::Index sample) const;
    [[nodiscard]] bool touchesBadStretch(Segment stretch) const;
    /// Adds the part of a stretch that lies within the signal to the bad ones, joined with those that it meets.
    void markBad(Segment stretch);
    [[nodiscard]] std::vector<int> rowsOf(ChannelKind kind) const;
    [[nodiscard]] QStringList namesOf(ChannelKind kind) const;
    [[nodiscard]] QMap<QString, int> eventCounts() const;
    /// Returns a summary such as "30 EEG channels at 1000 Hz, 10:02 min".
    [[nodiscard]] QString contentsText() const;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("sample_rate_hz", self.sampleRateHz);
        visit("samples", self.samples);
        visit("channels", self.channels);
        visit("events", self.events);
        visit("segment_starts", self.segmentStarts);
        visit("bad_stretches", self.badStretches);
        visit("samples_before_stimulus", self.samplesBeforeStimulus);
        visit("paradigm", self.paradigm);
        visit("unit_factor", self.unitFactor);
        visit("typical_uv", self.typicalMicrovolts);
    }
};

struct Eeg : EegHeader {
    /// The samples, with a row per channel; channels that are not voltages keep the file's unit. Where only the header
    /// is wanted, this holds just the first samples, or none.
    Matrix microvolts;
    /// A hash of all samples; empty until the recording is to be stored.
    QByteArray fingerprint;

    /// Multiplies the voltage channels, and no others.
    void scaleBy(double factor);
};

QByteArray fingerprintOf(const Matrix& samples, const Progress& progress = {});

/// Returns the recording's own spelling of the codes that a user typed: "S 2", "s2" and "2" all find "S  2". Codes may
/// be separated by commas. A code that does not occur is left out.
QStringList matchingCodes(const EegHeader& eeg, const QStringList& typed);

} // namespace aurium
