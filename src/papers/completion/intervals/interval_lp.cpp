#include "papers/completion/intervals/interval_lp.hpp"

#include <algorithm>

#include "algorithm/lanes.hpp"
#include "lp/program.hpp"
#include "model/text.hpp"
#include "papers/completion/intervals/doubling.hpp"

namespace slotwise::completion {
namespace {

/// A row for each bin, in units of its interval's end.
void add_load_rows(lp::Program& program, int machines, int intervals, Loads loads) {
  for (int bin = 0; bin < machines * intervals; ++bin) {
    if (loads == Loads::each_interval || bin % intervals == 0) {
      program.add_row(lp::at_most(1));
    } else {
      // The interval adds half its end to the machine's time, and inherits what was left unused.
      program.add_column(0, {0, 1}, {{bin - 1, 1}, {program.add_row(lp::at_most(0.5)), -0.5}});
    }
  }
}

}  // namespace

int machines_in_use(const Instance& instance) {
  if (instance.shape.machines == Machines::unrelated) return instance.machines;
  return std::min(instance.machines, count(instance.jobs));
}

std::int64_t placement_count(const Instance& instance) {
  const int machines = machines_in_use(instance);
  std::int64_t placements = 0;
  for (const Window& window : instance.windows) placements += machines_of(window, machines).size();
  return placements;
}

IntervalSolution solve_interval_lp(const Instance& instance, const std::vector<bool>& left_out,
                                   Loads loads, Stop& stop) {
  const int machines = machines_in_use(instance);
  const int intervals = interval_count(instance);
  lp::Program program(lp::Sense::minimise);
  add_load_rows(program, machines, intervals, loads);
  const int first_column = program.column_count();

  IntervalSolution all;
  int whole = 0;
  for (int index = 0; index < count(instance.windows); ++index) {
    const Window& way = instance.windows[index];
    if (left_out[way.job]) continue;
    if (index == instance.jobs[way.job].first_window) whole = program.add_row(lp::exactly(1));
    const MachineRange own = machines_of(way, machines);
    for (int bin = own.first * intervals; bin < own.end * intervals; ++bin) {
      const Time end = interval_end(bin % intervals);
      if (way.release + way.length > end) continue;
      if (stop.requested_after(100)) return {};
      const double cost = real(way.weight * interval_start(bin % intervals));
      program.add_column(cost, lp::at_least(0), {{whole, 1}, {bin, real(way.length) / real(end)}});
      all.fractions.push_back({way.job, bin, 0, way.length, cost});
      all.windows.push_back(index);
    }
  }
  if (all.fractions.empty()) return all;

  const bool solved = program.solve_to_optimum(stop, lp::Method::dual);
  IntervalSolution used{.bound = Bound::from_real(Objective::completion, program.proven_bound(1))};
  for (int i = 0; i < count(all.fractions) && solved; ++i) {
    all.fractions[i].share = program.value(first_column + i);
    if (all.fractions[i].share <= 1e-9) continue;
    used.fractions.push_back(all.fractions[i]);
    used.windows.push_back(all.windows[i]);
  }
  return used;
}

std::optional<std::string> interval_lp_obstacle(const Instance& instance, const Settings&) {
  constexpr int most_variables = 600'000;
  const std::int64_t variables =
      (placement_count(instance) + machines_in_use(instance)) * interval_count(instance);
  if (variables <= most_variables) return std::nullopt;
  return text("Its LP has a variable for each job, machine and doubling interval, with room for ",
              most_variables, ", and this would take ", variables, ". Use smith or auto.");
}

}  // namespace slotwise::completion
