#pragma once

#include "core/base/message.h"
#include "core/base/progress.h"
#include "core/base/random.h"
#include "core/recording/inputs.h"

#include <QMap>
#include <QStringList>

#include <array>
#include <optional>
#include <vector>

namespace aurium {

/// All that a model may see. Levels, file names and other facts that could give the label away are not in it.
struct Samples {
    Inputs inputs;
    std::vector<bool> positive;
    /// Tells only which samples share a patient.
    std::vector<int> patient;

    [[nodiscard]] int size() const { return static_cast<int>(positive.size()); }
    [[nodiscard]] Samples rows(const std::vector<int>& chosen) const;
    [[nodiscard]] Samples followedBy(const Samples& more) const;
    /// The same samples, described by these features.
    [[nodiscard]] Samples as(Matrix features) const { return {Inputs(std::move(features)), positive, patient}; }
    /// The negative rows, then the positive ones.
    [[nodiscard]] std::array<std::vector<int>, 2> rowsByLabel() const;
    [[nodiscard]] std::map<int, std::vector<int>> rowsByPatient() const;
};

struct FitSummary {
    /// Seen in one epoch.
    int samples = 0;
    int pairs = 0;
    /// 0 for a model that has none.
    int epochs = 0;
    /// What was chosen on the validation patients, by setting.
    QMap<QString, double> chosen;
    /// From a model that had not been fitted to these samples.
    Eigen::VectorXd validationScores;
    Eigen::Index parameters = 0;
    /// What it had to do without.
    Messages notes = {};
};

/// In bytes, beside the inputs themselves.
struct MemoryNeed {
    /// Once for all folds.
    double shared = 0;
    /// For each fold while it is fitted, and after that.
    double fitting = 0;
    double kept = 0;

    MemoryNeed operator+(const MemoryNeed& more) const {
        return {shared + more.shared, fitting + more.fitting, kept + more.kept};
    }
};

/// An autoencoder from the outside.
struct AutoencoderView {
    /// With the parts "encoder" and "decoder".
    const Tensors* weights = nullptr;
    /// What it is given of each input, a row each.
    Matrix seen;
    /// Turns such a row back into µV, or an EEG's into log power; unset where each is scaled to its own range.
    std::function<Matrix(Matrix)> unscaled = {};
};

/// A model for inputs of one shape.
class Classifier {
public:
    virtual ~Classifier() = default;

    [[nodiscard]] virtual MemoryNeed memoryFor(int samples) const = 0;
    /// Derives what all folds will need of the inputs, while every core is still free for it.
    virtual void prepare(const Inputs& /*inputs*/, const Progress& /*progress*/) const {}

    /// `train` holds both labels. So does `validation`, unless it is empty, and then the defaults stand.
    virtual FitSummary fit(const Samples& train, const Samples& validation, Random& random,
                           const Progress& progress) = 0;

    /// To the inputs of one patient.
    [[nodiscard]] virtual Outputs apply(const Inputs& inputs) const = 0;
    /// To one patient after another.
    [[nodiscard]] Outputs applyToEach(const Samples& samples, const Progress& progress = {}) const;

    /// Empty unless the model has an autoencoder.
    [[nodiscard]] virtual std::optional<AutoencoderView> autoencoder(const Inputs& /*inputs*/) const {
        return std::nullopt;
    }

    [[nodiscard]] virtual Tensors save() const = 0;
    /// Takes what it needs out of the tensors. Throws std::invalid_argument unless they fit its settings and shape.
    virtual void load(Tensors& tensors) = 0;
};

/// The named tensor, which must be finite and of that shape; −1 rows allows any number.
Matrix takeTensor(Tensors& tensors, const std::string& name, Eigen::Index rows, Eigen::Index columns);

/// Moves out those whose names start with the prefix, without it.
Tensors takeUnder(const std::string& prefix, Tensors& all);
void putUnder(const std::string& prefix, Tensors some, Tensors& all);

/// Z-scores by the statistics of the rows that it was fitted to.
struct Standardiser {
    Eigen::RowVectorXf mean;
    /// 0 for a feature that did not vary.
    Eigen::RowVectorXf scale;

    static Standardiser fittedTo(const Matrix& features);
    static Standardiser loadedFrom(Tensors& tensors, const std::string& prefix, Eigen::Index columns);

    [[nodiscard]] Matrix operator()(Matrix features) const;
    void saveTo(Tensors& tensors, const std::string& prefix) const;
};

} // namespace aurium
