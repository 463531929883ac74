#include "papers/completion/online_greedy_interval.hpp"

#include <algorithm>
#include <cmath>

#include "algorithm/lanes.hpp"
#include "algorithm/papers.hpp"
#include "algorithm/phrases.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"
#include "papers/completion/intervals/interval_lp.hpp"
#include "papers/completion/online/arrivals.hpp"
#include "papers/completion/online/knapsack.hpp"
#include "papers/completion/online/patterns.hpp"
#include "papers/completion/online/rounding.hpp"
#include "papers/completion/relaxations/fast_machine.hpp"
#include "papers/completion/rules/timetable.hpp"

namespace slotwise::completion {
namespace {

enum Line { each_deadline, pick, start_job, state_bound };

constexpr Parameter unit{
    "unit",
    "The first deadline. The guarantee needs every job to take at least this long",
    Parameter::Kind::number,
    1,
    1e-6,
    1e15};

/// The error in a decimal that has been turned into ticks.
constexpr double blur = 1e-15;

double unit_in_ticks(const Instance& instance, const Settings& settings) {
  return instance.units.lengths.to_ticks(settings.number(unit));
}

/// ρ − 1. The ratio is 2ρ + 1 on one machine, and otherwise 4ρ.
double overrun(const Instance& instance, const Settings& settings) {
  if (instance.shape.machines == Machines::unrelated) return 1;
  return settings.epsilon / (instance.machines == 1 ? 2 : 4);
}

class GreedyInterval {
 public:
  GreedyInterval(const Instance& instance, Context& context)
      : instance_(instance),
        context_(context),
        trace_(context.trace),
        overrun_(overrun(instance, context.settings)),
        arrivals_(instance),
        timetable_(instance) {}

  Schedule run() {
    for (Time deadline = first_deadline(); !arrivals_.finished(); deadline *= 2) {
      advance(deadline);
      const Batch batch = arrivals_.batch(deadline);
      if (batch.offers.empty()) continue;
      std::vector<Offer> picked = context_.stop.fired() ? std::vector<Offer>() : pick_from(batch);
      top_up(batch, count(instance_.jobs), picked);
      const Time start =
          deadline + static_cast<Time>(overrun_ * real(batch.deadline)) * arrivals_.step();
      if (trace_) trace_choice(deadline, start, picked);
      arrivals_.remove(picked);
      if (trace_ && !arrivals_.waiting().empty()) {
        trace_.add({.kind = StepKind::reject,
                    .line = pick,
                    .reason = text(
                        "Left for a later deadline: ", instance_.names(arrivals_.waiting()), "."),
                    .jobs = arrivals_.waiting()});
      }
      run_batch(picked, start);
    }
    return timetable_.take();
  }

 private:
  /// The first of unit, 2 × unit, … at which there is a job to pick. Where that is no whole number
  /// of ticks, it is rounded up to a step: no job could have ended before half of that.
  Time first_deadline() {
    for (double time = unit_in_ticks(instance_, context_.settings);; time *= 2) {
      const auto now = static_cast<Time>(time * (1 + blur));
      advance(now);
      if (arrivals_.finished()) return now;
      if (arrivals_.batch(now).offers.empty()) continue;
      if (real(now) >= time * (1 - blur)) return now;
      const Time step = arrivals_.step();
      return static_cast<Time>(std::ceil(time * (1 - blur) / real(step))) * step;
    }
  }

  void advance(Time now) {
    for (const int window : arrivals_.advance(now)) {
      const Run run = timetable_.earliest_on(window, first_machine(instance_.windows[window]), 0);
      if (trace_)
        trace_.add(timetable_.step(
            run, each_deadline,
            text("With length 0, ", instance_.name(run.job), " needs no machine.")));
      timetable_.add(run);
    }
  }

  std::vector<Offer> pick_from(const Batch& batch) {
    Stop& stop = context_.stop;
    if (instance_.shape.machines == Machines::unrelated) return pick_by_rounding(batch, stop);
    return batch.machines == 1 ? pick_by_knapsack(batch, overrun_, stop)
                               : pick_by_patterns(batch, overrun_, stop);
  }

  void run_batch(const std::vector<Offer>& picked, Time start) {
    std::vector<Task> tasks;
    tasks.reserve(picked.size());
    for (const Offer& offer : picked) tasks.push_back({0, offer.length, offer.weight});
    for (const int index : ratio_order(tasks)) {
      const Run run = timetable_.earliest_on(picked[index].window, picked[index].machine, start);
      if (trace_)
        trace_.add(timetable_.step(
            run, start_job, text("By length over weight, next is ", instance_.name(run.job), ".")));
      timetable_.add(run);
    }
  }

  void trace_choice(Time deadline, Time start, const std::vector<Offer>& picked) {
    const Units& units = instance_.units;
    trace_.add({.line = each_deadline,
                .reason = text("It is time ", units.time(deadline), ". Released and waiting: ",
                               instance_.names(arrivals_.waiting()), "."),
                .jobs = arrivals_.waiting(),
                .now = deadline});
    std::vector<int> jobs;
    Weight weight = 0;
    for (const Offer& offer : picked) {
      jobs.push_back(offer.job);
      weight += offer.weight;
    }
    const char* method = instance_.machines == 1 ? "A knapsack" : "A search over machine patterns";
    if (instance_.shape.machines == Machines::unrelated) method = "A rounded LP";
    spans_.push_back({start, 2 * start, "picked at " + units.time(deadline)});
    trace_.add({.line = pick,
                .reason = text(
                    method, " picks ", instance_.names(jobs), ", of weight ", units.weight(weight),
                    context_.stop.fired() ? ". Time is up, so more might have fitted. These fit "
                                          : text(". No more weight could be done in ",
                                                 units.length(deadline), ", and these fit "),
                    units.during(start, 2 * start), "."),
                .jobs = jobs,
                .spans = spans_});
  }

  const Instance& instance_;
  Context& context_;
  Trace& trace_;
  double overrun_;
  Arrivals arrivals_;
  Timetable timetable_;
  std::vector<Span> spans_;
};

Outcome run(const Instance& instance, Context& context) {
  Outcome outcome{GreedyInterval(instance, context).run()};
  const std::vector<Task> tasks = tasks_of(instance);
  const Bound bound =
      mean_busy_times(instance, tasks, run_fast_machine(instance, tasks, Priority::ratio))
          .bound.value_or(Bound{});
  outcome.bound = bound;
  if (context.trace && !tasks.empty()) {
    context.trace.add(bound_step(
        instance, bound, state_bound,
        text("In hindsight, the LP of mean busy times shows that no schedule costs less than ",
             describe(instance, bound), ".")));
  }
  return outcome;
}

bool subroutine_fits(const Instance& instance, const Settings& settings) {
  const int jobs = count(instance.jobs);
  if (instance.shape.machines == Machines::unrelated) return placement_count(instance) <= 400'000;
  if (instance.machines > 1) return jobs <= 10'000;
  // A bit for each job, and a weight, for each unit of capacity.
  return (jobs + 64) *
             real(knapsack_capacity(jobs, instance.horizon, overrun(instance, settings))) <=
         2.4e9;
}

std::optional<std::string> obstacle(const Instance& instance, const Settings& settings) {
  if (instance.shape.precedence)
    return "No subroutine is known that picks its batches under precedence. Use interval-schedule "
           "or auto.";
  if (!subroutine_fits(instance, settings)) {
    return text("Picking a batch from ", counted(count(instance.jobs), "job"),
                " would take too much memory. Use ",
                instance.machines == 1 ? "a larger epsilon, or " : "", "mean-busy-time or auto.");
  }
  double weight = 0;
  for (const Window& window : instance.windows) weight += real(window.weight);
  const double first = unit_in_ticks(instance, settings);
  if (first <= real(instance.horizon) ||
      (first <= limits::number && first * weight <= limits::total))
    return std::nullopt;
  return text("With \"unit\" at ", exact_decimal(settings.number(unit)),
              ", the value would be too large to compute exactly. Use a smaller one, or auto.");
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& settings) {
  const double least = unit_in_ticks(instance, settings) * (1 - blur);
  const auto too_short = [&](const Window& window) { return real(window.length) < least; };
  if (!instance.shape.weight_per_job ||
      std::any_of(instance.windows.begin(), instance.windows.end(), too_short))
    return std::nullopt;
  if (instance.shape.machines == Machines::unrelated) return Guarantee{8};
  if (instance.machines == 1) return Guarantee{3 + settings.epsilon};
  // Jobs that move between machines can meet a deadline that no choice of patterns meets.
  return instance.preemptive ? std::nullopt : std::optional(Guarantee{4 + settings.epsilon});
}

}  // namespace

double online_unit(const Settings& settings) { return settings.number(unit); }

const Algorithm online_greedy_interval{
    .id = "online-greedy-interval",
    .title = "On-line: the heaviest batch in each doubling interval",
    .objective = Objective::completion,
    .supports = {Feature::unrelated, Feature::preemption},
    .idea =
        "Know nothing of a job until it is released, and decide only at times that double. At "
        "each, pick from the waiting jobs at least as much weight as any schedule could have "
        "finished by then, allowing a little more time for it. So the weight picked never falls "
        "behind the optimum's, and each batch ends within a constant factor of its deadline.",
    .pseudocode = {"at each time τ = unit, 2 × unit, 4 × unit, …",
                   "  of the waiting jobs, pick the most weight that fits in τ, stretched to ρτ",
                   "  run them between ρτ and 2ρτ, by length / weight",
                   "in hindsight, bound ← the LP of mean busy times"},
    .paper = papers::completion,
    .section = "§5 (Greedy-Interval)",
    .promise =
        "With releases but no precedence, where no job is shorter than the unit: 3 + ε on one "
        "machine, 4 + ε on identical machines without preemption, and 8 on unrelated ones.",
    .note =
        "A job of weight 0, which the paper does not have, joins the first batch with room. The "
        "subroutines run at accuracy ε/2 and ε/4, to give 3 + ε and 4 + ε, and 2 over the accuracy "
        "is rounded up to a whole number. A batch starts at the last time step by ρτ. On identical "
        "machines, an LP over machine patterns cuts the paper's enumeration short.",
    .parameters = {unit},
    .example = "one-batch-at-a-time",
    .obstacle = obstacle,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::completion
