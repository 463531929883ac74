#include "papers/throughput/small_windows/small_windows.hpp"

#include <algorithm>

#include "algorithm/machine_windows.hpp"
#include "algorithm/papers.hpp"
#include "algorithm/phrases.hpp"
#include "algorithm/runs.hpp"
#include "algorithm/totals.hpp"
#include "algorithm/window_lists.hpp"
#include "model/errors.hpp"
#include "model/text.hpp"
#include "papers/throughput/machine_by_machine.hpp"
#include "papers/throughput/small_windows/split_table.hpp"
#include "papers/throughput/special_cases.hpp"
#include "support/order.hpp"

namespace slotwise::throughput {
namespace {

enum Line { whole, pick_longest, leave_out, try_starts, keep_best };

/// Each job's heaviest window among these, which come by job.
std::optional<std::vector<Chain>> chains_for(const Instance& instance,
                                             const std::vector<int>& windows) {
  std::vector<int> chosen;
  for (const int index : windows) {
    const Window& window = instance.windows[index];
    if (window.weight == 0 || window.length == 0) continue;
    if (chosen.empty() || instance.windows[chosen.back()].job != window.job)
      chosen.push_back(index);
    if (window.weight > instance.windows[chosen.back()].weight) chosen.back() = index;
  }
  return chains_of(instance, std::move(chosen));
}

/// Fills the table of one chain, and reads the schedule out of it from the longest job down.
class Reader {
 public:
  Reader(const Instance& instance, const Chain& chain, int machine, Context& context)
      : instance_(instance),
        chain_(chain),
        machine_(machine),
        trace_(context.trace),
        table_(chain, context.stop) {}

  void read_all(Schedule& schedule) {
    const SplitTable::Part all{0, instance_.horizon, indices(count(chain_))};
    const Weight weight = table_.best(all).weight;
    if (trace_) {
      trace_.add({.kind = StepKind::consider,
                  .line = whole,
                  .reason = text("The table for ", names(all), " has ", table_.size(),
                                 table_.size() == 1 ? " entry" : " entries",
                                 " that matter, and gives a weight of ",
                                 instance_.units.weight(weight), ". Follow its choices."),
                  .jobs = jobs(all)});
    }
    read(all, schedule);
  }

 private:
  void read(const SplitTable::Part& part, Schedule& schedule) {
    for (const SplitTable::Part& entry : table_.entries_of(part)) {
      const SplitTable::Choice choice = table_.choice(entry);
      if (trace_) trace_choice(entry, choice);
      if (choice.start) schedule.runs.push_back(run_of(choice));
      read(choice.before, schedule);
      read(choice.after, schedule);
    }
  }

  Run run_of(const SplitTable::Choice& choice) const {
    return run_at(instance_, chain_[choice.longest].index, machine_, *choice.start);
  }

  std::vector<int> jobs(const SplitTable::Part& part) const {
    std::vector<int> all = part.jobs;
    for (int& job : all) job = chain_[job].window.job;
    return all;
  }

  std::string names(const SplitTable::Part& part) const {
    return part.jobs.empty() ? "no job" : instance_.names(jobs(part));
  }

  void trace_choice(const SplitTable::Part& entry, const SplitTable::Choice& choice) {
    const Units& units = instance_.units;
    const Window& window = chain_[choice.longest].window;
    const std::string name = instance_.name(window.job);
    const std::string weight = units.weight(table_.best(entry).weight);
    trace_.add({.kind = StepKind::consider,
                .line = pick_longest,
                .reason = text("The stretch ", units.during(entry.from, entry.to), " is open to ",
                               names(entry), ". The longest is ", name,
                               "; without it, the best weighs ", units.weight(choice.without), "."),
                .jobs = jobs(entry),
                .spans = {{entry.from, entry.to, "D = " + weight, machine_}}});
    if (!choice.start) {
      trace_.add(
          {.kind = StepKind::reject,
           .line = leave_out,
           .reason = text("Leave out ", name, ": no start for it gives more than ", weight, "."),
           .jobs = {window.job}});
      return;
    }
    const auto side = [&](const SplitTable::Part& part) {
      return text(units.weight(table_.best(part).weight), " from ", names(part));
    };
    trace_.add(
        {.kind = StepKind::place,
         .line = keep_best,
         .reason = text("Run ", describe(instance_, run_of(choice)), ". Its own ",
                        units.weight(window.weight), ", with ", side(choice.before),
                        " before it and ", side(choice.after), " after it, makes ", weight, "."),
         .runs = {piece(run_of(choice))}});
  }

  const Instance& instance_;
  const Chain& chain_;
  int machine_;
  Trace& trace_;
  SplitTable table_;
};

/// Whether the table is exact but for a budget.
bool sees_every_schedule(const Instance& instance) {
  const auto one_window = [](const Job& job) { return job.window_count <= 1; };
  return instance.machines == 1 && !instance.shape.heights &&
         std::all_of(instance.jobs.begin(), instance.jobs.end(), one_window);
}

Outcome run(const Instance& instance, Context& context) {
  Schedule schedule;
  std::vector<bool> done = place_instant_jobs(instance, schedule, context.trace);
  MachineWindows windows(instance, all_windows(instance));
  for (int machine = 0; machine < instance.machines; ++machine) {
    const std::vector<int> own = windows.on(machine, done);
    if (own.empty()) continue;
    if (context.stop.requested()) break;
    const std::optional<std::vector<Chain>> chains = chains_for(instance, own);
    if (!chains) throw Refusal(table_too_large());
    announce_machine(instance, machine, context.trace, whole);
    for (const Chain& chain : *chains) Reader(instance, chain, machine, context).read_all(schedule);
    mark_jobs(schedule.runs, done);
  }
  Outcome outcome;
  if (sees_every_schedule(instance) && !context.stop.fired())
    outcome.bound = Bound{weight_of(instance, schedule.runs)};
  trim_to_budget(instance, schedule, context.trace, keep_best);
  outcome.schedule = std::move(schedule);
  return outcome;
}

std::optional<std::string> obstacle(const Instance& instance, const Settings& /*settings*/) {
  std::vector<int> first = all_windows(instance);
  std::erase_if(first, [&](int index) { return !instance.windows[index].runs_on(0); });
  return chains_for(instance, first) ? std::nullopt : std::optional(table_too_large());
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& /*settings*/) {
  if (instance.shape.budget || !sees_every_schedule(instance)) return std::nullopt;
  return Guarantee{1};
}

}  // namespace

const Algorithm small_windows{
    .id = "small-windows",
    .title = "Small windows: split at the longest job",
    .objective = Objective::throughput,
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .idea =
        "The longest job is either left out, or it splits time and the other jobs in two. When "
        "windows are only a few lengths long, few jobs fit on both sides of it, so every split "
        "can be tried. A table of the stretches already solved makes this an exact algorithm.",
    .pseudocode = {"D(stretch, jobs), first for all time and all jobs",
                   "  j ← the longest of the jobs", "  try leaving j out",
                   "  try each start of j, and each side for the jobs that fit on both",
                   "  keep the best of D(before) + weight of j + D(after)"},
    .paper = papers::interval_selection,
    .section = "§3",
    .promise =
        "The optimum, on one machine with one window per job, no heights and no budget. It "
        "refuses windows that are too many lengths long for its table.",
    .note =
        "Stretches of time are half-open, as in the paper's proofs, so a job that is released "
        "exactly at a split belongs to one side. A job may fill its stretch, and an empty stretch "
        "has the empty schedule.",
    .example = "around-the-longest",
    .obstacle = obstacle,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::throughput
