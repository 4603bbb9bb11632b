#pragma once

#include "core/base/progress.h"
#include "core/workflows/patient_file.h"
#include "ui/report/page_flow.h"

namespace aurium {

/// The findings and audiograms; then the series that the visit's threshold rests on in full, and all others as small
/// stacks above one table.
void writeAbrSection(PageFlow& flow, const PatientFile& file, const Visit& visit, const Progress& progress);

/// The latest visits up to this one, a row each.
void writeHistory(PageFlow& flow, const PatientFile& file, const Visit& visit);

/// The course of the THI, and the audiogram of a visit with no ABR, as far as there are any.
std::vector<Figure> visitFigures(const PatientFile& file, const Visit& visit);

/// Side by side.
void writeFigures(PageFlow& flow, const std::vector<Figure>& figures, double height);

} // namespace aurium
