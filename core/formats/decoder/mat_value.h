#pragma once

#include <Eigen/Core>
#include <QString>

#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace aurium {

/// A MATLAB array in the type that the file stores it in. Dimensions past the second continue the columns.
using MatNumbers = std::variant<Eigen::MatrixXd, Eigen::MatrixXf, Eigen::MatrixX<qint8>, Eigen::MatrixX<quint8>,
                                Eigen::MatrixX<qint16>, Eigen::MatrixX<quint16>, Eigen::MatrixX<qint32>,
                                Eigen::MatrixX<quint32>, Eigen::MatrixX<qint64>, Eigen::MatrixX<quint64>>;

/// Numbers, text or an array of structs from a MATLAB file. A value that is absent or of another kind reads as empty.
class MatValue {
public:
    /// Each field's value in one struct after another.
    using Fields = std::map<std::string, std::vector<MatValue>>;

    static MatValue ofNumbers(MatNumbers numbers);
    /// `units` are those of UTF-8, UTF-16 or UTF-32, by their width. Bytes that are no UTF-8 are Latin-1.
    static MatValue ofText(const MatNumbers& units);
    static MatValue ofStructs(Fields fields);

    /// Returns null unless the value holds at least one number.
    [[nodiscard]] const MatNumbers* numbers() const { return std::get_if<MatNumbers>(&m_content); }
    /// Returns the first number, if it is small enough to count with.
    [[nodiscard]] std::optional<double> number() const;

    [[nodiscard]] bool isText() const { return std::holds_alternative<QString>(m_content); }
    /// Returns the text without padding, or the first number written out.
    [[nodiscard]] QString text() const;

    [[nodiscard]] std::size_t structCount() const;
    [[nodiscard]] const MatValue& field(const std::string& name, std::size_t element = 0) const;

private:
    std::variant<std::monostate, MatNumbers, QString, Fields> m_content;
};

/// What to read of a MATLAB file. The readers return it as one struct, and pass over everything else.
struct MatSelection {
    /// The struct that holds the variables. In a file without it they stand at the top.
    std::string parent;
    std::vector<std::string> variables;
    /// The fields to read of those variables that are structs.
    std::vector<std::string> fields;
};

} // namespace aurium
