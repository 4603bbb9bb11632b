#pragma once

#include "core/signal/envelope.h"
#include "ui/figures/figure.h"

namespace aurium {

/// A continuous EEG, made ready to be drawn at any zoom.
class BrowsedSignal {
public:
    explicit BrowsedSignal(Eeg eeg) : m_eeg(std::move(eeg)), m_envelopes(m_eeg.microvolts) {}
    ~BrowsedSignal() = default;
    Q_DISABLE_COPY_MOVE(BrowsedSignal)

    struct View {
        Span seconds;
        int firstChannel = 0;
        int channels = 0;
        /// The distance from one channel's line to the next.
        double spacingMicrovolts = 100;
        /// The width in pixels. No line has more than two points in each.
        int columns = 1000;
    };

    [[nodiscard]] const Eeg& eeg() const { return m_eeg; }
    /// Returns a round value at which ordinary channels do not overlap.
    [[nodiscard]] double usualSpacingMicrovolts() const;
    /// Returns the channels stacked, each less its offset, with the events, the breaks between segments and what is
    /// marked as bad.
    [[nodiscard]] Figure figure(const View& view) const;

private:
    [[nodiscard]] Series channelLine(int row, Eigen::Index first, Eigen::Index end, int columns) const;
    void addEvents(Figure& figure, Eigen::Index first, Eigen::Index end, int columns) const;
    void addBadStretches(Figure& figure, Eigen::Index first, Eigen::Index end) const;

    Eeg m_eeg;
    EnvelopePyramid m_envelopes;
};

} // namespace aurium
