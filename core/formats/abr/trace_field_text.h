#pragma once

#include "core/formats/abr/trace_fields.h"

namespace aurium {

/// Returns the field's name as a column or a form shows it.
QString fieldName(TraceField field);

/// Returns the field's value in a clinician's words; an empty Message where it is not stated.
Message fieldMessage(TraceField field, const AbrTrace& trace);

/// Returns values to offer or to give as examples, as parseField() reads them.
QStringList usualValues(TraceField field);

/// Returns a row of titles and a row for each trace: its name, its ear and level, and every other condition that any
/// of the traces states.
std::vector<QStringList> conditionsTable(const std::vector<AbrTrace>& traces);

} // namespace aurium
