#include "core/base/messages/wordings.h"

namespace aurium {

Wordings cleaningWordings() {
    return {
        {"ica_skipped",
         QT_TRANSLATE_NOOP("aurium::Tr", "ICA was skipped: it needs %1 good channels and some seconds of signal.")},
        {"no_eye_channel",
         QT_TRANSLATE_NOOP("aurium::Tr", "There is no eye or frontal channel by which to identify eye components.")},
        {"ica_removed", QT_TRANSLATE_NOOP("aurium::Tr", "ICA removed %1 of %2 components.")},
        {"ica_lowers_p300",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "ICA lowers the P300 by %1 µV, from %2 to %3 µV: a dropped component is locked "
                           "to the targets. Unless it is blinks, keep it, or clean without ICA.")},
        {"channel_repaired", QT_TRANSLATE_NOOP("aurium::Tr", "%1 is %2, and was repaired from the other channels.")},
        {"channel_unrepaired",
         QT_TRANSLATE_NOOP("aurium::Tr", "%1 is %2, and cannot be repaired for want of positions.")},
        {"trials_in_bad_stretches",
         QT_TRANSLATE_N_NOOP("aurium::Tr", "Dropped: %n trial(s) in stretches that are marked as bad.")},
        {"targets_outnumber", QT_TRANSLATE_NOOP("aurium::Tr", "There are %1 targets and only %2 other stimuli, though "
                                                              "targets are the rare ones. Check the event codes.")},
        {"stimuli_coincide",
         QT_TRANSLATE_NOOP(
             "aurium::Tr",
             "%1 of %2 targets come within %3 ms of another target or a standard. Check the event codes.")},
        {"limits_drop_most",
         QT_TRANSLATE_NOOP("aurium::Tr", "The limits of ±%1 µV and %2 µV/ms drop most trials. Check the unit, or clean "
                                         "with autoreject, which fits its limits to the recording.")},
        {"autoreject_limits",
         QT_TRANSLATE_NOOP("aurium::Tr", "Autoreject chose limits of %1 to %2 µV, κ = %3 and ρ = %4.")},
        {"shared_channels",
         QT_TRANSLATE_NOOP("aurium::Tr", "The recordings differ in their channels; the %1 that all have are used.")},
        {"shared_rate",
         QT_TRANSLATE_NOOP("aurium::Tr", "The recordings differ in their rate, and are resampled to %1 Hz.")},
        {"trials_end_early",
         QT_TRANSLATE_NOOP("aurium::Tr",
                           "The trials end %1 ms after the stimulus, and no peak is looked for beyond that.")},
    };
}

} // namespace aurium
