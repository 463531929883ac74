// What the workers of one solve tell each other: better schedules and tighter bounds. All have
// built the same instance with the same program, so it passes as the core's own bytes.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "algorithm/incumbent.hpp"

namespace slotwise::bindings {

class News {
 public:
  News(const Instance& instance, Incumbent& incumbent)
      : instance_(instance), incumbent_(incumbent) {}

  /// What this worker has found since it last told. Empty if nothing.
  std::string tell();
  /// Takes what another worker told.
  void hear(std::string_view bytes);

 private:
  const Instance& instance_;
  Incumbent& incumbent_;
  /// What the others know.
  std::optional<Value> value_;
  std::optional<Value> bound_;
};

}  // namespace slotwise::bindings
