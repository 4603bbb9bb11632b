#include "core/formats/decoder/mat5_variables.h"

#include "core/base/tr.h"
#include "core/formats/decoder/mat5_stream.h"
#include "core/formats/eeg/eeg_checks.h"

#include <QtEndian>

#include <algorithm>
#include <array>
#include <limits>
#include <memory>

// The layout and its numbers are those of MathWorks' "MAT-File Format", Level 5.

namespace aurium {
namespace {

constexpr qint64 matHeaderBytes = 128;
/// The size of a tag, and what every element is padded to a multiple of.
constexpr qint64 matTagBytes = 8;

enum class MatType : quint16 {
    Int8 = 1,
    UInt8 = 2,
    Int16 = 3,
    UInt16 = 4,
    Int32 = 5,
    UInt32 = 6,
    Single = 7,
    Double = 9,
    Int64 = 12,
    UInt64 = 13,
    Array = 14,
    Compressed = 15,
    Utf8 = 16,
    Utf16 = 17,
    Utf32 = 18
};

/// What a tag says of the data after it.
struct MatElement {
    MatType type;
    qint64 bytes;
    qint64 end;
};

struct MatArrayHeader {
    enum class Kind : quint8 { Other, Cells, Structs, Text, Numbers };

    Kind kind = Kind::Other;
    qint64 rows = 0;
    qint64 count = 0;
    std::string name;
    qint64 end = 0;
};

MatArrayHeader::Kind kindOfArray(quint32 flags) {
    using Kind = MatArrayHeader::Kind;
    constexpr quint32 complexFlag = 0x800;
    constexpr quint32 cellClass = 1;
    constexpr quint32 structClass = 2;
    constexpr quint32 charClass = 4;
    constexpr quint32 doubleClass = 6;
    constexpr quint32 uint64Class = 15;
    const quint32 arrayClass = flags & 0xFFU;
    if (arrayClass == cellClass) {
        return Kind::Cells;
    }
    if (arrayClass == structClass) {
        return Kind::Structs;
    }
    if (arrayClass == charClass) {
        return Kind::Text;
    }
    const bool real = arrayClass >= doubleClass && arrayClass <= uint64Class && (flags & complexFlag) == 0;
    return real ? Kind::Numbers : Kind::Other;
}

bool isAmong(const std::vector<std::string>& names, const std::string& name) {
    return std::find(names.begin(), names.end(), name) != names.end();
}

/// Reads one variable at a time. Every length is held against the element around it before it is believed.
///
/// An array ends where its content does, because matio overstates the length of some text and of all that holds it.
class Mat5Reader {
public:
    Mat5Reader(const QString& path, const MatSelection& selection, qint64 limitBytes)
        : m_file(path, largestEegFileBytes), m_bigEndian(m_file.read(matHeaderBytes).endsWith("MI")),
          m_parent(selection.parent), m_namesByDepth{selection.variables, selection.fields}, m_limitBytes(limitBytes) {}

    MatValue read() {
        for (qint64 start = matHeaderBytes; start + matTagBytes <= m_file.size();) {
            std::array<quint32, 2> tag{};
            m_file.readAt(start, tag.data(), matTagBytes);
            toHostOrder(tag.data(), tag.size());
            const qint64 end = start + matTagBytes + tag[1];
            if (end > m_file.size()) {
                throw FileError(m_file.path(), Tr::tr("The file ends early, and a MATLAB file cannot be read in part."),
                                Tr::tr("Copy or export the recording again."));
            }
            const bool compressed = tag[0] == static_cast<quint32>(MatType::Compressed);
            if (m_inParent.structCount() == 0 && (compressed || tag[0] == static_cast<quint32>(MatType::Array))) {
                m_stream =
                    std::make_unique<Mat5Stream>(m_file, compressed ? start + matTagBytes : start, end, compressed);
                readVariable(compressed ? std::numeric_limits<qint64>::max() : end - start);
            }
            start = end;
        }
        return m_inParent.structCount() > 0 ? std::move(m_inParent) : MatValue::ofStructs(std::move(m_atTop));
    }

private:
    void require(bool holds) const {
        if (!holds) {
            throw m_stream->damaged();
        }
    }

    void countAgainstLimit(qint64 bytes) {
        m_countedBytes += bytes;
        if (m_countedBytes > m_limitBytes) {
            throw FileError(m_file.path(),
                            Tr::tr("The file unpacks to more than the limit of %1 MB.").arg(m_limitBytes / megabyte),
                            Tr::tr("Save the dataset again in EEGLAB, with its samples in an .fdt file."));
        }
    }

    template <class Number>
    void toHostOrder(Number* numbers, qint64 count) const {
        if (m_bigEndian) {
            qFromBigEndian<Number>(numbers, count, numbers);
        } else {
            qFromLittleEndian<Number>(numbers, count, numbers);
        }
    }

    quint32 readWord() {
        quint32 word = 0;
        m_stream->read(&word, sizeof word);
        toHostOrder(&word, 1);
        return word;
    }

    [[nodiscard]] qint64 nextTagPosition() const {
        return (m_stream->position() + matTagBytes - 1) / matTagBytes * matTagBytes;
    }

    /// Reads the next tag of an element that must be over by `outerEnd`.
    MatElement readTag(qint64 outerEnd) {
        m_stream->skipTo(nextTagPosition());
        // A small element has its length in the first word's upper half, and its data in the second word.
        const quint32 first = readWord();
        const quint32 smallBytes = first >> 16U;
        const qint64 bytes = smallBytes > 0 ? smallBytes : readWord();
        const qint64 end = m_stream->position() + bytes;
        require(smallBytes <= sizeof first && end <= outerEnd);
        return {static_cast<MatType>(first & 0xFFFFU), bytes, end};
    }

    /// Returns the element's data as one column.
    template <class Number>
    Eigen::MatrixX<Number> readData(const MatElement& element) {
        constexpr qint64 width = sizeof(Number);
        require(element.bytes % width == 0);
        Eigen::MatrixX<Number> numbers(element.bytes / width, 1);
        m_stream->read(numbers.data(), element.bytes);
        toHostOrder(numbers.data(), numbers.size());
        return numbers;
    }

    /// Reads flags, sizes or a name, which are short.
    template <class Number>
    Eigen::MatrixX<Number> readDescription(qint64 outerEnd) {
        const MatElement element = readTag(outerEnd);
        require(element.bytes <= megabyte);
        return readData<Number>(element);
    }

    std::string readNames(qint64 outerEnd) {
        const auto letters = readDescription<quint8>(outerEnd);
        return {letters.data(), letters.data() + letters.size()};
    }

    /// The type may be narrower than the array's class: MATLAB stores whole numbers in the smallest that holds them.
    MatNumbers readNumbers(qint64 outerEnd) {
        const MatElement element = readTag(outerEnd);
        switch (element.type) {
        case MatType::Int8:
            return readData<qint8>(element);
        case MatType::UInt8:
        case MatType::Utf8:
            return readData<quint8>(element);
        case MatType::Int16:
            return readData<qint16>(element);
        case MatType::UInt16:
        case MatType::Utf16:
            return readData<quint16>(element);
        case MatType::Int32:
            return readData<qint32>(element);
        case MatType::UInt32:
        case MatType::Utf32:
            return readData<quint32>(element);
        case MatType::Int64:
            return readData<qint64>(element);
        case MatType::UInt64:
            return readData<quint64>(element);
        case MatType::Single:
            return readData<float>(element);
        case MatType::Double:
            return readData<double>(element);
        default:
            throw m_stream->damaged();
        }
    }

    MatArrayHeader readArrayHeader(qint64 outerEnd) {
        const MatElement element = readTag(outerEnd);
        require(element.type == MatType::Array);
        MatArrayHeader array;
        array.end = element.end;
        if (element.bytes == 0) {
            return array;
        }
        const auto flags = readDescription<quint32>(array.end);
        require(flags.size() > 0);
        array.kind = kindOfArray(flags(0));
        // The other kinds do not all go on with sizes and a name.
        if (array.kind == MatArrayHeader::Kind::Other) {
            return array;
        }
        const auto sizes = readDescription<quint32>(array.end);
        require(sizes.size() > 0);
        array.rows = sizes(0);
        array.count = 1;
        for (Eigen::Index dimension = 0; dimension < sizes.size(); ++dimension) {
            require(!qMulOverflow(array.count, qint64{sizes(dimension)}, &array.count));
        }
        array.name = readNames(array.end);
        return array;
    }

    void readVariable(qint64 outerEnd) {
        const MatArrayHeader array = readArrayHeader(outerEnd);
        const bool isParent = array.kind == MatArrayHeader::Kind::Structs && array.name == m_parent;
        if (!isParent && (!isAmong(m_namesByDepth.front(), array.name) || m_atTop.count(array.name) > 0)) {
            return;
        }
        countAgainstLimit(array.end);
        if (isParent) {
            m_inParent = readValue(array, 0);
        } else {
            m_atTop[array.name].push_back(readValue(array, 1));
        }
        m_stream->verify(array.end + matTagBytes);
    }

    MatValue readValue(const MatArrayHeader& array, std::size_t depth) {
        using Kind = MatArrayHeader::Kind;
        if (array.count > 0 && array.kind == Kind::Structs && depth < m_namesByDepth.size()) {
            return readStructs(array, depth);
        }
        if (array.count == 0 || (array.kind != Kind::Text && array.kind != Kind::Numbers)) {
            skipValue(array, depth);
            return {};
        }
        MatNumbers numbers = readNumbers(array.end);
        if (array.kind == Kind::Text) {
            return MatValue::ofText(numbers);
        }
        const auto giveShape = [&](auto& matrix) {
            require(matrix.size() == array.count);
            // Eigen keeps the values while their number stays the same.
            matrix.resize(array.rows, array.count / array.rows);
        };
        std::visit(giveShape, numbers);
        return MatValue::ofNumbers(std::move(numbers));
    }

    void skipValue(const MatArrayHeader& array, std::size_t depth) {
        using Kind = MatArrayHeader::Kind;
        constexpr std::size_t deepestNesting = 32;
        if (array.kind == Kind::Other || depth > deepestNesting || nextTagPosition() >= array.end) {
            m_stream->skipTo(array.end);
        } else if (array.kind == Kind::Text || array.kind == Kind::Numbers) {
            m_stream->skipTo(readTag(array.end).end);
        } else {
            const qint64 each = array.kind == Kind::Cells ? 1 : static_cast<qint64>(readFieldNames(array).size());
            for (qint64 index = 0; index < array.count * each; ++index) {
                skipValue(readArrayHeader(array.end), depth + 1);
            }
        }
    }

    std::vector<std::string> readFieldNames(const MatArrayHeader& array) {
        const auto width = readDescription<quint32>(array.end);
        const std::string padded = readNames(array.end);
        std::vector<std::string> names;
        for (std::size_t start = 0; start < padded.size(); start += width(0)) {
            require(width.size() == 1 && width(0) > 0);
            const std::string name = padded.substr(start, width(0));
            names.push_back(name.substr(0, name.find('\0')));
        }
        // Each value takes a tag at least.
        require(names.empty() || array.count <= (array.end - m_stream->position()) / matTagBytes);
        return names;
    }

    MatValue readStructs(const MatArrayHeader& array, std::size_t depth) {
        const std::vector<std::string> names = readFieldNames(array);
        MatValue::Fields fields;
        // Where each field's values go; null for a field that is skipped.
        std::vector<std::vector<MatValue>*> targets(names.size());
        for (std::size_t index = 0; index < names.size(); ++index) {
            if (isAmong(m_namesByDepth.at(depth), names[index]) && fields.count(names[index]) == 0) {
                countAgainstLimit(array.count * qint64{sizeof(MatValue)});
                targets[index] = &fields[names[index]];
                targets[index]->reserve(array.count);
            }
        }
        for (qint64 index = 0; index < array.count && !targets.empty(); ++index) {
            for (std::vector<MatValue>* target : targets) {
                const MatArrayHeader value = readArrayHeader(array.end);
                if (target == nullptr) {
                    skipValue(value, depth + 1);
                } else {
                    target->push_back(readValue(value, depth + 1));
                }
            }
        }
        return MatValue::ofStructs(std::move(fields));
    }

    InputFile m_file;
    bool m_bigEndian;
    std::string m_parent;
    std::array<std::vector<std::string>, 2> m_namesByDepth;
    qint64 m_limitBytes;
    qint64 m_countedBytes = 0;
    std::unique_ptr<Mat5Stream> m_stream;
    MatValue m_inParent;
    MatValue::Fields m_atTop;
};

} // namespace

MatValue readMat5Variables(const QString& path, const MatSelection& selection, qint64 limitBytes) {
    return Mat5Reader(path, selection, limitBytes).read();
}

} // namespace aurium
