#include "search/make_method.hpp"
#include "search/special/coverage/line_up.hpp"
#include "search/special/coverage/pooled_machine.hpp"
#include "search/special/coverage/shared.hpp"
#include "search/special/coverage/time_in_windows.hpp"

namespace slotwise::coverage {
namespace {

bool start(search::Search& search, Effort& /*effort*/) {
  const Instance& instance = search.instance;
  Incumbent& incumbent = search.incumbent;
  auto& shared = search.shared<Shared>();
  if (!incumbent.value()) incumbent.offer({}, "Taking no job");
  incumbent.tighten(shared.knapsack.fractional_bound(), "Adding up the lengths that can be bought");
  // On very many machines the paper algorithms can run out of time with little to show. Lining up
  // is quick, and then worth a moment past the limit.
  if (incumbent.done() && 2 * incumbent.value().value_or(0) >= incumbent.bound()) return false;
  const std::vector<int> windows = lasting_windows(instance);
  shared.by_time = sorted_by(windows, [&](int window) {
    return instance.windows[window].release + instance.windows[window].deadline;
  });
  const Pooled pooled = pool(instance, windows);
  incumbent.tighten(pooled.bound, "Pooling the machines");
  // The pooled machine also runs the jobs that a budget would leave out, which distorts its order.
  const double cost_price = shared.knapsack.cost_price();
  incumbent.offer(line_up(instance, cost_price > 0 ? shared.by_time : pooled.order, cost_price),
                  "Lining the jobs up by time");
  // On one machine, pooling has proved as much.
  if (instance.machines > 1 && incumbent.try_begin(shared.pass()))
    incumbent.tighten(time_in_windows(instance), "Adding up the time inside the windows");
  return false;
}

}  // namespace
}  // namespace slotwise::coverage

namespace slotwise::search {

extern const MethodType coverage_start{
    .name = "coverage start",
    .role = Role::start,
    .objectives = {Objective::coverage},
    .supports = {Feature::unrelated, Feature::budget},
    .make = make_stateless<coverage::start>,
};

}  // namespace slotwise::search
