// Reads an instance's JSON into a draft.
#pragma once

#include <functional>
#include <string>

#include "model/draft.hpp"

namespace slotwise::bindings {

/// JSON lists of jobs or edges that follow those the instance lists itself. In batches, a large
/// instance is never in memory as JSON whole; touching fresh memory is much of what reading costs.
struct Batches {
  int count = 0;
  std::function<std::string()> next;
};

/// Throws an `InputError` for the first fault.
Draft read_draft(std::string source, const Batches& more = {});

}  // namespace slotwise::bindings
