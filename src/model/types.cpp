#include "model/types.hpp"

#include <array>

namespace slotwise {
namespace {

constexpr std::array<std::string_view, 5> names{"throughput", "coverage", "completion", "machines",
                                                "matching"};

}  // namespace

std::string_view name_of(Objective objective) { return names[static_cast<int>(objective)]; }

std::optional<Objective> objective_named(std::string_view name) {
  for (int i = 0; i < count(names); ++i) {
    if (names[i] == name) return static_cast<Objective>(i);
  }
  return std::nullopt;
}

}  // namespace slotwise
