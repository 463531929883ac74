// A family of instances: a paper's worst case, an LP's gap, a reduction, an erratum's
// counterexample, a random generator, a case that a note is about, or one that shows an idea.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "algorithm/settings.hpp"
#include "model/draft.hpp"

namespace slotwise::examples {

struct Example {
  enum class Kind { worst_case, lp_gap, reduction, erratum, random, edge_case, lesson };

  /// Public, like an algorithm's.
  std::string_view id;
  std::string_view title;
  Objective objective = Objective::throughput;
  Kind kind = Kind::worst_case;
  /// What to look for, with the figures at the standard parameters.
  std::string_view about;
  /// The algorithm to watch on it, and the one that repairs an erratum.
  std::string_view algorithm;
  std::string_view repair;
  std::vector<Parameter> parameters;
  Draft (*make)(const Settings&) = nullptr;
};

inline constexpr Parameter instance_seed{"seed", "Picks the instance", Parameter::Kind::whole, 1, 0,
                                         1e9};

/// Adds a job, and numbers its windows where they are alternatives and not one for each machine.
DraftJob& add_job(Draft& draft, std::string id, std::vector<DraftWindow> windows);
/// The same, for jobs that are called J1, J2, … in the order in which they are added.
DraftJob& add_next_job(Draft& draft, std::vector<DraftWindow> windows);

}  // namespace slotwise::examples
