// The objectives, and the facts about each that the rest of the core asks for.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "model/flags.hpp"
#include "model/types.hpp"

namespace slotwise {

enum class Objective {
  throughput,
  coverage,
  completion,
  machines,
  matching,
  makespan,
  tardiness,
  lateness,
};

using Objectives = Flags<Objective>;

struct ObjectiveFacts {
  std::string_view name;
  bool maximises = false;
  /// Jobs may be left out, unless they are required.
  bool chooses = false;
  /// The value depends on when the jobs end. Time then counts from 0, and a deadline binds no job.
  bool values_ends = false;
};

/// In the order of the enum.
inline constexpr std::array objective_facts{
    ObjectiveFacts{.name = "throughput", .maximises = true, .chooses = true},
    ObjectiveFacts{.name = "coverage", .maximises = true, .chooses = true},
    ObjectiveFacts{.name = "completion", .values_ends = true},
    ObjectiveFacts{.name = "machines"},
    ObjectiveFacts{.name = "matching", .maximises = true, .chooses = true},
    ObjectiveFacts{.name = "makespan", .values_ends = true},
    ObjectiveFacts{.name = "tardiness", .values_ends = true},
    ObjectiveFacts{.name = "lateness", .values_ends = true},
};

constexpr const ObjectiveFacts& facts_of(Objective objective) {
  return objective_facts[static_cast<int>(objective)];
}

constexpr std::string_view name_of(Objective objective) { return facts_of(objective).name; }
constexpr bool maximises(Objective objective) { return facts_of(objective).maximises; }
constexpr bool chooses_jobs(Objective objective) { return facts_of(objective).chooses; }
constexpr bool values_ends(Objective objective) { return facts_of(objective).values_ends; }

constexpr bool better(Objective objective, Value a, Value b) {
  return maximises(objective) ? a > b : a < b;
}

constexpr std::optional<Objective> objective_named(std::string_view name) {
  for (int i = 0; i < count(objective_facts); ++i) {
    if (objective_facts[i].name == name) return static_cast<Objective>(i);
  }
  return std::nullopt;
}

}  // namespace slotwise
