#include "coverage/longest_path.hpp"

#include <algorithm>
#include <numeric>

#include "algorithm/papers.hpp"
#include "coverage/windows.hpp"
#include "model/errors.hpp"
#include "model/text.hpp"
#include "support/order.hpp"

namespace slotwise::coverage {
namespace {

enum Line { build_graph, round_lengths, extend_paths, read_path, prove };

/// In all, about 200 MB.
constexpr int most_paths = 1 << 22;
constexpr std::size_t most_references = 25'000'000;

struct Path {
  Cost cost = 0;
  /// Rounded.
  Time length = 0;
  /// The path without its last vertex.
  int before = -1;
  int window = -1;
};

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

/// Merges two lists of increasing cost and length into one, without the items that are beaten.
template <class Item, class PathOf>
std::vector<Item> unbeaten(const std::vector<Item>& a, const std::vector<Item>& b, PathOf path_of) {
  std::vector<Item> all(a.size() + b.size());
  std::merge(a.begin(), a.end(), b.begin(), b.end(), all.begin(),
             [&](const Item& x, const Item& y) {
               return std::pair(path_of(x).cost, -path_of(x).length) <
                      std::pair(path_of(y).cost, -path_of(y).length);
             });
  std::vector<Item> kept;
  for (const Item& item : all) {
    if (kept.empty() || path_of(item).length > path_of(kept.back()).length) kept.push_back(item);
  }
  kept.shrink_to_fit();
  return kept;
}

class PathSearch {
 public:
  PathSearch(const Instance& instance, Context& context)
      : instance_(instance),
        units_(instance.units),
        stop_(context.stop),
        trace_(context.trace),
        vertices_(vertices_of(instance)),
        budget_(instance.shape.budget ? instance.budgets[0] : 0) {
    choose_unit(context.settings.epsilon);
  }

  Outcome run() {
    if (trace_) trace_graph();
    for (int vertex = 0; vertex < count(vertices_) && !stop_.requested_after(50); ++vertex)
      visit(vertex);
    const int longest = so_far_.back().back();
    Outcome outcome{.schedule = read(longest)};
    if (stop_.fired()) return outcome;
    outcome.bound = Bound{paths_[longest].length + most_edges_ * (unit_ - 1)};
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
  Cost cost_of(int vertex) const { return instance_.shape.budget ? at(vertex).cost : 0; }

  /// The loss stays within ε/(1 + ε) of the longest job, and so of the optimum.
  void choose_unit(double epsilon) {
    if (is_exact(instance_)) return;
    Cost spent = 0;
    Time longest = 0;
    for (const int vertex :
         sorted_by(indices(count(vertices_)), [&](int v) { return cost_of(v); })) {
      spent += cost_of(vertex);
      if (spent <= budget_) ++most_edges_;
      longest = std::max(longest, at(vertex).length);
    }
    unit_ = std::max<Time>(
        1, static_cast<Time>(epsilon / (1 + epsilon) * real(longest) / std::max(1, most_edges_)));
  }

  void visit(int vertex) {
    const Window& job = at(vertex);
    std::vector<Path> found;
    const auto follow_edge = [&](const std::vector<int>& paths, Time length) {
      std::vector<Path> longer;
      for (const int path : paths) {
        const Cost cost = paths_[path].cost + cost_of(vertex);
        if (cost > budget_) break;
        longer.push_back(
            {cost, paths_[path].length + length / unit_ * unit_, path, vertices_[vertex]});
      }
      found = unbeaten(found, longer, [](const Path& path) -> const Path& { return path; });
      stop_.requested_after(20 + 10 * count(found));
    };
    int earlier = vertex;
    for (; earlier > 0 && at(earlier - 1).deadline > job.release; --earlier) {
      const Window& other = at(earlier - 1);
      if (stop_.requested_after(1)) return;
      if (other.deadline < job.deadline && other.release <= job.release) {
        follow_edge(ending_at_[earlier - 1], job.deadline - other.deadline);
      }
    }
    // The edges from the source and from all the jobs that end by its release have one length.
    follow_edge(so_far_[earlier], job.length);

    references_ += found.size() + so_far_.back().size();
    if (count(paths_) + count(found) > most_paths || references_ > most_references) {
      throw Refusal(text("Its table of paths would outgrow the memory after ", vertex, " of ",
                         count(vertices_), " jobs. Use ", is_exact(instance_) ? "" : "a larger ε, ",
                         "coverage-greedy or auto."));
    }
    std::vector<int>& own = ending_at_.emplace_back(found.size());
    std::iota(own.begin(), own.end(), count(paths_));
    for (const Path& path : found) paths_.push_back(path);
    so_far_.push_back(
        unbeaten(so_far_.back(), own, [&](int path) -> const Path& { return paths_[path]; }));
    if (trace_) trace_vertex(own);
  }

  std::vector<Run> runs_of(int path) const {
    std::vector<Run> runs;
    for (; path > 0; path = paths_[path].before) {
      const int window = paths_[path].window;
      runs.push_back(run_at(instance_, window, 0, instance_.windows[window].release));
    }
    std::reverse(runs.begin(), runs.end());
    return runs;
  }

  Schedule read(int path) {
    Schedule schedule{runs_of(path)};
    for (int i = 0; trace_ && i < count(schedule.runs); ++i) {
      const Run& run = schedule.runs[i];
      const Time reached = i == 0 ? run.start : std::max(run.start, schedule.runs[i - 1].end);
      trace_.add({.kind = StepKind::place,
                  .line = read_path,
                  .reason = text("The longest path goes from ",
                                 i == 0 ? "the source" : instance_.name(schedule.runs[i - 1].job),
                                 " to ", instance_.name(run.job), ", along an edge of length ",
                                 units_.length(run.end - reached),
                                 cost_words(instance_.windows[run.window].cost), "."),
                  .runs = {piece(run)}});
    }
    return schedule;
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

  void trace_vertex(const std::vector<int>& paths) {
    const Path& longest = paths_[paths.back()];
    const Window& job = instance_.windows[longest.window];
    const std::string length = units_.length(longest.length);
    trace_.add(
        {.line = extend_paths,
         .reason = text(counted(count(paths), "unbeaten path"),
                        paths.size() == 1 ? " ends at " : " end at ", instance_.name(job.job),
                        ". The longest has the ", unit_ > 1 ? "rounded " : "", "length ", length,
                        cost_words(longest.cost), "."),
         .runs = pieces(runs_of(paths.back())),
         .jobs = {job.job},
         .now = job.deadline,
         .labels = {{job.job, length}}});
  }

  const Instance& instance_;
  const Units& units_;
  Stop& stop_;
  Trace& trace_;
  std::vector<int> vertices_;
  /// With no budget, everything is free and this is 0.
  Cost budget_;
  Time unit_ = 1;
  int most_edges_ = 0;
  /// The first is the empty path.
  std::vector<Path> paths_{Path{}};
  /// The unbeaten paths, by cost, that end at each vertex, and that end before each.
  std::vector<std::vector<int>> ending_at_;
  std::vector<std::vector<int>> so_far_{{0}};
  std::size_t references_ = 0;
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
