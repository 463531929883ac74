// What stays the same throughout a branch and bound: the goal, the machines as resources, and the
// rules that hold for the instance.
#pragma once

#include <vector>

#include "goals/goal.hpp"
#include "model/precedence.hpp"
#include "search/plan/timing.hpp"
#include "search/proofs/detours.hpp"

namespace slotwise::search::proofs {

/// Which resource a node extends.
enum class Order {
  /// The one on which a job can end first.
  by_time,
  /// The first of those whose shift ends soonest: one shift is filled before the next, as bins are.
  by_shift,
};

/// One machine, or a pool of interchangeable ones. It starts its jobs in order.
struct Resource {
  std::vector<int> machines;
  /// A pool's number of machines or, with heights, a machine's capacity.
  Height capacity = 1;
  /// How many of the resources right after this one are interchangeable with it.
  int copies_after = 0;
  /// Its calendar, but open for as long before each shift as a changeover may take there.
  int padded_calendar = 0;
  /// Jobs of height 0 can share even a capacity of 1.
  bool has_heights = false;

  int machine() const { return machines.front(); }
  bool is_shared() const { return capacity > 1 || has_heights; }
};

struct Problem {
  /// `machines` is the instance's own number, unless that is the objective.
  Problem(const Instance& instance, int machines, Order order);

  Value combine(Value a, Value b) const {
    return total == goals::Total::sum ? a + b : std::max(a, b);
  }
  bool allows(Features rule) const { return instance.features.within(rule); }
  /// How much of a resource's capacity the job takes.
  Height need(int job) const { return has_heights ? instance.jobs[job].height : 1; }
  /// The changeover that comes before the job, unless it is a machine's first.
  Time least_changeover(int job) const { return leads[job]; }
  /// When the resource next closes, from an open tick on.
  Time shift_end(int resource, Time time) const;
  /// The index into the budgets, if there are any.
  int account(int resource) const {
    return count(instance.budgets) > 1 ? resources[resource].machine() : 0;
  }

  const Instance& instance;
  Order order;
  /// The goal's. A pointer in place of a template keeps one copy of the search in the module.
  Value (*loss)(const Window&, Time end) = nullptr;
  goals::Total total = goals::Total::sum;
  Timing timing;
  Detours detours;
  bool has_heights;
  Neighbours successors;
  /// Every job after its predecessors.
  std::vector<int> jobs;
  /// For each job, the first that is interchangeable with it.
  std::vector<int> twins;
  std::vector<Time> leads;
  std::vector<Resource> resources;
  std::vector<Calendar> padded_calendars;
};

}  // namespace slotwise::search::proofs
