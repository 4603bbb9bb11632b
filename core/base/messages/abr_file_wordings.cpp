#include "core/base/messages/wordings.h"

namespace aurium {

Wordings abrFileWordings() {
    return {
        {"row_ends_early",
         QT_TRANSLATE_NOOP("aurium::Tr", "Row %1 ends after %2 of %3 samples, and was read as far as it goes.")},
        {"ends_within_row",
         QT_TRANSLATE_NOOP("aurium::Tr", "The file ends in the middle of a row, so the traces may be too short.")},
        {"first_half_of_rows",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "Only the first %1 of %2 rows are taken as the response, as the system's own programs do.")},
        {"empty_buffer", QT_TRANSLATE_NOOP("aurium::Tr", "One buffer of %1 is empty, so the other is taken alone.")},
        {"waveforms_end_early",
         QT_TRANSLATE_NOOP("aurium::Tr", "The file ends early. The waveforms before that were read.")},
        {"eclipse_untried",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The Eclipse format is read by its vendor's description, and has not been tried on a real "
                           "export. Compare the amplitudes and latencies with the device's.")},
        {"points_end_early",
         QT_TRANSLATE_NOOP("aurium::Tr", "The data ends after %1 of %2 points, and was read as far as it goes.")},
        {"patient_partly_unstated",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "Some traces state no id. They were given to the only patient that they fit.")},
        {"several_days", QT_TRANSLATE_NOOP("aurium::Tr", "The file holds traces of %1 days, which are kept apart.")},
        {"date_unclear",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The file's date cannot be read, or can be read in two ways, and was not used.")},
        {"error_cells_left_out",
         QT_TRANSLATE_NOOP("aurium::Tr", "Some cells in the column %1 are errors or formulas with no saved result, and "
                                         "were taken as empty.")},
        {"arf_gain", QT_TRANSLATE_NOOP("aurium::Tr",
                                       "The records state a gain of %1, which was not applied. Compare the amplitudes "
                                       "with those that BioSigRZ shows.")},
        {"insert_delay_taken_off",
         QT_TRANSLATE_NOOP("aurium::Tr", "The times were moved %1 ms earlier for the insert earphone, to fit the "
                                         "device's own marks. Compare the latencies with the device's.")},
        {"stimulus_in_the_middle",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The file does not say when the stimulus came. It was taken to be in the middle "
                           "of the %1 points, as is usual in SmartEP.")},
        {"age_unit_unknown",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The unit of age in participants.json cannot be read, so the ages were not used.")},
        {"levels_may_be_maskers",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "A silent run is far larger than the run at the highest level. If the levels are "
                           "a masker's, no threshold can be read from them.")},
        {"sidecar_misfit",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The JSON file beside the table does not describe %1, so only its title was read.")},
    };
}

} // namespace aurium
