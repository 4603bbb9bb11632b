#include "core/workflows/import/sheet_conditions.h"

#include "core/formats/abr/trace_field_text.h"

#include <algorithm>

namespace aurium {
namespace {

void applySheetField(TraceField field, const AbrTrace& stated, Recording& recording) {
    auto& traces = recording.traces;
    const Message shown("quote", fieldMessage(field, stated));
    const auto differs = [&](const AbrTrace& trace) { return contradict(field, stated, trace); };
    const auto statesIt = [&](const AbrTrace& trace) { return isStated(field, trace); };
    const bool overrules = std::all_of(traces.begin(), traces.end(), differs);
    if (overrules) {
        recording.warnings.append(Message("sheet_overrules", shown));
    } else if (std::any_of(traces.begin(), traces.end(), differs)) {
        traces.erase(std::remove_if(traces.begin(), traces.end(), differs), traces.end());
        recording.warnings.append(Message("sheet_selects", shown));
    }
    // Beside "L 90 masked", a plain "L 90" is not known to be masked.
    const bool fillsIn =
        field == TraceField::Ear || field == TraceField::Level || std::none_of(traces.begin(), traces.end(), statesIt);
    for (AbrTrace& trace : traces) {
        if (overrules || fillsIn) {
            copyField(field, stated, trace);
        }
    }
}

} // namespace

void applySheetConditions(const AbrTrace& stated, Recording& recording) {
    if (recording.traces.empty()) {
        return;
    }
    for (const TraceField field : allTraceFields) {
        if (isStated(field, stated)) {
            applySheetField(field, stated, recording);
        }
    }
    for (const auto& [name, value] : stated.otherSettings.asKeyValueRange()) {
        if (name != chirpVariantKey) {
            recording.warnings.append(Message("sheet_value_unknown", Message::quote(value), Message::quote(name)));
            for (AbrTrace& trace : recording.traces) {
                trace.otherSettings.insert(name, value);
            }
        }
    }
}

} // namespace aurium
