// First schedules for weighted completion time, from the orders that the relaxations suggest.
#include <algorithm>
#include <cassert>

#include "search/bounds/mean_busy_time.hpp"
#include "search/make_method.hpp"
#include "search/special/completion/easy_classes.hpp"
#include "search/special/completion/lists/preemptive_list.hpp"

namespace slotwise::completion::anytime {
namespace {

constexpr std::string_view pooling = "Pooling the machines";

/// Offers the best of the list schedules in the order of these times.
void follow_times(const Problem& problem, const std::vector<double>& times, std::string_view source,
                  Incumbent& incumbent) {
  const std::vector<int> order = order_by(problem, times);
  // Where jobs are many, the pooled order is nearly right, and crowding matters little.
  const bool many = problem.jobs > few_jobs;
  Schedule best = schedule_greedily(problem, order, problem.unrelated ? (many ? 0.05 : 1) : 0);
  offer_if_better(problem, best, source, incumbent);
  for (const double crowding : {0.3, many ? 1 : 0.05, 0.0}) {
    if (!problem.unrelated || !incumbent.try_begin(problem.pass())) break;
    Schedule other = schedule_greedily(problem, order, crowding);
    if (problem.value(other) >= problem.value(best)) break;
    best = std::move(other);
    offer_if_better(problem, best, source, incumbent);
  }
  if (problem.preemptive && !incumbent.done()) {
    offer_list(problem, {order, list_of(problem, best).window}, source, incumbent);
  }
}

void start_quickly(const Problem& problem, const bounds::MeanBusyTimes& pooled,
                   Incumbent& incumbent) {
  if (const std::optional<Schedule> schedule = solve_if_easy(problem)) {
    incumbent.offer(*schedule, "A rule that is optimal for this class");
    incumbent.tighten(*incumbent.value(), "That rule");
    return;
  }
  assert(count(pooled.mean_busy_time) == problem.jobs);
  if (!incumbent.value() || incumbent.try_begin(problem.pass()))
    follow_times(problem, problem.preemptive ? pooled.end : pooled.mean_busy_time, pooling,
                 incumbent);
}

bool start(search::Search& search, Effort& /*effort*/) {
  Incumbent& incumbent = search.incumbent;
  const int jobs = count(search.instance.jobs);
  if (jobs <= few_jobs || !incumbent.value() || incumbent.try_begin(600 * Work{jobs}))
    start_quickly(search.shared<Problem>(), search.shared<bounds::PooledSchedule>().times,
                  incumbent);
  return false;
}

/// Lists the jobs as the relaxation runs them, whenever that has changed.
class PricedList : public search::Method {
 public:
  explicit PricedList(search::Search& search) : search_(search) {}

  static bool suits(search::Search& search) { return search.instance.preemptive; }

  bool run(Effort& effort) override {
    const search::Hints& hints = search_.hints;
    if (hints.shares.empty() || version_ == hints.version) return true;
    const Problem& problem = search_.shared<Problem>();
    if (!effort.begin(2 * problem.pass())) return true;
    version_ = hints.version;
    List list{.order = order_by(problem, hints.middles)};
    for (int job = 0; job < problem.jobs; ++job) {
      const auto shares = hints.shares.begin();
      const auto most =
          std::max_element(shares + problem.first_window(job), shares + problem.end_window(job));
      list.window.push_back(static_cast<int>(most - shares));
    }
    offer_list(problem, list, "Rounding the priced jobs", search_.incumbent);
    return true;
  }
  double share() const override { return 0.1; }

 private:
  search::Search& search_;
  int version_ = 0;
};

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

extern const MethodType priced_list{
    .name = "priced list",
    .role = Role::schedule,
    .objectives = {Objective::completion},
    .supports = {Feature::unrelated, Feature::precedence, Feature::preemption},
    .make = make_method<completion::anytime::PricedList>,
};

}  // namespace slotwise::search
