#include "search/special/completion/lists/list.hpp"

#include "papers/completion/precedence_order.hpp"
#include "papers/completion/rules/timetable.hpp"
#include "support/order.hpp"

namespace slotwise::completion::anytime {
namespace {

/// A job with a window on any machine has no other, and the timetable finds it the snuggest.
Run earliest_in(const Shop& shop, const Timetable& timetable, int way) {
  const Window& window = shop.windows[way];
  return window.machine == any_machine ? timetable.earliest(window.job)
                                       : timetable.earliest_on(way, window.machine, 0);
}

}  // namespace

std::vector<int> order_by(const Shop& shop, const std::vector<double>& key) {
  const auto key_of = [&](int job) { return key[job]; };
  return respecting_precedence(shop.instance, shop.successors,
                               sorted_by(indices(shop.jobs), key_of));
}

List list_of(const Shop& shop, const Schedule& schedule) {
  List list;
  std::vector<double> key;
  for (const Run& span : shop.spans(schedule)) {
    key.push_back(real(shop.preemptive ? span.end : span.start));
    list.window.push_back(span.window);
  }
  list.order = order_by(shop, key);
  return list;
}

Schedule schedule_list(const Shop& shop, const List& list) {
  Timetable timetable(shop.instance);
  for (const int job : list.order) timetable.add(earliest_in(shop, timetable, list.window[job]));
  return timetable.take();
}

Schedule schedule_greedily(const Shop& shop, const std::vector<int>& order, double crowding) {
  Timetable timetable(shop.instance);
  Weight to_come = 0;
  for (const Shop::Least& least : shop.least) to_come += least.weight;
  for (const int job : order) {
    to_come -= shop.least[job].weight;
    const double price = crowding * real(to_come) / shop.machines;
    Run best;
    double cheapest = __builtin_inf();
    for (int way = shop.first_window(job); way < shop.end_window(job); ++way) {
      const Run run = earliest_in(shop, timetable, way);
      const double cost =
          real(shop.windows[way].weight * run.end) + price * real(run.end - run.start);
      if (cost >= cheapest) continue;
      cheapest = cost;
      best = run;
    }
    timetable.add(best);
  }
  return timetable.take();
}

void offer_if_better(const Shop& shop, const Schedule& schedule, std::string_view source,
                     Incumbent& incumbent) {
  if (shop.value(schedule) < incumbent.value().value_or(INT64_MAX))
    incumbent.offer(schedule, source);
}

}  // namespace slotwise::completion::anytime
