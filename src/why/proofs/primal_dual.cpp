// Naor, Shachnai and Tamir, Lemma 4.8, and Theorem 4.5 for a window per job on one machine.
#include "algorithm/runs.hpp"
#include "why/dual.hpp"
#include "why/proofs.hpp"

namespace slotwise::why {
namespace {

/// How much of the run no chosen one covers.
double uncovered(const coverage::Cover& cover, const Run& run) {
  return real(coverage::Cover(cover).add(run));
}

bool overlaps_earlier(const std::vector<Run>& runs, const Run& run) {
  bool found = false;
  for (const Run& other : runs) found |= overlap(other, run) && other.end < run.end;
  return found;
}

}  // namespace

void prove_primal_dual(Sheet& sheet) {
  const Dual dual(sheet);
  std::vector<Stretch> gaps;
  if (sheet.instance.machines == 1) {
    for (const Span& gap : dual.cover.gaps("q = "))
      gaps.push_back({real(gap.start), real(gap.end), gap.label});
  }
  coverage::Cover both = dual.cover;
  for (const Run& run : sheet.best) both.add(run);
  const double beyond = real(both.total()) - sheet.value;
  sheet
      .line(
          "The dual pays outright, as p, for the time that the schedule covers. That takes care "
          "of whatever the optimum covers there.",
          Unit::length, sheet.optimum - beyond, sheet.value,
          sheet.say("Of the optimum’s {l}, {l} lie in time that the schedule covers too.",
                    sheet.optimum, sheet.optimum - beyond))
      .lit = sheet.bottom.all();

  sheet.each(
      "The gaps are q, and a job’s y is the most q that one of its runs can hold. So the y "
      "pay for what the optimum covers in the gaps.",
      Unit::length, Cases::summed);
  for (int o = 0; o < sheet.top.size; ++o) {
    const int job = sheet.best[o].job;
    const double fresh = uncovered(dual.cover, sheet.best[o]);
    Fact& fact =
        sheet.item(sheet.top[o], fresh, dual.prices[job],
                   sheet.say("In the optimum, {j} covers {l} of the gaps, and its y is {l}.", job,
                             fresh, dual.prices[job]));
    fact.spans = gaps;
    if (dual.bars[job] >= 0) fact.arrows = {{sheet.top[o], dual.bars[job]}};
  }

  const bool windows = sheet.ratio == 2;
  sheet.each(windows
                 ? "A job that is left out, or that its deadline pushed into an earlier one, "
                   "has its whole window covered: y = 0. Any other y is at most the job’s length."
                 : "A job that is left out could cover nothing new: y = 0. Any other y is at "
                   "most the length of the job’s own run.",
             Unit::length, Cases::summed);
  double lengths = 0;
  std::vector<int> paying;
  for (int job = 0; job < count(dual.prices); ++job) {
    const int own = run_of(sheet.runs, job);
    const bool pays = own >= 0 && !(windows && overlaps_earlier(sheet.runs, sheet.runs[own]));
    const double length = pays ? length_of(sheet.runs[own]) : 0;
    Fact& fact = sheet.item(sheet.say("{j}", job), dual.prices[job], length,
                            sheet.say(pays ? "The y of {j} is {l}, and its own run pays for that."
                                           : "Moved anywhere, {j} would add {l} to the cover.",
                                      job, dual.prices[job]));
    if (own >= 0) fact.lit = {sheet.bottom[own]};
    if (!pays) continue;
    if (dual.bars[job] >= 0) fact.arrows = {{dual.bars[job], sheet.bottom[own]}};
    lengths += length;
    paying.push_back(sheet.bottom[own]);
  }
  Fact& depth = sheet.line(
      windows ? "Those other jobs do not overlap one another."
              : "No run is redundant, so no instant lies in more than two.",
      Unit::length, lengths, (sheet.ratio - 1) * sheet.value,
      sheet.say("The lengths of these {#run} add up to {l}, and the schedule covers {l}.",
                count(paying), lengths, sheet.value));
  if (!windows) depth.sum = sheet.say("{l} ≤ 2 × {l}", lengths, sheet.value);
  depth.lit = paying;
  sheet.conclude(
      sheet.say("So the dual, Σp + Σy, is at least the optimum and at most {f} times the "
                "covered time.",
                sheet.ratio),
      sheet.ratio);
}

}  // namespace slotwise::why
