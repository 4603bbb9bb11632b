#pragma once

#include "core/base/matrix.h"
#include "core/recording/ear.h"

#include <functional>
#include <memory>
#include <vector>

namespace aurium {

struct InputShape {
    Eigen::Index channels = 1;
    Eigen::Index points = 0;
    /// An EEG's sample rate; 0 for an ABR and for features.
    double sampleRateHz = 0;
    /// Whether each input has its stimulus at the same point.
    bool eventLocked = true;
    /// The time of an ABR's first point, and between two of its points; 0 for an EEG and for features.
    double startMs = 0;
    double stepMs = 0;

    [[nodiscard]] Eigen::Index size() const { return channels * points; }
    [[nodiscard]] bool isEeg() const { return sampleRateHz > 0; }
};

/// Traces or trials of one shape, as a model gets them. They are rows of a table that never changes and that all
/// subsets share, so a fold costs no copy of the signal.
class Inputs {
public:
    /// A function that returns a row for each of the inputs.
    using Derivation = std::function<Matrix(const Inputs&)>;

    Inputs() : Inputs(Matrix()) {}
    /// Makes single-channel inputs, one from each row.
    explicit Inputs(Matrix values);
    /// Makes an input of each row, which holds one channel after another. `ears` may be empty.
    Inputs(Matrix values, InputShape shape, std::vector<Ear> ears = {});

    [[nodiscard]] int size() const { return static_cast<int>(m_rows.size()); }
    [[nodiscard]] const InputShape& shape() const;
    /// Returns one input, with a row per channel.
    [[nodiscard]] Eigen::Map<const Matrix> operator[](int index) const;
    [[nodiscard]] Eigen::Map<const Eigen::RowVectorXf> flat(int index) const;
    [[nodiscard]] Ear ear(int index) const;
    /// Returns a copy, with a row per input.
    [[nodiscard]] Matrix matrix() const;

    [[nodiscard]] Inputs rows(const std::vector<int>& chosen) const;
    [[nodiscard]] Inputs slice(int first, int count) const;
    [[nodiscard]] Inputs followedBy(const Inputs& more) const;

    /// Returns something that follows from each input alone, such as its spectrum. It is computed once for the whole
    /// table and cached under the key, so no row of it may depend on another.
    [[nodiscard]] Inputs derived(const std::string& key, const Derivation& derive) const;

private:
    struct Table;

    std::shared_ptr<Table> m_table;
    std::vector<int> m_rows;
};

/// What a model makes of inputs, with a row for each.
struct Outputs {
    /// The scores; a higher one means the positive label.
    Eigen::VectorXd scores;
    /// The features by which the model compares inputs.
    Matrix features;
};

/// Returns the root mean square of each input.
Eigen::VectorXd amplitudes(const Inputs& inputs);

} // namespace aurium
