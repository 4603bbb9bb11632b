#include "core/ml/inference/explanation.h"

#include "core/base/parallel.h"
#include "core/signal/biquad.h"
#include "core/signal/resample.h"
#include "core/signal/spectrum.h"
#include "core/statistics/ranks.h"

namespace aurium {
namespace {

/// The model is applied to each of these again for every part, and more would change little.
constexpr int mostExplainedSamples = 12;

double meanScore(const std::vector<const FoldModel*>& folds, const Inputs& inputs) {
    double sum = 0;
    for (const FoldModel* fold : folds) {
        sum += fold->scores(inputs).mean();
    }
    return sum / static_cast<double>(folds.size());
}

std::vector<float> listOf(const Eigen::RowVectorXf& values) {
    return {values.begin(), values.end()};
}

/// What would make the mean trace typical, at the window's points. It is smooth, so that each trace keeps its own
/// noise, and has a median of 0, so that one bump does not pass for a shift of the whole trace.
Eigen::VectorXf wayToTypical(const Eigen::VectorXf& own, const Eigen::VectorXf& typical, const ResponseWindow& window) {
    const Eigen::VectorXf way = zeroPhaseBand(typical - own, 1, 1500, 1000 / window.stepMs());
    return way.array() - median({way.begin(), way.end()});
}

/// `shareAt` says how much of the way to go at each time.
template <class Share>
AbrTrace movedAlong(AbrTrace trace, const Eigen::VectorXf& way, const ResponseWindow& window, Share shareAt) {
    for (Eigen::Index sample = 0; sample < trace.microvolts.size(); ++sample) {
        const double ms = std::clamp(trace.timeMs(sample), window.startMs, window.endMs);
        const double place = std::min((ms - window.startMs) / window.stepMs(), window.points - 1.001);
        const auto point = static_cast<Eigen::Index>(place);
        trace.microvolts[sample] += static_cast<float>(
            shareAt(ms) * (way[point] + (place - std::floor(place)) * (way[point + 1] - way[point])));
    }
    return trace;
}

/// Gives bands of an EEG's channels the cohort's evoked response, and its power around that.
class TrialChanger {
public:
    TrialChanger(const TypicalSignal& typical, const TypicalSignal& own, const InputShape& shape)
        : m_typical(typical), m_own(own), m_shape(shape), m_fft(shape.points) {}

    void change(Matrix& trials, Eigen::Index channel, Span hz) {
        const auto binAt = [&](double edgeHz) {
            const double bin = std::ceil(edgeHz * static_cast<double>(m_shape.points) / m_shape.sampleRateHz);
            return std::min(static_cast<Eigen::Index>(bin), m_own.powerDb.cols());
        };
        const auto bins = Eigen::seq(binAt(hz.from), binAt(hz.to) - 1);
        const auto powerOf = [&](const TypicalSignal& one) {
            return (one.powerDb(channel, bins).array() * (M_LN10 / 10)).exp().sum() + 1e-30F;
        };
        const float gain = std::clamp(std::sqrt(powerOf(m_typical) / powerOf(m_own)), 0.1F, 10.0F);
        const Eigen::ArrayXcf evoked = spectrumOf(m_typical.waveform.row(channel) - gain * m_own.waveform.row(channel));
        for (auto trial : trials.rowwise()) {
            auto values = trial.segment(channel * m_shape.points, m_shape.points);
            spectrumOf(values);
            m_fft.spectrum()(bins) = gain * m_fft.spectrum()(bins) + evoked(bins);
            m_fft.backward();
            values = m_fft.signal().matrix().transpose() / m_shape.points;
        }
    }

private:
    Eigen::Map<Eigen::ArrayXcf> spectrumOf(const Eigen::RowVectorXf& values) {
        m_fft.signal() = values.transpose();
        m_fft.forward();
        return m_fft.spectrum();
    }

    const TypicalSignal& m_typical;
    const TypicalSignal& m_own;
    InputShape m_shape;
    RealFft m_fft;
};

} // namespace

Explanation explainTraces(const TrainedModel& model, const std::vector<const FoldModel*>& folds,
                          const std::vector<const AbrTrace*>& traces) {
    constexpr double stretchMs = 0.5;
    constexpr int shownPoints = 200;
    const ResponseWindow& window = model.card.data.window;
    const Eigen::VectorXf typical = model.typical.waveform.row(0);
    const auto shown = [&](const Eigen::VectorXf& values) {
        return listOf(resample(values, 0, (window.points - 1.0) / (shownPoints - 1), shownPoints));
    };
    const Eigen::VectorXf own = signalOf(alignedInputs(traces, window)).waveform.row(0);
    Explanation explanation{{}, {}, {}, window.startMs, window.endMs, shown(own), shown(typical)};

    const Eigen::VectorXf way = wayToTypical(own, typical, window);
    const std::vector<int> chosen = evenlyFrom(static_cast<int>(traces.size()), mostExplainedSamples);
    const auto scoreWith = [&](auto shareAt) {
        std::vector<AbrTrace> changed(chosen.size());
        std::transform(chosen.begin(), chosen.end(), changed.begin(),
                       [&](int index) { return movedAlong(*traces[index], way, window, shareAt); });
        std::vector<const AbrTrace*> pointers(changed.size());
        std::transform(changed.begin(), changed.end(), pointers.begin(), [](const AbrTrace& one) { return &one; });
        return meanScore(folds, alignedInputs(pointers, window));
    };
    const double asRecorded = scoreWith([](double) { return 0; });
    const double allTypical = scoreWith([](double) { return 1; });
    const auto count = static_cast<int>(std::lround((window.endMs - window.startMs) / stretchMs));
    const double widthMs = (window.endMs - window.startMs) / count;
    explanation.parts.resize(count);
    runInParallel(count, {}, [&](int index, const Progress&) {
        const double fromMs = window.startMs + index * widthMs;
        // Neighbours' fades add up to 1, so the stretches share the trace out among them.
        const auto within = [&](double ms) {
            return std::pow(std::cos(M_PI / 2 * std::min(std::abs((ms - fromMs) / widthMs - 0.5), 1.0)), 2);
        };
        // A score that is sure of itself may not miss one stretch, so each is also put alone into a typical trace.
        const double taken = asRecorded - scoreWith(within);
        const double given = scoreWith([&](double ms) { return 1 - within(ms); }) - allTypical;
        explanation.parts[index] = {fromMs, fromMs + widthMs, (taken + given) / 2};
    });
    return explanation;
}

Explanation explainTrials(const TrainedModel& model, std::vector<const FoldModel*> folds, const Inputs& trials,
                          const Progress& progress) {
    constexpr std::size_t mostFolds = 2;
    folds.resize(std::min(folds.size(), mostFolds));
    const InputShape& shape = trials.shape();
    const TypicalSignal own = signalOf(trials);
    const double binHz = shape.sampleRateHz / static_cast<double>(shape.points);
    const Eigen::Index bins = std::clamp<Eigen::Index>(std::lround(broadbandHz.to / binHz), 2, shape.points / 2);
    const auto shown = [&](const TypicalSignal& one) {
        return listOf(one.powerDb.middleCols(1, bins).colwise().mean());
    };
    Explanation explanation{{},
                            model.card.data.eeg->layout.channels,
                            std::vector<float>(shape.channels),
                            binHz,
                            binHz * static_cast<double>(bins),
                            shown(own),
                            shown(model.typical)};
    for (const NamedBand& band : namedBands()) {
        explanation.parts.push_back({band.hz.from, band.hz.to});
    }

    const Inputs some = trials.rows(evenlyFrom(trials.size(), mostExplainedSamples));
    const double score = meanScore(folds, some);
    const auto bands = static_cast<int>(namedBands().size());
    // First each band in all channels, then each channel in all bands.
    runInParallel(bands + static_cast<int>(shape.channels), progress, [&](int task, const Progress&) {
        TrialChanger changer(model.typical, own, shape);
        Matrix changed = some.matrix();
        for (int place = 0; place < (task < bands ? shape.channels : bands); ++place) {
            changer.change(changed, task < bands ? place : task - bands, namedBands()[task < bands ? task : place].hz);
        }
        const double effect = score - meanScore(folds, {changed, shape});
        if (task < bands) {
            explanation.parts[task].effect = effect;
        } else {
            explanation.channelEffects[task - bands] = static_cast<float>(effect);
        }
    });
    return explanation;
}

} // namespace aurium
