// The list of goals. Coverage and matching are not on it: their values are no totals over jobs.
#pragma once

#include <cassert>

#include "goals/completion.hpp"
#include "goals/lateness.hpp"
#include "goals/machines.hpp"
#include "goals/makespan.hpp"
#include "goals/tardiness.hpp"
#include "goals/throughput.hpp"

namespace slotwise::goals {

template <Goal First, Goal... Others>
struct List {
  static constexpr Objectives objectives{First::objective, Others::objective...};

  /// Calls `visit` with the goal of an objective that is on the list.
  template <class Visit>
  static auto with(Objective objective, Visit visit) {
    if constexpr (sizeof...(Others) > 0) {
      if (objective != First::objective) return List<Others...>::with(objective, visit);
    }
    assert(objective == First::objective);
    return visit(First{});
  }
};

using All = List<Throughput, Completion, Makespan, Tardiness, Lateness, Machines>;

}  // namespace slotwise::goals
