#pragma once

#include <QByteArray>
#include <QList>
#include <QtEndian>

namespace aurium::test {

/// Lays out the parts of a MATLAB 5 file as its specification says, which also gives the numbers of types and classes.
struct MatLayout {
    bool bigEndian = false;

    template <class... Numbers>
    [[nodiscard]] QByteArray packed(Numbers... numbers) const {
        QByteArray bytes;
        const auto append = [&](auto number) {
            char* place = bytes.append(sizeof number, 0).end() - sizeof number;
            bigEndian ? qToBigEndian(number, place) : qToLittleEndian(number, place);
        };
        (append(numbers), ...);
        return bytes;
    }

    [[nodiscard]] QByteArray header() const;
    /// In the small form if the content fits it.
    [[nodiscard]] QByteArray element(int type, const QByteArray& content) const;
    [[nodiscard]] QByteArray compressed(const QByteArray& variable) const;
    /// `flags` has the class in its lowest byte.
    [[nodiscard]] QByteArray array(const QByteArray& name, int flags, int rows, qsizetype columns,
                                   const QByteArray& content) const;
    [[nodiscard]] QByteArray number(const QByteArray& name, double value) const;
    [[nodiscard]] QByteArray text(const QByteArray& name, const QByteArray& utf8) const;
    /// `values` has the fields of one struct after another.
    [[nodiscard]] QByteArray structs(const QByteArray& name, const QByteArrayList& fields, qsizetype count,
                                     const QByteArray& values) const;
};

} // namespace aurium::test
