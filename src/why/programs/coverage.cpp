// Naor, Shachnai and Tamir, §4.2.1: L-RSO-Primal and L-RSO-Dual.
#include <algorithm>

#include "support/distinct.hpp"
#include "why/dual.hpp"
#include "why/programs.hpp"

namespace slotwise::why {
namespace {

/// Returns the time covered.
double stretch_rows(Rows& rows, Drawn drawn) {
  const Sheet& sheet = rows.sheet;
  const std::vector<Fraction>& fractions = sheet.proof.fractions;
  std::vector<std::pair<int, Time>> points;
  for (const auto& [run, share] : fractions) {
    points.emplace_back(run.machine, run.start);
    points.emplace_back(run.machine, run.end);
  }
  sort_distinct(points);
  double covered = 0;
  for (int point = 1; point < count(points); ++point) {
    const auto [machine, start] = points[point - 1];
    const Time end = points[point].second;
    double load = 0;
    for (int i = 0; i < drawn.size; ++i) {
      const Run& run = fractions[i].run;
      if (run.machine != machine || run.start > start || run.end <= start) continue;
      rows.share(drawn, i);
      load += fractions[i].share;
    }
    const double z = std::min(load, sheet.proof.load);
    covered += z * real(end - start);
    const std::string label = sheet.say("{t} to {t}", start, end);
    const bool lanes = sheet.why.bands[drawn.band].lanes.size() > 1;
    if (Fact* fact = rows.row(label + (lanes ? sheet.say("{m}", machine) : ""), z, "z"))
      fact->spans = {{real(start), real(end), sheet.say("z = {n}", z)}};
  }
  return covered;
}

void budget_rows(Rows& rows, Drawn drawn) {
  const Sheet& sheet = rows.sheet;
  const Instance& instance = sheet.instance;
  const Scale& costs = instance.units.costs;
  rows.constraint("Σ_j Σ_s c_j x_{j,s} ≤ B", "each budget B",
                  "With c_j as a job’s cost, the shares are affordable.", Relation::at_most);
  for (int account = 0; account < count(instance.budgets); ++account) {
    for (int i = 0; i < drawn.size; ++i) {
      const auto& [run, share] = sheet.proof.fractions[i];
      if (instance.shape.budget_per_machine && run.machine != account) continue;
      rows.term(costs.to_user(real(instance.windows[run.window].cost)), "x",
                sheet.say("{j}, {t}", run.job, run.start), share, drawn[i]);
    }
    rows.row(instance.shape.budget_per_machine ? sheet.say("{M}", account) : "The budget",
             costs.to_user(real(instance.budgets[account])));
  }
}

}  // namespace

void write_covering_lp(Rows& rows) {
  Sheet& sheet = rows.sheet;
  rows.begin("The covering LP", true, "Σ_i ℓ_i z_i",
             "x_{j,s}:the share of job j that starts at s, at least 0\n"
             "i:a stretch between two neighbouring ends of runs\n"
             "ℓ_i:its length\n"
             "z_i:how far it is covered: at most 1, or on k identical machines k");
  const Drawn drawn = sheet.draw("The LP’s shares", sheet.proof.fractions);
  rows.constraint("Σ_s x_{j,s} ≤ 1", "each job j", "A job runs at most once in all.",
                  Relation::at_most);
  rows.job_rows(drawn);
  if (sheet.instance.shape.budget) budget_rows(rows, drawn);
  rows.constraint("Σ_{(j,s) ⊇ i} x_{j,s} ≥ z_i", "each stretch i",
                  "A stretch is covered only by the shares that run across it.",
                  Relation::at_least);
  rows.end(drawn, Unit::length, stretch_rows(rows, drawn),
           "Neighbouring stretches with the same shares are shown as one.");
}

void write_covering_dual(Rows& rows) {
  Sheet& sheet = rows.sheet;
  const bool solved = rows.begin("The dual of the covering LP", false, "Σ_j y_j + Σ_i p_i",
                                 "i:a stretch of time on one machine\n"
                                 "ℓ_i:its length\n"
                                 "p_i:the part of that which is paid outright, at least 0\n"
                                 "q_i:the part that the jobs must pay for, at least 0\n"
                                 "y_j:what job j pays, at least 0");
  const Dual dual(sheet);
  rows.constraint("p_i + q_i ≥ ℓ_i", "each stretch i", "All of time is paid for.",
                  Relation::at_least);
  for (int machine = 0; machine < sheet.instance.machines && solved; ++machine) {
    const auto add = [&](const char* symbol, Time start, Time end) {
      if (start >= end) return;
      const std::string label = sheet.say("{t} to {t}{m}", start, end, machine);
      rows.term(1, symbol, label, rows.length(real(end - start)));
      rows.row(label, rows.length(real(end - start)))->spans = {{real(start), real(end), symbol}};
    };
    Time now = 0;
    Time start = 0;
    for (const Run& run : sheet.runs) {
      if (run.machine != machine) continue;
      if (run.start > now) {
        add("p", start, now);
        add("q", now, run.start);
        start = run.start;
      }
      now = std::max(now, run.end);
    }
    add("p", start, now);
    add("q", now, sheet.instance.horizon);
  }
  rows.constraint("y_j ≥ Σ_{i ⊆ I} q_i", "each run I that job j could have",
                  "A job pays for all the q that one of its runs can hold.", Relation::at_least);
  double value = sheet.value;
  Drawn drawn = sheet.bottom;
  for (int job = 0; job < count(dual.prices); ++job) {
    value += dual.prices[job];
    const int bar = dual.bars[job];
    if (bar < 0) continue;
    drawn.band = sheet.why.bars[bar].band;
    rows.term(1, "y", sheet.say("{j}", job), rows.length(dual.prices[job]), bar);
    rows.row(sheet.say("{j}", job), rows.length(dual.prices[job]));
  }
  rows.end(drawn, Unit::length, value,
           "This solution is read off the schedule, and need not be the least. Each job’s row is "
           "that of its run with the most q.");
}

}  // namespace slotwise::why
