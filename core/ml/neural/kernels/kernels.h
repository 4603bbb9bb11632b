#pragma once

#include <cstddef>
#include <cstdint>

namespace aurium {

using Count = std::ptrdiff_t;

/// Signals that are worked on side by side: a row per point in time, a column per signal.
struct Lanes {
    /// The number of floats in the widest vector. `width` is a multiple of it.
    static constexpr Count multiple = 16;

    Count rows = 0;
    Count width = 0;
};

/// A matrix in any layout, a transposed one too.
struct Operand {
    const float* data = nullptr;
    Count rowStep = 0;
    Count columnStep = 0;
};

struct Product {
    Count rows = 0;
    Count depth = 0;
    Count columns = 0;
    Operand left;
    Operand right;
    float* result = nullptr;
    Count resultRowStep = 0;
    /// Whether to add to the result instead of overwriting it.
    bool adds = false;
};

/// Mixes the spectra of a trial's channels into those of maps, and filters each map.
struct SpectralFilter {
    /// The spectra come in blocks of eight frequencies. A block has that many values of each channel in turn: a
    /// frequency's real part, its imaginary part, and so on.
    static constexpr Count blockSize = 16;

    const float* spectra = nullptr;
    Count channels = 0;
    Lanes maps;
    /// A row per channel.
    const float* weights = nullptr;
    const float* filter = nullptr;
    /// The maps before the filter, which the forward pass leaves for the backward one.
    float* mixed = nullptr;
};

/// Batch norm, ELU and mean pooling. The pointers hold a value per lane.
struct NormEluPool {
    /// `pool` is a multiple of this.
    static constexpr Count poolMultiple = 4;

    Lanes input;
    Count pool = poolMultiple;
    const float* mean = nullptr;
    const float* inverseSd = nullptr;
    const float* gain = nullptr;
    const float* bias = nullptr;
    /// For backpropagation: the batch's mean gradient before the ELU, and its mean product with the normalised input.
    const float* meanGradient = nullptr;
    const float* meanAlignment = nullptr;
};

struct WeightUpdate {
    Count count = 0;
    float* weights = nullptr;
    const float* gradient = nullptr;
    /// Running means of the gradient, which RMSprop does without, and of its square.
    float* first = nullptr;
    float* second = nullptr;
    float rate = 0;
    /// Adam's bias correction for `second`, which matters in the early steps.
    float secondCorrection = 1;
};

/// Adam's β₁, β₂ and ε are PyTorch's defaults. RMSprop's decay is that of Keras.
constexpr float adamFirstDecay = 0.9F;
constexpr float adamSecondDecay = 0.999F;
constexpr float rmsPropDecay = 0.9F;
constexpr float updateEpsilon = 1e-8F;

/// The inner loops of training, for one instruction set. They allocate nothing.
struct Kernels {
    const char* name;

    void (*multiply)(const Product& product);

    /// A transform, in place, under which the negacyclic convolution of real signals is a product of complex numbers.
    /// Their real parts fill the first half of the rows, whose number is a power of two. `roots` is from fftRoots().
    void (*toSpectra)(float* values, Lanes lanes, const float* roots);
    /// The transpose of toSpectra, and so its inverse but for a factor of half the rows.
    void (*fromSpectra)(float* values, Lanes lanes, const float* roots);
    void (*mixAndFilter)(const SpectralFilter& layer, float* output);
    /// Adds to the gradients of the filter and of the weights, given that of the output.
    void (*mixAndFilterBackward)(const SpectralFilter& layer, const float* gradient, float* filterGradient,
                                 float* weightGradient);

    /// Computes a cross-correlation: each row of the output is the taps times the input's rows from there on.
    void (*correlate)(const float* input, const float* taps, Count tapCount, float* output, Lanes lanes);
    /// These add each lane's sum of values, or of products, to `sums`.
    void (*addSums)(const float* values, Lanes lanes, float* sums);
    void (*addProducts)(const float* first, const float* second, Lanes lanes, float* sums);

    /// Computes the layer's output, and its derivatives by the bias and by the gain.
    void (*normEluPool)(const NormEluPool& layer, const float* input, float* output, float* byBias, float* byGain);
    void (*normEluPoolBackward)(const NormEluPool& layer, const float* input, const float* outputGradient,
                                float* inputGradient);

    /// Zeroes that share of the values, and scales the others up. A seed always picks the same ones.
    void (*dropOut)(float* values, Count count, float share, std::uint32_t seed);
    void (*tanh)(float* values, Count count);
    void (*adam)(const WeightUpdate& update);
    void (*rmsProp)(const WeightUpdate& update);
};

const Kernels& portableKernels();
const Kernels& avx2Kernels();
const Kernels& avx512Kernels();

} // namespace aurium
