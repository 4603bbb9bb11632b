#include "core/base/messages/wordings.h"

namespace aurium {

Wordings eegFileWordings() {
    return {
        {"channels_numbered", QT_TRANSLATE_NOOP("aurium::Tr", "Channels with no name (%1) were numbered.")},
        {"no_steady_rate", QT_TRANSLATE_NOOP("aurium::Tr", "%1 has no steady rate, and was left out.")},
        {"gdf_events_lost",
         QT_TRANSLATE_NOOP("aurium::Tr", "GDF keeps its events at the end of the file, so they are lost.")},
        {"no_marker_file",
         QT_TRANSLATE_NOOP("aurium::Tr", "There is no marker file, or it is empty, and so there are no events.")},
        {"bad_intervals_analysed",
         QT_TRANSLATE_NOOP("aurium::Tr", "Intervals that the file marks as bad are analysed like the rest.")},
        {"named_file_missing",
         QT_TRANSLATE_NOOP("aurium::Tr", "The file that the header names is not in its folder, so %1 was read.")},
        {"namesake_ignored",
         QT_TRANSLATE_NOOP("aurium::Tr", "The header names %1, which was read, though %2 lies beside it.")},
        {"length_from_size",
         QT_TRANSLATE_NOOP("aurium::Tr", "The header does not give the length, which was taken from the file's size.")},
        {"data_past_end",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The file goes on after the end that its header gives. The rest was not read.")},
        {"trigger_is_waveform",
         QT_TRANSLATE_NOOP("aurium::Tr", "%1 holds a waveform and not codes, so no events were taken from it.")},
        {"trigger_bits_stuck",
         QT_TRANSLATE_NOOP("aurium::Tr", "Trigger bits that are high throughout (%1) were taken out of the codes.")},
        {"no_valid_date", QT_TRANSLATE_NOOP("aurium::Tr", "The header holds no valid date of recording.")},
        {"empty_range", QT_TRANSLATE_NOOP("aurium::Tr", "%1 has an empty range, so its voltage is unknown.")},
        {"gaps",
         QT_TRANSLATE_N_NOOP("aurium::Tr", "The recording has %n gap(s). No filter or trial reaches across one.")},
        {"markers_outside", QT_TRANSLATE_N_NOOP("aurium::Tr", "Left out: %n marker(s) outside the signal.")},
        {"values_replaced",
         QT_TRANSLATE_NOOP("aurium::Tr", "Values that are not numbers (%1) were replaced by the previous value.")},
        {"column_without_numbers",
         QT_TRANSLATE_NOOP("aurium::Tr", "The column %1 holds no numbers, and was left out.")},
        {"times_without_unit", QT_TRANSLATE_NOOP("aurium::Tr", "The times have no unit, and were read as %1.")},
        {"samples_end_early",
         QT_TRANSLATE_NOOP("aurium::Tr", "The data ends after %1 of %2 samples, and was read as far as it goes.")},
        {"channel_resampled", QT_TRANSLATE_NOOP("aurium::Tr", "%1 was resampled from %2 to %3 Hz.")},
        {"no_eeg_channel", QT_TRANSLATE_NOOP("aurium::Tr", "No channel was recognised as EEG.")},
        {"eeg_too_small",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The amplitudes are too small for a scalp EEG (SD under %1 µV). Check the unit.")},
        {"eeg_too_large",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The amplitudes are too large for a scalp EEG (SD over %1 µV). Check the unit.")},
    };
}

} // namespace aurium
