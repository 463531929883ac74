#include "search/special/throughput/easy/deadline_order.hpp"

#include "algorithm/runs.hpp"
#include "algorithm/totals.hpp"
#include "algorithm/window_lists.hpp"
#include "papers/throughput/one_machine/lawler_moore.hpp"
#include "papers/throughput/one_machine/moore_hodgson.hpp"
#include "papers/throughput/one_machine/one_machine.hpp"
#include "search/make_method.hpp"

namespace slotwise::throughput {

void solve_in_deadline_order(const Instance& instance, Work most, Incumbent& incumbent,
                             Effort& effort) {
  if (!is_one_plain_machine(instance) || effort.done()) return;
  Schedule schedule;
  std::vector<int> order;
  for (const int index : sorted_by_deadline(instance, heaviest_windows(instance))) {
    const Window& window = instance.windows[index];
    if (window.length == 0) {
      schedule.runs.push_back(run_at(instance, index, 0, window.release));
      continue;
    }
    if (!order.empty() && window.release < instance.windows[order.back()].release) return;
    order.push_back(index);
  }

  const auto release = [&](int index) { return instance.windows[index].release; };
  const bool counts = instance.shape.equal_weights &&
                      (order.empty() || release(order.front()) == release(order.back()));
  const Work until = effort.spent() + most;
  Work left = count(order);
  const auto go_on = [&](int pairs) {
    const Work each = 20 + 25 * Work{pairs};
    return effort.spend(each) && effort.spent() + --left * each <= until;
  };
  Trace off;
  const OnTime found = counts ? OnTime{most_jobs_on_time(instance, order, 0, off), true}
                              : heaviest_jobs_on_time(instance, order, 0, go_on, off);
  if (!found.complete) return;
  append(schedule.runs, found.runs);
  const char* source = counts ? "Moore and Hodgson's rule" : "Lawler and Moore's dynamic program";
  incumbent.offer(schedule, source);
  incumbent.tighten(weight_of(instance, schedule), source);
}

namespace {

/// Tries once in each stage, with half its work.
class DeadlineOrder : public search::Method {
 public:
  explicit DeadlineOrder(search::Search& search) : search_(search) {}

  bool run(Effort& effort) override {
    if (std::exchange(tried_, search_.planned) == search_.planned) return true;
    effort.run_over();
    solve_in_deadline_order(search_.instance, search_.planned / 2, search_.incumbent, effort);
    return effort.spent() > 0;
  }

 private:
  search::Search& search_;
  Work tried_ = 0;
};

}  // namespace
}  // namespace slotwise::throughput

namespace slotwise::search {

extern const MethodType deadline_order{
    .name = "deadline order",
    .role = Role::easy_class,
    .objectives = {Objective::throughput},
    .supports = {},
    .make = make_method<throughput::DeadlineOrder>,
};

}  // namespace slotwise::search
