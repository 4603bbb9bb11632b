#include "core/eeg/filtering.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/signal/fir.h"
#include "core/signal/resample.h"

#include <algorithm>

namespace aurium {
namespace {

FirFilter filterFor(const Eigen::VectorXd& taps, const std::vector<Segment>& segments) {
    const auto longest = std::max_element(segments.begin(), segments.end(),
                                          [](const Segment& a, const Segment& b) { return a.length < b.length; });
    return {taps, longest->length};
}

void filterSegments(FirFilter& filter, Eigen::Ref<Eigen::RowVectorXf> channel, const std::vector<Segment>& segments) {
    for (const auto& [start, length] : segments) {
        filter.applyTo(channel.segment(start, length));
    }
}

void applyTaps(Eeg& eeg, const Eigen::VectorXd& taps, const Progress& progress) {
    if (taps.size() == 1) {
        return;
    }
    const auto segments = eeg.segments();
    runInParallel(
        static_cast<int>(eeg.microvolts.rows()), progress, [&] { return filterFor(taps, segments); },
        [&](FirFilter& filter, int row) { filterSegments(filter, eeg.microvolts.row(row), segments); });
}

} // namespace

void keepChannels(Eeg& eeg, const std::vector<int>& rows) {
    for (int place = 0; place < static_cast<int>(rows.size()); ++place) {
        if (rows[place] != place) {
            eeg.microvolts.row(place) = eeg.microvolts.row(rows[place]);
            eeg.channels[place] = eeg.channels[rows[place]];
        }
    }
    eeg.microvolts.conservativeResize(static_cast<Eigen::Index>(rows.size()), Eigen::NoChange);
    eeg.channels.resize(rows.size());
}

void bandPass(Eeg& eeg, Span bandHz, const Progress& progress) {
    if (bandHz.from >= eeg.sampleRateHz / 2) {
        throw Error(Tr::tr("At %1 Hz the signal holds nothing above %2 Hz.")
                        .arg(numberText(eeg.sampleRateHz))
                        .arg(numberText(bandHz.from)),
                    Tr::tr("Choose a lower band or a higher rate."));
    }
    applyTaps(eeg, bandPassTaps(bandHz.from, bandHz.to, eeg.sampleRateHz), progress);
}

void bandStop(Eeg& eeg, Span bandHz, const Progress& progress) {
    if (bandHz.from < eeg.sampleRateHz / 2) {
        Eigen::VectorXd taps = -bandPassTaps(bandHz.from, bandHz.to, eeg.sampleRateHz);
        taps[taps.size() / 2] += 1;
        applyTaps(eeg, taps, progress);
    }
}

void notch(Eeg& eeg, double frequencyHz, const Progress& progress) {
    if (frequencyHz > 0 && frequencyHz + 1 < eeg.sampleRateHz / 2) {
        applyTaps(eeg, notchTaps(frequencyHz, eeg.sampleRateHz), progress);
    }
}

void resampleTo(Eeg& eeg, double rateHz, const Progress& progress) {
    if (rateHz == eeg.sampleRateHz) {
        return;
    }
    const double step = eeg.sampleRateHz / rateHz;
    const auto scaled = [&](Eigen::Index samples) { return std::lround(static_cast<double>(samples) / step); };
    const auto before = eeg.segments();
    std::vector<Segment> after;
    after.reserve(before.size());
    for (const auto& segment : before) {
        after.push_back({after.empty() ? 0 : after.back().end(), std::max(scaled(segment.length), 1L)});
    }

    Matrix resampled(eeg.microvolts.rows(), after.back().end());
    runInParallel(static_cast<int>(resampled.rows()), progress, [&](int row, const Progress&) {
        for (std::size_t index = 0; index < before.size(); ++index) {
            resampled.row(row).segment(after[index].start, after[index].length) =
                resample(eeg.microvolts.row(row).segment(before[index].start, before[index].length), 0, step,
                         after[index].length);
        }
    });

    const auto moved = [&](Eigen::Index sample) {
        const auto index = std::upper_bound(eeg.segmentStarts.begin(), eeg.segmentStarts.end(), sample) -
                           eeg.segmentStarts.begin() - 1;
        return std::min(after[index].start + scaled(sample - before[index].start), after[index].end() - 1);
    };
    for (Event& event : eeg.events) {
        event.sample = moved(event.sample);
    }
    for (Segment& bad : eeg.badStretches) {
        bad = {moved(bad.start), moved(bad.end() - 1) + 1 - moved(bad.start)};
    }
    std::transform(after.begin(), after.end(), eeg.segmentStarts.begin(), [](const Segment& one) { return one.start; });
    if (eeg.samplesBeforeStimulus) {
        eeg.samplesBeforeStimulus = scaled(*eeg.samplesBeforeStimulus);
    }
    eeg.sampleRateHz = rateHz;
    eeg.samples = resampled.cols();
    eeg.microvolts = std::move(resampled);
}

void mixChannels(Eeg& eeg, const Matrix& weights, const Progress& progress) {
    constexpr Eigen::Index blockLength = 4096;
    if (weights.isIdentity(0)) {
        return;
    }
    runInParallel(
        static_cast<int>((eeg.samples + blockLength - 1) / blockLength), progress, [] { return Matrix(); },
        [&](Matrix& mixed, int index) {
            const Eigen::Index first = index * blockLength;
            auto block = eeg.microvolts.middleCols(first, std::min(blockLength, eeg.samples - first));
            mixed.noalias() = weights * block;
            block = mixed;
        });
}

Eeg screeningCopy(const Eeg& eeg, const Progress& progress) {
    std::vector<int> rows = eeg.rowsOf(ChannelKind::Eeg);
    const std::vector<int> eyes = eeg.rowsOf(ChannelKind::Eye);
    rows.insert(rows.end(), eyes.begin(), eyes.end());
    const Eigen::Index stride = std::max<Eigen::Index>(std::lround(eeg.sampleRateHz) / 100, 1);

    Eeg screened;
    screened.sampleRateHz = eeg.sampleRateHz / static_cast<double>(stride);
    screened.samples = (eeg.samples + stride - 1) / stride;
    screened.microvolts.resize(static_cast<Eigen::Index>(rows.size()), screened.samples);
    for (const int row : rows) {
        screened.channels.push_back(eeg.channels[row]);
    }
    for (const Segment& bad : eeg.badStretches) {
        screened.markBad({bad.start / stride, (bad.end() - 1) / stride + 1 - bad.start / stride});
    }
    const auto segments = eeg.segments();
    const Eigen::VectorXd taps = bandPassTaps(1, 40, eeg.sampleRateHz);
    runInParallel(
        static_cast<int>(rows.size()), progress,
        [&] { return std::pair(filterFor(taps, segments), Eigen::RowVectorXf()); },
        [&](auto& tools, int place) {
            auto& [filter, channel] = tools;
            channel = eeg.microvolts.row(rows[place]);
            filterSegments(filter, channel, segments);
            screened.microvolts.row(place) = channel(Eigen::seqN(0, screened.samples, stride));
        });
    return screened;
}

} // namespace aurium
