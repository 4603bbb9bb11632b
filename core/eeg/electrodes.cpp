#include "core/eeg/electrodes.h"

#include <Eigen/Geometry>
#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace aurium {
namespace {

/// `azimuth` turns from the nose towards the right ear.
Eigen::Vector3d onSphere(double degreesFromVertex, double azimuthDegrees) {
    const double polar = degreesFromVertex * M_PI / 180;
    const double azimuth = azimuthDegrees * M_PI / 180;
    return {std::sin(polar) * std::sin(azimuth), std::sin(polar) * std::cos(azimuth), std::cos(polar)};
}

/// That share of the way along the circle that leads from the midline through `side` and its mirror image.
Eigen::Vector3d alongRow(const Eigen::Vector3d& midline, const Eigen::Vector3d& side, double share) {
    const Eigen::Vector3d axis = Eigen::Vector3d::UnitX().cross(side - midline).normalized();
    const Eigen::Vector3d centre = axis * axis.dot(midline);
    const Eigen::Vector3d from = midline - centre;
    const Eigen::Vector3d to = side - centre;
    return Eigen::AngleAxisd(share * std::atan2(axis.dot(from.cross(to)), from.dot(to)), axis) * midline;
}

/// The 10-10 system is defined by equal steps along arcs, so it is computed and not tabulated.
QHash<QString, Eigen::Vector3d> tenTenSystem() {
    constexpr double belowEquator = 112.5;
    QHash<QString, Eigen::Vector3d> places;
    const auto addPair = [&](const QString& prefix, int leftNumber, const Eigen::Vector3d& right) {
        places.insert(prefix + QString::number(leftNumber), {-right.x(), right.y(), right.z()});
        places.insert(prefix + QString::number(leftNumber + 1), right);
    };
    const QStringList inner{"af", "f", "fc", "c", "cp", "p", "po"};
    const QStringList outer{"af", "f", "ft", "t", "tp", "p", "po"};
    for (int row = 0; row < inner.size(); ++row) {
        const Eigen::Vector3d midline = onSphere(22.5 * (3 - row), 0);
        const double azimuth = 18.0 * (row + 2);
        places.insert(inner[row] + 'z', midline);
        for (int step = 1; step <= 3; ++step) {
            addPair(inner[row], 2 * step - 1, alongRow(midline, onSphere(90, azimuth), step / 4.0));
        }
        addPair(outer[row], 7, onSphere(90, azimuth));
        addPair(outer[row], 9, onSphere(belowEquator, azimuth));
    }
    addPair("fp", 1, onSphere(90, 18));
    addPair("o", 1, onSphere(90, 162));
    addPair("o", 9, onSphere(belowEquator, 162));
    addPair("m", 1, onSphere(120, 108));
    places.insert({{"fpz", onSphere(90, 0)}, {"oz", onSphere(90, 180)}, {"iz", onSphere(belowEquator, 180)}});
    return places;
}

} // namespace

QString electrodeKey(const QString& name) {
    static const QRegularExpression trimmings(
        R"(^eeg[\s_:.-]*(?=.)|^raw_|[\s_:-]+(ref|le|ar|avg?|car|a[12]|m[12])$|[\s.])");
    static const QHash<QString, QString> olderNames{{"t3", "t7"}, {"t4", "t8"}, {"t5", "p7"}, {"t6", "p8"}};
    const QString key = name.trimmed().toLower().remove(trimmings);
    return olderNames.value(key, key);
}

std::vector<int> findElectrodes(const QStringList& names, const QStringList& wanted) {
    // A name that occurs twice is found at each of its places in turn.
    QHash<QString, QList<int>> places;
    for (int place = 0; place < names.size(); ++place) {
        places[electrodeKey(names[place])].append(place);
    }
    std::vector<int> found;
    for (const QString& name : wanted) {
        if (QList<int>& left = places[electrodeKey(name)]; !left.isEmpty()) {
            found.push_back(left.takeFirst());
        }
    }
    return found;
}

ChannelKind channelKindOf(const QString& name) {
    static const std::vector<std::pair<QRegularExpression, ChannelKind>> patterns{
        {QRegularExpression(R"(eog|^[lr]oc\b|^eye)"), ChannelKind::Eye},
        {QRegularExpression("e[ck]g"), ChannelKind::Heart},
        // What Emotiv, OpenBCI, Muse, Unicorn and OpenViBE write beside the signal.
        {QRegularExpression(
             R"(counter|batt|quality|contact|imped|interpolat|valid|packet|index|time.?stamp|^time|buffer|headband|)"
             R"(not ?used|markertype|event.?(date|duration)|heart.?rate|^raw.?cq|^epoch|^other|)"
             R"(^(cq|eq|hsi|mot|pm|pow|mc|fe|delta|theta|alpha|beta|gamma)[\W_]|)"
             R"([\W_]c?q$|clock|^(sync|dt)$|^(digital|analog|magn|quat|ppg|optics))"),
         ChannelKind::Other},
        {QRegularExpression(R"(^status|trig|^sti(m|\b|\d)|^marker|^events?([ _]?(id|code|type|value))?$)"),
         ChannelKind::Trigger},
        // OpenBCI calls its EEG "EXG Channel 0".
        {QRegularExpression(
             R"(emg|aux|^(exg(?! channel)|ergo?|gsr|eda|resp|temp|plet|spo2|sao2|photic|acc|gyro|misc|ref_eeg))"),
         ChannelKind::Other}};
    // Emotiv starts the names of all that comes at the EEG's rate with "EEG.".
    static const QRegularExpression stream(R"(^eeg\.)");
    const QString key = name.toLower().remove(stream);
    for (const auto& [pattern, kind] : patterns) {
        if (key.contains(pattern)) {
            return kind;
        }
    }
    return ChannelKind::Eeg;
}

Position standardPosition(const QString& name) {
    static const QHash<QString, Eigen::Vector3d> places = tenTenSystem();
    const auto found = places.find(electrodeKey(name));
    if (found == places.end()) {
        return std::nullopt;
    }
    return *found;
}

std::vector<Position> positionsOf(const QStringList& names) {
    std::vector<Position> positions;
    std::transform(names.begin(), names.end(), std::back_inserter(positions), standardPosition);
    if (2 * std::count_if(positions.begin(), positions.end(), std::mem_fn(&Position::has_value)) < names.size()) {
        return std::vector<Position>(names.size());
    }
    return positions;
}

} // namespace aurium
