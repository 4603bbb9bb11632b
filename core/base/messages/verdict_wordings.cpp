#include "core/base/messages/wordings.h"

namespace aurium {

Wordings verdictWordings() {
    return {
        {"not_better_than_chance",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The model is not better than chance: the 95% interval of its AUC runs from %1 to %2.")},
        {"too_few_test_patients",
         QT_TRANSLATE_NOOP(
             "aurium::Tr",
             "The model has not been shown to be better than chance: it was tested on too few patients.")},
        {"simulated_model",
         QT_TRANSLATE_NOOP("aurium::Tr", "The model was trained on simulated data, and this recording is real.")},
        {"uncertain",
         QT_TRANSLATE_NOOP("aurium::Tr", "The probability lies between %1 and %2, too near to even odds.")},
        {"flat", QT_TRANSLATE_NOOP("aurium::Tr", "The signal is flat in: %1.")},
        {"clipped", QT_TRANSLATE_NOOP("aurium::Tr", "The signal is clipped in: %1.")},
        {"few_sweeps", QT_TRANSLATE_NOOP("aurium::Tr", "Fewer than %2 sweeps were averaged in: %1.")},
        {"other_stimulus",
         QT_TRANSLATE_NOOP("aurium::Tr", "The stimulus (%1) is not one that the model was trained on (%2).")},
        {"other_level",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "No trace is at a level that the model was trained on (%2 dB). The nearest is %1 dB.")},
        {"level_not_stated",
         QT_TRANSLATE_NOOP("aurium::Tr", "The level is not stated, and the model knows only %1 dB.")},
        {"too_short", QT_TRANSLATE_NOOP("aurium::Tr", "No trace covers the span that the model needs, %1 to %2 ms.")},
        {"unlike_shape",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The waveform is unlike the training data: its distance is %1, and the limit is %2.")},
        {"unlike_amplitude",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The amplitude of %1 µV (RMS) is unlike the training data, %2 to %3 µV. Check the unit.")},
        {"seen_in_training",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The model was trained on this patient, and has no fold that never saw them.")},
        {"held_out_fold",
         QT_TRANSLATE_NOOP(
             "aurium::Tr",
             "This patient is in the model's training cohort, so only the fold that never saw them was used.")},
        {"stimulus_not_stated",
         QT_TRANSLATE_NOOP("aurium::Tr", "The stimulus is not stated. The model was trained on: %1.")},
        {"short_traces_left_out", QT_TRANSLATE_NOOP("aurium::Tr", "Left out as too short for the model: %1.")},
        {"missing_channels", QT_TRANSLATE_NOOP("aurium::Tr", "The recording lacks channels that the model needs: %1.")},
        {"no_events",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The model reads trials around %1, and the recording has none. Name them in the EEG tab.")},
        {"target_events", QT_TRANSLATE_NOOP("aurium::Tr", "targets")},
        {"standard_events", QT_TRANSLATE_NOOP("aurium::Tr", "standards")},
        {"all_events", QT_TRANSLATE_NOOP("aurium::Tr", "stimuli")},
        {"plain_epochs", QT_TRANSLATE_NOOP("aurium::Tr", "plain epochs")},
        {"named_events", QT_TRANSLATE_NOOP("aurium::Tr", "events %1")},
        {"other_task", QT_TRANSLATE_NOOP("aurium::Tr", "The task (%1) is not one that the model was trained on (%2).")},
        {"task_not_stated", QT_TRANSLATE_NOOP("aurium::Tr", "The task is not stated. The model was trained on: %1.")},
        {"low_rate",
         QT_TRANSLATE_NOOP("aurium::Tr", "The rate of %1 Hz is too low for the model's band, which needs %2 Hz.")},
        {"few_trials",
         QT_TRANSLATE_NOOP("aurium::Tr", "Only %1 of %2 trials are whole and clean, and a result needs %3.")},
        {"runs_left_out", QT_TRANSLATE_NOOP("aurium::Tr", "Left out as unlike the model's recordings: %1.")},
        {"cleaning", QT_TRANSLATE_NOOP("aurium::Tr", "%1: %2")},
        {"failed_check",
         QT_TRANSLATE_NOOP(
             "aurium::Tr",
             "Checked against the cohort %1, the model was not shown to be better than chance (AUC %2).")},
    };
}

} // namespace aurium
