#include "why/write.hpp"

#include <algorithm>

#include "model/text.hpp"
#include "why/programs.hpp"
#include "why/proofs.hpp"

namespace slotwise::why {
namespace {

struct Entry {
  std::string_view id;
  void (*prove)(Sheet&) = nullptr;
  void (*write_program)(Rows&) = nullptr;
};

constexpr Entry entries[]{
    {"greedy", prove_greedy},
    {"admission", prove_admission},
    {"local-ratio", prove_local_ratio},
    {"longest-first", prove_longest_first},
    {"budget-lagrangian", prove_budget_lagrangian},
    {"lp-colouring", prove_lp_colouring, write_interval_lp},
    {"lp-slots", nullptr, write_slot_lp},
    {"block-lp", prove_block_lp, write_configuration_lp},
    {"two-phase", nullptr, write_configuration_lp},
    {"resource-allocation", nullptr, write_configuration_lp},
    {"first-fit", prove_first_fit},
    {"lp-rounding", nullptr, write_lp1},
    {"forbidden-intervals", prove_forbidden_intervals, write_lp3},
    {"forbidden-intervals-as-printed", nullptr, write_lp3},
    {"best-of-both", nullptr, write_lp1},
    {"list-scheduling", prove_list_scheduling},
    {"lp-assignment", nullptr, write_assignment_lp},
    {"smith", prove_smith},
    {"lp-order", prove_by_ends, write_completion_lp},
    {"lp-order-potts", nullptr, write_ordering_lp},
    {"lp-order-time-indexed", nullptr, write_time_indexed_lp},
    {"lp-order-time-indexed-as-printed", nullptr, write_time_indexed_lp},
    {"mean-busy-time", nullptr, write_busy_time_lp},
    {"alpha-points", nullptr, write_busy_time_lp},
    {"preemptive-lp-order", nullptr, write_release_lp},
    {"start-jobs", prove_by_ends, write_completion_lp},
    {"preemptive-list", nullptr, write_completion_lp},
    {"interval-schedule", nullptr, write_completion_lp},
    {"lp-interval", nullptr, write_doubling_lp},
    {"greedy-lp-interval", nullptr, write_cumulative_doubling_lp},
    {"primal-dual", prove_primal_dual, write_covering_dual},
    {"lp-sampling", nullptr, write_covering_lp},
};

constexpr int most_jobs_for_rows = 40;

Entry entry_for(const Algorithm& algorithm) {
  for (const Entry& entry : entries) {
    if (entry.id == algorithm.id) return entry;
  }
  return {};
}

bool holds(const Fact& fact) { return fact.left <= fact.right; }

bool holds(const Line& line) {
  return holds(line.whole) && std::all_of(line.cases.begin(), line.cases.end(),
                                          [](const Fact& fact) { return holds(fact); });
}

bool holds(const Constraint& constraint) {
  return std::all_of(constraint.rows.begin(), constraint.rows.end(), [&](const Row& row) {
    if (row.fact.left == row.fact.right) return true;
    return constraint.relation == (holds(row.fact) ? Relation::at_most : Relation::at_least);
  });
}

std::size_t runs_in(const Proof& proof) {
  std::size_t runs = proof.held.size() + proof.fractions.size();
  for (const Proof::Part& part : proof.parts) runs += part.runs.size();
  return runs;
}

void argue(Sheet& sheet, const Entry& entry) {
  Why& why = sheet.why;
  why.title = sheet.ratio == 1
                  ? text("Why ", entry.id, " is optimal")
                  : text("Why ", entry.id, sheet.say(" is within a factor of {f}", sheet.ratio));
  entry.prove(sheet);
  for (Line& line : why.lines) {
    for (const Fact& fact : line.cases) {
      const bool same = fact.left == line.whole.left && fact.right == line.whole.right;
      if (same && (line.cases.size() == 1 || fact.label == line.whole.label))
        line.whole.sum = fact.sum;
    }
  }
  // An LP that was solved too roughly can break a step. A false line is never shown.
  for (int step = 0; step < count(why.lines); ++step) {
    if (holds(why.lines[step])) continue;
    why.note = text("The proof is not drawn: with the numbers that this run computed, step ",
                    step + 1, " fails by more than rounding explains.");
    why.lines.clear();
  }
  if (!why.lines.empty()) why.conclusion = why.lines.back().whole.sum;
}

std::string why_no_lines(const Subject& subject, const std::optional<Guarantee>& guarantee) {
  const Algorithm& algorithm = subject.algorithm;
  if (!algorithm.objective)
    return "A search has no proof of a ratio of its own: its bound shows how close it has come. "
           "Choose a named algorithm to see a proof.";
  if (algorithm.guarantee == nullptr) return text("It has no ratio to prove. ", algorithm.erratum);
  if (!guarantee)
    return text("This instance is outside the class that the proof covers. ", algorithm.promise);
  if (entry_for(algorithm).prove == nullptr)
    return text("Its proof is not drawn here. What it proves: ", algorithm.promise);
  if (subject.instance.windows.empty()) return "No job can run, so there is nothing to prove.";
  if (runs_in(subject.proof) > Proof::most_runs)
    return text("This instance is too large to draw the proof on: it would take over ",
                Proof::most_runs, " runs. Try fewer jobs or shorter windows.");
  const auto promised = guarantee_for(algorithm, subject.instance, subject.settings);
  if (promised && promised->expected != guarantee->expected)
    return "Its LP was too hard to solve as closely as the proof needs.";
  return {};
}

void write_formulas(const Instance& instance, const Algorithm& algorithm, const char* note,
                    Why& why) {
  const Entry entry = entry_for(algorithm);
  if (entry.write_program == nullptr) return;
  const Settings settings;
  const Proof none;
  Why scrap;
  Sheet sheet({instance, algorithm, settings, none}, scrap);
  Rows rows(sheet, false);
  entry.write_program(rows);
  why.program = std::move(scrap.program);
  why.program->note = note;
}

void write_program(Sheet& sheet, const Entry& entry) {
  Why& why = sheet.why;
  if (count(sheet.instance.jobs) > most_jobs_for_rows || runs_in(sheet.proof) > Proof::most_runs)
    return write_formulas(sheet.instance, sheet.algorithm,
                          "Its rows are shown for small instances, of up to 40 jobs.", why);
  Rows rows(sheet, true);
  entry.write_program(rows);
  const std::vector<Constraint>& all = why.program->constraints;
  if (!std::all_of(all.begin(), all.end(), [](const Constraint& each) { return holds(each); }))
    write_formulas(sheet.instance, sheet.algorithm,
                   "No rows are shown: on this instance, the run’s numbers are not exactly a "
                   "solution of the LP in this form.",
                   why);
}

std::string source_of(const Algorithm& algorithm) {
  const Paper& paper = algorithm.paper;
  if (paper.authors.empty()) return {};
  return text(paper.authors, ": ", paper.title, algorithm.section.empty() ? "" : ", ",
              algorithm.section, ".");
}

}  // namespace

bool is_drawable(const Instance& instance) {
  return instance.item_count() <= most_jobs && instance.machines <= most_machines &&
         count(instance.windows) <= Proof::most_runs;
}

void write(const Subject& subject, const std::optional<Guarantee>& guarantee, Why& why) {
  const Entry entry = entry_for(subject.algorithm);
  why.source = source_of(subject.algorithm);
  why.note = why_no_lines(subject, guarantee);
  Sheet sheet(subject, why);
  if (why.note.empty()) argue(sheet, entry);
  if (why.lines.empty()) why.title.clear();
  if (entry.write_program != nullptr) write_program(sheet, entry);
}

void write_without_run(const Instance& instance, const Algorithm& algorithm, std::string note,
                       Why& why) {
  why.source = source_of(algorithm);
  why.note = std::move(note);
  write_formulas(instance, algorithm, "", why);
}

}  // namespace slotwise::why
