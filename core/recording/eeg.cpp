#include "core/recording/eeg.h"

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <QCryptographicHash>
#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <numeric>

namespace aurium {
namespace {

/// A code as it is compared: "Stimulus/S  2" is of no special type and reads "s2".
struct CodeParts {
    QString type;
    QString text;

    explicit CodeParts(const QString& code) {
        static const QRegularExpression space(R"(\s)");
        const QString tidy = code.toLower().remove(space);
        type = tidy.left(tidy.lastIndexOf('/') + 1).remove("stimulus/");
        text = tidy.section('/', -1);
    }

    [[nodiscard]] QString number() const {
        static const QRegularExpression stimulusLetter(R"(^s?0*(?=\d+$))");
        return QString(text).remove(stimulusLetter);
    }

    /// Returns whether it is a number that only its type tells from a stimulus's.
    [[nodiscard]] bool isNumberedResponse() const { return type.startsWith("resp") && number().toInt() > 0; }
};

/// Returns the codes that match in the strictest way in which any does.
QStringList codesMatching(const QStringList& codes, const QString& typed) {
    if (codes.contains(typed)) {
        return {typed};
    }
    const CodeParts wanted(typed);
    std::array<QStringList, 4> byLooseness;
    for (const QString& code : codes) {
        const CodeParts own(code);
        const bool sameType = own.type == wanted.type;
        const bool typeLeftOut =
            (own.type.isEmpty() || wanted.type.isEmpty()) && !own.isNumberedResponse() && !wanted.isNumberedResponse();
        if (own.number() == wanted.number() && (sameType || typeLeftOut)) {
            byLooseness.at((sameType ? 0 : 2) + (own.text == wanted.text ? 0 : 1)).append(code);
        }
    }
    for (const QStringList& found : byLooseness) {
        if (!found.isEmpty()) {
            return found;
        }
    }
    return {};
}

} // namespace

QString channelKindKey(ChannelKind kind) {
    return std::array{"eeg", "eye", "heart", "trigger", "other"}.at(static_cast<std::size_t>(kind));
}

QString channelKindName(ChannelKind kind) {
    return std::array{Tr::tr("EEG"), Tr::tr("Eye"), Tr::tr("Heart"), Tr::tr("Trigger"), Tr::tr("Other")}.at(
        static_cast<std::size_t>(kind));
}

std::optional<Task> parseTask(const QString& text) {
    static const QMap<QString, Task> tasks{{"", Task::Unknown},
                                           {"active", Task::Active},
                                           {"passive", Task::Passive},
                                           {"rest", Task::Rest},
                                           {"resting", Task::Rest}};
    const auto found = tasks.find(text.trimmed().toLower());
    return found == tasks.end() ? std::nullopt : std::optional(*found);
}

QString taskName(Task task) {
    return std::array{Tr::tr("Task not stated"), Tr::tr("Active oddball"), Tr::tr("Passive oddball"), Tr::tr("Rest")}
        .at(static_cast<std::size_t>(task));
}

bool Paradigm::fits(const QMap<QString, int>& eventCounts) const {
    constexpr int mostEventsAtRest = 20;
    const QStringList codes = targets + standards;
    if (codes.isEmpty()) {
        return std::accumulate(eventCounts.begin(), eventCounts.end(), 0) <= mostEventsAtRest;
    }
    return std::all_of(codes.begin(), codes.end(), [&](const QString& code) { return eventCounts.contains(code); });
}

std::vector<Segment> EegHeader::segments() const {
    std::vector<Segment> all(segmentStarts.size());
    std::transform(segmentStarts.begin(), segmentStarts.end(), all.begin(),
                   [this](Eigen::Index start) { return segmentAt(start); });
    return all;
}

Segment EegHeader::segmentAt(Eigen::Index sample) const {
    const auto next = std::upper_bound(segmentStarts.begin() + 1, segmentStarts.end(), sample);
    return {*(next - 1), (next == segmentStarts.end() ? samples : *next) - *(next - 1)};
}

bool EegHeader::touchesBadStretch(Segment stretch) const {
    const auto next = std::partition_point(badStretches.begin(), badStretches.end(),
                                           [&](const Segment& bad) { return bad.end() <= stretch.start; });
    return next != badStretches.end() && next->start < stretch.end();
}

void EegHeader::markBad(Segment stretch) {
    Eigen::Index start = std::max<Eigen::Index>(stretch.start, 0);
    Eigen::Index end = std::min(stretch.end(), samples);
    if (start >= end) {
        return;
    }
    const auto first = std::partition_point(badStretches.begin(), badStretches.end(),
                                            [&](const Segment& bad) { return bad.end() < start; });
    const auto last =
        std::partition_point(first, badStretches.end(), [&](const Segment& bad) { return bad.start <= end; });
    if (first != last) {
        start = std::min(start, first->start);
        end = std::max(end, std::prev(last)->end());
    }
    badStretches.insert(badStretches.erase(first, last), {start, end - start});
}

std::vector<int> EegHeader::rowsOf(ChannelKind kind) const {
    std::vector<int> rows;
    for (int row = 0; row < static_cast<int>(channels.size()); ++row) {
        if (channels[row].kind == kind) {
            rows.push_back(row);
        }
    }
    return rows;
}

QStringList EegHeader::namesOf(ChannelKind kind) const {
    QStringList names;
    for (const int row : rowsOf(kind)) {
        names.append(channels[row].name);
    }
    return names;
}

QMap<QString, int> EegHeader::eventCounts() const {
    QMap<QString, int> counts;
    for (const auto& event : events) {
        ++counts[event.code];
    }
    return counts;
}

QString EegHeader::contentsText() const {
    const long whole = std::lround(seconds());
    return Tr::tr("%n EEG channel(s) at %1 Hz, %2:%3 min", nullptr, static_cast<int>(rowsOf(ChannelKind::Eeg).size()))
        .arg(numberText(sampleRateHz))
        .arg(whole / 60)
        .arg(whole % 60, 2, 10, QChar('0'));
}

void Eeg::scaleBy(double factor) {
    for (Eigen::Index row = 0; row < microvolts.rows() && factor != 1; ++row) {
        microvolts.row(row) *= channels[row].isVoltage() ? static_cast<float>(factor) : 1.0F;
    }
    unitFactor *= factor;
    typicalMicrovolts *= factor;
}

QByteArray fingerprintOf(const Matrix& samples, const Progress& progress) {
    std::vector<QByteArray> rows(samples.rows());
    runInParallel(static_cast<int>(samples.rows()), progress, [&](int row, const Progress&) {
        const QByteArrayView bytes(reinterpret_cast<const char*>(samples.row(row).data()),
                                   samples.cols() * static_cast<qsizetype>(sizeof(float)));
        rows[row] = QCryptographicHash::hash(bytes, QCryptographicHash::Blake2b_256);
    });
    return QCryptographicHash::hash(QByteArrayList(rows.begin(), rows.end()).join(), QCryptographicHash::Blake2b_256);
}

QStringList matchingCodes(const EegHeader& eeg, const QStringList& typed) {
    const QStringList codes = eeg.eventCounts().keys();
    QStringList found;
    for (const QString& one : typed) {
        for (const QString& part : codes.contains(one) ? QStringList{one} : one.split(',')) {
            found += codesMatching(codes, part);
        }
    }
    found.removeDuplicates();
    return found;
}

} // namespace aurium
