// One portable binary: hot loops are compiled once per instruction set and chosen at run time.
#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace suffice::succinct {

enum class CpuLevel : std::uint8_t { scalar, popcnt, avx2, avx512 };

/// The best level that this processor has.
CpuLevel supported_cpu_level();

/// The level in use: the supported one, unless the variable SUFFICE_CPU names a lower one.
CpuLevel cpu_level();

/// Lets tests run each variant. `level` must be supported.
void set_cpu_level(CpuLevel level);

#if defined(__x86_64__)
namespace variants {

template <typename Kernel>
[[gnu::target("popcnt"), gnu::flatten]] auto with_popcnt(const Kernel& kernel) {
    return kernel();
}

template <typename Kernel>
[[gnu::target("popcnt,lzcnt,bmi,bmi2,avx2"), gnu::flatten]] auto with_avx2(const Kernel& kernel) {
    return kernel();
}

template <typename Kernel>
[[gnu::target("popcnt,lzcnt,bmi,bmi2,avx2,avx512f,avx512bw,avx512dq,avx512vl"), gnu::flatten]] auto
with_avx512(const Kernel& kernel) {
    return kernel();
}

}  // namespace variants
#endif

/// Runs `kernel`, and all that it calls inline, compiled for this processor's bit instructions.
template <typename Kernel>
auto with_cpu_features(const Kernel& kernel) {
#if defined(__x86_64__)
    const CpuLevel level = cpu_level();
    if (level >= CpuLevel::avx2) return variants::with_avx2(kernel);
    if (level == CpuLevel::popcnt) return variants::with_popcnt(kernel);
#endif
    return kernel();
}

template <std::size_t bytes>
using VectorBytes = std::integral_constant<std::size_t, bytes>;

/// As with_cpu_features, for a kernel that takes the size of this processor's vectors.
template <typename Kernel>
void with_vectors(const Kernel& kernel) {
#if defined(__x86_64__)
    const CpuLevel level = cpu_level();
    if (level == CpuLevel::avx512) return variants::with_avx512([&] { kernel(VectorBytes<64>()); });
    if (level == CpuLevel::avx2) return variants::with_avx2([&] { kernel(VectorBytes<32>()); });
#endif
    kernel(VectorBytes<16>());
}

}  // namespace suffice::succinct
