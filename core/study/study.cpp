#include "core/study/study.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/text/text_table.h"
#include "core/ml/classifiers/kinds.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace aurium {
namespace {

/// Reads one part, whose keys lie over the study's own.
class PartReader {
public:
    PartReader(QString path, const Json& study, const Json& part) : m_path(std::move(path)), m_json(study) {
        checkKeys(study, {"name", "parts"});
        checkKeys(part, {"title"});
        m_json.update(part, /*merge_objects=*/true);
    }

    [[nodiscard]] StudyPart read(std::size_t cellsSoFar) const {
        StudyCell base{{},
                       text("test_cohort", {}),
                       {},
                       {},
                       text("positive", "tinnitus"),
                       static_cast<std::uint64_t>(whole("seed", 0, 1'000'000'000)),
                       whole("repeats", 1, 100)};
        base.settings = fixedIn(m_json.value("settings", Json::object()), "settings");
        const auto byModel = settingsByModel();
        std::vector<StudyAxis> axes{{"cohort", texts(m_json.value("cohorts", Json()), "cohorts")},
                                    {"model", texts(m_json.value("models", Json()), "models")}};
        for (QString& model : axes.back().second) {
            model = model.toLower();
            namingFileInErrors(m_path, [&] { return &modelKind(model); });
        }
        const auto grid = settingsIn(m_json.value("grid", Json::object()), "grid");
        axes.insert(axes.end(), grid.begin(), grid.end());

        StudyPart part{text("title", {}), {}, {base}};
        for (const StudyAxis& axis : axes) {
            if (cellsSoFar + part.cells.size() * axis.second.size() > mostStudyCells) {
                throw refusal(Tr::tr("The study has more than %L1 cells.").arg(mostStudyCells),
                              Tr::tr("Make its grids smaller."));
            }
            part.cells = crossed(part.cells, axis);
            if (axis.first == "model") {
                for (StudyCell& cell : part.cells) {
                    cell.settings.insert(byModel.value(cell.model));
                }
            }
            if (axis.second.size() > 1) {
                part.axes.push_back(axis);
            }
        }
        return part;
    }

private:
    static std::vector<StudyCell> crossed(const std::vector<StudyCell>& cells, const StudyAxis& axis) {
        std::vector<StudyCell> all;
        for (const StudyCell& cell : cells) {
            for (const QString& value : axis.second) {
                StudyCell& added = all.emplace_back(cell);
                if (axis.first == "cohort") {
                    added.cohort = value;
                } else {
                    (axis.first == "model" ? added.model : added.settings[axis.first]) = value;
                }
            }
        }
        return all;
    }

    [[nodiscard]] FileError refusal(const QString& cause, const QString& remedy) const {
        return {m_path, cause, remedy};
    }

    void checkKeys(const Json& object, QStringList known) const {
        known +=
            {"cohorts", "test_cohort", "models", "positive", "settings", "model_settings", "grid", "repeats", "seed"};
        if (!object.is_object()) {
            throw refusal(Tr::tr("A study, and each of its parts, is a JSON object."),
                          Tr::tr("Its keys are: %1.").arg(known.join(", ")));
        }
        for (const auto& entry : object.items()) {
            if (const QString key = QString::fromStdString(entry.key()); !known.contains(key)) {
                throw refusal(Tr::tr("There is no key %1.").arg(quoted(key)),
                              Tr::tr("Its keys are: %1.").arg(known.join(", ")));
            }
        }
    }

    /// A list, or a single value.
    [[nodiscard]] QStringList texts(const Json& json, const QString& key) const {
        QStringList all;
        for (const Json& value : json.is_array() ? json : Json::array({json})) {
            if (!value.is_primitive() || value.is_null()) {
                all.clear();
                break;
            }
            const QString plain = value.is_string()
                                      ? tidyName(value.get<QString>())
                                      : QString::fromStdString(value.dump()).remove(QRegularExpression(R"(\.0$)"));
            const QString asWord = plain == "true" ? "yes" : "no";
            all.append(value.is_boolean() ? asWord : plain);
        }
        if (all.isEmpty()) {
            throw refusal(Tr::tr("%1 is missing, or holds no words or numbers.").arg(quoted(key)),
                          Tr::tr("Give it a list such as %1.").arg(R"(["a", "b"])"));
        }
        all.removeDuplicates();
        return all;
    }

    [[nodiscard]] QString text(const char* key, const QString& usual) const {
        return m_json.value(key, Json()).is_null() ? usual : texts(m_json[key], key).join(", ");
    }

    [[nodiscard]] int whole(const char* key, int lowest, int highest) const {
        bool isWhole = false;
        const int value = text(key, "1").toInt(&isWhole);
        if (!isWhole || value < lowest || value > highest) {
            throw refusal(Tr::tr("%1 is out of range.").arg(quoted(key)),
                          Tr::tr("Give a whole number from %1 to %2.").arg(lowest).arg(highest));
        }
        return value;
    }

    [[nodiscard]] QMap<QString, SettingValues> settingsByModel() const {
        QMap<QString, SettingValues> byModel;
        const Json models = m_json.value("model_settings", Json::object());
        for (const auto& entry : models.items()) {
            const QString model = tidyName(QString::fromStdString(entry.key())).toLower();
            namingFileInErrors(m_path, [&] { return &modelKind(model); });
            byModel[model] = fixedIn(entry.value(), model);
        }
        return byModel;
    }

    [[nodiscard]] SettingValues fixedIn(const Json& settings, const QString& name) const {
        SettingValues fixed;
        for (const auto& [key, values] : settingsIn(settings, name)) {
            if (values.size() > 1) {
                throw refusal(Tr::tr("The setting %1 has several values.").arg(quoted(key)),
                              Tr::tr("Move it into the grid."));
            }
            fixed.insert(key, values.front());
        }
        return fixed;
    }

    [[nodiscard]] std::vector<StudyAxis> settingsIn(const Json& settings, const QString& name) const {
        const QStringList known = studySettingKeys();
        std::vector<StudyAxis> axes;
        for (const auto& entry : settings.items()) {
            const QString key = QString::fromStdString(entry.key());
            if (!known.contains(key)) {
                throw refusal(Tr::tr("%1 has no setting %2.").arg(quoted(name), quoted(key)),
                              Tr::tr("The settings are: %1.").arg(known.join(", ")));
            }
            axes.emplace_back(key, texts(entry.value(), key));
        }
        return axes;
    }

    QString m_path;
    Json m_json;
};

} // namespace

std::vector<StudyCell> Study::cells() const {
    std::vector<StudyCell> all;
    for (const StudyPart& part : parts) {
        all.insert(all.end(), part.cells.begin(), part.cells.end());
    }
    return all;
}

QStringList studySettingKeys() {
    QStringList keys{"folds", labelLevelsKey};
    for (const SettingSpec& spec : settingSpecs()) {
        keys.append(spec.key);
    }
    keys.removeAll("repeats");
    keys.removeDuplicates();
    return keys;
}

QByteArray readStudyFile(const QString& path) {
    Messages guesses;
    return decodeText(readFile(path, megabyte), path, guesses).toUtf8();
}

void keepStudyFile(const QByteArray& bytes, const QString& folder) {
    makeFolder(folder);
    saveFile(folder + "/study-as-run.json", bytes);
}

Study parseStudy(const QByteArray& bytes, const QString& path) {
    const auto limitDepth = [&](int depth, Json::parse_event_t, const Json&) {
        if (depth > 8) {
            throw FileError(path, Tr::tr("The JSON is nested too deeply for a study."),
                            Tr::tr("Check that it is the right file."));
        }
        return true;
    };
    Json json;
    try {
        json = Json::parse(bytes.begin(), bytes.end(), limitDepth, /*allow_exceptions=*/true, /*ignore_comments=*/true);
    } catch (const Json::exception& error) {
        throw FileError(path,
                        Tr::tr("This is not valid JSON: %1.").arg(QString(error.what()).section("] ", 1).left(200)),
                        Tr::tr("Check its commas, brackets and quotation marks."));
    }
    Json parts = json.is_object() ? json.value("parts", Json()) : Json();
    parts = parts.empty() ? Json::array({Json::object()}) : parts;
    Study study{json.contains("name") && json["name"].is_string() ? json["name"].get<QString>()
                                                                  : QFileInfo(path).completeBaseName(),
                {}};
    std::size_t cells = 0;
    for (const Json& part : parts) {
        cells += study.parts.emplace_back(PartReader(path, json, part).read(cells)).cells.size();
    }
    return study;
}

} // namespace aurium
