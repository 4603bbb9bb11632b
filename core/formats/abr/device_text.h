#pragma once

#include "core/base/error.h"
#include "core/base/message.h"

#include <Eigen/Core>

namespace aurium {

/// A device's text export that is no table, as lines. Every failure is a FileError.
class DeviceText {
public:
    /// `remedy` ends every refusal.
    DeviceText(const QString& path, QString remedy);

    [[nodiscard]] qsizetype size() const { return m_lines.size(); }
    /// Trimmed; empty past the end.
    [[nodiscard]] QString line(qsizetype index) const { return m_lines.value(index).trimmed(); }
    /// Returns the index of the first line that starts so, or -1.
    [[nodiscard]] qsizetype find(const QString& start) const;

    [[nodiscard]] FileError refusal(const QString& cause) const;
    [[nodiscard]] FileError refusal(qsizetype index, const QString& cause) const;
    /// Reads the number, with or without a unit, of the setting `name`.
    [[nodiscard]] double required(const QString& value, const QString& name) const;

    /// Reads `count` lines of one number each, from `next` on, and moves `next` past them. Only the end of the file
    /// may cut them short, which draws a warning.
    Eigen::VectorXf readSamples(qsizetype& next, double count, Messages& warnings) const;
    /// Reads all lines from `first` on as rows of that many numbers.
    Eigen::MatrixXf readRows(qsizetype first, Eigen::Index columns, Messages& warnings) const;

private:
    [[nodiscard]] float numberIn(const QString& text, qsizetype index) const;

    QString m_path;
    QString m_remedy;
    QStringList m_lines;
};

} // namespace aurium
