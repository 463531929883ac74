// The LPs in completion times: Hall, Schulz, Shmoys and Wein, §2 and §3.
#include <algorithm>

#include "papers/completion/by_ends.hpp"
#include "papers/completion/relaxations/fast_machine.hpp"
#include "why/programs.hpp"

namespace slotwise::why {
namespace {

using Tasks = std::vector<completion::Task>;

/// A solution, with its jobs by C̄.
struct Ends {
  Ends(Rows& on, const std::vector<double>& solution)
      : rows(on), ends(solution), drawn(on.sheet.draw_ends(solution)) {
    Trace off;
    if (!ends.empty()) order = completion::order_by_ends(on.sheet.instance, {ends}, off);
  }

  void term(double coefficient, int job) const {
    rows.term(coefficient, "C", rows.sheet.say("{j}", job), rows.length(ends[job]), drawn[job]);
  }

  void end(const char* note) const {
    double value = 0;
    for (const int job : order) value += real(tasks[job].weight) * ends[job];
    rows.end(drawn, Unit::value, value, note);
  }

  Rows& rows;
  std::vector<double> ends;
  Drawn drawn;
  Tasks tasks = completion::tasks_with_raised_releases(rows.sheet.instance);
  std::vector<int> order;
};

void release_rows(const Ends& lp) {
  Rows& rows = lp.rows;
  rows.constraint("C_j ≥ r_j + p_j", "each job j", "A job ends no sooner than it could alone.",
                  Relation::at_least);
  for (const int job : lp.order) {
    const completion::Task& task = lp.tasks[job];
    lp.term(1, job);
    if (Fact* fact =
            rows.row(rows.sheet.say("{j}", job), rows.length(real(task.release + task.length))))
      fact->spans = {{real(task.release), real(task.release + task.length), "r + p"}};
  }
}

void precedence_rows(const Ends& lp) {
  Rows& rows = lp.rows;
  rows.constraint("C_k − C_j ≥ p_k", "each job k that comes after j",
                  "A job ends at least its length after its predecessor.", Relation::at_least);
  for (const int job : lp.order) {
    for (const int earlier : rows.sheet.instance.jobs[job].after) {
      lp.term(1, job);
      lp.term(-1, earlier);
      rows.row(rows.sheet.say("{j} after {j}", job, earlier),
               rows.length(real(lp.tasks[job].length)));
    }
  }
}

void write_set_lp(Rows& rows, const char* name, const std::vector<double>& ends, bool from_release,
                  bool precedence) {
  Sheet& sheet = rows.sheet;
  rows.begin(name, false, "Σ_j w_j C_j",
             "C_j:the time at which job j ends in the LP; C̄ is the optimal solution\n"
             "w_j:the job’s weight\n"
             "r_j:its release\n"
             "p_j:its length\n"
             "p(S):the sum of the lengths in the set S\n"
             "m:the number of machines");
  if (from_release) sheet.why.program->symbols += "\nr(S):the first release in S";
  const Ends lp(rows, ends);
  const bool chained = precedence && sheet.instance.shape.precedence;
  // The fast machine, which solves the stronger LP, can end a job sooner than one real machine.
  if (!from_release || chained || sheet.instance.machines == 1) release_rows(lp);
  if (chained) precedence_rows(lp);
  rows.constraint(from_release ? "Σ_{j ∈ S} p_j C_j ≥ r(S) p(S) + {p(S)^2 + Σ_{j ∈ S} p_j^2}/{2m}"
                               : "Σ_{j ∈ S} p_j C_j ≥ {p(S)^2 + Σ_{j ∈ S} p_j^2}/{2m}",
                  "each set S of jobs", "No set of jobs ends too early for the work that it holds.",
                  Relation::at_least);
  double work = 0;
  double squares = 0;
  Time first = end_of_time;
  for (int size = 0; size < count(lp.order); ++size) {
    const int job = lp.order[size];
    const double length = rows.length(real(lp.tasks[job].length));
    work += length;
    squares += length * length;
    first = std::min(first, from_release ? lp.tasks[job].release : Time{0});
    for (int i = 0; i <= size; ++i)
      lp.term(rows.length(real(lp.tasks[lp.order[i]].length)), lp.order[i]);
    const double least = (work * work + squares) / (2 * sheet.instance.machines);
    if (Fact* fact = rows.row(sheet.say("up to {j}", job), rows.length(real(first)) * work + least))
      fact->spans = {{0, ends[job], "S"}};
  }
  lp.end("Of all the sets, those shown are the prefixes by C̄, which the proof uses.");
}

}  // namespace

void write_completion_lp(Rows& rows) {
  write_set_lp(rows, "The LP in completion times", rows.sheet.proof.ends, false, true);
}

void write_release_lp(Rows& rows) {
  write_set_lp(rows, "The LP in completion times", rows.sheet.proof.ends, true, true);
}

void write_busy_time_lp(Rows& rows) {
  const Instance& instance = rows.sheet.instance;
  std::vector<double> ends;
  if (!rows.sheet.runs.empty()) {
    const Tasks tasks = completion::tasks_with_raised_releases(instance);
    ends = mean_busy_times(instance, tasks,
                           run_fast_machine(instance, tasks, completion::Priority::ratio))
               .ends;
  }
  write_set_lp(rows, "Dyer and Wolsey’s LP, written in completion times", ends, true, false);
}

void write_ordering_lp(Rows& rows) {
  Sheet& sheet = rows.sheet;
  rows.begin(
      "Potts’s linear-ordering LP", false, "Σ_j w_j C_j",
      "δ_{i,j}:how far job i goes before job j: from 0 to 1, and 1 where j must come after i\n"
      "C_j:the time at which job j ends in the LP\n"
      "w_j:the job’s weight\n"
      "p_j:its length\n"
      "m:the number of machines, which count as one that is m times as fast");
  const Ends lp(rows, sheet.proof.ends);
  const int size = count(lp.order);
  const auto before = [&](double coefficient, int first, int second) {
    rows.term(coefficient, "δ", sheet.say("{j}, {j}", first, second),
              sheet.proof.before[first * size + second], lp.drawn[first]);
  };
  rows.constraint("m C_j − Σ_i p_i δ_{i,j} = p_j", "each job j",
                  "A job ends after itself and all that goes before it.", Relation::exactly);
  for (const int job : lp.order) {
    lp.term(sheet.instance.machines, job);
    for (const int other : lp.order) {
      if (sheet.proof.before[other * size + job] > 1e-9)
        before(-rows.length(real(lp.tasks[other].length)), other, job);
    }
    rows.row(sheet.say("{j}", job), rows.length(real(lp.tasks[job].length)));
  }
  const auto cycles = [&](int length) {
    for (int first = 0; first + length <= size; ++first) {
      std::string label;
      for (int i = 0; i < length; ++i) {
        before(1, lp.order[first + i], lp.order[first + (i + 1) % length]);
        label += sheet.say(i == 0 ? "{j}" : ", {j}", lp.order[first + i]);
      }
      rows.row(label, length - 1);
    }
  };
  rows.constraint("δ_{i,j} + δ_{j,i} = 1", "each two jobs", "One of the two goes first.",
                  Relation::exactly);
  cycles(2);
  rows.constraint("δ_{i,j} + δ_{j,k} + δ_{k,i} ≤ 2", "each three jobs",
                  "No three jobs go round in a cycle.", Relation::at_most);
  cycles(3);
  lp.end("The pairs and triples shown are neighbours by C̄, each with all its variables.");
}

}  // namespace slotwise::why
