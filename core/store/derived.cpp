#include "core/store/derived.h"

#include "core/base/json.h"
#include "core/formats/safetensors.h"

#include <QCryptographicHash>

namespace aurium {
namespace {

constexpr const char* decompositionName = "decomposition";

QString analysisName(const QByteArray& recipe) {
    return QCryptographicHash::hash(recipe, QCryptographicHash::Sha256).toHex();
}

// These call `visit(name, matrix)` for every matrix, and so serve writing and reading alike.

template <class Self, class Visit>
void visitDecomposition(Self& decomposition, Visit visit) {
    visit("unmixing", decomposition.ica.unmixing);
    visit("patterns", decomposition.ica.patterns);
    visit("excerpt", decomposition.excerpt);
}

template <class Self, class Visit>
void visitAnalysis(Self& analysis, Visit visit) {
    visit("spectrum", analysis.spectrum);
    for (std::size_t condition = 0; condition < analysis.responses.size(); ++condition) {
        auto& response = analysis.responses[condition];
        const std::string prefix = std::to_string(condition) + '.';
        visit(prefix + "mean", response.mean);
        visit(prefix + "error", response.standardError);
        for (std::size_t channel = 0; channel < response.maps.size(); ++channel) {
            visit(prefix + "total." + std::to_string(channel), response.maps[channel].total);
            visit(prefix + "evoked." + std::to_string(channel), response.maps[channel].evoked);
            visit(prefix + "coherence." + std::to_string(channel), response.maps[channel].coherence);
        }
        for (std::size_t channel = 0; channel < response.trials.size(); ++channel) {
            visit(prefix + "trials." + std::to_string(channel), response.trials[channel]);
        }
    }
}

struct DerivedItem {
    Json facts;
    Tensors tensors;

    auto writer() {
        return [this](const std::string& name, const Matrix& matrix) { tensors[name] = matrix; };
    }
    auto reader() {
        return [this](const std::string& name, Matrix& matrix) { matrix = std::move(tensors.at(name)); };
    }
};

std::optional<DerivedItem> findItem(Database& database, Key recording, const QString& name) {
    const Transaction oneState(database, Transaction::Mode::Read);
    const QVariant key = database.value("SELECT key FROM derived WHERE recording = ? AND name = ?", {recording, name});
    if (!key.isValid()) {
        return std::nullopt;
    }
    Safetensors content = parseSafetensors(database.readChunks("derived_chunks", key.toLongLong()), database.path());
    return DerivedItem{parseJson(content.metadata["facts"].toUtf8()), std::move(content.tensors)};
}

bool keepItem(Database& database, Key recording, const QString& name, DerivedItem item) {
    const QByteArray bytes = writeSafetensors({{{"facts", toBytes(item.facts)}}, std::move(item.tensors)});
    return database.tryToWrite([&] {
        constexpr int mostAnalyses = 3;
        // Another job may have been first, or the patient may have been deleted meanwhile.
        const QVariant key = database.value(
            "INSERT OR IGNORE INTO derived (recording, name) SELECT key, ? FROM recordings WHERE key = ? RETURNING key",
            {name, recording});
        if (key.isValid()) {
            database.writeChunks("derived_chunks", key.toLongLong(), bytes);
        }
        database.run(R"(DELETE FROM derived WHERE key IN (
                        SELECT key FROM derived WHERE recording = ? AND name <> ? ORDER BY key DESC LIMIT -1 OFFSET ?))",
                     {recording, decompositionName, mostAnalyses});
    });
}

} // namespace

std::optional<Decomposition> findDecomposition(Database& database, Key recording) {
    auto item = findItem(database, recording, decompositionName);
    if (!item) {
        return std::nullopt;
    }
    auto decomposition = item->facts.get<Decomposition>();
    visitDecomposition(decomposition, item->reader());
    return decomposition;
}

bool keepDecomposition(Database& database, Key recording, const Decomposition& decomposition) {
    DerivedItem item{decomposition, {}};
    visitDecomposition(decomposition, item.writer());
    return keepItem(database, recording, decompositionName, std::move(item));
}

std::optional<EegAnalysis> findAnalysis(Database& database, Key recording, const QByteArray& recipe) {
    auto item = findItem(database, recording, analysisName(recipe));
    if (!item) {
        return std::nullopt;
    }
    EegAnalysis analysis{
        item->facts["layout"].get<TrialLayout>(), {}, {}, item->facts["runs"].get<std::vector<DropLog>>()};
    for (const Condition condition : {Condition::Target, Condition::Standard}) {
        Response& response = analysis.responses.at(static_cast<std::size_t>(condition));
        response.count = analysis.keptOf(condition).first;
        response.maps.resize(response.count > 0 ? analysis.layout.channels.size() : 0);
        response.trials.resize(analysis.layout.eventLocked ? analysis.layout.channels.size() : 0);
    }
    visitAnalysis(analysis, item->reader());
    return analysis;
}

void keepAnalysis(Database& database, Key recording, const QByteArray& recipe, const EegAnalysis& analysis) {
    // A run may move to another patient, and its file's name must not stay behind.
    std::vector<DropLog> runs = analysis.runs;
    for (DropLog& run : runs) {
        run.name.clear();
    }
    DerivedItem item{{{"layout", analysis.layout}, {"runs", runs}}, {}};
    visitAnalysis(analysis, item.writer());
    keepItem(database, recording, analysisName(recipe), std::move(item));
}

} // namespace aurium
