#include "search/special/coverage/knapsack.hpp"

#include <algorithm>

#include "search/make_method.hpp"
#include "search/special/coverage/shared.hpp"
#include "search/tuning/coverage.hpp"

namespace slotwise::coverage {

namespace tuned = search::tuning::coverage;

Knapsack::Knapsack(const Instance& instance) {
  const bool limited = instance.shape.budget;
  for (int job = 0; job < count(instance.jobs); ++job) {
    Item item{0, limited ? INT64_MAX : 0};
    for (const Window& window : instance.windows_of(job)) {
      item = {std::max(item.length, window.length), std::min(item.cost, window.cost)};
    }
    if (item.length > 0) items_.push_back(item);
  }
  // Rounding keeps the order of two products or ties them, and only a tie needs the slow test.
  const auto is_denser = [](const Item& a, const Item& b) {
    const double own = real(a.length) * real(b.cost);
    const double theirs = real(b.length) * real(a.cost);
    return own != theirs || own < 0x1p53 ? own > theirs
                                         : Wide{a.length} * b.cost > Wide{b.length} * a.cost;
  };
  if (limited) std::stable_sort(items_.begin(), items_.end(), is_denser);
  for (const Item& item : items_)
    sums_.push_back({sums_.back().length + item.length, sums_.back().cost + item.cost});
  for (const Cost part : instance.budgets) budget_ = std::min(budget_ + part, sums_.back().cost);
}

int Knapsack::last_bought(int first, Cost budget) const {
  const auto is_paid = [&](const Item& sum) { return sum.cost - sums_[first].cost <= budget; };
  return static_cast<int>(std::partition_point(sums_.begin() + first, sums_.end(), is_paid) -
                          sums_.begin()) -
         1;
}

Value Knapsack::most_from(int first, Cost budget) const {
  const int last = last_bought(first, budget);
  const Value whole = sums_[last].length - sums_[first].length;
  if (last == count(items_)) return whole;
  const Wide left = budget - (sums_[last].cost - sums_[first].cost);
  return whole + static_cast<Value>(left * items_[last].length / items_[last].cost);
}

double Knapsack::cost_price() const {
  const int last = last_bought(0, budget_);
  return last == count(items_) ? 0 : real(items_[last].length) / real(items_[last].cost);
}

std::optional<Value> Knapsack::whole_bound(Value known, Effort& effort) const {
  // By cost, those that no other beats and that may yet pass the known value.
  std::vector<Item> purchases{Item{}};
  for (int next = 0; next < count(items_) && !purchases.empty(); ++next) {
    if (!effort.spend(40 * Work{count(purchases)}) || count(purchases) > tuned::most_purchases)
      return std::nullopt;
    std::vector<Item> all = purchases;
    for (const Item& old : purchases)
      all.push_back({old.length + items_[next].length, old.cost + items_[next].cost});
    std::inplace_merge(all.begin(), all.begin() + count(purchases), all.end(),
                       [](const Item& a, const Item& b) { return a.cost < b.cost; });
    purchases.clear();
    for (const Item& purchase : all) {
      if (purchase.cost > budget_) break;
      const bool beaten = !purchases.empty() && purchase.length <= purchases.back().length;
      if (!beaten && purchase.length + most_from(next + 1, budget_ - purchase.cost) > known)
        purchases.push_back(purchase);
    }
  }
  return purchases.empty() ? known : std::max<Value>(known, purchases.back().length);
}

namespace {

/// Where machines are plenty, branching would try every way to place the same purchase.
bool buy_whole_jobs(search::Search& search, Effort& effort) {
  const std::optional<Value> bound =
      search.shared<Shared>().knapsack.whole_bound(*search.incumbent.value(), effort);
  if (bound) search.incumbent.tighten(*bound, "Adding up the whole jobs that can be bought");
  return !bound && effort.spent() < share_of(search.planned, tuned::knapsack_share);
}

}  // namespace
}  // namespace slotwise::coverage

namespace slotwise::search {

extern const MethodType coverage_knapsack{
    .name = "coverage knapsack",
    .role = Role::bound,
    .objectives = {Objective::coverage},
    .supports = {Feature::unrelated, Feature::budget},
    .make = make_stateless<coverage::buy_whole_jobs>,
};

}  // namespace slotwise::search
