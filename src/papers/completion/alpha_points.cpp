#include "papers/completion/alpha_points.hpp"

#include <algorithm>
#include <numbers>

#include "algorithm/papers.hpp"
#include "algorithm/phrases.hpp"
#include "model/text.hpp"
#include "papers/completion/by_ends.hpp"
#include "papers/completion/precedence_order.hpp"
#include "papers/completion/relaxations/fast_machine.hpp"
#include "papers/completion/rules/lists.hpp"
#include "support/divide_up.hpp"

namespace slotwise::completion {
namespace {

enum Line { preempt, state_bound, try_mean, try_alpha, keep_best };

/// A part of a job's length.
struct Share {
  Time done = 1;
  Time length = 1;

  bool operator<(const Share& other) const {
    return Wide{done} * other.length < Wide{other.done} * length;
  }
};

/// The order of the α-points changes only where α passes the share at which a job was interrupted.
class AlphaOrders {
 public:
  AlphaOrders(const std::vector<Task>& tasks, const std::vector<Stint>& stints)
      : jobs_(count(tasks)) {
    std::vector<Time> done(tasks.size());
    std::vector<Share> reached;
    for (const Stint& stint : stints) {
      done[stint.job] += stint.work;
      reached.push_back(stint.work == 0 ? Share{}
                                        : Share{done[stint.job], tasks[stint.job].length});
    }
    alphas_ = reached;
    std::stable_sort(alphas_.begin(), alphas_.end());
    const auto same = [](const Share& a, const Share& b) { return !(a < b); };
    alphas_.erase(std::unique(alphas_.begin(), alphas_.end(), same), alphas_.end());
    for (int i = 0; i < count(stints); ++i) {
      const auto last = std::lower_bound(alphas_.begin(), alphas_.end(), reached[i]);
      stints_.push_back({stints[i].job, static_cast<int>(last - alphas_.begin())});
    }
  }

  int size() const { return count(alphas_); }
  double alpha(int index) const { return real(alphas_[index].done) / real(alphas_[index].length); }

  /// A job's α-point lies in the first of its stints that reaches α.
  std::vector<int> order(int index) const {
    std::vector<int> order;
    std::vector<bool> taken(jobs_);
    for (const Reach& stint : stints_) {
      if (stint.last_alpha < index || taken[stint.job]) continue;
      taken[stint.job] = true;
      order.push_back(stint.job);
    }
    return order;
  }

 private:
  struct Reach {
    int job;
    int last_alpha;
  };

  int jobs_;
  std::vector<Share> alphas_;
  std::vector<Reach> stints_;
};

/// Keeps the cheapest of the orders that it is shown.
class BestOrder {
 public:
  BestOrder(const Instance& instance, Trace& trace) : instance_(instance), trace_(trace) {}

  void enter(std::vector<int> order, int line, std::string name) {
    Trace off;
    Timetable timetable = schedule_in_order(instance_, order, ZeroLengths::aside, off, 0);
    const Value value = timetable.value();
    if (trace_) {
      trace_.add({.kind = StepKind::fractional,
                  .line = line,
                  .reason = text("By ", name, ", the order is ", instance_.names(order),
                                 ". It costs ", instance_.units.value(value),
                                 value < best_ ? ", the least so far." : "."),
                  .runs = pieces(timetable.take().runs),
                  .figures = {{"cost of the order", instance_.units.values.to_user(real(value))}}});
    }
    if (value >= best_) return;
    best_ = value;
    order_ = std::move(order);
    name_ = std::move(name);
  }

  Schedule winner() {
    if (trace_)
      trace_.add({.kind = StepKind::phase,
                  .line = keep_best,
                  .reason = text("The best order is that by ", name_, ".")});
    return schedule_in_order(instance_, order_, ZeroLengths::aside, trace_, keep_best).take();
  }

 private:
  const Instance& instance_;
  Trace& trace_;
  Value best_ = INT64_MAX;
  std::vector<int> order_;
  std::string name_;
};

/// With equal weights, shortest remaining time first is the preemptive optimum.
Bound preemptive_optimum(const Instance& instance, const std::vector<Task>& tasks,
                         const std::vector<Stint>& stints) {
  std::vector<Wide> ends(tasks.size());
  for (const Stint& stint : stints) ends[stint.job] = stint.start + stint.work;
  Wide sum = 0;
  for (int job = 0; job < count(tasks); ++job) sum += ends[job] * tasks[job].weight;
  return {divide_up(sum, instance.machines)};
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings&) {
  if (instance.machines > 1 || instance.shape.precedence) return std::nullopt;
  return Guarantee{instance.shape.equal_weights ? std::numbers::e / (std::numbers::e - 1) : 3};
}

Outcome run(const Instance& instance, Context& context) {
  if (instance.jobs.empty()) return {Schedule{}, Bound{}};
  Trace& trace = context.trace;
  const std::vector<Task> tasks = tasks_with_raised_releases(instance);
  std::vector<Stint> stints = run_fast_machine(instance, tasks, Priority::ratio);
  const Relaxation lp = mean_busy_times(instance, tasks, stints);
  Bound bound = lp.bound.value_or(Bound{});
  const Priority priority =
      instance.shape.equal_weights ? Priority::shortest_remaining : Priority::ratio;
  if (priority == Priority::shortest_remaining) {
    stints = run_fast_machine(instance, tasks, priority);
    const Bound optimum = preemptive_optimum(instance, tasks, stints);
    if (optimum.whole >= bound.whole) bound = optimum;
  }
  trace_stints(instance, tasks, stints, priority, trace, preempt);
  if (trace) {
    trace.add(bound_step(instance, bound, state_bound,
                         text("Even with preemption, no schedule costs less than ",
                              describe(instance, bound), ".")));
  }

  BestOrder best_order(instance, trace);
  Trace off;
  best_order.enter(order_by_ends(instance, lp, off), try_mean, "mean busy times");
  const AlphaOrders orders(tasks, stints);
  for (int i = 0; i < orders.size() && !context.stop.requested(); ++i) {
    best_order.enter(respecting_precedence(instance, orders.order(i)), try_alpha,
                     text("α-points for α = ", orders.alpha(i)));
  }
  Outcome outcome{best_order.winner(), bound};
  // The first order alone earns this much.
  if (context.stop.fired() && guarantee(instance, context.settings)) outcome.earned = Guarantee{3};
  return outcome;
}

}  // namespace

const Algorithm alpha_points{
    .id = "alpha-points",
    .title = "α-points: the best order from a preemptive schedule",
    .objective = Objective::completion,
    .supports = {Feature::unrelated, Feature::precedence, Feature::preemption},
    .idea =
        "In a preemptive schedule, a job's α-point is the moment at which a share α of it is "
        "done. Any one α can give a bad order, but no instance is bad for all of them. There are "
        "no more different orders than jobs, so try them all and keep the best.",
    .pseudocode = {"preempt by length / weight or, with equal weights, by work left",
                   "bound ← from that preemptive schedule", "try the order of mean busy times",
                   "for each α at which the order changes: try the order of α-points",
                   "run the jobs whole, in the best order"},
    .paper = papers::completion,
    .section = "§2.3 (the result of Chekuri, Motwani, Natarajan and Stein)",
    .promise =
        "On one machine, with releases but no precedence: e/(e − 1) with equal weights, and "
        "otherwise 3. It is never worse than mean-busy-time.",
    .example = "worth-waiting-for",
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::completion
