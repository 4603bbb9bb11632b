#include "core/formats/abr/abr_table_reader.h"

namespace aurium {

TimeAxis AbrTableReader::axisFromGivenRate() {
    if (!options.sampleRateHz) {
        throw FileError(table.path, Tr::tr("The table has no times."),
                        Tr::tr("Add a column titled time_ms, or give the sample rate (--rate)."));
    }
    recording.warnings.append(Message("no_times", *options.sampleRateHz));
    return {0, *options.sampleRateHz};
}

void AbrTableReader::addTrace(TraceTitle title, TimeAxis axis, std::vector<Place> cells) {
    const std::size_t fullLength = cells.size();
    while (!cells.empty() && isMissingValue(cells.back().row->cell(cells.back().column))) {
        cells.pop_back();
    }
    title.name = title.name.isEmpty() ? Tr::tr("Trace %1").arg(recording.traces.size() + 1) : title.name;
    AbrTrace trace = title;
    trace.startMs = axis.startMs;
    trace.sampleRateHz = axis.sampleRateHz;
    trace.microvolts.resize(static_cast<Eigen::Index>(cells.size()));
    for (Eigen::Index sample = 0; sample < trace.microvolts.size(); ++sample) {
        const auto& [row, column] = cells[sample];
        trace.microvolts[sample] =
            static_cast<float>(valueAt(*row, column, title.microvoltsPerUnit.value_or(1), microvoltsPer));
    }
    if (cells.size() < fullLength) {
        if (trace.microvolts.size() < fewestSamples || !spansResponse(trace)) {
            recording.warnings.append(
                Message(cells.empty() ? "trace_empty" : "trace_too_short", Message::quote(trace.name)));
            return;
        }
        recording.warnings.append(
            Message("trace_ends_early", Message::quote(trace.name), Message::fixed(trace.endMs(), 2)));
    }
    recording.simulated |= title.simulated;
    recording.traces.push_back(std::move(trace));
    m_described.push_back(std::move(title));
}

Recording AbrTableReader::finish() {
    if (recording.traces.empty()) {
        throw noTraces();
    }
    setAveragesAside(m_described, recording);
    return std::move(recording);
}

NoTraces AbrTableReader::noTraces() const {
    return {table.path,
            Tr::tr("No ABR traces were found: this is not an ABR table, a cohort sheet or a device's export that "
                   "Aurium reads."),
            Tr::tr("A table needs a time column and a column per trace, with %1 samples or more. A sheet needs "
                   "the columns patient and file.")
                .arg(fewestSamples)};
}

} // namespace aurium
