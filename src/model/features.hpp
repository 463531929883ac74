// The rules that an instance can have beside releases, deadlines and lengths. Every algorithm and
// every method of the optimiser lists those that it supports, and gets no instance with another.
#pragma once

#include <cstdint>
#include <string_view>

#include "model/flags.hpp"

namespace slotwise {

struct Instance;

/// A rule that changes nothing in an instance is not a feature of it, and nor is one that `build`
/// has expressed in the windows.
enum class Feature {
  /// Some window holds for one machine only.
  unrelated,
  /// Two jobs can run on one machine at once.
  heights,
  budget,
  precedence,
  preemption,
  /// The objective chooses among the jobs, and some may not be left out.
  required,
  /// The objective has no deadlines, but the window of a job with a pinned start has one.
  pinned_starts,
  closed_time,
  /// Jobs pause over closed time. It comes with `closed_time`.
  resumable,
  changeovers,
};

using Features = Flags<Feature>;

Features features_of(const Instance& instance);

/// The first of them as a sentence names it: "required jobs".
std::string_view name_of_first(Features features);

}  // namespace slotwise
