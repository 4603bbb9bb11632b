#include "tests/support/mat_layout.h"

namespace aurium::test {

QByteArray MatLayout::header() const {
    return QByteArray("MATLAB 5.0 MAT-file").leftJustified(124, ' ') + packed(qint16{0x100}, qint16{'M' << 8 | 'I'});
}

QByteArray MatLayout::element(int type, const QByteArray& content) const {
    const auto size = static_cast<int>(content.size());
    const QByteArray bytes = (size > 0 && size <= 4 ? packed(size << 16 | type) : packed(type, size)) + content;
    return bytes.leftJustified((bytes.size() + 7) / 8 * 8, 0);
}

QByteArray MatLayout::compressed(const QByteArray& variable) const {
    // Qt puts the length before zlib's stream.
    const QByteArray stream = qCompress(variable).mid(4);
    return packed(15, static_cast<int>(stream.size())) + stream;
}

QByteArray MatLayout::array(const QByteArray& name, int flags, int rows, qsizetype columns,
                            const QByteArray& content) const {
    return element(14, element(6, packed(flags, 0)) + element(5, packed(rows, static_cast<int>(columns))) +
                           element(1, name) + content);
}

QByteArray MatLayout::number(const QByteArray& name, double value) const {
    return array(name, 6, 1, 1, element(9, packed(value)));
}

QByteArray MatLayout::text(const QByteArray& name, const QByteArray& utf8) const {
    return array(name, 4, 1, QString::fromUtf8(utf8).size(), element(16, utf8));
}

QByteArray MatLayout::structs(const QByteArray& name, const QByteArrayList& fields, qsizetype count,
                              const QByteArray& values) const {
    constexpr int nameLength = 32;
    QByteArray names;
    for (const QByteArray& field : fields) {
        names += field.leftJustified(nameLength, 0);
    }
    return array(name, 2, 1, count, element(5, packed(nameLength)) + element(1, names) + values);
}

} // namespace aurium::test
