#include "core/results/reasons.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <QHash>

namespace aurium {

QString Reason::text() const {
    // Stored results hold these codes: add to them, but never rename one.
    const QHash<QString, QString> patterns{
        {"not_better_than_chance",
         Tr::tr("The model is not better than chance: the 95% interval of its AUC runs from %1 to %2.")},
        {"too_few_test_patients",
         Tr::tr("The model has not been shown to be better than chance: it was tested on too few patients.")},
        {"simulated_model", Tr::tr("The model was trained on simulated data, and this recording is real.")},
        {"uncertain", Tr::tr("The probability lies between %1 and %2, too near to even odds.")},
        {"flat", Tr::tr("The signal is flat in: %1.")},
        {"clipped", Tr::tr("The signal is clipped in: %1.")},
        {"few_sweeps", Tr::tr("Fewer than %2 sweeps were averaged in: %1.")},
        {"other_stimulus", Tr::tr("The stimulus (%1) is not one that the model was trained on (%2).")},
        {"other_level", Tr::tr("No trace is at a level that the model was trained on (%2 dB). The nearest is %1 dB.")},
        {"level_not_stated", Tr::tr("The level is not stated, and the model knows only %1 dB.")},
        {"too_short", Tr::tr("No trace covers the span that the model needs, %1 to %2 ms.")},
        {"unlike_shape", Tr::tr("The waveform is unlike the training data: its distance is %1, and the limit is %2.")},
        {"unlike_amplitude",
         Tr::tr("The amplitude of %1 µV (RMS) is unlike the training data, %2 to %3 µV. Check the unit.")},
        {"seen_in_training", Tr::tr("The model was trained on this patient, and has no fold that never saw them.")},
        {"held_out_fold",
         Tr::tr("This patient is in the model's training cohort, so only the fold that never saw them was used.")},
        {"stimulus_not_stated", Tr::tr("The stimulus is not stated. The model was trained on: %1.")},
        {"short_traces_left_out", Tr::tr("Left out as too short for the model: %1.")},
        {"missing_channels", Tr::tr("The recording lacks channels that the model needs: %1.")},
        {"no_events",
         Tr::tr("The model reads trials around %1, and the recording has none. Name them in the EEG tab.")},
        {"other_task", Tr::tr("The task (%1) is not one that the model was trained on (%2).")},
        {"task_not_stated", Tr::tr("The task is not stated. The model was trained on: %1.")},
        {"low_rate", Tr::tr("The rate of %1 Hz is too low for the model's band, which needs %2 Hz.")},
        {"few_trials", Tr::tr("Only %1 of %2 trials are whole and clean, and a result needs %3.")},
        {"runs_left_out", Tr::tr("Left out as unlike the model's recordings: %1.")},
        {"cleaning", Tr::tr("%1: %2")},
        {"failed_check",
         Tr::tr("Checked against the cohort %1, the model was not shown to be better than chance (AUC %2).")},
        {"audit_twins",
         Tr::tr("%1 patients have the same signal as another. Those who do are treated as one, and share a fold.")},
        {"audit_few_patients", Tr::tr("There are too few patients: with %1, and so under %2, any figure may be luck.")},
        {"audit_rare_label", Tr::tr("There are too few patients with the label %2: only %1.")},
        {"audit_one_patient",
         Tr::tr("Only one patient has the label %1, so a model would learn that person and not the label.")},
        {"audit_hum_50", Tr::tr("Mains hum at 50 Hz tells the labels apart, with an AUC of %1. Median in dB: %2.")},
        {"audit_hum_60", Tr::tr("Mains hum at 60 Hz tells the labels apart, with an AUC of %1. Median in dB: %2.")},
        {"audit_slow_wave", Tr::tr("Mains hum at 50 or 60 Hz, or another wave as slow, tells the labels apart, with an "
                                   "AUC of %1. Median share of the power: %2.")},
        {"audit_amplitude",
         Tr::tr("The amplitude scale tells the labels apart, with an AUC of %1. Median SD in µV: %2.")},
        {"audit_rate", Tr::tr("The sampling rate tells the labels apart, with an AUC of %1. Median in Hz: %2.")},
        {"audit_duration",
         Tr::tr("The duration of the recordings tells the labels apart, with an AUC of %1. Median in s: %2.")},
        {"audit_format", Tr::tr("The file format tells the labels apart, with an AUC of %1. Share of %3: %2.")},
        {"audit_age", Tr::tr("Age tells the labels apart, with an AUC of %1. Median in years: %2.")},
        {"audit_sex", Tr::tr("Sex tells the labels apart, with an AUC of %1. Share of women: %2.")},
    };
    QString pattern = patterns.value(code, code);
    const QStringList shown = fromEnglish(arguments);
    // All at once, so that a %2 in a trace's name stays text.
    switch (shown.size()) {
    case 0:
        return pattern;
    case 1:
        return pattern.arg(shown[0]);
    case 2:
        return pattern.arg(shown[0], shown[1]);
    default:
        return pattern.arg(shown[0], shown[1], shown[2]);
    }
}

QStringList textsOf(const std::vector<Reason>& reasons) {
    QStringList texts;
    for (const auto& reason : reasons) {
        texts.append(reason.text());
    }
    return texts;
}

} // namespace aurium
