#include "core/ml/inference/model_file.h"

#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/tr.h"
#include "core/formats/safetensors.h"
#include "core/ml/classifiers/kinds.h"
#include "core/ml/neural/network_module.h"

#include <QCryptographicHash>

#include <algorithm>

namespace aurium {
namespace {

constexpr const char* formatTag = "aurium-model";

std::string foldPrefix(std::size_t fold) {
    return "fold" + std::to_string(fold) + '.';
}

std::string traitPrefix(std::size_t trait) {
    return "trait" + std::to_string(trait) + '.';
}

/// Over the card, the state and every number, so that damage in a copy cannot turn into a wrong result.
QString checksumOf(const Safetensors& content) {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    hash.addData(content.metadata["card"].toUtf8());
    hash.addData(content.metadata["state"].toUtf8());
    for (const auto& [name, matrix] : content.tensors) {
        hash.addData(QByteArrayView(name));
        hash.addData(QByteArrayView(reinterpret_cast<const char*>(matrix.data()),
                                    matrix.size() * static_cast<qsizetype>(sizeof(float))));
    }
    return hash.result().toHex();
}

void require(bool condition) {
    if (!condition) {
        throw std::invalid_argument("inconsistent model");
    }
}

void checkEegInput(const EegInput& input) {
    constexpr Eigen::Index longestTrial = 1'000'000;
    const TrialLayout& layout = input.layout;
    const auto within = [](auto value, double from, double to) { return value >= from && value <= to; };
    const auto length = static_cast<double>(layout.length);
    require(within(layout.channels.size(), 1, mostChannels) && within(layout.sampleRateHz, 1, 1e6) &&
            within(length, 1, longestTrial) && within(layout.samplesBeforeStimulus, 0, length - 1) &&
            within(input.points, 1, length) &&
            within(input.firstSample, 0, static_cast<double>(layout.length - input.points)));
    require(input.cleaning >= Cleaning::None && input.cleaning <= Cleaning::Autoreject);
    for (const Span& band : {input.bandHz, input.removedHz}) {
        require((band.from == 0 || band.from >= 0.01) && (band.to == 0 || band.to > band.from));
    }
    for (const Task task : input.tasks) {
        require(task > Task::Unknown && task <= Task::Rest);
    }
}

void checkCard(const ModelCard& card) {
    if (card.data.eeg) {
        checkEegInput(*card.data.eeg);
    }
    const ResponseWindow& window = card.data.window;
    require(window.points >= 16 && window.points <= ResponseWindow{}.points && window.slides >= 0 &&
            window.slides <= 26 && window.slideMs >= 0 && window.startMs >= 0 && window.endMs <= latestResponseMs &&
            window.endMs - window.startMs >= 1);
    require(!card.data.positive.label.isEmpty() && !card.data.negative.label.isEmpty());
}

std::vector<TraitDistribution> restoreTraits(const Json& listed, const InputShape& shape, Tensors& tensors) {
    auto traits = listed.get<std::vector<TraitDistribution>>();
    const std::vector<Trait> possible = traitsFor(shape);
    for (std::size_t index = 0; index < traits.size(); ++index) {
        TraitDistribution& one = traits[index];
        require(std::count(possible.begin(), possible.end(), one.trait) > 0);
        const Eigen::Index columns = traitOf(one.trait, {Matrix::Zero(1, shape.size()), shape}).size();
        one.mean = takeTensor(tensors, traitPrefix(index) + "mean", 1, columns);
        one.axes = takeTensor(tensors, traitPrefix(index) + "axes", -1, columns);
    }
    return traits;
}

TrainedModel restore(Safetensors content) {
// A fuzzer cannot make checksums, but whoever alters a file on purpose can.
#ifndef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
    require(content.metadata["sha256"] == checksumOf(content));
#endif
    TrainedModel model;
    parseJson(content.metadata["card"].toUtf8()).get_to(model.card);
    checkCard(model.card);
    const Json state = parseJson(content.metadata["state"].toUtf8());
    state.at("calibration").get_to(model.calibration);
    state.at("limits").get_to(model.limits);
    state.at("patient_marks").get_to(model.patientHashes);

    const ModelKind& kind = modelKind(model.card.kind, model.card.data.modality());
    require(kind.modality == model.card.data.modality());
    const Settings settings = kind.settings(model.card.settings);
    require(kind.slides(settings) == (model.card.data.window.slides > 0));
    const InputShape shape = model.card.data.shape();
    std::optional<Eigen::Index> features;
    for (const Json& seen : state.at("seen_patients")) {
        const std::size_t index = model.folds.size();
        Tensors tensors = takeUnder(foldPrefix(index), content.tensors);
        FoldModel& fold = model.folds.emplace_back();
        if (state.contains("score_scales")) {
            state.at("score_scales").at(index).get_to(fold.scale);
            require(fold.scale.gain > 0);
        }
        fold.classifier = kind.make(settings, shape);
        fold.classifier->load(tensors);
        if (!features) {
            features = fold.classifier->apply({Matrix::Zero(1, shape.size()), shape}).features.cols();
        }
        fold.featureScaler = Standardiser::loadedFrom(tensors, "familiar", *features);
        seen.get_to(fold.seenPatients);
        for (const int patient : fold.seenPatients) {
            require(patient >= 0 && patient < static_cast<int>(model.patientHashes.size()));
        }
    }
    if (content.tensors.count("typical.waveform") > 0) {
        const Eigen::Index rows = shape.isEeg() ? shape.channels : 1;
        model.typical = {takeTensor(content.tensors, "typical.waveform", rows, shape.points),
                         shape.isEeg() ? takeTensor(content.tensors, "typical.power", rows, shape.points / 2 + 1)
                                       : Matrix()};
    }
    model.traits = restoreTraits(state.value("traits", Json::array()), shape, content.tensors);
    require(!model.folds.empty() && model.calibration.slope >= 0);
    return model;
}

} // namespace

QByteArray writeModelFile(const TrainedModel& model) {
    Safetensors content;
    Json seenPatients = Json::array();
    Json scales = Json::array();
    for (const auto& fold : model.folds) {
        Tensors tensors = fold.classifier->save();
        fold.featureScaler.saveTo(tensors, "familiar");
        putUnder(foldPrefix(seenPatients.size()), std::move(tensors), content.tensors);
        seenPatients.push_back(fold.seenPatients);
        scales.push_back(fold.scale);
    }
    for (std::size_t index = 0; index < model.traits.size(); ++index) {
        const TraitDistribution& one = model.traits[index];
        putUnder(traitPrefix(index), {{"mean", one.mean}, {"axes", one.axes}}, content.tensors);
    }
    for (const auto& [name, values] :
         {std::pair{"typical.waveform", &model.typical.waveform}, {"typical.power", &model.typical.powerDb}}) {
        if (values->size() > 0) {
            content.tensors[name] = *values;
        }
    }
    const Json state{{"calibration", model.calibration},
                     {"limits", model.limits},
                     {"traits", model.traits},
                     {"score_scales", scales},
                     {"patient_marks", model.patientHashes},
                     {"seen_patients", seenPatients}};
    content.metadata = {{"format", formatTag},
                        {"format_version", QString::number(modelFormatVersion)},
                        {"card", toBytes(model.card)},
                        {"state", toBytes(state)}};
    content.metadata.insert("sha256", checksumOf(content));
    return writeSafetensors(content);
}

TrainedModel parseModelFile(const QByteArray& bytes, const QString& path) {
    Safetensors content = parseSafetensors(bytes, path);
    if (content.metadata["format"] != formatTag) {
        throw FileError(path, Tr::tr("This safetensors file was not written by Aurium."),
                        Tr::tr("Choose a file that Aurium has exported."));
    }
    const auto newer = [&] {
        return FileError(path, Tr::tr("This model was saved by a newer version of Aurium."),
                         Tr::tr("Update Aurium to use it."));
    };
    if (content.metadata["format_version"].toInt() > modelFormatVersion) {
        throw newer();
    }
    try {
        return restore(std::move(content));
    } catch (const UsageError&) {
        // An intact file with a kind or a setting that we do not know.
        throw newer();
    } catch (const MissingModule& error) {
        throw FileError(path, error.message(), {});
    } catch (const std::bad_alloc&) {
        throw;
    } catch (const std::exception&) {
        throw FileError(path, Tr::tr("The model is damaged or has been altered."), Tr::tr("Export or copy it again."));
    }
}

std::optional<QSet<QString>> patientHashesIn(const QByteArray& start) {
    const QString state = safetensorsMetadataOf(start).value("state");
    if (state.isEmpty()) {
        return std::nullopt;
    }
    QSet<QString> hashes;
    for (const QStringList& own : parseJson(state.toUtf8()).at("patient_marks").get<std::vector<QStringList>>()) {
        hashes.unite({own.begin(), own.end()});
    }
    return hashes;
}

} // namespace aurium
