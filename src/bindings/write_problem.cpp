#include "bindings/write_problem.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "bindings/json_out.hpp"
#include "model/text.hpp"
#include "support/order.hpp"

namespace slotwise::bindings {
namespace {

struct Drawn {
  const Window* window;
  bool fits;
};

/// Each job's windows, those that it cannot use among them, in the order of the input.
std::vector<std::vector<Drawn>> all_windows(const Instance& instance) {
  std::vector<std::vector<Drawn>> all(instance.jobs.size());
  for (const Window& window : instance.windows) all[window.job].push_back({&window, true});
  for (const Window& window : instance.misfits) all[window.job].push_back({&window, false});
  for (std::vector<Drawn>& own : all) {
    std::sort(own.begin(), own.end(), [](const Drawn& a, const Drawn& b) {
      return std::tie(a.window->listed, a.window->machine) <
             std::tie(b.window->listed, b.window->machine);
    });
  }
  return all;
}

void write_window(JsonOut& out, const Instance& instance, const Drawn& drawn) {
  const Units& units = instance.units;
  const Window& window = *drawn.window;
  const bool timed = instance.objective != Objective::completion;
  out.key("machine").number(window.machine == any_machine ? NAN : real(window.machine));
  out.key("release").ticks(units.times, window.release);
  out.key("deadline").ticks(units.times, timed ? std::optional(window.deadline) : std::nullopt);
  out.key("length").ticks(units.lengths, window.length);
  out.key("weight").ticks(units.weights, window.weight);
  out.key("cost").ticks(units.costs, window.cost);
  if (window.listed >= 0) out.key("listed").whole(window.listed);
  out.key("fits").flag(drawn.fits);
}

void write_budget(JsonOut& out, const Instance& instance) {
  const auto write = [&](Cost budget) { out.ticks(instance.units.costs, budget); };
  if (instance.budgets.empty()) return out.null();
  if (instance.budgets.size() == 1) return write(instance.budgets[0]);
  out.list(instance.budgets, write);
}

std::vector<std::string> machine_names(const Instance& instance) {
  if (instance.objective == Objective::machines || instance.objective == Objective::matching)
    return {};
  std::vector<std::string> names = instance.machine_names;
  while (count(names) < instance.machines) {
    names.push_back(instance.machines == 1 ? "Machine" : text("Machine ", count(names) + 1));
  }
  return names;
}

}  // namespace

std::string write_problem(const Instance& instance) {
  const Units& units = instance.units;
  const auto windows = all_windows(instance);
  JsonOut out;
  out.object([&] {
    out.key("objective").string(name_of(instance.objective));
    out.key("notation").string(notation(instance));
    out.key("summary").string(summary(instance));
    out.key("machines").strings(machine_names(instance));
    out.key("capacity").ticks(units.heights, instance.capacity);
    write_budget(out.key("budget"), instance);
    out.key("preemptive").flag(instance.preemptive);
    out.key("step").ticks(units.lengths, 1);
    out.key("heights").flag(instance.shape.heights);
    out.key("jobs").objects(indices(count(instance.jobs)), [&](int job) {
      out.key("id").id(instance.jobs[job].id);
      out.key("height").ticks(units.heights, instance.jobs[job].height);
      out.key("after").list(instance.jobs[job].after, [&](int earlier) { out.whole(earlier); });
      out.key("windows").objects(windows[job],
                                 [&](const Drawn& drawn) { write_window(out, instance, drawn); });
    });
    out.key("edges").objects(instance.edges, [&](const Edge& edge) {
      out.key("id").id(edge.id);
      out.key("from").string(instance.vertices[edge.from]);
      out.key("to").string(instance.vertices[edge.to]);
      out.key("weight").ticks(units.weights, edge.weight);
      out.key("cost").ticks(units.costs, edge.cost);
    });
    out.key("warnings").strings(instance.warnings);
  });
  return out.finish();
}

}  // namespace slotwise::bindings
