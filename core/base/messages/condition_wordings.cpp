#include "core/base/messages/wordings.h"

namespace aurium {

Wordings conditionWordings() {
    return {
        {"level", QT_TRANSLATE_NOOP("aurium::Tr", "%1 dB")},
        {"stimulus_tone", QT_TRANSLATE_NOOP("aurium::Tr", "%1 kHz tone")},
        {"stimulus_narrow_chirp", QT_TRANSLATE_NOOP("aurium::Tr", "%1 kHz chirp")},
        {"stimulus_unstated", QT_TRANSLATE_NOOP("aurium::Tr", "Stimulus not stated")},
        {"stimulus_click", QT_TRANSLATE_NOOP("aurium::Tr", "click")},
        {"stimulus_any_tone", QT_TRANSLATE_NOOP("aurium::Tr", "tone")},
        {"stimulus_chirp", QT_TRANSLATE_NOOP("aurium::Tr", "chirp")},
        {"ipsilateral", QT_TRANSLATE_NOOP("aurium::Tr", "ipsilateral")},
        {"contralateral", QT_TRANSLATE_NOOP("aurium::Tr", "contralateral")},
        {"channel_number", QT_TRANSLATE_NOOP("aurium::Tr", "channel %1")},
        {"filter_band", QT_TRANSLATE_NOOP("aurium::Tr", "filter %1–%2 Hz")},
        {"filter_from", QT_TRANSLATE_NOOP("aurium::Tr", "filter from %1 Hz")},
        {"rate", QT_TRANSLATE_NOOP("aurium::Tr", "%1/s")},
        {"level_unit", QT_TRANSLATE_NOOP("aurium::Tr", "dB %1")},
        {"unstated", QT_TRANSLATE_NOOP("aurium::Tr", "not stated")},
        {"condition_stimulus", QT_TRANSLATE_NOOP("aurium::Tr", "the stimulus")},
        {"condition_transducer", QT_TRANSLATE_NOOP("aurium::Tr", "the transducer")},
        {"condition_masking", QT_TRANSLATE_NOOP("aurium::Tr", "the masking")},
        {"condition_rate", QT_TRANSLATE_NOOP("aurium::Tr", "the rate")},
        {"condition_channel", QT_TRANSLATE_NOOP("aurium::Tr", "the channel")},
        {"condition_species", QT_TRANSLATE_NOOP("aurium::Tr", "the species")},
        {"condition_filter", QT_TRANSLATE_NOOP("aurium::Tr", "the filter")},
        {"condition_reference", QT_TRANSLATE_NOOP("aurium::Tr", "the level reference")},
        {"condition_polarity", QT_TRANSLATE_NOOP("aurium::Tr", "the polarity")},
        {"condition_ear", QT_TRANSLATE_NOOP("aurium::Tr", "the ear")},
        {"condition_task", QT_TRANSLATE_NOOP("aurium::Tr", "the task")},
        {"condition_site", QT_TRANSLATE_NOOP("aurium::Tr", "the site")},
        {"condition_date", QT_TRANSLATE_NOOP("aurium::Tr", "the date")},
        {"condition_level", QT_TRANSLATE_NOOP("aurium::Tr", "the level")},
        {"condition_sweeps", QT_TRANSLATE_NOOP("aurium::Tr", "the number of sweeps")},
        {"condition_settings", QT_TRANSLATE_NOOP("aurium::Tr", "the device's other settings")},
        {"condition_origin", QT_TRANSLATE_NOOP("aurium::Tr", "the origin of the data")},
        {"condition_format", QT_TRANSLATE_NOOP("aurium::Tr", "the file format")},
        {"condition_duration", QT_TRANSLATE_NOOP("aurium::Tr", "the duration")},
        {"condition_sampling", QT_TRANSLATE_NOOP("aurium::Tr", "the sampling rate")},
        {"condition_amplitude", QT_TRANSLATE_NOOP("aurium::Tr", "the amplitude scale")},
        {"condition_hum", QT_TRANSLATE_NOOP("aurium::Tr", "mains hum")},
        {"condition_slow_wave", QT_TRANSLATE_NOOP("aurium::Tr", "mains hum or another slow wave")},
        {"condition_age", QT_TRANSLATE_NOOP("aurium::Tr", "age")},
        {"condition_sex", QT_TRANSLATE_NOOP("aurium::Tr", "sex")},
        {"condition_hearing", QT_TRANSLATE_NOOP("aurium::Tr", "hearing")},
        {"origin_real", QT_TRANSLATE_NOOP("aurium::Tr", "real recordings")},
        {"origin_simulated", QT_TRANSLATE_NOOP("aurium::Tr", "simulated recordings")},
        {"year", QT_TRANSLATE_NOOP("aurium::Tr", "the year %1")},
        {"tones_khz", QT_TRANSLATE_NOOP("aurium::Tr", "%1 to %2 kHz")},
        {"condition_title", QT_TRANSLATE_NOOP("aurium::Tr", "words of their titles")},
        {"condition_differs", QT_TRANSLATE_NOOP("aurium::Tr", "%1 (%2 or %3)")},
        {"kept_apart", QT_TRANSLATE_NOOP("aurium::Tr", "Traces were kept apart as separate series, because they differ "
                                                       "in %1. If they are alike, join them (--join).")},
        {"lone_control", QT_TRANSLATE_NOOP("aurium::Tr", "A control run fits no series, and is shown beside none.")},
        {"series_like_animal",
         QT_TRANSLATE_NOOP("aurium::Tr", "No species is stated. The waves look like a rodent's, and are read as an "
                                         "animal's. If they are a person's, say so (--species human).")},
        {"series_upside_down",
         QT_TRANSLATE_NOOP("aurium::Tr", "%1: the traces look upside down, as with swapped leads, and the marks would "
                                         "then be wrong. If so, turn them over (--invert).")},
        {"visit_split",
         QT_TRANSLATE_NOOP(
             "aurium::Tr",
             "An earlier version of Aurium pooled traces of this visit that were recorded under different conditions. "
             "They are now separate series, so earlier reports and results may differ.")},
        {"visit_split_with_edits",
         QT_TRANSLATE_N_NOOP("aurium::Tr", "%1 Cleared: %n edit(s) that had been made on the pooled traces.")},
        {"partly_stated",
         QT_TRANSLATE_NOOP("aurium::Tr", "Traces were kept apart as separate series, because they differ in %1. If "
                                         "they are alike, state that condition for all of them.")},
    };
}

} // namespace aurium
