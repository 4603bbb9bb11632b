#include "core/base/messages/wordings.h"

namespace aurium {

Wordings abrTableWordings() {
    return {
        {"no_times",
         QT_TRANSLATE_NOOP("aurium::Tr", "The table has no times. It was read at %1 Hz, starting at the stimulus.")},
        {"row_without_numbers", QT_TRANSLATE_NOOP("aurium::Tr", "Row %1 holds no numbers, and was left out.")},
        {"column_without_trace", QT_TRANSLATE_NOOP("aurium::Tr", "Column %1, %2, holds no trace, and was left out.")},
        {"chirp_variant", QT_TRANSLATE_NOOP("aurium::Tr", "%1 chirp")},
        {"kilohertz", QT_TRANSLATE_NOOP("aurium::Tr", "%1 kHz")},
        {"control_run", QT_TRANSLATE_NOOP("aurium::Tr", "control run")},
        {"turned_over", QT_TRANSLATE_NOOP("aurium::Tr", "turned upside down")},
        {"joined", QT_TRANSLATE_NOOP("aurium::Tr", "joined despite what is not understood")},
        {"no_longer", QT_TRANSLATE_NOOP("aurium::Tr", "no longer %1")},
        {"only_for_abr",
         QT_TRANSLATE_NOOP("aurium::Tr", "This is an EEG, so these corrections for an ABR were not applied: %1.")},
        {"title_doubtful",
         QT_TRANSLATE_NOOP("aurium::Tr", "The title %1 can be read in more than one way. It was read as: %2.")},
        {"attribute_overrules",
         QT_TRANSLATE_NOOP("aurium::Tr", "%1 disagrees with the titles of some traces, and was followed.")},
        {"attribute_unused",
         QT_TRANSLATE_NOOP(
             "aurium::Tr",
             "The numbers under %1 are not understood. They look like measurements, so they keep no traces apart.")},
        {"titles_spread",
         QT_TRANSLATE_NOOP("aurium::Tr", "Empty cells in row %1 were taken as merged with the title to their left.")},
        {"taken_from_caption", QT_TRANSLATE_NOOP("aurium::Tr", "Taken from a line above the table: %1.")},
        {"taken_from_sheet_name", QT_TRANSLATE_NOOP("aurium::Tr", "Taken from the name of the sheet %1: %2.")},
        {"sheet_name_overruled",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The name of the sheet %1 disagrees with some of its titles. The titles were followed.")},
        {"average_left_out",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "%1 is the average of the runs beside it, and was left out, since it is no replicate.")},
        {"trace_empty", QT_TRANSLATE_NOOP("aurium::Tr", "The trace %1 is empty, and was left out.")},
        {"trace_too_short",
         QT_TRANSLATE_NOOP("aurium::Tr", "The trace %1 is too short to hold a response, and was left out.")},
        {"trace_ends_early",
         QT_TRANSLATE_NOOP("aurium::Tr", "The trace %1 ends early, at %2 ms, and was read as far as it goes.")},
        {"rate_unused",
         QT_TRANSLATE_NOOP(
             "aurium::Tr",
             "The sample rate that was given (--rate) was not used, because the file has its own times.")},
        {"sheet_unused",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The sheet that was named (--sheet) was not looked for, because the file is no workbook.")},
        {"encoding_unused",
         QT_TRANSLATE_NOOP("aurium::Tr", "The encoding that was given (--encoding) was not used for this file.")},
        {"events_only_for_eeg",
         QT_TRANSLATE_NOOP("aurium::Tr", "This is an ABR, so the task and the event codes were not applied.")},
        {"sheet_value_unknown",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "%1 in the sheet’s column %2 is not understood, and keeps these traces apart from others.")},
        {"sheet_frequency_column",
         QT_TRANSLATE_NOOP("aurium::Tr", "The column “frequency” was read as that of the ABR’s stimulus. If it is the "
                                         "pitch of the tinnitus, rename it.")},
        {"sheet_control_column",
         QT_TRANSLATE_NOOP("aurium::Tr", "The column “control” was read as marking runs with no stimulus, which count "
                                         "in nothing. If it marks the control group, rename it.")},
    };
}

} // namespace aurium
