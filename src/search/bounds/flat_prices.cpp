#include "search/bounds/flat_prices.hpp"

#include <algorithm>
#include <cmath>

#include "algorithm/totals.hpp"
#include "search/bounds/certainty.hpp"
#include "search/bounds/changeover_bounds.hpp"
#include "search/bounds/loss.hpp"
#include "search/bounds/supply.hpp"
#include "search/make_method.hpp"
#include "search/tuning/bounds.hpp"
#include "support/order.hpp"

namespace slotwise::bounds {
namespace {

struct Knapsack {
  double room = 0;
  /// By window.
  std::vector<double> sizes;
  double price = 0;
  double bound = 0;
};

/// With `early` above 0, leads count as work, and the machines open that much sooner.
Knapsack knapsack_of_time(const Instance& instance, const ChangeoverBounds& changeovers,
                          Time early) {
  const Supply supply(instance, {}, early);
  const bool heights = instance.shape.heights;
  Knapsack knapsack{
      .room = static_cast<double>(supply.before(instance.horizon) - supply.before(-early)) *
              (heights ? real(instance.capacity) : 1)};
  knapsack.sizes.reserve(instance.windows.size());
  for (const Window& window : instance.windows) {
    const Time ticks = window.length + (early > 0 ? changeovers.lead(window) : 0);
    knapsack.sizes.push_back(real(ticks) * (heights ? real(instance.jobs[window.job].height) : 1));
  }
  return knapsack;
}

Knapsack knapsack_of_cost(const Instance& instance) {
  Knapsack knapsack;
  for (const Cost budget : instance.budgets) knapsack.room += real(budget);
  for (const Window& window : instance.windows) knapsack.sizes.push_back(real(window.cost));
  return knapsack;
}

double gain_of(const Instance& instance, int window) {
  const Window& way = instance.windows[window];
  return instance.objective == Objective::coverage ? real(way.length) : real(way.weight);
}

double least_size(const Instance& instance, const Knapsack& knapsack, int job) {
  const auto first = knapsack.sizes.begin() + instance.jobs[job].first_window;
  const auto last = first + instance.jobs[job].window_count;
  return first == last ? HUGE_VAL : *std::min_element(first, last);
}

/// Judged from a sample of the jobs, each in its best window. It is 0 if they all fit.
double critical_price(const Instance& instance, const Knapsack& knapsack) {
  const int stride = 1 + count(instance.jobs) / tuned::sampled_jobs;
  double room = knapsack.room;
  std::vector<std::pair<double, double>> offers;
  for (int job = 0; job < count(instance.jobs); job += stride) {
    const Job& own = instance.jobs[job];
    std::pair<double, double> best;
    for (int index = own.first_window; index < own.end_window(); ++index) {
      const double size = knapsack.sizes[index];
      if (size > 0) best = std::max(best, {gain_of(instance, index) / size, size});
    }
    if (own.required) {
      room -= least_size(instance, knapsack, job) * stride;
    } else {
      offers.push_back(best);
    }
  }
  std::sort(offers.rbegin(), offers.rend());
  for (const auto& [price, size] : offers) {
    room -= size * stride;
    if (room < 0) return price;
  }
  return 0;
}

/// The price of the room, and what each job can gain over the price of its size.
void settle(const Instance& instance, Knapsack& knapsack) {
  knapsack.price = critical_price(instance, knapsack);
  double total = knapsack.price * knapsack.room;
  double magnitude = total;
  for (const Job& job : instance.jobs) {
    double gain = job.required && job.window_count > 0 ? -HUGE_VAL : 0;
    for (int index = job.first_window; index < job.end_window(); ++index) {
      const double weight = gain_of(instance, index);
      gain = std::max(gain, weight - knapsack.price * knapsack.sizes[index]);
    }
    total += gain;
    magnitude += std::abs(gain);
  }
  knapsack.bound = total + rounding_error(instance, magnitude);
}

bool bound_throughput(search::Search& search, Effort& /*effort*/) {
  search.incumbent.tighten(total_weight(search.instance), "Adding up the weights");
  if (!search.incumbent.closed()) search.shared<FlatPrices>();
  return false;
}

}  // namespace

FlatPrices::FlatPrices(search::Search& search) {
  const Instance& instance = search.instance;
  const ChangeoverBounds changeovers(instance);
  std::vector<Knapsack> knapsacks;
  knapsacks.push_back(knapsack_of_time(instance, changeovers, changeovers.longest_lead()));
  if (changeovers.longest_lead() > 0)
    knapsacks.push_back(knapsack_of_time(instance, changeovers, 0));
  if (instance.shape.budget) knapsacks.push_back(knapsack_of_cost(instance));
  Knapsack* best = knapsacks.data();
  for (Knapsack& knapsack : knapsacks) {
    std::vector<double> sizes;
    for (int job = 0; job < count(instance.jobs) && instance.features.has(Feature::required); ++job)
      sizes.push_back(least_size(instance, knapsack, job));
    if (refute_by_charges(instance, sizes, knapsack.room, search.incumbent)) return;
    settle(instance, knapsack);
    if (knapsack.bound < best->bound) best = &knapsack;
  }
  search.incumbent.tighten(Bound::from_real(instance.objective, best->bound).whole,
                           "Filling the time or the budget as one knapsack");
  (instance.shape.budget && best == &knapsacks.back() ? cost : time) = best->price;
  if (instance.shape.budget) cost_alone = knapsacks.back().price;
  for (double& size : best->sizes) size *= best->price;
  search.hints.charges = std::move(best->sizes);
  ++search.hints.version;
}

}  // namespace slotwise::bounds

namespace slotwise::search {

extern const MethodType quick_bounds_on_throughput{
    .name = "quick bounds on throughput",
    .role = Role::start,
    .objectives = {Objective::throughput},
    .supports = bounds::every_feature,
    .make = make_stateless<bounds::bound_throughput>};

}  // namespace slotwise::search
