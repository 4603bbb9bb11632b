#include "core/eeg/analysis.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/eeg/electrodes.h"
#include "core/eeg/filtering.h"
#include "core/eeg/ica_loss.h"
#include "core/eeg/measuring.h"
#include "core/signal/spectrum.h"

#include <algorithm>
#include <set>

namespace aurium {
namespace {

class RunPool {
public:
    RunPool(const TrialLayout& layout, const EegSettings& settings, const AnalysisParts& wanted)
        : m_settings(settings),
          m_wanted(wanted), m_analysis{layout, {}, {}, {}}, m_waveforms{WaveformSums(layout), WaveformSums(layout)},
          m_wavelets(layout.channels.size()) {
        constexpr double highestHz = 100;
        const auto bins =
            std::min<Eigen::Index>(layout.length / 2, std::lround(highestHz / m_analysis.spectrumStepHz())) + 1;
        m_densities.setZero(layout.channels.size(), bins);
    }

    void add(const EegRun& run, const Progress& progress) {
        const TrialLayout& layout = m_analysis.layout;
        const PreparedRun prepared = prepareRun(run, m_settings, layout.sampleRateHz, progress.slice(0, 0.7));
        const Cleaning cleaning = m_settings.cleaningFor(run.header.paradigm);
        DropLog& log = m_analysis.runs.emplace_back(
            DropLog{run.name, findTrials(prepared.eeg, layout), prepared.steps, prepared.notes});

        // Trials are judged in the band of the ERPs, and the same ones make the maps.
        std::optional<Eeg> narrow;
        if (layout.eventLocked && (m_wanted.averages || cleaning != Cleaning::None) &&
            m_settings.bandHz.to < m_settings.wideBandHz().to) {
            bandPass(narrow.emplace(prepared.eeg), {0, m_settings.bandHz.to}, progress.slice(0.7, 0.75));
        }
        const TrialCutter shown(narrow ? narrow->microvolts : prepared.eeg.microvolts, layout);
        const TrialCutter wide(prepared.eeg.microvolts, layout);
        rejectTrials(log, cleaning, shown, prepared, progress.slice(0.75, 0.8));

        std::vector<Trial> kept;
        std::copy_if(log.trials.begin(), log.trials.end(), std::back_inserter(kept), std::mem_fn(&Trial::isKept));
        const std::vector<int> rows = findElectrodes(prepared.eeg.namesOf(ChannelKind::Eeg), layout.channels);
        if (!layout.eventLocked) {
            addSpectra(kept, wide, rows, progress.slice(0.8, 1));
        }
        if (layout.eventLocked && m_wanted.averages) {
            addWaveforms(kept, shown, rows, progress.slice(0.8, 0.85));
            addSingleTrials(kept, shown, rows);
            std::vector<int> p300Rows = measuringSite(Region::P300, m_analysis, {m_wanted.peakChannels}).channels;
            std::transform(p300Rows.begin(), p300Rows.end(), p300Rows.begin(), [&](int place) { return rows[place]; });
            log.notes += icaLossWarnings(prepared.removed, kept, shown, p300Rows);
        }
        if (layout.eventLocked && m_wanted.maps) {
            addWavelets(kept, wide, rows, progress.slice(0.85, 1));
        }
    }

    EegAnalysis finish() {
        for (std::size_t condition = 0; condition < m_analysis.responses.size(); ++condition) {
            Response& response = m_analysis.responses[condition];
            m_waveforms[condition].writeTo(response);
            response.count = m_analysis.keptOf(static_cast<Condition>(condition)).first;
            for (const auto& sums : m_wavelets) {
                if (sums[condition].trials > 0) {
                    response.maps.push_back(sums[condition].maps());
                }
            }
        }
        if (const int epochs = m_analysis.keptOf(Condition::Plain).first; epochs > 0) {
            m_analysis.spectrum = m_densities / epochs;
        }
        return std::move(m_analysis);
    }

private:
    void addWaveforms(const std::vector<Trial>& trials, const TrialCutter& cutter, const std::vector<int>& rows,
                      const Progress& progress) {
        const std::vector<int> bad = m_analysis.unrepairedChannels();
        Matrix waveform(rows.size(), m_analysis.layout.length);
        for (const Trial& trial : trials) {
            progress.checkCancelled();
            for (Eigen::Index channel = 0; channel < waveform.rows(); ++channel) {
                waveform.row(channel) = cutter.channel(trial, rows[channel]);
            }
            m_waveforms.at(static_cast<std::size_t>(trial.condition)).add(waveform, bad);
        }
    }

    /// Keeps whole regions, because a later run may yet show one of their channels to be bad.
    void addSingleTrials(const std::vector<Trial>& trials, const TrialCutter& cutter, const std::vector<int>& rows) {
        std::set<int> channels;
        for (const Region region : {Region::P300, Region::Mmn}) {
            const Site site = measuringSite(region, m_analysis.layout.channels, {m_wanted.peakChannels});
            channels.insert(site.channels.begin(), site.channels.end());
        }
        const MorletGrid grid = m_analysis.grid();
        for (const Condition condition : {Condition::Target, Condition::Standard}) {
            std::vector<Matrix>& kept = m_analysis.responses.at(static_cast<std::size_t>(condition)).trials;
            kept.resize(rows.size());
            for (const int channel : channels) {
                Eigen::Index next = kept[channel].rows();
                kept[channel].conservativeResize(m_analysis.keptOf(condition).first, grid.times);
                for (const Trial& trial : trials) {
                    if (trial.condition == condition) {
                        kept[channel].row(next++) = cutter.channel(trial, rows[channel])(
                            Eigen::seqN(grid.firstSample, grid.times, grid.stride));
                    }
                }
            }
        }
    }

    void addWavelets(const std::vector<Trial>& trials, const TrialCutter& cutter, const std::vector<int>& rows,
                     const Progress& progress) {
        runInParallel(
            static_cast<int>(rows.size()), progress, [this] { return MorletTransform(m_analysis.grid()); },
            [&](MorletTransform& transform, int channel) {
                for (const Trial& trial : trials) {
                    transform.add(cutter.channel(trial, rows[channel]),
                                  m_wavelets[channel].at(static_cast<std::size_t>(trial.condition)));
                }
            });
    }

    void addSpectra(const std::vector<Trial>& trials, const TrialCutter& cutter, const std::vector<int>& rows,
                    const Progress& progress) {
        runInParallel(
            static_cast<int>(rows.size()), progress,
            [&] { return Periodogram(cutter.layout().length, cutter.layout().sampleRateHz); },
            [&](Periodogram& periodogram, int channel) {
                for (const Trial& trial : trials) {
                    m_densities.row(channel) +=
                        periodogram.of(cutter.channel(trial, rows[channel])).head(m_densities.cols()).matrix();
                }
            });
    }

    const EegSettings& m_settings;
    const AnalysisParts& m_wanted;
    EegAnalysis m_analysis;
    std::array<WaveformSums, 2> m_waveforms;
    /// By channel and condition.
    std::vector<std::array<MorletSums, 2>> m_wavelets;
    Matrix m_densities;
};

} // namespace

std::vector<int> EegAnalysis::unrepairedChannels() const {
    QStringList names;
    for (const auto& run : runs) {
        names += run.unrepaired;
    }
    names.removeDuplicates();
    return findElectrodes(layout.channels, names);
}

std::pair<int, int> EegAnalysis::keptOf(Condition condition) const {
    std::pair counts{0, 0};
    for (const auto& run : runs) {
        for (const auto& trial : run.trials) {
            counts.first += trial.condition == condition && trial.isKept() ? 1 : 0;
            counts.second += trial.condition == condition ? 1 : 0;
        }
    }
    return counts;
}

QString EegAnalysis::keptText() const {
    const auto filled = [this](const QString& text, Condition condition) {
        const auto [kept, all] = keptOf(condition);
        return text.arg(kept).arg(all);
    };
    if (!layout.eventLocked) {
        return filled(Tr::tr("Kept %1 of %2 epochs."), Condition::Plain);
    }
    if (keptOf(Condition::Standard).second == 0) {
        return filled(Tr::tr("Kept %1 of %2 targets."), Condition::Target);
    }
    return filled(filled(Tr::tr("Kept %1 of %2 targets and %3 of %4 standards."), Condition::Target),
                  Condition::Standard);
}

EegAnalysis analyseRuns(const std::vector<EegRun>& runs, const TrialLayout& layout, const EegSettings& settings,
                        const AnalysisParts& wanted, const Progress& progress) {
    RunPool pool(layout, settings, wanted);
    for (std::size_t index = 0; index < runs.size(); ++index) {
        namingFileInErrors(runs[index].name, [&] { pool.add(runs[index], progress.step(index, runs.size())); });
    }
    return pool.finish();
}

} // namespace aurium
