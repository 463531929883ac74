#include "papers/coverage/sweep.hpp"

#include <algorithm>

#include "algorithm/budgets_left.hpp"
#include "algorithm/machine_windows.hpp"
#include "algorithm/papers.hpp"
#include "algorithm/window_index.hpp"
#include "algorithm/window_lists.hpp"
#include "model/text.hpp"
#include "papers/coverage/redundancy.hpp"
#include "papers/coverage/windows.hpp"

namespace slotwise::coverage {
namespace {

enum Line { each_machine, advance, take_first, return_redundant };

class Sweep {
 public:
  /// With budgets, it passes over what they do not pay for.
  Sweep(const Instance& instance, BudgetsLeft* budgets_left, Stop& stop, Trace& trace)
      : instance_(instance), budgets_left_(budgets_left), stop_(stop), trace_(trace) {}

  std::vector<Run> run(std::vector<int> windows, int only_machine) {
    for (const int window : windows) cheapest_ = std::min(cheapest_, at(window).cost);
    MachineWindows unused(instance_, sorted_by_release(instance_, std::move(windows)));
    const int end = only_machine == any_machine ? instance_.machines : only_machine + 1;
    for (machine_ = std::max(only_machine, 0); machine_ < end; ++machine_) {
      if (is_budget_spent()) continue;
      if (!index_ || !machines_are_alike(instance_)) {
        const std::vector<int> own = unused.on(machine_, placed_);
        if (own.empty()) continue;
        if (stop_.requested_after(20 * count(own))) break;
        make_index(own);
      }
      if (stop_.fired()) break;
      if (best_to_come(-1) == WindowIndex::none) continue;
      if (trace_ && instance_.machines > 1) {
        trace_.add({.kind = StepKind::phase,
                    .line = each_machine,
                    .reason = text("Sweep ", instance_.machine_name(machine_),
                                   " with the jobs that are still free.")});
      }
      fill();
      if (machines_are_alike(instance_)) restore_parked();
      // The next machine would fare no better.
      if (count(runs_) == first_run_ && machines_are_alike(instance_)) break;
    }
    return std::move(runs_);
  }

 private:
  const Window& at(int window) const { return instance_.windows[window]; }

  /// Every key is 0, so the windows come in the order of the input.
  void make_index(const std::vector<int>& by_release) {
    std::vector<WindowIndex::Entry> entries;
    entries.reserve(by_release.size());
    for (const int window : by_release)
      entries.push_back({window, at(window).release, at(window).deadline - 1});
    index_.emplace(std::move(entries));
    for (const int window : std::exchange(parked_, {})) parked_at_[window] = WindowIndex::none;
  }

  void fill() {
    first_run_ = count(runs_);
    now_ = 0;
    while (true) {
      const int place = index_->best_open(now_);
      const int next = place == WindowIndex::none ? best_to_come(now_) : place;
      if (next == WindowIndex::none || stop_.requested_after(50)) return;
      if (place == WindowIndex::none) {
        wait_until((*index_)[next].first);
        continue;
      }
      const int window = park(place);
      if (placed_[at(window).job] || !is_paid_for(window)) continue;
      take(window);
      if (is_budget_spent()) return give_up();
    }
  }

  /// The next window to open, of a job that no earlier machine has.
  int best_to_come(Time now) {
    for (int place = index_->best_to_come(now);; place = index_->best_to_come(now)) {
      if (place == WindowIndex::none || !settled_[at((*index_)[place].window).job]) return place;
      index_->remove(place);
    }
  }

  int park(int place) {
    const int window = (*index_)[place].window;
    index_->remove(place);
    parked_at_[window] = place;
    parked_.push_back(window);
    return window;
  }

  void unpark(int window) {
    if (parked_at_[window] != WindowIndex::none)
      index_->restore(std::exchange(parked_at_[window], WindowIndex::none));
  }

  /// The next machine gets the windows that this one passed over, if the budget still pays for
  /// them.
  void restore_parked() {
    for (int i = first_run_; i < count(runs_); ++i) settled_[runs_[i].job] = true;
    for (const int window : std::exchange(parked_, {})) {
      const bool affordable =
          budgets_left_ == nullptr || budgets_left_->affords(machine_, at(window).cost);
      if (affordable && !placed_[at(window).job]) unpark(window);
    }
  }

  bool is_budget_spent() const {
    return budgets_left_ != nullptr && !budgets_left_->affords(machine_, cheapest_);
  }

  void give_up() {
    if (!trace_) return;
    trace_.add({.line = advance,
                .reason = text("What is left of the budget, ",
                               instance_.units.cost(budgets_left_->left(machine_)),
                               ", pays for no job, so stop."),
                .now = now_});
  }

  void wait_until(Time release) {
    if (trace_) {
      trace_.add(
          {.kind = StepKind::consider,
           .line = advance,
           .reason = text("No free job can cover the time ", instance_.units.during(now_, release),
                          ". Move on to the next release."),
           .now = release});
    }
    now_ = release;
  }

  bool is_paid_for(int window) {
    if (budgets_left_ == nullptr || budgets_left_->affords(machine_, at(window).cost)) return true;
    if (trace_) {
      trace_.add({.kind = StepKind::reject,
                  .line = take_first,
                  .reason = text("Pass over ", instance_.name(at(window).job), ": it costs ",
                                 instance_.units.cost(at(window).cost), ", and only ",
                                 instance_.units.cost(budgets_left_->left(machine_)),
                                 " is left of a budget that the sweep does not plan for."),
                  .jobs = {at(window).job}});
    }
    return false;
  }

  void take(int window) {
    const Run run = run_holding(instance_, window, machine_, now_);
    if (trace_) trace_choice(run);
    placed_[run.job] = true;
    if (budgets_left_ != nullptr) budgets_left_->spend(machine_, at(window).cost);
    while (count(runs_) > first_run_) {
      const Time reached = count(runs_) - 1 > first_run_ ? runs_[runs_.size() - 2].end : 0;
      if (!is_redundant(reached, runs_.back(), run.start)) break;
      give_back(runs_.back(), run);
      runs_.pop_back();
    }
    runs_.push_back(run);
    now_ = run.end;
  }

  void give_back(const Run& run, const Run& newest) {
    const Job& job = instance_.jobs[run.job];
    placed_[run.job] = false;
    if (budgets_left_ != nullptr) budgets_left_->refund(machine_, at(run.window).cost);
    for (int window = job.first_window; window < job.end_window(); ++window) unpark(window);
    stop_.requested_after(job.window_count);
    if (!trace_) return;
    trace_.add({.kind = StepKind::remove,
                .line = return_redundant,
                .reason = text("With ", instance_.name(newest.job), " in place, the time ",
                               instance_.units.during(run.start, run.end), " is covered without ",
                               instance_.name(run.job), ", which is free again."),
                .jobs = {run.job}});
  }

  void trace_choice(const Run& run) {
    const Units& units = instance_.units;
    covered_ += run.end - now_;
    trace_.add({.kind = StepKind::place,
                .line = take_first,
                .reason = text("Take ", instance_.name(run.job),
                               ", the first free job in the input that can cover time ",
                               units.time(now_), ". ",
                               run.start < now_ ? text("Its deadline makes it start at ",
                                                       units.time(run.start), ", so it adds only ")
                                                : "It starts there, and adds ",
                               units.length(run.end - now_), ", up to ", units.time(run.end), "."),
                .runs = {piece(run)},
                .now = now_,
                .figures = {{"value", units.values.to_user(real(covered_))}}});
  }

  const Instance& instance_;
  BudgetsLeft* budgets_left_;
  Stop& stop_;
  Trace& trace_;
  std::vector<Run> runs_;
  std::vector<bool> placed_ = std::vector<bool>(instance_.jobs.size());
  /// Placed on an earlier machine of the same index.
  std::vector<bool> settled_ = std::vector<bool>(instance_.jobs.size());
  /// A window is open while it can cover the instant. Alike machines share one index.
  std::optional<WindowIndex> index_;
  /// The windows that have left the index, and their places. They return if their job is given
  /// back.
  std::vector<int> parked_;
  std::vector<int> parked_at_ = std::vector<int>(instance_.windows.size(), WindowIndex::none);
  Cost cheapest_ = INT64_MAX;
  int machine_ = 0;
  int first_run_ = 0;
  Time now_ = 0;
  Time covered_ = 0;
};

Outcome run(const Instance& instance, Context& context) {
  BudgetsLeft budgets_left(instance);
  return {.schedule = Schedule{Sweep(instance, &budgets_left, context.stop, context.trace)
                                   .run(lasting_windows(instance), any_machine)}};
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& /*settings*/) {
  if (instance.shape.budget || !instance.shape.length_per_job) return std::nullopt;
  return Guarantee{instance.machines == 1 && instance.shape.window_per_job ? 2.0 : 3.0};
}

}  // namespace

std::vector<Run> sweep_over(const Instance& instance, std::vector<int> windows, int machine,
                            Stop& stop) {
  Trace off;
  return Sweep(instance, nullptr, stop, off).run(std::move(windows), machine);
}

const Algorithm sweep{
    .id = "sweep",
    .title = "Sweep: cover the first free instant",
    .objective = Objective::coverage,
    .supports = {Feature::unrelated, Feature::budget},
    .idea =
        "Go from left to right, and cover the first uncovered instant with any job that can. "
        "Place that job so that it reaches as far as it can, even if it overlaps earlier ones. "
        "A job that the others have made redundant is freed, and may be used again.",
    .pseudocode = {"for each machine, with t ← 0",
                   "  while a free job can cover some time from t on, move t there",
                   "    take the first such job; end it at t ← min(t + length, deadline)",
                   "    free the redundant jobs, one at a time"},
    .paper = papers::budget,
    .section = "§4.1.2, §5",
    .promise =
        "With one length for each job and no budget: 2 where each job has one window on one "
        "machine, and 3 for a choice of intervals or on several machines.",
    .erratum =
        "Theorem 4.5 states a ratio below 2 for windows, and two jobs reach exactly 2. §5 says "
        "that the ratio carries over to several machines, and an instance on two machines exceeds "
        "2. The algorithm stays as printed; the ratios that we prove are 2, and 3 on several "
        "machines.",
    .note =
        "Of the jobs that can cover an instant, it takes the first in the input. Redundant jobs "
        "are freed one at a time, since two can each be redundant only while the other stays. The "
        "ratios are for one length to a job, as the paper assumes.",
    .example = "cover-and-let-go",
    .worst_case = "sweep-worst-case",
    .fast = true,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::coverage
