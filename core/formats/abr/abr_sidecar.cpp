#include "core/formats/abr/abr_sidecar.h"

#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/tr.h"
#include "core/formats/abr/abr_table.h"

#include <QDir>

namespace aurium {
namespace {

constexpr const char* sidecarTag = "aurium-abr-traces";

QString sidecarPathOf(const QString& tablePath) {
    const QFileInfo table(tablePath);
    return table.dir().filePath(table.completeBaseName() + ".json");
}

/// Returns false unless the description is of a trace that long.
bool describeFrom(const Json& description, AbrTrace& trace) {
    const auto halves = description.at("halves_uv").get<std::vector<std::vector<float>>>();
    const Eigen::Index samples = trace.microvolts.size();
    const auto fits = [&](const auto& half) { return static_cast<Eigen::Index>(half.size()) == samples; };
    if (description.at("samples") != samples || !std::all_of(halves.begin(), halves.end(), fits)) {
        return false;
    }
    description.get_to(trace);
    trace.halvesMicrovolts.resize(samples, static_cast<Eigen::Index>(halves.size()));
    for (Eigen::Index half = 0; half < trace.halvesMicrovolts.cols(); ++half) {
        trace.halvesMicrovolts.col(half) = Eigen::VectorXf::Map(halves[half].data(), samples);
    }
    return true;
}

} // namespace

void saveDescribedTable(const QString& path, const std::vector<AbrTrace>& traces) {
    Json descriptions = Json::array();
    for (const AbrTrace& trace : traces) {
        Json halves = Json::array();
        for (const auto& half : trace.halvesMicrovolts.colwise()) {
            halves.push_back(std::vector<float>(half.begin(), half.end()));
        }
        descriptions.push_back(trace);
        descriptions.back().update({{"samples", trace.microvolts.size()}, {"halves_uv", halves}});
    }
    saveFile(path, writeAbrTable(traces));
    saveFile(sidecarPathOf(path), toBytes({{"format", sidecarTag}, {"traces", descriptions}}));
}

void applyAbrSidecar(const QString& tablePath, Recording& recording) {
    const QString path = sidecarPathOf(tablePath);
    if (!QFileInfo(path).isFile() ||
        !InputFile(path, std::numeric_limits<qint64>::max()).read(256).contains(sidecarTag)) {
        return;
    }
    try {
        const Json descriptions = parseJson(readFile(path, 8 * largestTextFileBytes)).at("traces");
        for (AbrTrace& trace : recording.traces) {
            const auto own = std::find_if(descriptions.begin(), descriptions.end(),
                                          [&](const Json& one) { return one.at("name") == Json(trace.name); });
            if (own == descriptions.end() || !describeFrom(*own, trace)) {
                recording.warnings.append(Message("sidecar_misfit", Message::quote(trace.name)));
            }
        }
    } catch (const Json::exception&) {
        throw FileError(path, Tr::tr("This description of the traces is damaged."),
                        Tr::tr("Export the cohort again, or remove this file to read the table alone."));
    }
}

} // namespace aurium
