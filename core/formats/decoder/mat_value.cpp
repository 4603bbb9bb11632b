#include "core/formats/decoder/mat_value.h"

#include <algorithm>
#include <cmath>

namespace aurium {
namespace {

template <class Unit>
QString decodeUnits(const Eigen::MatrixX<Unit>& units) {
    if constexpr (sizeof(Unit) == 1) {
        const QByteArray bytes(reinterpret_cast<const char*>(units.data()), units.size());
        return bytes.isValidUtf8() ? QString::fromUtf8(bytes) : QString::fromLatin1(bytes);
    } else if constexpr (sizeof(Unit) == 2) {
        return QString::fromUtf16(reinterpret_cast<const char16_t*>(units.data()), units.size());
    } else if constexpr (sizeof(Unit) == 4 && std::is_integral_v<Unit>) {
        return QString::fromUcs4(reinterpret_cast<const char32_t*>(units.data()), units.size());
    } else {
        return {};
    }
}

bool holdsAny(const MatNumbers& numbers) {
    return std::visit([](const auto& matrix) { return matrix.size() > 0; }, numbers);
}

} // namespace

MatValue MatValue::ofNumbers(MatNumbers numbers) {
    MatValue value;
    if (holdsAny(numbers)) {
        value.m_content = std::move(numbers);
    }
    return value;
}

MatValue MatValue::ofText(const MatNumbers& units) {
    MatValue value;
    if (holdsAny(units)) {
        value.m_content =
            std::visit([](const auto& all) { return decodeUnits(all); }, units).remove(QChar::Null).trimmed();
    }
    return value;
}

MatValue MatValue::ofStructs(Fields fields) {
    MatValue value;
    value.m_content = std::move(fields);
    return value;
}

std::optional<double> MatValue::number() const {
    if (numbers() == nullptr) {
        return std::nullopt;
    }
    const double first = std::visit([](const auto& matrix) { return static_cast<double>(*matrix.data()); }, *numbers());
    return std::abs(first) < 1e15 ? std::optional(first) : std::nullopt;
}

QString MatValue::text() const {
    if (const auto first = number()) {
        return QString::number(*first, 'g', 12);
    }
    return isText() ? std::get<QString>(m_content) : QString();
}

std::size_t MatValue::structCount() const {
    std::size_t count = 0;
    if (const auto* fields = std::get_if<Fields>(&m_content)) {
        for (const auto& [name, values] : *fields) {
            count = std::max(count, values.size());
        }
    }
    return count;
}

const MatValue& MatValue::field(const std::string& name, std::size_t element) const {
    static const MatValue absent;
    const auto* fields = std::get_if<Fields>(&m_content);
    if (fields == nullptr) {
        return absent;
    }
    const auto found = fields->find(name);
    return found != fields->end() && element < found->second.size() ? found->second[element] : absent;
}

} // namespace aurium
