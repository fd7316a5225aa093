#include "engine/succinct/cpu.hpp"

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <string_view>

namespace suffice::succinct {
namespace {

CpuLevel permitted_level() {
    const char* variable = std::getenv("SUFFICE_CPU");
    const std::string_view name = variable != nullptr ? variable : "";
    if (name == "scalar") return CpuLevel::scalar;
    if (name == "popcnt") return CpuLevel::popcnt;
    if (name == "avx2") return CpuLevel::avx2;
    return CpuLevel::avx512;
}

std::atomic<CpuLevel>& chosen_level() {
    static std::atomic<CpuLevel> level{std::min(supported_cpu_level(), permitted_level())};
    return level;
}

}  // namespace

// Highway's library could tell this too, but loading it costs every process 5 ms.
CpuLevel supported_cpu_level() {
#if defined(__x86_64__)
    if (!__builtin_cpu_supports("popcnt")) return CpuLevel::scalar;
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi2") ||
        !__builtin_cpu_supports("fma")) {
        return CpuLevel::popcnt;
    }
    if (!__builtin_cpu_supports("avx512bw") || !__builtin_cpu_supports("avx512dq") ||
        !__builtin_cpu_supports("avx512vl")) {
        return CpuLevel::avx2;
    }
    return CpuLevel::avx512;
#else
    return CpuLevel::scalar;
#endif
}

CpuLevel cpu_level() { return chosen_level().load(std::memory_order_relaxed); }

void set_cpu_level(CpuLevel level) { chosen_level().store(level, std::memory_order_relaxed); }

}  // namespace suffice::succinct
