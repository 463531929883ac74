#include "papers/throughput/admission.hpp"

#include <map>
#include <numbers>

#include "algorithm/machine_windows.hpp"
#include "algorithm/papers.hpp"
#include "algorithm/proof.hpp"
#include "algorithm/runs.hpp"
#include "algorithm/window_lists.hpp"
#include "model/text.hpp"
#include "papers/throughput/interval_stack.hpp"
#include "papers/throughput/machine_by_machine.hpp"
#include "papers/throughput/special_cases.hpp"
#include "support/order.hpp"

namespace slotwise::throughput {
namespace {

enum Line { each_machine, each_interval, skip_accepted, accept_free, preempt, reject };

/// weight > (1 + √2) × overlapped, in whole numbers.
bool outweighs(Weight weight, Weight overlapped) {
  const Wide excess = weight - overlapped;
  return excess > 0 && excess * excess > 2 * Wide{overlapped} * overlapped;
}

/// One call of ADMISSION. `accepted` marks the jobs on earlier machines, and gains this one's.
class Scan {
 public:
  Scan(const Instance& instance, int machine, std::vector<bool>& accepted, Context& context)
      : instance_(instance),
        machine_(machine),
        accepted_(accepted),
        trace_(context.trace),
        proof_(context.proof) {}

  const std::vector<Run>& run(const std::vector<int>& windows, Stop& stop) {
    for (const int window : windows) queue(window, 0);
    while (!by_end_.empty() && !stop.requested_after(30)) {
      const auto [end, window] = by_end_.top();
      by_end_.pop();
      const Run run = run_at(instance_, window, machine_, end - instance_.windows[window].length);
      if (accepted_[run.job]) {
        parked_.emplace(run.job, window);
      } else if (admissible(window, run.start)) {
        accept(run);
      } else {
        postpone(run);
      }
    }
    return kept_.runs();
  }

 private:
  Weight weight(int window) const { return instance_.windows[window].weight; }

  bool admissible(int window, Time start) const {
    return kept_.ended_by(start) == kept_.size() ||
           outweighs(weight(window), kept_.value_after(start));
  }

  /// Returns whether the window has a start from then on.
  bool queue(int index, Time from) {
    const Window& window = instance_.windows[index];
    const Time start = std::max(from, window.release);
    if (start <= window.latest_start()) by_end_.emplace(start + window.length, index);
    return start <= window.latest_start();
  }

  std::vector<int> overlapped_jobs(Time start) const {
    std::vector<int> jobs;
    for (int i = kept_.ended_by(start); i < kept_.size(); ++i) jobs.push_back(kept_.runs()[i].job);
    return jobs;
  }

  std::string comparison(const Run& run, const char* verdict) const {
    const Units& units = instance_.units;
    return text("the weight of ", instance_.name(run.job), ", ", units.weight(weight(run.window)),
                ", is ", verdict, " β × ", units.weight(kept_.value_after(run.start)), " = ",
                units.weight_near((1 + std::numbers::sqrt2) * real(kept_.value_after(run.start))));
  }

  void accept(const Run& run) {
    const std::vector<int> preempted = overlapped_jobs(run.start);
    if (trace_) trace_acceptance(run, preempted);
    if (proof_ && count(proof_->held) <= Proof::most_runs) proof_->held.push_back(run);
    for (const int job : preempted) {
      kept_.pop();
      accepted_[job] = false;
      // Its intervals that overlap the new one would all be rejected.
      const auto [first, last] = parked_.equal_range(job);
      for (auto entry = first; entry != last; ++entry) queue(entry->second, run.end);
      parked_.erase(first, last);
    }
    kept_.push(run, weight(run.window));
    accepted_[run.job] = true;
    parked_.emplace(run.job, run.window);
  }

  void postpone(const Run& run) {
    const Time later =
        kept_.first_end_after(run.start, [&](Time start) { return admissible(run.window, start); });
    const bool again = queue(run.window, later);
    if (!trace_) return;
    trace_.add({.kind = again ? StepKind::consider : StepKind::reject,
                .line = reject,
                .reason = text("Reject ", instance_.name(run.job), " ",
                               instance_.units.during(run.start, run.end), ": it overlaps ",
                               instance_.names(overlapped_jobs(run.start)), ", and ",
                               comparison(run, "not more than"), ".",
                               again ? text(" Try it again at ", instance_.units.time(later), ".")
                               : instance_.windows[run.window].slack() > 0
                                   ? " No later start in this window does better."
                                   : ""),
                .runs = {piece(run)},
                .jobs = {run.job},
                .now = run.end});
  }

  void trace_acceptance(const Run& run, const std::vector<int>& preempted) {
    const std::string interval =
        text(instance_.name(run.job), " ", instance_.units.during(run.start, run.end));
    if (!preempted.empty()) {
      trace_.add({.kind = StepKind::remove,
                  .line = preempt,
                  .reason = text("Drop ", instance_.names(preempted), " to make way for ", interval,
                                 ": ", comparison(run, "more than"), "."),
                  .jobs = preempted,
                  .now = run.end});
    }
    trace_.add({.kind = StepKind::place,
                .line = preempted.empty() ? accept_free : preempt,
                .reason = text("Accept ", interval,
                               preempted.empty() ? ": it overlaps no accepted job."
                                                 : ", in the room just made."),
                .runs = {piece(run)},
                .now = run.end});
  }

  const Instance& instance_;
  int machine_;
  std::vector<bool>& accepted_;
  Trace& trace_;
  Proof* proof_;
  IntervalStack kept_;
  /// Each window's next interval.
  MinHeap<std::pair<Time, int>> by_end_;
  /// The windows of accepted jobs, by job, which return if the job is preempted.
  std::multimap<int, int> parked_;
};

Outcome run(const Instance& instance, Context& context) {
  Schedule schedule;
  std::vector<bool> accepted = place_instant_jobs(instance, schedule, context.trace);
  MachineWindows windows(instance, all_windows(instance));
  for (int machine = 0; machine < instance.machines && !context.stop.fired(); ++machine) {
    const std::vector<int> own = windows.on(machine, accepted);
    if (own.empty()) continue;
    announce_machine(instance, machine, context.trace, each_machine);
    Scan scan(instance, machine, accepted, context);
    append(schedule.runs, scan.run(own, context.stop));
  }
  trim_to_budget(instance, schedule, context.trace, reject);
  return {.schedule = std::move(schedule)};
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& /*settings*/) {
  if (!instance.shape.plain()) return std::nullopt;
  return Guarantee{3 + 2 * std::numbers::sqrt2};
}

}  // namespace

const Algorithm admission{
    .id = "admission",
    .title = "Admission: accept, then preempt",
    .objective = Objective::throughput,
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .idea =
        "Go through the possible runs in order of their ends, and accept each that fits. One "
        "that does not fit may still push out the jobs in its way, if it weighs over 2.41 times "
        "as much as they do together. Weight grows so fast along each chain of preemptions "
        "that the last job pays for all that was lost.",
    .pseudocode = {"for each machine, with β ← 1 + √2", "  for each interval, by increasing end",
                   "    if its job is accepted: skip it", "    if it overlaps nothing: accept it",
                   "    if it weighs over β × what it overlaps: swap them",
                   "    otherwise reject it"},
    .paper = papers::throughput,
    .section = "§4.2",
    .promise = "With one weight for each job, no heights and no budget: 3 + 2√2, about 5.83.",
    .erratum =
        "The running time is given as O(n² log n), on the ground that a job's status changes only "
        "n times. But a preempted job may be accepted again, and n jobs can cause 2ⁿ − 1 "
        "acceptances. The ratio is not affected. This is as the paper stands in its IBM research "
        "report; local-ratio has a better ratio in polynomial time.",
    .note =
        "Rule (c) tests for no overlap, in place of an overlapped weight of 0. The two differ only "
        "for jobs of weight 0, which the paper does not have. A job is tried only at its release "
        "and at the ends of accepted intervals.",
    .example = "heavy-job-arrives",
    .fast = true,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::throughput
