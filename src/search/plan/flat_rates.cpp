#include "search/plan/flat_rates.hpp"

#include "support/order.hpp"

namespace slotwise::search {
namespace {

/// The mean, over the kinds, of the shortest changeover to another.
double short_changeover(const Changeovers& changeovers) {
  if (changeovers.kinds == 1) return real(changeovers.between(0, 0));
  double sum = 0;
  for (int from = 0; from < changeovers.kinds; ++from) {
    Time least = end_of_time;
    for (int to = 0; to < changeovers.kinds; ++to) {
      if (to != from) least = std::min(least, changeovers.between(from, to));
    }
    sum += real(least) / changeovers.kinds;
  }
  return sum;
}

/// The weight for each unit of size of the first job that does not fit, or 0.
template <class Size>
double marginal_density(const Instance& instance, double room, Size size_of) {
  struct Item {
    double density = 0;
    double size = 0;
  };
  std::vector<Item> items(instance.jobs.size());
  for (const Window& window : instance.windows) {
    const double size = size_of(window);
    const double density = real(window.weight) / (size + 1e-9);
    if (density >= items[window.job].density) items[window.job] = {density, size};
  }
  for (int job = 0; job < count(items); ++job) {
    if (instance.must_run(job)) room -= std::exchange(items[job].size, 0);
  }
  for (const int job : sorted_by(indices(count(items)), [&](int j) { return -items[j].density; })) {
    room -= items[job].size;
    if (room < 0 && items[job].size > 0) return items[job].density;
  }
  return 0;
}

}  // namespace

FlatRates::FlatRates(const Instance& whole)
    : instance(whole), changeover(short_changeover(whole.changeovers)) {
  if (!chooses_jobs(instance.objective)) return;
  std::vector<Time> last(instance.machines + 1);
  for (const Window& window : instance.windows)
    last[window.machine + 1] = std::max(last[window.machine + 1], window.deadline);
  double open = 0;
  for (int machine = 0; machine < instance.machines; ++machine)
    open += real(instance.calendar_of(machine).open_before(std::max(last[0], last[machine + 1])));
  time = marginal_density(instance, open, [&](const Window& w) { return room_taken(w); });
  if (instance.budgets.empty()) return;
  double budget = 0;
  for (const Cost part : instance.budgets) budget += real(part);
  cost = marginal_density(instance, budget, [](const Window& w) { return real(w.cost); });
  // Each was found as if it were the only limit.
  if (time > 0 && cost > 0) {
    time /= 2;
    cost /= 2;
  }
}

double FlatRates::room_taken(const Window& window) const {
  if (window.length == 0) return 0;
  if (!instance.shape.heights) return real(window.length) + changeover;
  return real(window.length) * real(instance.jobs[window.job].height) / real(instance.capacity);
}

}  // namespace slotwise::search
