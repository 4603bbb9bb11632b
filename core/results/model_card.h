#pragma once

#include "core/abr/alignment.h"
#include "core/base/message.h"
#include "core/eeg/model_input.h"
#include "core/results/baseline.h"
#include "core/results/coefficients.h"
#include "core/statistics/calibration.h"

namespace aurium {

struct LabelCount {
    QString label;
    int patients = 0;
    int recordings = 0;
    int samples = 0;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("label", self.label);
        visit("patients", self.patients);
        visit("recordings", self.recordings);
        visit("samples", self.samples);
    }
};

/// What a model was trained on, and so what it can judge.
struct TrainingData {
    QString cohort;
    bool simulated = false;
    int patients = 0;
    LabelCount positive;
    LabelCount negative;
    ResponseWindow window;
    /// The stimuli and levels that the traces stated.
    QStringList stimuli;
    std::vector<double> levelsDb;
    /// How an EEG's trials are cut. An EEG model has this in place of the ABR's members above.
    std::optional<EegInput> eeg;
    /// Each distinct modelledConditions() of the ABR traces; none in a model of the first releases.
    std::vector<AbrConditions> conditions = {};
    /// The lowest THI or other score that has the positive label, where the labels come from one.
    std::optional<double> cutOff = std::nullopt;
    std::vector<Covariate> matchedOn = {};

    [[nodiscard]] Modality modality() const { return eeg ? Modality::Eeg : Modality::Abr; }
    [[nodiscard]] InputShape shape() const { return eeg ? eeg->shape() : window.shape(); }
    [[nodiscard]] Message stimuliMessage() const {
        Messages names;
        for (const QString& key : stimuli) {
            names.append(Stimulus::fromKey(key).message());
        }
        return Message::list(names);
    }

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("cohort", self.cohort);
        visit("simulated", self.simulated);
        visit("patients", self.patients);
        visit("positive", self.positive);
        visit("negative", self.negative);
        visit("window", self.window);
        visit("stimuli", self.stimuli);
        visit("levels_db", self.levelsDb);
        visit("eeg", self.eeg);
        visit("conditions", self.conditions);
        visit("cut_off", self.cutOff);
        visit("matched_on", self.matchedOn);
    }
};

struct FoldMetrics {
    int testPatients = 0;
    QMap<QString, double> chosen;
    Metrics sample;
    Metrics recording;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("test_patients", self.testPatients);
        visit("chosen", self.chosen);
        visit("sample", self.sample);
        visit("recording", self.recording);
    }
};

/// The recordings of one sex, or of one band of ages.
struct Subgroup {
    QString sex;
    std::optional<std::array<int, 2>> ages;
    int patients = 0;
    Metrics recording;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("sex", self.sex);
        visit("ages", self.ages);
        visit("patients", self.patients);
        visit("recording", self.recording);
    }
};

/// How the model did on patients that it had not seen. An ear is one side's traces in one recording.
struct Performance {
    Metrics sample;
    Metrics recording;
    Metrics rightEars;
    Metrics leftEars;
    Metrics bothEars;
    /// The 95% interval of the recording AUC.
    std::optional<std::array<double, 2>> aucInterval;
    std::vector<ReliabilityBin> reliability;
    std::vector<FoldMetrics> folds;
    /// Over the folds that tested both labels, by sample, where there are several: their AUCs, Wilcoxon's test of those
    /// against 0.5, and their mean curve.
    std::optional<Spread> foldAuc;
    std::optional<double> wilcoxonP;
    MeanRoc meanRoc;
    std::vector<Subgroup> subgroups;
    /// The mean and SD of the AUC over all repeats, where there was more than one.
    std::optional<Spread> repeatedSampleAuc;
    std::optional<Spread> repeatedRecordingAuc;
    std::optional<double> permutationP;

    [[nodiscard]] bool intervalClearsChance() const { return aucInterval && aucInterval->front() > 0.5; }
    /// Returns whether the interval lies above 0.5, and the test with shuffled labels agrees if there was one.
    [[nodiscard]] bool betterThanChance() const { return intervalClearsChance() && permutationP.value_or(0) <= 0.05; }

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("sample", self.sample);
        visit("recording", self.recording);
        visit("right_ears", self.rightEars);
        visit("left_ears", self.leftEars);
        visit("both_ears", self.bothEars);
        visit("auc_interval", self.aucInterval);
        visit("reliability", self.reliability);
        visit("folds", self.folds);
        visit("fold_auc", self.foldAuc);
        visit("wilcoxon_p", self.wilcoxonP);
        visit("mean_roc", self.meanRoc);
        visit("subgroups", self.subgroups);
        visit("repeated_sample_auc", self.repeatedSampleAuc);
        visit("repeated_recording_auc", self.repeatedRecordingAuc);
        visit("permutation_p", self.permutationP);
    }
};

/// How the finished model did on a labelled cohort that it had never met.
struct ModelCheck {
    QString cohort;
    /// The date of the check, as yyyy-mm-dd.
    QString checkedOn;
    bool simulated = false;
    int patients = 0;
    /// The numbers of results, one per ear or EEG: all, those that were inconclusive, and those with no probability.
    int results = 0;
    int inconclusive = 0;
    int unscored = 0;
    /// The performance, without metrics per sample or fold.
    Performance performance;

    /// Returns whether it speaks against the model. One with a good AUC on too few patients neither fails nor passes.
    [[nodiscard]] bool hasFailed() const {
        constexpr double goodAuc = 0.8;
        return !performance.betterThanChance() && performance.recording.auc < goodAuc;
    }

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("cohort", self.cohort);
        visit("checked_on", self.checkedOn);
        visit("simulated", self.simulated);
        visit("patients", self.patients);
        visit("results", self.results);
        visit("inconclusive", self.inconclusive);
        visit("unscored", self.unscored);
        visit("performance", self.performance);
    }
};

/// All that a reader needs to judge a model. It names no patient.
struct ModelCard {
    QString name;
    QString kind;
    QString programVersion;
    /// The date of training, as yyyy-mm-dd.
    QString trainedOn;
    QMap<QString, QString> settings;
    std::uint64_t seed = 0;
    /// A number of folds, "pairs", "holdout" or "site"; empty where another cohort was the test.
    QString foldScheme;
    QString testCohort;
    TrainingData data;
    Performance performance;
    /// The number of parameters of one fold's network; 0 for other models.
    qint64 parameters = 0;
    /// The coefficients of a regression on named measures; none for other models.
    Coefficients coefficients;
    /// What its training had to leave out or assume.
    Messages notes;
    /// What the audit of its cohort found; unset for a model that was trained without one.
    std::optional<Messages> audit;
    /// Unset for a model of an earlier release.
    std::optional<Baseline> baseline;
    std::vector<ModelCheck> checks;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("name", self.name);
        visit("kind", self.kind);
        visit("program_version", self.programVersion);
        visit("trained_on", self.trainedOn);
        visit("settings", self.settings);
        visit("seed", self.seed);
        visit("fold_scheme", self.foldScheme);
        visit("test_cohort", self.testCohort);
        visit("data", self.data);
        visit("performance", self.performance);
        visit("parameters", self.parameters);
        visit("coefficients", self.coefficients);
        visit("notes", self.notes);
        visit("audit", self.audit);
        visit("baseline", self.baseline);
        visit("checks", self.checks);
    }
};

} // namespace aurium
