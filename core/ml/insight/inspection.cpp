#include "core/ml/insight/inspection.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/text/csv_writer.h"
#include "core/ml/dataset/model_conditions.h"
#include "core/ml/inference/explanation.h"
#include "core/ml/inference/judgement.h"

namespace aurium {
namespace {

/// What a model can read of one recording.
struct Readable {
    Matrix values;
    std::vector<InspectedSample> samples;
};

Readable readableOf(const LabelledRecording& labelled, const ModelCard& card,
                    const std::function<EegRun(const LabelledRecording&)>& runOf, const Progress& progress) {
    const TrainingData& data = card.data;
    Readable readable;
    const auto add = [&](const QString& name, Ear ear) {
        readable.samples.push_back({{}, labelled.patient, labelled.file, name, labelled.label, ear});
    };
    if (!data.eeg) {
        std::vector<const AbrTrace*> traces;
        for (const AbrTrace* trace : tracesForModels(labelled.recording, conductionOf(card))) {
            if (data.window.isCoveredBy(*trace)) {
                traces.push_back(trace);
                add(trace->name, trace->ear);
            }
        }
        readable.values = alignedInputs(traces, data.window).matrix();
    } else if (const EegHeader& eeg = *labelled.recording.eeg;
               data.eeg->missingIn(eeg).isEmpty() && mostTrialsOf(eeg, *data.eeg) > 0) {
        ModelTrials trials =
            namingFileInErrors(labelled.file, [&] { return cutTrials(runOf(labelled), *data.eeg, progress); });
        readable.values = std::move(trials.values);
        for (const double onset : trials.onsetsSeconds) {
            add(QString::number(onset, 'f', 3) + " s", Ear::Unknown);
        }
    }
    return readable;
}

/// The same recordings that the model's settings chose for its training.
bool suits(const LabelledRecording& labelled, const ModelCard& card) {
    const auto task = parseTask(card.settings.value("task", "any"));
    return labelled.recording.modality() == card.data.modality() &&
           (!labelled.recording.eeg || !task || *task == Task::Unknown ||
            labelled.recording.eeg->paradigm.task == *task);
}

void scoreUnseen(Inspection& inspection, const Progress& progress) {
    const auto byPatient = inspection.rowsByPatient();
    const std::vector<std::pair<QString, std::vector<int>>> patients(byPatient.begin(), byPatient.end());
    runInParallel(static_cast<int>(patients.size()), progress, [&](int patient, const Progress&) {
        const std::vector<int>& rows = patients[patient].second;
        const std::vector<bool>& isSeenBy = inspection.samples[rows.front()].isSeenBy;
        const auto blind = static_cast<double>(std::count(isSeenBy.begin(), isSeenBy.end(), false));
        for (std::size_t fold = 0; fold < isSeenBy.size(); ++fold) {
            const Eigen::VectorXd scores =
                isSeenBy[fold] ? Eigen::VectorXd() : inspection.model.folds[fold].scores(inspection.inputs.rows(rows));
            for (Eigen::Index place = 0; place < scores.size(); ++place) {
                auto& score = inspection.samples[rows[place]].unseenScore;
                score = score.value_or(0) + scores[place] / blind;
            }
        }
    });
}

std::vector<bool> foldsThatSaw(const TrainedModel& model, const QStringList& marks) {
    std::vector<bool> isSeenBy(model.folds.size(), true);
    for (const FoldModel* blind : model.foldsThatNeverSaw(marks)) {
        isSeenBy[blind - model.folds.data()] = false;
    }
    return isSeenBy;
}

CsvWriter& addSample(CsvWriter& csv, const InspectedSample& sample, bool simulated) {
    return csv.text(sample.cohort)
        .text(sample.patient)
        .text(sample.file)
        .text(sample.name)
        .text(sample.label)
        .text(earKey(sample.ear))
        .text(simulated ? "yes" : "no");
}

QStringList sampleTitles() {
    return {"cohort", "patient", "file", "sample", "label", "ear", "simulated"};
}

} // namespace

std::map<QString, std::vector<int>> Inspection::rowsByPatient() const {
    std::map<QString, std::vector<int>> rows;
    for (int row = 0; row < inputs.size(); ++row) {
        rows[samples[row].patient].push_back(row);
    }
    return rows;
}

int Inspection::codeSize() const {
    return modelKind(model.card.kind, data().modality()).settings(model.card.settings).whole("code_size");
}

Outputs Inspection::outputsOf(std::size_t fold, const Progress& progress) const {
    Samples all{inputs, std::vector<bool>(samples.size()), std::vector<int>(samples.size())};
    for (const auto& [patient, rows] : rowsByPatient()) {
        for (const int row : rows) {
            all.patient[row] = rows.front();
        }
    }
    return model.folds.at(fold).classifier->applyToEach(all, progress);
}

Inspection inspect(TrainedModel model, const std::vector<Cohort>& cohorts,
                   const std::function<EegRun(const LabelledRecording&)>& runOf, const Progress& progress) {
    Inspection inspection{std::move(model), {}, {}, {}};
    const TrainingData& data = inspection.data();
    std::vector<std::pair<QString, const LabelledRecording*>> recordings;
    QMap<QString, QStringList> marks;
    for (const Cohort& cohort : cohorts) {
        for (const LabelledRecording& labelled : cohort.recordings) {
            if (suits(labelled, inspection.model.card)) {
                recordings.emplace_back(cohort.name, &labelled);
                marks[labelled.patient] += patientHashesOf(labelled.patientToken, labelled.recording);
                inspection.simulated |= labelled.recording.simulated || data.simulated;
            }
        }
    }
    // No more than a gigabyte of signal.
    const int most = static_cast<int>(std::min<Eigen::Index>(mostInspectedSamples, 250'000'000 / data.shape().size()));
    const auto count = static_cast<int>(recordings.size());
    std::vector<Readable> parts(count);
    runInParallel(count, progress.slice(0, 0.8), [&](int index, const Progress& own) {
        const Readable whole = readableOf(*recordings[index].second, inspection.model.card, runOf, own);
        const auto kept = evenlyFrom(static_cast<int>(whole.samples.size()), (most - 1) / count + 1);
        parts[index].values = whole.values(kept, Eigen::all);
        for (const int row : kept) {
            InspectedSample& sample = parts[index].samples.emplace_back(whole.samples[row]);
            sample.cohort = recordings[index].first;
            sample.isSeenBy = foldsThatSaw(inspection.model, marks.value(sample.patient));
        }
    });
    QStringList unread;
    for (int index = 0; index < count; ++index) {
        inspection.samples.insert(inspection.samples.end(), parts[index].samples.begin(), parts[index].samples.end());
        if (parts[index].samples.empty()) {
            unread.append(recordings[index].second->file);
        }
    }
    if (inspection.samples.empty()) {
        throw Error(Tr::tr("The cohort has no labelled %1 that the model can read.").arg(modalityName(data.modality())),
                    Tr::tr("Choose a cohort that was recorded as the model's was."));
    }
    if (!unread.isEmpty()) {
        inspection.notes.append(Tr::tr("Left out as unlike the model's recordings: %1.").arg(shortList(unread)));
    }
    Matrix values(inspection.samples.size(), data.shape().size());
    Eigen::Index next = 0;
    for (Readable& part : parts) {
        for (const auto row : part.values.rowwise()) {
            values.row(next++) = row;
        }
        part = {};
    }
    std::vector<Ear> ears(values.rows());
    std::transform(inspection.samples.begin(), inspection.samples.end(), ears.begin(),
                   std::mem_fn(&InspectedSample::ear));
    inspection.inputs = {std::move(values), data.shape(), ears};
    scoreUnseen(inspection, progress.slice(0.8, 1));
    return inspection;
}

FoldMaps mapsOf(const Inspection& inspection, std::size_t fold, Embedding method, const FoldMaps* earlier,
                const Progress& progress) {
    FoldMaps maps{fold, method, inspection.outputsOf(fold, progress.slice(0, 0.1)), {}, {}};
    maps.raw = earlier != nullptr && earlier->method == method
                   ? earlier->raw
                   : embed(inspection.inputs.matrix(), method, progress.slice(0.1, 0.55));
    // As z-scores, because a model's features need not share a unit.
    const Matrix scores = inspection.model.folds[fold].featureScaler(maps.outputs.features);
    maps.learned = embed(scores.rightCols(inspection.codeSize() > 0 ? inspection.codeSize() : scores.cols()), method,
                         progress.slice(0.55, 1));
    return maps;
}

QByteArray featuresCsv(const Inspection& inspection, const FoldMaps& maps) {
    const Matrix& features = maps.outputs.features;
    QStringList titles =
        sampleTitles() + QStringList{"fold", "trained_on", "score", "raw_x", "raw_y", "learned_x", "learned_y"};
    for (Eigen::Index column = 1; column <= features.cols(); ++column) {
        titles.append(QString("feature_%1").arg(column));
    }
    CsvWriter csv;
    csv.textRow(titles);
    for (Eigen::Index row = 0; row < features.rows(); ++row) {
        const InspectedSample& sample = inspection.samples[row];
        addSample(csv, sample, inspection.simulated).number(static_cast<double>(maps.fold + 1));
        csv.text(sample.isSeenBy[maps.fold] ? "yes" : "no").number(maps.outputs.scores[row]);
        for (const Matrix* values : {&maps.raw, &maps.learned, &features}) {
            for (const float value : values->row(row)) {
                csv.number(value);
            }
        }
        csv.endRow();
    }
    return csv.bytes();
}

QByteArray predictionsCsv(const Inspection& inspection) {
    CsvWriter csv;
    csv.textRow(sampleTitles() + QStringList{"positive_label", "score", "probability"});
    for (const InspectedSample& sample : inspection.samples) {
        addSample(csv, sample, inspection.simulated).text(inspection.data().positive.label);
        const auto score = sample.unseenScore;
        csv.number(score).number(score ? std::optional(inspection.model.calibration.probability(*score))
                                       : std::nullopt);
        csv.endRow();
    }
    return csv.bytes();
}

} // namespace aurium
