// The one place that assumes how fast the machine is.
#pragma once

#include <algorithm>
#include <cstdint>

namespace slotwise {

/// Counted work. A unit is about a nanosecond of a native build.
using Work = std::int64_t;

/// What a modest computer gets through in WebAssembly, measured on the benchmark's machine.
inline constexpr double work_per_second = 5.5e8;

/// `Stop` counts simple operations, each of which is this much work.
inline constexpr Work work_per_operation = 4;

/// No limit counts as a million seconds.
constexpr Work work_in(double seconds) {
  return static_cast<Work>(std::min(seconds, 1e6) * work_per_second);
}

constexpr Work share_of(Work work, double share) {
  return static_cast<Work>(share * static_cast<double>(work));
}

}  // namespace slotwise
