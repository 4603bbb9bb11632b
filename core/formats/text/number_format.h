#pragma once

#include <QList>
#include <QString>

namespace aurium {

/// A spreadsheet's number format, such as `000`, `0.00` or `"P-"0000`.
class NumberFormat {
public:
    /// A code that we do not follow, such as a percentage or a fraction, is taken as General.
    explicit NumberFormat(const QString& code = {});

    /// Returns the number as its cell shows it, but never rounded: samples keep their precision, and ids that differ
    /// stay different.
    [[nodiscard]] QString show(double value) const;

private:
    /// A digit's place before the decimal point.
    struct Place {
        QString textBefore;
        /// Whether it shows a leading zero.
        bool pads = false;
    };

    void addPlaceholder(QChar sign, const QString& textBefore, bool isDecimal);
    /// Lays the digits into their places from the right.
    [[nodiscard]] QString wholePart(QString digits) const;

    QList<Place> m_places;
    qsizetype m_fewestDecimals = 0;
    bool m_groupsThousands = false;
    QString m_prefix;
    QString m_suffix;
};

} // namespace aurium
