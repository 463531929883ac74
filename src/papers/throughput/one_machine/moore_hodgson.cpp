#include "papers/throughput/one_machine/moore_hodgson.hpp"

#include <algorithm>
#include <queue>

#include "algorithm/papers.hpp"
#include "algorithm/window_lists.hpp"
#include "model/text.hpp"
#include "papers/throughput/one_machine/one_machine.hpp"

namespace slotwise::throughput {
namespace {

enum Line { each_job, append_job, drop_longest, run_kept };

/// The runs of the jobs kept so far, back to back, for the trace.
class Tracer {
 public:
  Tracer(const Instance& instance, int machine, Trace& trace)
      : instance_(instance), machine_(machine), trace_(trace) {}

  void append(int index, Time end) {
    const Units& units = instance_.units;
    const Window& window = instance_.windows[index];
    runs_.push_back(run_at(instance_, index, machine_, end - window.length));
    trace_.add({.kind = StepKind::hold,
                .line = append_job,
                .reason = text("Next by deadline is ", instance_.name(window.job),
                               ". Behind the others it ends at ", units.time(end), ", which ",
                               end > window.deadline ? "misses" : "meets", " its deadline of ",
                               units.time(window.deadline), "."),
                .runs = {piece(runs_.back())},
                .now = end});
  }

  void drop(int index, Time end) {
    const Window& window = instance_.windows[index];
    const int held = count(runs_);
    auto later = std::find_if(runs_.begin(), runs_.end(),
                              [&](const Run& run) { return run.window == index; });
    for (later = runs_.erase(later); later != runs_.end(); ++later)
      *later = run_at(instance_, later->window, machine_, later->start - window.length);
    trace_.add({.kind = StepKind::reject,
                .line = drop_longest,
                .reason = text("These ", held, " jobs cannot all be on time. Drop the longest, ",
                               instance_.name(window.job), ", of length ",
                               instance_.units.length(window.length), "."),
                .jobs = {window.job}});
    trace_.add({.kind = StepKind::fractional,
                .line = drop_longest,
                .reason = text("The rest close up, and end at ", instance_.units.time(end), "."),
                .runs = pieces(runs_),
                .now = end});
  }

 private:
  const Instance& instance_;
  int machine_;
  Trace& trace_;
  std::vector<Run> runs_;
};

std::vector<Run> fill(const Instance& instance, const std::vector<int>& windows, int machine,
                      Context& context) {
  return most_jobs_on_time(instance, sorted_by_deadline(instance, windows), machine, context.trace);
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& /*settings*/) {
  if (!is_one_plain_machine(instance) || !instance.shape.equal_weights ||
      !has_equal_releases(instance))
    return std::nullopt;
  return Guarantee{1};
}

}  // namespace

std::vector<Run> most_jobs_on_time(const Instance& instance, std::vector<int> by_deadline,
                                   int machine, Trace& trace) {
  Tracer tracer(instance, machine, trace);
  std::priority_queue<std::pair<Time, int>> longest;
  std::vector<bool> dropped(instance.windows.size());
  Time end = end_of_time;
  for (const int index : by_deadline) end = std::min(end, instance.windows[index].release);
  for (const int index : by_deadline) {
    const Window& window = instance.windows[index];
    longest.emplace(window.length, index);
    end += window.length;
    if (trace) tracer.append(index, end);
    if (end <= window.deadline) continue;
    end -= longest.top().first;
    dropped[longest.top().second] = true;
    if (trace) tracer.drop(longest.top().second, end);
    longest.pop();
  }
  std::erase_if(by_deadline, [&](int index) { return dropped[index]; });
  std::vector<Run> runs = run_in_order(instance, by_deadline, machine);
  if (trace && runs.size() < by_deadline.size()) {
    trace.add(
        {.line = run_kept,
         .reason = text("The rule takes no account of releases. With them, only ", count(runs),
                        " of these ", count(by_deadline), " jobs are on time.")});
  }
  return runs;
}

const Algorithm moore_hodgson{
    .id = "moore-hodgson",
    .title = "Moore and Hodgson: drop the longest job",
    .objective = Objective::throughput,
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .idea =
        "Jobs that can all be on time are on time in the order of their deadlines, so add them in "
        "that order. When one is late, some job so far has to go. Dropping the longest costs one "
        "job like any other, and leaves the most room for the rest.",
    .pseudocode = {"for each job, by deadline", "  put it behind the jobs kept so far",
                   "  if it is late, drop the longest of them all",
                   "run the jobs that are kept, by deadline"},
    .paper = papers::moore,
    .section = "Hodgson's form of the algorithm",
    .promise =
        "The optimum on one machine, with equal releases and equal weights, no heights and no "
        "budget.",
    .note =
        "Outside its class, it plans as if every job had the earliest release, leaves out those "
        "that are then late, and fills the machines one after another.",
    .example = "one-long-job-too-many",
    .guarantee = guarantee,
    .run =
        [](const Instance& instance, Context& context) {
          return Outcome{fill_machines(instance, context, fill, run_kept)};
        },
};

}  // namespace slotwise::throughput
