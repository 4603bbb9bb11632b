#include "core/ml/classifiers/features/wave_measures.h"

#include "core/abr/marking.h"
#include "core/abr/noise.h"
#include "core/abr/peaks.h"
#include "core/abr/review.h"
#include "core/abr/review_text.h"
#include "core/base/parallel.h"

#include <cmath>

namespace aurium {
namespace {

constexpr std::array modelledMeasures{WaveMeasure::I,          WaveMeasure::III,          WaveMeasure::V,
                                      WaveMeasure::AmplitudeI, WaveMeasure::AmplitudeIII, WaveMeasure::AmplitudeV,
                                      WaveMeasure::Ratio};

double featureOf(const AbrLevel& level, WaveMeasure measure) {
    if (measure == WaveMeasure::Ratio) {
        return std::log2(level[measure].value_or(std::nan("")));
    }
    return level[measure].value_or(measure >= WaveMeasure::AmplitudeI ? 0 : std::nan(""));
}

/// One trace seldom proves a response, so wave V is the picker's best candidate whether or not it would vouch for it.
AbrLevel pickedAlone(const AbrTrace& trace) {
    AbrSeries series;
    series.levels.emplace_back(std::nullopt, std::vector{trace});
    if (!spansResponse(trace)) {
        return series.levels.front();
    }
    series.levels.front().marks =
        candidateMarks(series, detectResponses(series), residualNoises(series, broadWaves)).front();
    markEarlyWaves(series);
    measureWaves(series.levels.front());
    return series.levels.front();
}

} // namespace

WaveMeasures::WaveMeasures(const Settings& /*settings*/, const InputShape& shape) : m_shape(shape) {}

Eigen::Index WaveMeasures::size() const {
    return modelledMeasures.size();
}

QStringList WaveMeasures::keys() const {
    const auto specs = waveMeasureSpecs();
    QStringList all;
    for (const WaveMeasure measure : modelledMeasures) {
        all.append(measure == WaveMeasure::Ratio ? logRatioKey : specs.at(static_cast<std::size_t>(measure)).key);
    }
    return all;
}

Matrix WaveMeasures::picked(const Inputs& traces, const Progress& progress) const {
    const auto pickAll = [&](const Inputs& all) {
        Matrix rows(all.size(), size());
        runInParallel(all.size(), progress, [&](int row, const Progress& /*own*/) {
            AbrTrace trace;
            trace.startMs = m_shape.startMs;
            trace.sampleRateHz = 1000 / m_shape.stepMs;
            trace.microvolts = all.flat(row).transpose();
            const AbrLevel level = pickedAlone(trace);
            std::transform(modelledMeasures.begin(), modelledMeasures.end(), rows.row(row).begin(),
                           [&](WaveMeasure measure) { return static_cast<float>(featureOf(level, measure)); });
        });
        return rows;
    };
    return traces.derived("waves", pickAll).matrix();
}

void WaveMeasures::prepare(const Inputs& traces, const Progress& progress) const {
    std::ignore = picked(traces, progress);
}

void WaveMeasures::fit(const Samples& samples, Random& /*random*/, const Progress& progress) {
    const Eigen::ArrayXXf rows = picked(samples.inputs, progress);
    m_means = rows.isFinite().select(rows, 0).colwise().sum() / rows.isFinite().cast<float>().colwise().sum().max(1);
}

Matrix WaveMeasures::of(const Inputs& traces, const Progress& progress) const {
    const Matrix rows = picked(traces, progress);
    return rows.array().isFinite().select(rows, m_means.replicate(rows.rows(), 1));
}

void WaveMeasures::saveTo(Tensors& tensors) const {
    tensors["waves.mean"] = m_means;
}

void WaveMeasures::load(Tensors& tensors) {
    m_means = takeTensor(tensors, "waves.mean", 1, size());
}

} // namespace aurium
