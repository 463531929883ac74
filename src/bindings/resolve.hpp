// Turns a schedule in the user's terms into one of the instance, and verifies it.
#pragma once

#include "bindings/read_schedule.hpp"
#include "model/verify.hpp"

namespace slotwise::bindings {

struct Resolved {
  /// In ticks that are fine enough for the schedule.
  Instance instance;
  Schedule schedule;
  Verdict verdict;
};

/// Throws an `InputError` only for what is no result at all.
Resolved resolve(const Draft& draft, const Json& result);

}  // namespace slotwise::bindings
