// Bar-Noy, Guha, Naor and Schieber, §4.1, and Chuzhoy, Ostrovsky and Rabani, §2.
#include "why/programs.hpp"

namespace slotwise::why {
namespace {

void write_shares(Rows& rows, const char* load, const char* over, const char* meaning) {
  Sheet& sheet = rows.sheet;
  const Drawn drawn = sheet.draw("The LP’s shares", sheet.proof.fractions);
  rows.constraint("Σ_s x_{j,s} ≤ 1", "each job j", "A job runs at most once in all.",
                  Relation::at_most);
  rows.job_rows(drawn);
  rows.constraint(load, over, meaning, Relation::at_most);
  rows.load_rows(drawn);
  rows.end(drawn, Unit::weight, sheet.weight(sheet.proof.fractions),
           "The instants shown are those at which a share starts: no other has more load.");
}

constexpr const char* share_symbols =
    "x_{j,s}:the share of job j that starts at s, from 0 to 1\n"
    "w_j:the job’s weight\n"
    "p_j:its length\n"
    "k:the number of identical machines; unrelated ones each have their own variables and rows, "
    "with k = 1";

}  // namespace

void write_interval_lp(Rows& rows) {
  rows.begin("The time-indexed LP", true, "Σ_j Σ_s w_j x_{j,s}", share_symbols);
  write_shares(rows, "Σ_j Σ_{s ≤ t < s + p_j} x_{j,s} ≤ k", "each instant t",
               "The shares that run at an instant fit on the machines.");
}

void write_slot_lp(Rows& rows) {
  rows.begin("The LP over slots, for the jobs with little slack", true, "Σ_j Σ_s w_j x_{j,s}",
             share_symbols);
  write_shares(rows, "Σ_j Σ_{s ≤ t < s + p_j} x_{j,s} ≤ 2k", "each divider t",
               "Runs start only at dividers. Moving a schedule back to them at most doubles its "
               "load.");
}

void write_configuration_lp(Rows& rows) {
  Sheet& sheet = rows.sheet;
  const bool solved = rows.begin("The configuration LP", true, "Σ_M w(M) y_M",
                                 "M:a complete schedule for one block\n"
                                 "y_M:the probability that its block draws M, at least 0\n"
                                 "w(M):the weight of its jobs");
  const std::vector<Proof::Part>& parts = sheet.proof.parts;
  const Drawn drawn = sheet.draw_parts("The LP’s schedules and shares", "schedule");
  rows.constraint("Σ_{M ∋ j} y_M ≤ 1", "each job j", "A job is used at most once in all.",
                  Relation::at_most);
  for (int job = 0; job < count(sheet.instance.jobs) && solved; ++job) {
    for (int part = 0, bar = drawn.first; part < count(parts); ++part) {
      const int run = run_of(parts[part].runs, job);
      if (run >= 0) rows.term(1, "y", sheet.say("{n}", part + 1), parts[part].share, bar + run);
      bar += count(parts[part].runs);
    }
    rows.row(sheet.say("{j}", job), 1);
  }
  rows.constraint("Σ_{M ⊆ b} y_M ≤ 1", "each block b", "A block draws at most one schedule.",
                  Relation::at_most);
  double value = 0;
  for (int index = 0, part = 0, bar = drawn.first; part < count(parts); ++index) {
    Drawn own{drawn.band, bar};
    for (; part < count(parts) && parts[part].owner == index; ++part) {
      rows.term(1, "y", sheet.say("{n}", part + 1), parts[part].share);
      value += parts[part].share * sheet.weight(parts[part].runs);
      own.size += count(parts[part].runs);
    }
    bar += own.size;
    const Span& block = sheet.proof.blocks[index];
    const std::string label = sheet.say("block {n}{m}", index + 1, block.machine);
    if (Fact* fact = rows.row(label, 1)) {
      fact->lit = own.all();
      fact->spans = {{real(block.start), real(block.end), label}};
    }
  }
  rows.end(drawn, Unit::weight, value, "Schedules go by their numbers in the picture.");
}

}  // namespace slotwise::why
