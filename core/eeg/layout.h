#pragma once

#include "core/base/message.h"
#include "core/eeg/eeg_settings.h"

namespace aurium {

/// The shape of a trial, which all runs that are pooled or compared must share.
struct TrialLayout {
    QStringList channels;
    double sampleRateHz = 0;
    /// Whether trials are cut around events. Otherwise they are consecutive epochs of a fixed length.
    bool eventLocked = false;
    Eigen::Index samplesBeforeStimulus = 0;
    Eigen::Index length = 0;

    [[nodiscard]] double timeMs(Eigen::Index sample) const {
        return 1000 * static_cast<double>(sample - samplesBeforeStimulus) / sampleRateHz;
    }
    /// Returns the time in its run of the stimulus of the trial that starts at this sample.
    [[nodiscard]] double onsetSeconds(Eigen::Index start) const {
        return static_cast<double>(start + samplesBeforeStimulus) / sampleRateHz;
    }
    [[nodiscard]] Span spanMs() const { return {timeMs(0), timeMs(length - 1)}; }

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("channels", self.channels);
        visit("sample_rate_hz", self.sampleRateHz);
        visit("event_locked", self.eventLocked);
        visit("samples_before_stimulus", self.samplesBeforeStimulus);
        visit("length", self.length);
    }
};

/// How long a trial should be, around its stimulus or as a plain epoch.
struct TrialSeconds {
    double before = 0.5;
    double after = 1;
    double plain = 2;
};

/// Returns the EEG channels that all runs have, at the lowest of their rates: around the stimulus where a target is
/// named, else plain, and never more than a segmented file holds. Adds a note for what is given up. Throws Error.
TrialLayout sharedLayout(const std::vector<const EegHeader*>& runs, const EegSettings& settings, Messages& notes,
                         TrialSeconds seconds = {});

/// A channel, or the mean of a few.
struct Site {
    QString name;
    std::vector<int> channels;

    /// Returns the site less those channels, unless none would be left.
    [[nodiscard]] Site without(const std::vector<int>& bad) const;
};

enum class Region { P300, Mmn, Parietal, Occipital, LeftTemporal, RightTemporal, All };

/// Returns the region with those of its channels that exist, which may be none.
Site siteOf(Region region, const QStringList& channels);

/// Returns the regions that have channels, then each channel.
std::vector<Site> sitesOf(const QStringList& channels);

QString channelNames(const std::vector<int>& places, const QStringList& channels);

} // namespace aurium
