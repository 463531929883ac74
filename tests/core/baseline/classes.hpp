// Seeded instances of every class. The first fifteen are those of `npm run bench`.
#pragma once

#include <string_view>
#include <vector>

#include "model/draft.hpp"

namespace slotwise::testing::baseline {

/// Park and Miller's generator, as in the benchmark. Both ends are included.
class Draw {
 public:
  explicit Draw(std::int64_t seed) : state_(1 + seed * 2654435761 % 2147483646) {}

  int operator()(int low, int high) {
    state_ = state_ * 48271 % 2147483647;
    return low + static_cast<int>(state_ % (high - low + 1));
  }

 private:
  std::int64_t state_;
};

struct Class {
  std::string_view name;
  int jobs = 0;
  Draft (*make)(Draw&, int jobs) = nullptr;
};

const std::vector<Class>& classes();

}  // namespace slotwise::testing::baseline
