#include "baseline/classes.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "model/text.hpp"

namespace slotwise::testing::baseline {
namespace {

constexpr int mean_length = 25;

/// Draws the rest of a job that has one window.
using More = std::function<void(DraftJob&, DraftWindow&)>;

int span_of(int jobs, double load) {
  return static_cast<int>(std::round(jobs * mean_length / load));
}

DraftJob& add_job(Draft& draft, const DraftWindow& window) {
  return draft.jobs.emplace_back(DraftJob{{text("j", count(draft.jobs))}, {window}});
}

/// Gives the job a length for each machine, from half its own to one and a half times that.
void make_unrelated(Draw& draw, DraftJob& job, int machines) {
  job.windows.resize(machines, DraftWindow(job.windows[0]));
  for (int machine = 0; machine < machines; ++machine) {
    DraftWindow& window = job.windows[machine];
    window.machine = machine;
    window.length = std::max(1.0, std::round(*window.length * draw(50, 150) / 100));
  }
}

void set_weight(DraftJob& job, double weight) {
  for (DraftWindow& window : job.windows) window.weight = weight;
}

More weighted(Draw& draw) {
  return [&draw](DraftJob&, DraftWindow& window) { window.weight = draw(1, 100); };
}

/// Jobs that would keep `load` machines busy if all of them ran.
Draft windows(Draft draft, Draw& draw, int jobs, double load, const More& more = {},
              int most_slack = 150) {
  for (int i = 0; i < jobs; ++i) {
    const double length = draw(1, 2 * mean_length);
    const double release = draw(0, span_of(jobs, load));
    DraftJob& job = add_job(draft, {release, release + length + draw(0, most_slack), length});
    if (more) more(job, job.windows[0]);
  }
  return draft;
}

Draft intervals(Objective objective, Draw& draw, int jobs, double load) {
  Draft draft = windows({.objective = objective}, draw, jobs, load);
  for (DraftJob& job : draft.jobs) {
    const double length = *job.windows[0].length;
    job.windows.resize(draw(2, 5));
    for (int i = 0; i < count(job.windows); ++i) {
      const double start = draw(0, span_of(jobs, load));
      job.windows[i] = {.release = start, .deadline = start + length, .listed = i};
    }
    if (objective == Objective::throughput) set_weight(job, draw(1, 100));
  }
  return draft;
}

struct Rules {
  int machines = 1;
  bool releases = false;
  bool precedence = false;
  bool unrelated = false;
  bool preemptive = false;
};

Draft completion(Draw& draw, int jobs, Rules rules) {
  Draft draft{.objective = Objective::completion,
              .machines = rules.machines,
              .preemptive = rules.preemptive};
  for (int i = 0; i < jobs; ++i) {
    DraftJob& job = add_job(draft, {.length = draw(1, 2 * mean_length)});
    for (int links = rules.precedence && i > 0 ? draw(0, 2) : 0; links > 0; --links) {
      const std::string earlier = text("j", draw(0, i - 1));
      if (job.after.empty() || job.after[0] != earlier) job.after.push_back(earlier);
    }
    if (rules.unrelated) make_unrelated(draw, job, rules.machines);
    set_weight(job, draw(1, 10));
    const double release = rules.releases ? draw(0, span_of(jobs, rules.machines / 0.6)) : 0;
    for (DraftWindow& window : job.windows) window.release = release;
  }
  return draft;
}

Draft unrelated_throughput(Draw& draw, int jobs) {
  return windows({.machines = 4}, draw, jobs, 8, [&](DraftJob& job, DraftWindow&) {
    make_unrelated(draw, job, 4);
    set_weight(job, draw(1, 100));
  });
}

Draft budgeted_throughput(Draw& draw, int jobs) {
  return windows({.budgets = {5.0 * jobs}}, draw, jobs, 2, [&](DraftJob&, DraftWindow& window) {
    window.weight = draw(1, 100);
    window.cost = draw(1, 50);
  });
}

Draft heights(Draw& draw, int jobs, int capacity, double load, int most_slack) {
  const More more = [&](DraftJob& job, DraftWindow& window) {
    window.weight = draw(1, 100);
    job.height = draw(1, 6);
  };
  return windows({.capacity = real(capacity)}, draw, jobs, load, more, most_slack);
}

Draft budgeted_coverage(Draw& draw, int jobs) {
  return windows({.objective = Objective::coverage, .budgets = {3.0 * jobs}}, draw, jobs, 2,
                 [&](DraftJob&, DraftWindow& window) { window.cost = draw(1, 50); });
}

Draft matching(Draw& draw, int edges) {
  Draft draft{.objective = Objective::matching, .budgets = {2.0 * edges}};
  const int vertices = edges / 5;
  for (int i = 0; i < edges; ++i) {
    const int from = draw(0, vertices - 1);
    const int to = (from + draw(1, vertices - 1)) % vertices;
    const double cost = draw(1, 100);
    draft.edges.push_back({{text("e", i)}, text(from), text(to), cost + draw(1, 30), cost});
  }
  return draft;
}

/// Lengths over three orders of magnitude, worth about their length, released in five bursts.
Draft bursts(Draw& draw, int jobs) {
  Draft draft{.machines = 3};
  for (int i = 0; i < jobs; ++i) {
    const int scale = 1 << draw(0, 7);
    const double length = scale * draw(4, 8);
    const int burst = draw(0, 4);
    const double release = 4000 * burst + draw(0, 500);
    add_job(draft, {release, release + length * draw(1, 6), length, length + draw(0, 40)});
  }
  return draft;
}

/// A generalised assignment problem: one deadline, and a length and a weight for each machine.
Draft assignment(Draw& draw, int jobs) {
  constexpr int machines = 5;
  Draft draft{.machines = machines};
  for (int i = 0; i < jobs; ++i) {
    DraftJob& job = add_job(draft, {.deadline = 3.0 * jobs, .length = draw(10, 40)});
    make_unrelated(draw, job, machines);
    for (DraftWindow& window : job.windows) window.weight = *window.length + draw(1, 20);
  }
  return draft;
}

/// Bin packing, with this many shifts that follow each other. A job may use two neighbours.
Draft packing(Draw& draw, int jobs, int shifts) {
  constexpr double shift = 150;
  Draft draft{.objective = Objective::machines};
  for (int i = 0; i < jobs; ++i) {
    const int first = draw(0, shifts - 1);
    const int last = std::min(shifts - 1, first + draw(0, 1));
    add_job(draft, {first * shift, (last + 1) * shift, draw(20, 100)});
  }
  return draft;
}

/// Chains of five jobs, of which only the last has much weight.
Draft chains(Draw& draw, int jobs) {
  Draft draft = completion(draw, jobs, {.machines = 4});
  for (int i = 0; i < jobs; ++i) {
    if (i % 5 > 0) draft.jobs[i].after = {text("j", i - 1)};
    set_weight(draft.jobs[i], i % 5 == 4 ? draw(20, 100) : 1);
  }
  return draft;
}

}  // namespace

const std::vector<Class>& classes() {
  constexpr Objective coverage = Objective::coverage;
  constexpr Objective machines = Objective::machines;
  // clang-format off
  static const std::vector<Class> all{
    {"throughput-windows", 200, [](Draw& d, int n) { return windows({}, d, n, 2, weighted(d)); }},
    {"throughput-identical", 300, [](Draw& d, int n) { return windows({.machines = 4}, d, n, 8, weighted(d)); }},
    {"throughput-unrelated", 300, unrelated_throughput},
    {"throughput-intervals", 2000, [](Draw& d, int n) { return intervals(Objective::throughput, d, n, 2); }},
    {"throughput-budget", 300, budgeted_throughput},
    {"throughput-heights", 300, [](Draw& d, int n) { return heights(d, n, 10, 6, 150); }},
    {"coverage-budget", 200, budgeted_coverage},
    {"coverage-windows", 200, [](Draw& d, int n) { return windows({.objective = coverage}, d, n, 1.1); }},
    {"completion-plain", 300, [](Draw& d, int n) { return completion(d, n, {.machines = 3}); }},
    {"completion-release", 300, [](Draw& d, int n) { return completion(d, n, {.releases = true}); }},
    {"completion-precedence", 100, [](Draw& d, int n) { return completion(d, n, {.precedence = true}); }},
    {"completion-release-precedence", 100, [](Draw& d, int n) { return completion(d, n, {.machines = 3, .releases = true, .precedence = true}); }},
    {"completion-unrelated", 200, [](Draw& d, int n) { return completion(d, n, {.machines = 4, .releases = true, .unrelated = true}); }},
    {"machines-windows", 200, [](Draw& d, int n) { return windows({.objective = machines}, d, n, 8); }},
    {"machines-intervals", 500, [](Draw& d, int n) { return intervals(machines, d, n, 10); }},
    {"matching", 600, matching},
    {"completion-preemptive", 100, [](Draw& d, int n) { return completion(d, n, {.machines = 2, .releases = true, .preemptive = true}); }},
    {"completion-chains", 150, chains},
    {"completion-large", 3000, [](Draw& d, int n) { return completion(d, n, {.machines = 3, .releases = true}); }},
    {"throughput-bursts", 250, bursts},
    {"throughput-assignment", 100, assignment},
    {"throughput-fixed-heights", 1000, [](Draw& d, int n) { return heights(d, n, 30, 16, 0); }},
    {"throughput-large", 6000, [](Draw& d, int n) { return windows({.machines = 4}, d, n, 8, weighted(d)); }},
    {"coverage-machines", 300, [](Draw& d, int n) { return windows({.objective = coverage, .machines = 3}, d, n, 3.3, {}, 30); }},
    {"machines-packing", 200, [](Draw& d, int n) { return packing(d, n, 1); }},
    {"machines-shifts", 400, [](Draw& d, int n) { return packing(d, n, 4); }},
    {"machines-large", 3000, [](Draw& d, int n) { return windows({.objective = machines}, d, n, 60); }},
  };
  // clang-format on
  return all;
}

}  // namespace slotwise::testing::baseline
