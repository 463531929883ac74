#include "papers/throughput/one_machine/interval_dp.hpp"

#include <algorithm>

#include "algorithm/papers.hpp"
#include "model/text.hpp"
#include "papers/throughput/one_machine/one_machine.hpp"
#include "support/order.hpp"

namespace slotwise::throughput {
namespace {

enum Line { sort, each_job, find_previous, fill_entry, walk_back };

/// Entry j is for the first j intervals by end.
class Table {
 public:
  Table(const Instance& instance, const std::vector<int>& windows, int machine, Trace& trace)
      : instance_(instance), trace_(trace) {
    const auto end = [&](int i) {
      return instance.windows[i].release + instance.windows[i].length;
    };
    for (const int index : sorted_by(windows, end))
      intervals_.push_back(run_at(instance, index, machine, instance.windows[index].release));
    if (trace_ && !intervals_.empty()) trace_order();
    for (int j = 1; j <= count(intervals_); ++j) {
      const auto ends_before = [&](const Run& run) { return run.end <= interval(j).start; };
      const auto after = std::partition_point(intervals_.begin(), intervals_.end(), ends_before);
      previous_.push_back(static_cast<int>(after - intervals_.begin()));
      best_.push_back(std::max(best_[j - 1], with(j)));
      if (trace_) trace_entry(j);
    }
  }

  std::vector<Run> chosen() const {
    std::vector<Run> runs;
    for (int j = count(intervals_); j > 0;) {
      const bool taken = best_[j] > best_[j - 1];
      if (taken) runs.push_back(interval(j));
      if (trace_) trace_walk(j, taken);
      j = taken ? previous_[j] : j - 1;
    }
    std::reverse(runs.begin(), runs.end());
    return runs;
  }

 private:
  const Run& interval(int j) const { return intervals_[j - 1]; }
  Weight weight(int j) const { return instance_.windows[interval(j).window].weight; }
  Weight with(int j) const { return weight(j) + best_[previous_[j]]; }
  std::string name(int j) const { return instance_.name(interval(j).job); }
  std::string entry(int j) const {
    return text("best(", j, ") = ", instance_.units.weight(best_[j]));
  }

  void trace_order() const {
    Step step{.line = sort};
    std::vector<int> jobs;
    for (const Run& run : intervals_) {
      jobs.push_back(run.job);
      step.labels.push_back({run.job, text("j = ", count(jobs))});
    }
    step.reason = text("By end, the order is ", instance_.names(jobs),
                       ". best(j) will be the most weight among the first j, and best(0) = 0.",
                       instance_.shape.no_slack ? "" : " Each job is fixed at its release.");
    trace_.add(std::move(step));
  }

  void trace_entry(int j) const {
    const Units& units = instance_.units;
    const int before = previous_[j];
    Step step{.line = find_previous,
              .reason = text("Next, j = ", j, " is ", name(j), ", which starts at ",
                             units.time(interval(j).start), ". ",
                             before == 0 ? "No job ends by then"
                                         : text("The last to end by then is ", name(before)),
                             ", so p(", j, ") = ", before, "."),
              .runs = {piece(interval(j))},
              .now = interval(j).start};
    if (before > 0) step.runs.push_back(piece(interval(before)));
    trace_.add(std::move(step));
    trace_.add({.line = fill_entry,
                .reason = text("With ", name(j), ", the weight is ", units.weight(weight(j)),
                               " + best(", before, ") = ", units.weight(with(j)), ". Without it, ",
                               entry(j - 1), ". So ", entry(j), "."),
                .runs = {piece(interval(j))},
                .labels = {{interval(j).job, entry(j)}},
                .figures = {{"best", units.values.to_user(real(best_[j]))}}});
  }

  void trace_walk(int j, bool taken) const {
    trace_.add({.kind = taken ? StepKind::hold : StepKind::reject,
                .line = walk_back,
                .reason = taken ? text(entry(j), " beats ", entry(j - 1), ", so take ", name(j),
                                       ", and go back to p(", j, ") = ", previous_[j], ".")
                                : text(entry(j), " is no more than best(", j - 1, "), so leave ",
                                       name(j), " out."),
                .runs = {piece(interval(j))},
                .jobs = {interval(j).job}});
  }

  const Instance& instance_;
  Trace& trace_;
  std::vector<Run> intervals_;
  std::vector<int> previous_{0};
  std::vector<Weight> best_{0};
};

std::vector<Run> fill(const Instance& instance, const std::vector<int>& windows, int machine,
                      Context& context) {
  return heaviest_disjoint_intervals(instance, windows, machine, context.trace);
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& /*settings*/) {
  if (!is_one_plain_machine(instance) || !instance.shape.no_slack) return std::nullopt;
  return Guarantee{1};
}

}  // namespace

std::vector<Run> heaviest_disjoint_intervals(const Instance& instance,
                                             const std::vector<int>& windows, int machine,
                                             Trace& trace) {
  return Table(instance, windows, machine, trace).chosen();
}

const Algorithm interval_dp{
    .id = "interval-dp",
    .title = "Weighted intervals: a dynamic program",
    .objective = Objective::throughput,
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .idea =
        "Number the jobs by their ends, and find the best weight among the first one, the first "
        "two, and so on. Either the last of them is left out, or it is taken together with the "
        "best of those that end before it starts. Both answers are in the table already.",
    .pseudocode = {"number the jobs by end", "for j from 1 to n",
                   "  p(j) ← the last job that ends by j's start",
                   "  best(j) ← max(best(j − 1), j's weight + best(p(j)))",
                   "walk back from best(n), taking each job that raised the table"},
    .paper = papers::algorithm_design,
    .section = "§6.1",
    .promise = "The optimum for fixed intervals on one machine, with no heights and no budget.",
    .note =
        "Outside its class, it fixes each job at the release of its heaviest window, and fills "
        "the machines one after another.",
    .example = "weighted-intervals",
    .guarantee = guarantee,
    .run =
        [](const Instance& instance, Context& context) {
          return Outcome{fill_machines(instance, context, fill, walk_back)};
        },
};

}  // namespace slotwise::throughput
