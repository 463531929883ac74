#include "search/special/completion/lists/list.hpp"

#include "papers/completion/precedence_order.hpp"
#include "papers/completion/rules/timetable.hpp"
#include "support/order.hpp"

namespace slotwise::completion::anytime {
namespace {

/// A job with a window on any machine has no other, and the timetable finds it the snuggest.
Run earliest_in(const Problem& problem, const Timetable& timetable, int index) {
  const Window& window = problem.windows[index];
  return window.machine == any_machine ? timetable.earliest(window.job)
                                       : timetable.earliest_on(index, window.machine, 0);
}

}  // namespace

std::vector<int> order_by(const Problem& problem, const std::vector<double>& key) {
  const auto key_of = [&](int job) { return key[job]; };
  return respecting_precedence(problem.instance, problem.successors,
                               sorted_by(indices(problem.jobs), key_of));
}

List list_of(const Problem& problem, const Schedule& schedule) {
  List list;
  std::vector<double> key;
  for (const Run& span : problem.spans(schedule)) {
    key.push_back(real(problem.preemptive ? span.end : span.start));
    list.window.push_back(span.window);
  }
  list.order = order_by(problem, key);
  return list;
}

Schedule schedule_list(const Problem& problem, const List& list) {
  Timetable timetable(problem.instance);
  for (const int job : list.order) timetable.add(earliest_in(problem, timetable, list.window[job]));
  return timetable.take();
}

Schedule schedule_greedily(const Problem& problem, const std::vector<int>& order, double crowding) {
  Timetable timetable(problem.instance);
  Weight to_come = 0;
  for (const Problem::Least& least : problem.least) to_come += least.weight;
  for (const int job : order) {
    to_come -= problem.least[job].weight;
    const double price = crowding * real(to_come) / problem.machines;
    Run best;
    double cheapest = __builtin_inf();
    for (int index = problem.first_window(job); index < problem.end_window(job); ++index) {
      const Run run = earliest_in(problem, timetable, index);
      const double cost =
          real(problem.windows[index].weight * run.end) + price * real(run.end - run.start);
      if (cost >= cheapest) continue;
      cheapest = cost;
      best = run;
    }
    timetable.add(best);
  }
  return timetable.take();
}

void offer_if_better(const Problem& problem, const Schedule& schedule, std::string_view source,
                     Incumbent& incumbent) {
  if (problem.value(schedule) < incumbent.value().value_or(INT64_MAX))
    incumbent.offer(schedule, source);
}

}  // namespace slotwise::completion::anytime
