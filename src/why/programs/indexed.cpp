// The time-indexed and interval-indexed LPs: Hall, Schulz, Shmoys and Wein, §2.1 and §4.
#include <algorithm>

#include "papers/completion/intervals/doubling.hpp"
#include "papers/completion/tasks.hpp"
#include "why/programs.hpp"

namespace slotwise::why {
namespace {

/// The row of two jobs at the end of this fraction of the later one.
void precedence_row(Rows& rows, Drawn drawn, int earlier, const Run& later) {
  const Sheet& sheet = rows.sheet;
  for (int i = 0; i < drawn.size; ++i) {
    const auto& [run, share] = sheet.proof.fractions[i];
    if (run.job == earlier && run.end <= later.start) rows.share(drawn, i);
    if (run.job == later.job && run.start <= later.start)
      rows.term(-1, "x", sheet.say("{j}, {t}", run.job, run.start), share, drawn[i]);
  }
  if (Fact* fact =
          rows.row(sheet.say("{j} after {j}, t = {t}", later.job, earlier, later.start), 0))
    fact->spans = {{real(later.start), real(later.start), sheet.say("t = {t}", later.start)}};
}

void write_doubling(Rows& rows, bool cumulative) {
  Sheet& sheet = rows.sheet;
  rows.begin("The interval-indexed LP", false, "Σ_{i,j,ℓ} w_j τ_{ℓ−1} x_{i,j,ℓ}",
             "τ_ℓ:the end of interval ℓ; the first ends at one tick, and each later one at twice "
             "the last. τ_0 is one tick too\n"
             "x_{i,j,ℓ}:the share of job j that ends on machine i in interval ℓ; 0 unless it can "
             "end there by τ_ℓ\n"
             "w_j:the job’s weight\n"
             "p_{i,j}:its length on machine i");
  const std::vector<Fraction>& fractions = sheet.proof.fractions;
  const std::vector<int>& intervals = sheet.proof.intervals;
  const Drawn drawn = sheet.draw("The LP’s shares, by interval", fractions);
  const auto term = [&](double coefficient, int i) {
    const Run& run = fractions[i].run;
    rows.term(coefficient, "x", sheet.say("{M}, {j}, {n}", run.machine, run.job, intervals[i] + 1),
              fractions[i].share, drawn[i]);
  };
  rows.constraint("Σ_{i,ℓ} x_{i,j,ℓ} = 1", "each job j", "A job ends once in all.",
                  Relation::exactly);
  double value = 0;
  int last = -1;
  for (int i = 0; i < drawn.size; ++i) {
    const auto& [run, share] = fractions[i];
    term(1, i);
    if (i + 1 == drawn.size || fractions[i + 1].run.job != run.job)
      rows.row(sheet.say("{j}", run.job), 1);
    value += share * sheet.weight(run) * real(completion::interval_start(intervals[i]));
    last = std::max(last, intervals[i]);
  }
  rows.constraint(
      cumulative ? "Σ_{k ≤ ℓ} Σ_j p_{i,j} x_{i,j,k} ≤ τ_ℓ" : "Σ_j p_{i,j} x_{i,j,ℓ} ≤ τ_ℓ",
      "each machine i and interval ℓ",
      cumulative ? "All the work that ends by τ_ℓ fits before it."
                 : "The work that ends in an interval fits before its end.",
      Relation::at_most);
  for (int bin = 0; last >= 0 && bin < sheet.instance.machines * (last + 1); ++bin) {
    const int machine = bin / (last + 1);
    const int interval = bin % (last + 1);
    for (int i = 0; i < drawn.size; ++i) {
      const bool counts = cumulative ? intervals[i] <= interval : intervals[i] == interval;
      if (counts && fractions[i].run.machine == machine)
        term(rows.length(length_of(fractions[i].run)), i);
    }
    const double end = real(completion::interval_end(interval));
    if (Fact* fact = rows.row(sheet.say("ℓ = {n}{m}", interval + 1, machine), rows.length(end)))
      fact->spans = {{0, end, sheet.say("τ = {l}", end)}};
  }
  rows.end(drawn, Unit::value, value);
}

}  // namespace

void write_time_indexed_lp(Rows& rows) {
  Sheet& sheet = rows.sheet;
  rows.begin("The time-indexed LP", false, "Σ_j Σ_s w_j (s + p_j) x_{j,s}",
             "x_{j,s}:the share of job j that starts at s, which is not before its release\n"
             "w_j:the job’s weight\n"
             "p_j:its length\n"
             "m:the number of machines");
  const std::vector<Fraction>& fractions = sheet.proof.fractions;
  const Drawn drawn = sheet.draw("The LP’s shares", fractions);
  sheet.why.bands.back().lanes = {""};
  rows.constraint("Σ_s x_{j,s} = 1", "each job j", "A job runs once in all.", Relation::exactly);
  rows.job_rows(drawn);
  rows.constraint("Σ_j Σ_{s ≤ t < s + p_j} x_{j,s} ≤ m", "each instant t",
                  "The shares that run at an instant fit on the machines.", Relation::at_most);
  rows.load_rows(drawn);
  const bool printed = sheet.algorithm.id.ends_with("as-printed");
  if (sheet.instance.shape.precedence) {
    rows.constraint("Σ_{s + p_j ≤ t} x_{j,s} − Σ_{s ≤ t} x_{k,s} ≥ 0",
                    printed ? "each job k that comes after j, and each t by which j can end"
                            : "each job k that comes after j, and each instant t",
                    "No more of a job has started than has ended of its predecessor.",
                    Relation::at_least);
  }
  const std::vector<completion::Task> tasks = completion::tasks_of(sheet.instance);
  double value = 0;
  for (int job = 0; job < count(sheet.proof.ends); ++job)
    value += real(tasks[job].weight) * sheet.proof.ends[job];
  for (const auto& [run, share] : fractions) {
    for (const int earlier : sheet.instance.jobs[run.job].after) {
      if (!printed || run.start >= tasks[earlier].release + tasks[earlier].length)
        precedence_row(rows, drawn, earlier, run);
    }
  }
  rows.end(drawn, Unit::value, value, "The instants shown are those at which a share starts.");
}

void write_doubling_lp(Rows& rows) { write_doubling(rows, false); }
void write_cumulative_doubling_lp(Rows& rows) { write_doubling(rows, true); }

}  // namespace slotwise::why
