#include "core/base/messages/wordings.h"

namespace aurium {

Wordings modelWordings() {
    return {
        {"one_ear_only",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The training traces do not hold both ears, so there is no ear loss and no fine-tuning.")},
        {"unfit_traces", QT_TRANSLATE_N_NOOP("aurium::Tr", "The cohort holds %n flat or clipped trace(s).")},
        {"channel_substituted", QT_TRANSLATE_NOOP("aurium::Tr", "Not every recording has %1, so %2 is used.")},
        {"clean_trials", QT_TRANSLATE_NOOP("aurium::Tr", "Of %1 trials, %2 are whole and clean.")},
        {"unused_setting", QT_TRANSLATE_NOOP("aurium::Tr", "The kind %1 does not use the setting %2.")},
        {"folds_as_patients", QT_TRANSLATE_NOOP("aurium::Tr", "There are only %1 patients, and so as many folds.")},
        {"no_validation",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "Too few patients were left for validation, so the default settings were kept.")},
        {"audit_twins",
         QT_TRANSLATE_NOOP(
             "aurium::Tr",
             "%1 patients have the same signal as another. Those who do are treated as one, and share a fold.")},
        {"audit_few_patients",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "There are too few patients: with %1, and so under %2, any figure may be luck.")},
        {"audit_rare_label", QT_TRANSLATE_NOOP("aurium::Tr", "There are too few patients with the label %2: only %1.")},
        {"audit_one_patient",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "Only one patient has the label %1, so a model would learn that person and not the label.")},
        {"audit_hum_50",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "Mains hum at 50 Hz tells the labels apart, with an AUC of %1. Median in dB: %2.")},
        {"audit_hum_60",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "Mains hum at 60 Hz tells the labels apart, with an AUC of %1. Median in dB: %2.")},
        {"audit_slow_wave",
         QT_TRANSLATE_NOOP("aurium::Tr", "Mains hum at 50 or 60 Hz, or another wave as slow, tells the labels apart, "
                                         "with an AUC of %1. Median share of the power: %2.")},
        {"audit_amplitude",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The amplitude scale tells the labels apart, with an AUC of %1. Median SD in µV: %2.")},
        {"audit_rate",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The sampling rate tells the labels apart, with an AUC of %1. Median in Hz: %2.")},
        {"audit_duration",
         QT_TRANSLATE_NOOP(
             "aurium::Tr",
             "The duration of the recordings tells the labels apart, with an AUC of %1. Median in s: %2.")},
        {"audit_format",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The file format tells the labels apart, with an AUC of %1. Share of %3: %2.")},
        {"audit_age",
         QT_TRANSLATE_NOOP("aurium::Tr", "Age tells the labels apart, with an AUC of %1. Median in years: %2.")},
        {"audit_sex",
         QT_TRANSLATE_NOOP("aurium::Tr", "Sex tells the labels apart, with an AUC of %1. Share of women: %2.")},
        {"label_figure", QT_TRANSLATE_NOOP("aurium::Tr", "%1 %2")},
        {"traces_not_for_models",
         QT_TRANSLATE_N_NOOP("aurium::Tr",
                             "Left out: %n trace(s) of control runs, other channels or the other conduction.")},
        {"test_crosses_conditions",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The test cohort was recorded under conditions that the training cohort lacks: %1.")},
    };
}

} // namespace aurium
