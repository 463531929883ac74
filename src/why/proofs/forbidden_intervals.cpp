// Chuzhoy, Guha, Khanna and Naor, §2, Claim 1 and Theorems 1 and 2, with the constants of §3.1.
#include <cmath>

#include "algorithm/colouring.hpp"
#include "why/proofs.hpp"

namespace slotwise::why {
namespace {

Stretch stretch_of(const Sheet& sheet, const Proof::Need& need) {
  return {real(need.start), real(need.end), sheet.say("m = {n}", need.machines)};
}

std::vector<int> bars_of(const Sheet& sheet, const std::vector<Run>& runs) {
  std::vector<int> bars;
  bars.reserve(runs.size());
  for (const Run& run : runs) bars.push_back(sheet.bottom[run_of(sheet.runs, run.job)]);
  return bars;
}

void shrink_blocks(Sheet& sheet) {
  sheet.each(
      "Partition makes each block lie inside a run that the LP uses. LP3 allows that only "
      "if the block needs fewer machines than the stretch around it.",
      Unit::number, Cases::tightest);
  for (const Proof::Round& round : sheet.proof.rounds) {
    const Proof::Need& whole = round.stretch;
    for (const Proof::Need& block : round.blocks) {
      Fact& fact = sheet.item(
          sheet.say("{t} to {t}", block.start, block.end), block.machines + 1, whole.machines,
          sheet.say("The jobs inside the block from {t} to {t} need {#machine}, and those inside "
                    "the stretch from {t} to {t} need {n}.",
                    block.start, block.end, block.machines, whole.start, whole.end,
                    whole.machines));
      fact.sum = sheet.say("{n} + 1 ≤ {n}", block.machines, whole.machines);
      fact.spans = {stretch_of(sheet, block)};
    }
  }
}

void place_types(Sheet& sheet) {
  sheet.each(
      "The jobs inside no block fall into five types. In a stretch T, each of the first four "
      "takes at most 10 m(T) machines, and the fifth 20 m(T) + 2.",
      Unit::number, Cases::tightest);
  for (const Proof::Round& round : sheet.proof.rounds) {
    const Proof::Need& whole = round.stretch;
    for (int type = 0; type < count(round.types); ++type) {
      std::vector<Run> runs = round.types[type];
      if (runs.empty()) continue;
      const int used = colour(runs);
      Fact& fact = sheet.item(
          sheet.say("type {n}, {t} to {t}", type + 1, whole.start, whole.end), used,
          type < 4 ? 10 * whole.machines : 20 * whole.machines + 2,
          sheet.say("From {t} to {t}, where m = {n}, type {n} has {#job} on {#machine}.",
                    whole.start, whole.end, whole.machines, type + 1, count(runs), used));
      fact.lit = bars_of(sheet, runs);
      for (const Proof::Need& block : round.blocks) fact.spans.push_back(stretch_of(sheet, block));
    }
  }
}

}  // namespace

void prove_forbidden_intervals(Sheet& sheet) {
  const Proof& proof = sheet.proof;
  const double k = proof.fractions.empty() ? 0 : std::ceil(proof.load - 1e-6);
  const double stretch = proof.on_grid ? 3 : 1;
  const double extra = proof.on_grid ? 1 : 0;
  sheet.why.title = "Why forbidden-intervals takes O(OPT²) machines";
  sheet.draw("LP3’s shares", proof.fractions);
  Fact& bound = sheet.line(
      proof.on_grid
          ? "Let m(T) be LP3’s value on the jobs inside T, rounded up. The optimum, grown "
            "to the grid, is a solution on at most 3 times its machines."
          : "Let m(T) be LP3’s value on the jobs inside T, rounded up. The optimum is a "
            "solution: a run across T takes a machine from the jobs inside it.",
      Unit::number, k, stretch * sheet.optimum, sheet.say("For all of time, m = {n}.", k));
  for (const Proof::Need& need : proof.needs) bound.spans.push_back(stretch_of(sheet, need));

  std::vector<Run> fixed = proof.held;
  if (!fixed.empty()) {
    const int used = colour(fixed);
    sheet
        .line("The jobs with no slack are whole in the LP, so m machines hold them.", Unit::number,
              used, k,
              sheet.say("With no choice of time: {#job}, on {#machine}.", count(fixed), used))
        .lit = bars_of(sheet, fixed);
  }
  shrink_blocks(sheet);
  place_types(sheet);
  const auto machines_for = [&](double m) { return 30 * m * m + 33 * m + extra; };
  sheet
      .line(
          sheet.say("Blocks do not overlap, so they share machines, and m falls at each level. "
                    "The levels and the jobs with no slack add up to at most 30m² + 33m machines") +
              (proof.on_grid ? ", and the grid takes one." : "."),
          Unit::number, sheet.value, machines_for(k),
          sheet.say("Once machines are merged, the schedule uses {n}.", sheet.value))
      .lit = sheet.bottom.all();
  sheet
      .line("So the machines are O(OPT²), and the ratio is O(OPT).", Unit::number, sheet.value,
            machines_for(stretch * sheet.optimum),
            sheet.say("The constants are far from tight: here the optimum is {n}, and the "
                      "schedule uses {n}.",
                      sheet.optimum, sheet.value))
      .sum =
      sheet.say(proof.on_grid ? "{n} ≤ 30 × {n}² + 33 × {n} + 1" : "{n} ≤ 30 × {n}² + 33 × {n}",
                sheet.value, stretch * sheet.optimum, stretch * sheet.optimum);
}

}  // namespace slotwise::why
