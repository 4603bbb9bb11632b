#pragma once

#include <cstdint>
#include <random>

namespace aurium {

using Random = std::mt19937_64;

/// Returns an independent generator for each stream of a seed, so that work done in parallel is repeatable.
inline Random makeRandom(std::uint64_t seed, std::uint64_t stream = 0) {
    std::seed_seq sequence{seed, seed >> 32U, stream, stream >> 32U};
    return Random(sequence);
}

template <class Container>
const auto& pickOne(const Container& items, Random& random) {
    return items[std::uniform_int_distribution<std::size_t>(0, items.size() - 1)(random)];
}

} // namespace aurium
