// Reads the schedule of a result that comes from outside.
#pragma once

#include <vector>

#include "bindings/json_in.hpp"

namespace slotwise::bindings {

/// One entry of a schedule, in the user's terms. A chosen edge has only its id.
struct Entry {
  Id job;
  int machine = 0;
  double start = 0;
  double end = 0;
  int window = -1;
};

/// Its `schedule` or, for matching, its `chosen`. `what` names the result in a message.
std::vector<Entry> read_entries(const Json& result, const Draft& draft, std::string_view what);

}  // namespace slotwise::bindings
