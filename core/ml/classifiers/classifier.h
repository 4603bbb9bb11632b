#pragma once

#include "core/base/message.h"
#include "core/base/progress.h"
#include "core/base/random.h"
#include "core/recording/inputs.h"
#include "core/results/coefficients.h"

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
    /// Each sample's patient, as a number that only tells which samples share one.
    std::vector<int> patient;

    [[nodiscard]] int size() const { return static_cast<int>(positive.size()); }
    [[nodiscard]] Samples rows(const std::vector<int>& chosen) const;
    [[nodiscard]] Samples followedBy(const Samples& more) const;
    /// Returns the same samples, described by these features.
    [[nodiscard]] Samples as(Matrix features) const { return {Inputs(std::move(features)), positive, patient}; }
    /// Returns the negative rows, then the positive ones.
    [[nodiscard]] std::array<std::vector<int>, 2> rowsByLabel() const;
    [[nodiscard]] std::map<int, std::vector<int>> rowsByPatient() const;
};

struct FitSummary {
    /// The numbers of samples and of pairs in one epoch.
    int samples = 0;
    int pairs = 0;
    /// The number of epochs; 0 for a model that is not trained in epochs.
    int epochs = 0;
    /// The values that were chosen on the validation patients, by setting.
    QMap<QString, double> chosen;
    /// The validation samples' scores, from a model that had not been fitted to them.
    Eigen::VectorXd validationScores;
    Eigen::Index parameters = 0;
    /// Notes on what the fit had to leave out.
    Messages notes = {};
    /// The coefficients of a regression on named measures.
    Coefficients coefficients = {};
};

/// The memory that a model needs in bytes, not counting its inputs.
struct MemoryNeed {
    /// The memory that all folds share.
    double shared = 0;
    /// The memory of each fold while it is fitted, and after it has been.
    double fitting = 0;
    double kept = 0;

    MemoryNeed operator+(const MemoryNeed& more) const {
        return {shared + more.shared, fitting + more.fitting, kept + more.kept};
    }
};

/// What the Features page needs of a model's autoencoder.
struct AutoencoderView {
    /// The weights, which have the parts "encoder" and "decoder".
    const Tensors* weights = nullptr;
    /// The autoencoder's input, with a row per sample.
    Matrix seen;
    /// Turns such a row back into µV, or an EEG's into log power; unset where each is scaled to its own range.
    std::function<Matrix(Matrix)> unscaled = {};
};

/// A model for inputs of one shape.
class Classifier {
public:
    virtual ~Classifier() = default;

    [[nodiscard]] virtual MemoryNeed memoryFor(int samples) const = 0;
    /// Precomputes what all folds will need of the inputs, while every core is still free.
    virtual void prepare(const Inputs& /*inputs*/, const Progress& /*progress*/) const {}

    /// Fits the model. `train` holds both labels. So does `validation`, unless it is empty, and then no setting is
    /// tuned.
    virtual FitSummary fit(const Samples& train, const Samples& validation, Random& random,
                           const Progress& progress) = 0;

    /// Returns the scores and features of one patient's inputs.
    [[nodiscard]] virtual Outputs apply(const Inputs& inputs) const = 0;
    /// Calls apply() for each patient in turn, and returns the outputs in the order of the samples.
    [[nodiscard]] Outputs applyToEach(const Samples& samples, const Progress& progress = {}) const;

    /// Returns the model's autoencoder, if it has one.
    [[nodiscard]] virtual std::optional<AutoencoderView> autoencoder(const Inputs& /*inputs*/) const {
        return std::nullopt;
    }

    [[nodiscard]] virtual Tensors save() const = 0;
    /// Takes what it needs out of the tensors. Throws std::invalid_argument unless they fit its settings and shape.
    virtual void load(Tensors& tensors) = 0;
};

/// Takes out the named tensor, which must be finite and of that shape; −1 rows allows any number.
Matrix takeTensor(Tensors& tensors, const std::string& name, Eigen::Index rows, Eigen::Index columns);

/// Takes out the tensors whose names start with the prefix, and returns them without it.
Tensors takeUnder(const std::string& prefix, Tensors& all);
void putUnder(const std::string& prefix, Tensors some, Tensors& all);

/// Turns features into z-scores, by the mean and SD of the rows that it was fitted to.
struct Standardiser {
    Eigen::RowVectorXf mean;
    /// The inverse of each feature's SD; 0 for one that did not vary.
    Eigen::RowVectorXf scale;

    static Standardiser fittedTo(const Matrix& features);
    static Standardiser loadedFrom(Tensors& tensors, const std::string& prefix, Eigen::Index columns);

    [[nodiscard]] Matrix operator()(Matrix features) const;
    void saveTo(Tensors& tensors, const std::string& prefix) const;
};

} // namespace aurium
