#include "papers/coverage/longest_path.hpp"

#include <algorithm>

#include "algorithm/papers.hpp"
#include "model/errors.hpp"
#include "model/text.hpp"
#include "papers/coverage/path_table.hpp"
#include "papers/coverage/windows.hpp"
#include "support/order.hpp"

namespace slotwise::coverage {
namespace {

enum Line { build_graph, round_lengths, extend_paths, read_path, prove };

bool is_exact(const Instance& instance) {
  return !instance.shape.budget || instance.shape.equal_costs;
}

/// The cheapest window of each job, by deadline.
std::vector<int> vertices_of(const Instance& instance) {
  std::vector<int> vertices;
  for (const int index : lasting_windows(instance)) {
    const Window& window = instance.windows[index];
    if (vertices.empty() || instance.windows[vertices.back()].job != window.job)
      vertices.push_back(index);
    if (window.cost < instance.windows[vertices.back()].cost) vertices.back() = index;
  }
  return sorted_by(vertices, [&](int window) { return instance.windows[window].deadline; });
}

class PathSearch {
 public:
  PathSearch(const Instance& instance, Context& context)
      : instance_(instance),
        units_(instance.units),
        stop_(context.stop),
        trace_(context.trace),
        vertices_(vertices_of(instance)) {
    choose_unit(context.settings.epsilon);
  }

  Outcome run() {
    if (trace_) trace_graph();
    PathTable table(instance_, unit_, stop_);
    for (int vertex = 0; vertex < count(vertices_) && !stop_.requested_after(50); ++vertex) {
      if (!table.add_vertex(vertices_[vertex])) refuse(vertex);
      if (trace_ && !stop_.fired()) trace_vertex(table);
    }
    Outcome outcome{.schedule = Schedule{table.runs_of(table.longest())}};
    if (trace_) trace_path(outcome.schedule->runs);
    if (stop_.fired()) return outcome;
    outcome.bound = Bound{table.longest().length + most_edges_ * (unit_ - 1)};
    if (trace_) {
      const std::string loss = text("Rounding takes less than ", units_.length(unit_),
                                    " from each of at most ", counted(most_edges_, "edge"));
      trace_.add(bound_step(
          instance_, *outcome.bound, prove,
          text(unit_ == 1 ? "Every schedule is a path" : loss, ", so no schedule covers more than ",
               units_.length(outcome.bound->whole), ".")));
    }
    return outcome;
  }

 private:
  const Window& at(int vertex) const { return instance_.windows[vertices_[vertex]]; }

  /// The loss stays within ε/(1 + ε) of the longest job, and so of the optimum.
  void choose_unit(double epsilon) {
    if (is_exact(instance_)) return;
    Cost spent = 0;
    Time longest = 0;
    for (const int vertex :
         sorted_by(indices(count(vertices_)), [&](int v) { return at(v).cost; })) {
      spent += at(vertex).cost;
      if (spent <= instance_.budgets[0]) ++most_edges_;
      longest = std::max(longest, at(vertex).length);
    }
    unit_ = std::max<Time>(
        1, static_cast<Time>(epsilon / (1 + epsilon) * real(longest) / std::max(1, most_edges_)));
  }

  [[noreturn]] void refuse(int vertex) const {
    throw Refusal(text("Its table of paths would outgrow the memory after ", vertex, " of ",
                       count(vertices_), " jobs. Use ", is_exact(instance_) ? "" : "a larger ε, ",
                       "coverage-greedy or auto."));
  }

  void trace_path(const std::vector<Run>& runs) {
    for (int i = 0; trace_ && i < count(runs); ++i) {
      const Run& run = runs[i];
      const Time reached = i == 0 ? run.start : std::max(run.start, runs[i - 1].end);
      trace_.add({.kind = StepKind::place,
                  .line = read_path,
                  .reason = text("The longest path goes from ",
                                 i == 0 ? "the source" : instance_.name(runs[i - 1].job), " to ",
                                 instance_.name(run.job), ", along an edge of length ",
                                 units_.length(run.end - reached),
                                 cost_words(instance_.windows[run.window].cost), "."),
                  .runs = {piece(run)}});
    }
  }

  std::string cost_words(Cost cost) const {
    return instance_.shape.budget ? " at a cost of " + units_.cost(cost) : "";
  }

  void trace_graph() {
    trace_.add(
        {.kind = StepKind::phase,
         .line = build_graph,
         .reason = text(
             "The graph has a source and a vertex for each of ", counted(count(vertices_), "job"),
             ". An edge is as long as the time that its second job adds to its first.")});
    if (is_exact(instance_)) return;
    trace_.add(
        {.line = round_lengths,
         .reason = text(
             "Costs differ, and the budget pays for at most ", counted(most_edges_, "job"), ". ",
             unit_ == 1
                 ? "At this ε the lengths are too short to round, so the answer will be exact."
                 : text("Round each edge down to a multiple of ", units_.length(unit_), "."))});
  }

  void trace_vertex(const PathTable& table) {
    const std::vector<int>& paths = table.to_last_vertex();
    const Path& longest = table.path(paths.back());
    const Window& job = instance_.windows[longest.window];
    const std::string length = units_.length(longest.length);
    Step step{.line = extend_paths,
              .reason = text(counted(count(paths), "unbeaten path"),
                             paths.size() == 1 ? " ends at " : " end at ", instance_.name(job.job),
                             ". The longest has the ", unit_ > 1 ? "rounded " : "", "length ",
                             length, cost_words(longest.cost), "."),
              .runs = pieces(table.runs_of(longest)),
              .jobs = {job.job},
              .now = job.deadline,
              .labels = {{job.job, "longest path " + length}}};
    if (instance_.shape.budget) step.figures = {{"cost", units_.costs.to_user(real(longest.cost))}};
    trace_.add(std::move(step));
  }

  const Instance& instance_;
  const Units& units_;
  Stop& stop_;
  Trace& trace_;
  std::vector<int> vertices_;
  Time unit_ = 1;
  int most_edges_ = 0;
};

std::optional<std::string> obstacle(const Instance& instance, const Settings& /*settings*/) {
  if (instance.machines == 1 && instance.shape.fixed_intervals()) return std::nullopt;
  return text("Its graph has one vertex for each job, so it needs ",
              instance.machines > 1 ? "a single machine" : "one fixed interval for each job",
              ". Use coverage-greedy or auto.");
}

}  // namespace

const Algorithm longest_path{
    .id = "longest-path",
    .title = "Longest path within the budget",
    .objective = Objective::coverage,
    .supports = {Feature::budget},
    .idea =
        "With fixed intervals, the time that a job adds depends only on the job before it. So a "
        "schedule is a path through the jobs, and the best is the longest path that the budget "
        "pays for. Dynamic programming finds it, on rounded lengths if the costs differ.",
    .pseudocode =
        {"join i to j if j ends later and starts no earlier; length ← the time that j adds",
         "if costs differ, round the lengths down to multiples of about ε·p_max/n",
         "for each job, by deadline, keep the affordable paths to it that no other beats",
         "take the jobs of the longest path",
         "bound ← its length, plus what rounding can have lost"},
    .paper = papers::budget,
    .section = "§4.3",
    .promise =
        "On one machine with fixed intervals: the optimum with equal costs, and otherwise 1 + ε.",
    .example = "cover-on-a-budget",
    .obstacle = obstacle,
    .guarantee =
        [](const Instance& instance, const Settings& settings) {
          return obstacle(instance, settings)
                     ? std::nullopt
                     : std::optional(Guarantee{is_exact(instance) ? 1 : 1 + settings.epsilon});
        },
    .run = [](const Instance& instance,
              Context& context) { return PathSearch(instance, context).run(); },
};

}  // namespace slotwise::coverage
