#include "core/ml/classifiers/kinds.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/ml/classifiers/ensemble.h"
#include "core/ml/classifiers/feature_classifier.h"
#include "core/ml/classifiers/features/autoencoder_code.h"
#include "core/ml/classifiers/features/plain_features.h"
#include "core/ml/classifiers/features/spatial_patterns.h"
#include "core/ml/classifiers/features/tangent_space.h"
#include "core/ml/classifiers/features/wave_measures.h"
#include "core/ml/classifiers/heads/boosted_trees.h"
#include "core/ml/classifiers/heads/discriminant.h"
#include "core/ml/classifiers/heads/logistic.h"
#include "core/ml/classifiers/meta_classifier.h"
#include "core/ml/classifiers/network_classifier.h"
#include "core/ml/classifiers/scaled_classifier.h"
#include "core/ml/classifiers/siamese_classifier.h"
#include "core/ml/classifiers/svm_classifier.h"
#include "core/ml/neural/network_module.h"

#include <algorithm>
#include <set>

namespace aurium {
namespace {

auto networkOf(Architecture architecture) {
    return [=](const Settings& settings, const InputShape& shape) {
        return makeNetworkClassifier(architecture, settings, shape);
    };
}

enum class LiPart { MetaLearning, SideAware, Siamese };

auto liModel(const std::set<LiPart>& parts) {
    MetaVariant variant;
    variant.metaLearns = parts.count(LiPart::MetaLearning) > 0;
    variant.isSideAware = parts.count(LiPart::SideAware) > 0;
    variant.isSiamese = parts.count(LiPart::Siamese) > 0;
    return
        [=](const Settings& settings, const InputShape& shape) { return makeMetaClassifier(variant, settings, shape); };
}

template <class Features, class OwnHead>
std::unique_ptr<Classifier> featuresInto(const Settings& settings, const InputShape& shape) {
    return makeFeatureClassifier(std::make_unique<Features>(settings, shape), std::make_unique<OwnHead>(settings));
}

ModelKind onLibTorch(ModelKind kind) {
    kind.needsLibTorch = true;
    return kind;
}

/// Gives an ABR kind the setting `align`.
ModelKind alignable(ModelKind kind) {
    kind.parts.push_back(ModelPart::Alignment);
    kind.make = [make = kind.make](const Settings& settings, const InputShape& shape) {
        return settings.text("align") == "plain"
                   ? make(settings, shape)
                   : makeScaledClassifier(make(settings, windowShapeOf(shape)), shape.channels);
    };
    return kind;
}

std::vector<ModelPart> allPartsOf(const ModelKind& kind) {
    std::vector<ModelPart> all = kind.parts;
    all.insert(all.end(), {ModelPart::Validation, kind.modality == Modality::Abr ? ModelPart::Abr : ModelPart::Eeg});
    return all;
}

std::vector<ModelKind> listKinds() {
    using Part = ModelPart;
    constexpr Modality abr = Modality::Abr;
    constexpr Modality eeg = Modality::Eeg;
    std::vector<ModelKind> kinds;
    const auto add = [&](const ModelKind& kind) {
        kinds.push_back(kind.modality == abr && !kind.has(Part::Sliding) ? alignable(kind) : kind);
    };
    const auto addForBoth = [&](ModelKind kind) {
        add(kind);
        kind.modality = abr;
        // An ABR's size is much of what it says.
        kind.defaults.remove("gain_jitter");
        add(kind);
    };

    // These two choose their own alignment.
    for (const Modality modality : {eeg, abr}) {
        kinds.push_back(
            {"auto",
             modality,
             QT_TRANSLATE_NOOP("aurium::Tr",
                               "An ensemble of the kinds that suit the data, weighted on validation patients"),
             {},
             makeEnsemble});
    }
    kinds.push_back(
        {"waves",
         abr,
         QT_TRANSLATE_NOOP("aurium::Tr", "Latencies, amplitudes and the V/I ratio into a logistic regression"),
         {Part::Logistic},
         featuresInto<WaveMeasures, Logistic>,
         // The ratio follows from two of the amplitudes, so only a firm penalty keeps their weights readable.
         {{"c", "1"}}});

    const SettingValues augmented{{"refit", "yes"},
                                  {"gain_jitter", "0.3"},
                                  {"shift_jitter", "0.3"},
                                  {"noise_jitter", "0.5"},
                                  {"min_epochs", "30"}};
    add({"sae",
         abr,
         QT_TRANSLATE_NOOP("aurium::Tr", "Trend descriptor and Siamese autoencoder into a ν-SVM (Liu et al. 2021)"),
         {Part::Trend, Part::Network, Part::Steps, Part::Refit, Part::Gains, Part::Siamese, Part::Hidden, Part::Code,
          Part::Svm, Part::Blend},
         makeSiameseSvm,
         augmented});
    add({"sae-only",
         abr,
         QT_TRANSLATE_NOOP("aurium::Tr", "Siamese autoencoder with its own label head"),
         {Part::Network, Part::Steps, Part::Refit, Part::Gains, Part::Siamese, Part::Hidden, Part::Code},
         makeSiameseOnly,
         augmented});
    add({"trend-svm",
         abr,
         QT_TRANSLATE_NOOP("aurium::Tr", "Trend descriptor into a ν-SVM"),
         {Part::Trend, Part::Svm},
         makeTrendSvm});

    const std::vector plainParts{Part::Network, Part::Sliding, Part::Hidden, Part::Code};
    const std::vector metaParts{Part::Network, Part::Sliding, Part::Hidden, Part::Code, Part::Meta};
    const SettingValues single{{"epochs", "200"}, {"min_epochs", "100"}, {"patience", "0"}};
    const SettingValues paired{{"epochs", "1000"}, {"min_epochs", "500"}, {"patience", "0"}, {"tasks", "5"}};
    add({"smeta-ae", abr,
         QT_TRANSLATE_NOOP("aurium::Tr", "Side-aware meta-learning of an autoencoder (Li et al. 2022)"), metaParts,
         liModel({LiPart::MetaLearning, LiPart::SideAware}), single});
    add({"smeta-sae", abr,
         QT_TRANSLATE_NOOP("aurium::Tr", "Side-aware meta-learning of a Siamese autoencoder (Li et al. 2022)"),
         metaParts, liModel({LiPart::MetaLearning, LiPart::SideAware, LiPart::Siamese}), paired});
    add({"meta-ae", abr, QT_TRANSLATE_NOOP("aurium::Tr", "Meta-learning of an autoencoder, without the ears"),
         metaParts, liModel({LiPart::MetaLearning}), single});
    add({"meta-sae", abr, QT_TRANSLATE_NOOP("aurium::Tr", "Meta-learning of a Siamese autoencoder, without the ears"),
         metaParts, liModel({LiPart::MetaLearning, LiPart::Siamese}), paired});
    add({"ae", abr, QT_TRANSLATE_NOOP("aurium::Tr", "Autoencoder with a label head, on sliding windows"), plainParts,
         liModel({}), single});

    add({"covariance",
         eeg,
         QT_TRANSLATE_NOOP("aurium::Tr", "Band covariances in the tangent space, into a logistic regression"),
         {Part::Logistic},
         featuresInto<TangentSpace, Logistic>});
    add({"power",
         eeg,
         QT_TRANSLATE_NOOP("aurium::Tr", "Band power into a logistic regression"),
         {Part::Logistic},
         featuresInto<BandPower, Logistic>});
    add({"power",
         abr,
         QT_TRANSLATE_NOOP("aurium::Tr", "Power by octave and time, into a logistic regression"),
         {Part::Logistic},
         featuresInto<OctavePower, Logistic>});
    addForBoth({"waveform",
                eeg,
                QT_TRANSLATE_NOOP("aurium::Tr", "The smoothed waveform into a logistic regression"),
                {Part::Logistic},
                featuresInto<Waveform, Logistic>});

    const std::vector convolutionParts{Part::Network, Part::Steps, Part::Batches, Part::Refit, Part::Gains};
    const SettingValues brief{
        {"epochs", "40"}, {"min_epochs", "10"}, {"patience", "10"}, {"batch_size", "32"}, {"gain_jitter", "0.4"}};
    addForBoth({"eegnet",
                eeg,
                QT_TRANSLATE_NOOP("aurium::Tr", "EEGNet, a compact convolutional network (Hong et al. 2023)"),
                {Part::Network, Part::Steps, Part::Batches, Part::Refit, Part::Gains, Part::Filters},
                networkOf(Architecture::Eegnet),
                {{"epochs", "100"},
                 {"min_epochs", "15"},
                 {"patience", "0"},
                 {"batch_size", "32"},
                 {"dropout", "0.25"},
                 {"refit", "yes"},
                 {"gain_jitter", "0.4"}}});
    add({"dense",
         eeg,
         QT_TRANSLATE_NOOP("aurium::Tr", "Four dense layers on seconds of resting EEG (Allgaier et al. 2021)"),
         {Part::Network, Part::Steps, Part::Batches, Part::Refit, Part::Hidden},
         networkOf(Architecture::Dense),
         {{"epochs", "20"}, {"patience", "3"}, {"batch_size", "32"}, {"hidden_size", "2048"}},
         {/*highestRateHz=*/500, /*epochSeconds=*/1, /*includesEnd=*/true}});
    addForBoth(onLibTorch({"shallow", eeg,
                           QT_TRANSLATE_NOOP("aurium::Tr", "Shallow convolutional network (Schirrmeister et al. 2017)"),
                           convolutionParts, networkOf(Architecture::Shallow), brief}));
    addForBoth(onLibTorch({"deep", eeg,
                           QT_TRANSLATE_NOOP("aurium::Tr", "Deep convolutional network (Schirrmeister et al. 2017)"),
                           convolutionParts, networkOf(Architecture::Deep), brief}));
    addForBoth(onLibTorch(
        {"cram", eeg, QT_TRANSLATE_NOOP("aurium::Tr", "Convolutional recurrent attention model (Zhang et al. 2019)"),
         convolutionParts, networkOf(Architecture::Cram), brief}));

    add({"svm", abr, QT_TRANSLATE_NOOP("aurium::Tr", "ν-SVM on the trace itself"), {Part::Svm}, makeTraceSvm});
    add({"svm",
         eeg,
         QT_TRANSLATE_NOOP("aurium::Tr", "ν-SVM on one channel's series, by default alpha at Pz (Hong et al. 2023)"),
         {Part::Svm},
         makeTraceSvm,
         {{"band", "alpha"}, {"channels", "Pz"}}});
    addForBoth(
        {"ncsp",
         eeg,
         QT_TRANSLATE_NOOP("aurium::Tr", "Common spatial patterns of normalised covariances, into a discriminant"),
         {},
         featuresInto<SpatialPatterns, Discriminant>});
    add({"xgboost",
         abr,
         QT_TRANSLATE_NOOP("aurium::Tr", "Boosted trees on the trace"),
         {Part::Trees},
         featuresInto<Waveform, BoostedTrees>});
    add({"xgboost",
         eeg,
         QT_TRANSLATE_NOOP("aurium::Tr", "Boosted trees on band power"),
         {Part::Trees},
         featuresInto<BandPower, BoostedTrees>});
    addForBoth({"ae-xgb",
                eeg,
                QT_TRANSLATE_NOOP("aurium::Tr", "An autoencoder's code into boosted trees"),
                {Part::Network, Part::Steps, Part::Hidden, Part::Code, Part::Trees},
                featuresInto<AutoencoderCode, BoostedTrees>,
                {{"epochs", "50"}, {"batch_size", "32"}, {"hidden_size", "128"}, {"code_size", "32"}}});
    return kinds;
}

} // namespace

QString ModelKind::summary() const {
    return Tr::tr(description);
}

bool ModelKind::canBeTrained() const {
    return !needsLibTorch || hasLibTorch();
}

QString ModelKind::trainingSummary() const {
    return canBeTrained() ? summary() : Tr::tr("%1. Needs LibTorch, which this build lacks.").arg(summary());
}

bool ModelKind::has(ModelPart part) const {
    const auto all = allPartsOf(*this);
    return std::find(all.begin(), all.end(), part) != all.end();
}

bool ModelKind::slides(const Settings& chosen) const {
    return has(ModelPart::Sliding) || chosen.text("align") == "sliding";
}

Settings ModelKind::settings(const SettingValues& given) const {
    SettingValues values = defaults;
    // To remove a band is to keep all the others.
    if (given.value("remove_band", "none") != "none") {
        values.remove("band");
    }
    values.insert(given);
    return {allPartsOf(*this), values};
}

const std::vector<ModelKind>& modelKinds() {
    static const std::vector<ModelKind> kinds = listKinds();
    return kinds;
}

QStringList kindsFor(Modality modality) {
    QStringList keys;
    for (const auto& kind : modelKinds()) {
        if (kind.modality == modality) {
            keys.append(kind.key);
        }
    }
    return keys;
}

const ModelKind& modelKind(const QString& key, Modality modality) {
    const ModelKind* found = nullptr;
    for (const auto& kind : modelKinds()) {
        if (key == kind.key && (found == nullptr || kind.modality == modality)) {
            found = &kind;
        }
    }
    if (found == nullptr) {
        throw UsageError(Tr::tr("There is no model kind %1.").arg(quoted(key)),
                         Tr::tr("The kinds for ABR are: %1. Those for EEG are: %2.")
                             .arg(kindsFor(Modality::Abr).join(", "), kindsFor(Modality::Eeg).join(", ")));
    }
    return *found;
}

} // namespace aurium
