#pragma once

#include <doctest/doctest.h>

#include "engine/succinct/cpu.hpp"

namespace suffice::testing {

/// Runs `check` with each kernel variant that this processor has, the scalar one first.
template <typename Check>
void for_each_cpu_level(const Check& check) {
    const succinct::CpuLevel usual = succinct::cpu_level();
    for (int level = 0; level <= static_cast<int>(succinct::supported_cpu_level()); ++level) {
        INFO("CPU level ", level);
        succinct::set_cpu_level(static_cast<succinct::CpuLevel>(level));
        check();
    }
    succinct::set_cpu_level(usual);
}

}  // namespace suffice::testing
