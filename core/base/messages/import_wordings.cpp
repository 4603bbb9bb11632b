#include "core/base/messages/wordings.h"

namespace aurium {

Wordings importWordings() {
    return {
        {"sessions_without_date", QT_TRANSLATE_NOOP("aurium::Tr", "Sessions with no date may end up in one visit.")},
        {"subjects_not_listed", QT_TRANSLATE_NOOP("aurium::Tr", "Some subjects are not listed, and so have no label.")},
        {"sheet_without_traces", QT_TRANSLATE_NOOP("aurium::Tr", "The sheet %1 holds no traces, and was left out.")},
        {"sheets_joined", QT_TRANSLATE_NOOP("aurium::Tr", "The sheets %1 were read as one recording. If they are of "
                                                          "different patients, import them one by one (--sheet).")},
        {"ear_from_sheet_name", QT_TRANSLATE_NOOP("aurium::Tr", "The ear was taken from the name of the sheet %1.")},
        {"ear_unstated", QT_TRANSLATE_NOOP("aurium::Tr", "The ear is not stated.")},
        {"ear_partly_unstated", QT_TRANSLATE_NOOP("aurium::Tr", "The ear is not stated for some traces.")},
        {"level_unstated", QT_TRANSLATE_NOOP("aurium::Tr", "The level is not stated.")},
        {"level_partly_unstated", QT_TRANSLATE_NOOP("aurium::Tr", "The level is not stated for some traces.")},
        {"abr_amplitude",
         QT_TRANSLATE_NOOP("aurium::Tr", "An amplitude of %1 µV (SD) is not that of an ABR. Check the unit.")},
        {"guessed_encoding", QT_TRANSLATE_NOOP("aurium::Tr", "The text is not Unicode, and was read as %1. If names "
                                                             "look wrong, choose another encoding (--encoding).")},
        {"values_in", QT_TRANSLATE_NOOP("aurium::Tr", "values in %1")},
        {"channel_as", QT_TRANSLATE_NOOP("aurium::Tr", "%1 as %2")},
        {"stimulus_named", QT_TRANSLATE_NOOP("aurium::Tr", "stimulus %1")},
        {"stimulus_at", QT_TRANSLATE_NOOP("aurium::Tr", "stimulus at %1 ms")},
        {"set_for_trace", QT_TRANSLATE_NOOP("aurium::Tr", "Set at import for %1: %2.")},
        {"set_at_import", QT_TRANSLATE_NOOP("aurium::Tr", "Set at import: %1.")},
        {"sheet_overrules",
         QT_TRANSLATE_NOOP("aurium::Tr", "The sheet says %1, and was followed, though the file says otherwise.")},
        {"detail_cells_left_out",
         QT_TRANSLATE_N_NOOP("aurium::Tr",
                             "Left out of the visits' details: %n cell(s) of the column %1, such as %2 in row %3. %4")},
        {"give_side", QT_TRANSLATE_NOOP("aurium::Tr", "Use none, left, right, both or head.")},
        {"give_thi", QT_TRANSLATE_NOOP("aurium::Tr", "Give a THI from 0 to 100.")},
        {"give_site", QT_TRANSLATE_NOOP("aurium::Tr", "Use at most %1 ordinary characters.")},
        {"give_threshold", QT_TRANSLATE_NOOP("aurium::Tr", "Give a threshold from -20 to 120 dB HL.")},
        {"no_such_tone", QT_TRANSLATE_NOOP("aurium::Tr", "Aurium's audiogram has no %1 Hz.")},
        {"sheet_selects",
         QT_TRANSLATE_NOOP("aurium::Tr", "The sheet says %1, so the file's other traces are not in this recording.")},
    };
}

} // namespace aurium
