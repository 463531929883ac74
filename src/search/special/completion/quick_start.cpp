#include "search/special/completion/quick_start.hpp"

#include <algorithm>

#include "search/make_method.hpp"
#include "search/special/completion/bounds/pooled_machine.hpp"
#include "search/special/completion/easy_classes.hpp"
#include "search/special/completion/lists/dispatch.hpp"
#include "search/special/completion/lists/preemptive_list.hpp"

namespace slotwise::completion::anytime {
namespace {

constexpr std::string_view pooling = "Pooling the machines";

/// As many as take a few hundredths of a second, if there is anything for them to do.
int sweeps_for(const Shop& shop) {
  if (!shop.precedence && !shop.unrelated) return 0;
  const Work size = count(shop.windows) + shop.successors.links();
  return static_cast<int>(std::clamp<Work>(4'000'000 / size, 2, std::min(200, 2 + shop.jobs)));
}

/// Offers the best of the list schedules in the order of these times.
void follow_times(const Shop& shop, const std::vector<double>& times, std::string_view source,
                  Incumbent& incumbent) {
  const std::vector<int> order = order_by(shop, times);
  // Where jobs are many, the pooled order is nearly right, and crowding matters little.
  const bool many = shop.jobs > few_jobs;
  Schedule best = schedule_greedily(shop, order, shop.unrelated ? (many ? 0.05 : 1) : 0);
  offer_if_better(shop, best, source, incumbent);
  for (const double crowding : {0.3, many ? 1 : 0.05, 0.0}) {
    if (!shop.unrelated || !incumbent.has_time_for(shop.pass())) break;
    Schedule other = schedule_greedily(shop, order, crowding);
    if (shop.value(other) >= shop.value(best)) break;
    best = std::move(other);
    offer_if_better(shop, best, source, incumbent);
  }
  if (shop.preemptive && !incumbent.done()) {
    offer_list(shop, {order, list_of(shop, best).window}, source, incumbent);
  }
}

}  // namespace

void start_quickly(const Shop& shop, Incumbent& incumbent) {
  incumbent.tighten(shop.unhindered_value(), "Giving each job a machine of its own");
  if (const std::optional<Schedule> schedule = solve_if_easy(shop)) {
    incumbent.offer(*schedule, "A rule that is optimal for this class");
    incumbent.tighten(*incumbent.value(), "That rule");
    return;
  }
  if (incumbent.value() && !incumbent.has_time_for(2 * shop.pass())) return;
  const Pooled pooled = pool(shop, incumbent.done() ? 0 : sweeps_for(shop));
  incumbent.tighten(pooled.bound, pooling);
  const auto goes_on = [&] { return !incumbent.value() || incumbent.has_time_for(shop.pass()); };
  if (!shop.unrelated && goes_on())
    offer_if_better(shop, dispatch(shop, pooled.priority), pooling, incumbent);
  if (!goes_on()) return;
  follow_times(shop, shop.preemptive ? pooled.end : pooled.mean_busy_time, pooling, incumbent);
  // With releases, shifting weight can lose more than it gains.
  if (shop.precedence && !shop.common_release && goes_on()) {
    incumbent.tighten(pool(shop, 0).bound, pooling);
  }
}

namespace {

bool start(search::Search& search, Effort& /*effort*/) {
  Incumbent& incumbent = search.incumbent;
  const int jobs = count(search.instance.jobs);
  if (jobs <= few_jobs || !incumbent.value() || !incumbent.bound() ||
      incumbent.has_time_for(600 * Work{jobs}))
    start_quickly(search.shared<Shop>(), incumbent);
  return false;
}

}  // namespace
}  // namespace slotwise::completion::anytime

namespace slotwise::search {

extern const MethodType completion_start{
    .name = "completion start",
    .role = Role::start,
    .objectives = {Objective::completion},
    .supports = {Feature::unrelated, Feature::precedence, Feature::preemption},
    .make = make_stateless<completion::anytime::start>,
};

}  // namespace slotwise::search
