// Chuzhoy, Ostrovsky and Rabani, Lemmas 2.1 and 2.8 and Corollary 2.1, with q jobs to a block.
#include <algorithm>

#include "why/proofs.hpp"

namespace slotwise::why {
namespace {

/// A job in the LP's solution.
struct Chance {
  double share = 0;
  /// That no block draws it.
  double missed = 1;
  std::vector<int> bars;
};

std::vector<Chance> chances_of(const Sheet& sheet, Drawn parts) {
  std::vector<Chance> chances(sheet.instance.jobs.size());
  int bar = parts.first;
  for (int block = 0; block < count(sheet.proof.blocks); ++block) {
    std::vector<double> here(chances.size());
    for (const Proof::Part& part : sheet.proof.parts) {
      if (part.owner != block) continue;
      for (const Run& run : part.runs) {
        here[run.job] += part.share;
        chances[run.job].bars.push_back(bar++);
      }
    }
    for (int job = 0; job < count(chances); ++job) {
      chances[job].share += here[job];
      chances[job].missed *= 1 - here[job];
    }
  }
  // A job of length 0 is taken before the LP.
  for (int i = 0; i < sheet.bottom.size; ++i) {
    if (length_of(sheet.runs[i]) == 0) chances[sheet.runs[i].job] = {1, 0, {sheet.bottom[i]}};
  }
  return chances;
}

}  // namespace

void prove_block_lp(Sheet& sheet) {
  const double q = sheet.settings.number(sheet.algorithm.parameters[0]);
  const Drawn greedy = sheet.draw("Greedy, which sets the cuts", sheet.proof.held);
  std::vector<Stretch> cuts;
  std::vector<int> crossing;
  for (const Span& block : sheet.proof.blocks) {
    if (block.start == 0) continue;
    cuts.push_back({real(block.start), real(block.start), sheet.say("cut{m}", block.machine)});
    for (int o = 0; o < sheet.top.size; ++o) {
      const Run& run = sheet.best[o];
      if (run.machine == block.machine && run.start < block.start && block.start < run.end &&
          std::count(crossing.begin(), crossing.end(), sheet.top[o]) == 0)
        crossing.push_back(sheet.top[o]);
    }
  }
  Fact& few = sheet.line(
      sheet.say("Time is cut after every {n} of greedy’s jobs, and greedy has no more jobs than "
                "the optimum. So there are few cuts.",
                q),
      Unit::number, count(cuts), sheet.top.size / q,
      sheet.say("Greedy runs {#job}, which makes {#cut}.", greedy.size, count(cuts)));
  few.sum = sheet.say("{n} ≤ {n} / {n}", count(cuts), sheet.top.size, q);
  few.spans = cuts;
  Fact& lost = sheet.line(
      "At most one job of the optimum runs across each cut.", Unit::number, count(crossing),
      count(cuts), sheet.say("Keeping to the blocks costs this optimum {#job}.", count(crossing)));
  lost.spans = cuts;
  lost.lit = crossing;

  sheet.shown = {sheet.top.band, sheet.bottom.band};
  const Drawn parts = sheet.draw_parts("The LP’s schedules and shares", "schedule");
  const std::vector<Chance> chances = chances_of(sheet, parts);
  double lp = 0;
  double expected = 0;
  for (const Chance& chance : chances) {
    lp += chance.share;
    expected += 1 - chance.missed;
  }
  Fact& rest = sheet.line(
      "The rest of the optimum is one schedule for each block, and so a solution of the LP.",
      Unit::number, sheet.top.size - count(crossing), lp,
      sheet.say("The LP mixes {#schedule}, in which the jobs’ shares add up to {n}.",
                count(sheet.proof.parts), lp));
  rest.sum = sheet.say("{n} − {n} ≤ {n}", sheet.top.size, count(crossing), lp);
  rest.spans = cuts;

  const double loss = sheet.ratio * (q - 1) / q;
  sheet.each(sheet.say("A job is missed only if no block draws it, and the blocks draw "
                       "independently. So its share is at most {f} times its chance.",
                       loss),
             Unit::number, Cases::summed);
  for (int job = 0; job < count(chances); ++job) {
    const Chance& chance = chances[job];
    if (chance.bars.empty()) continue;
    Fact& fact = sheet.item(sheet.say("{j}", job), chance.share, loss * (1 - chance.missed),
                            sheet.say("The LP has {n} of {j}, in {#schedule}. The chance that some "
                                      "block draws it is {n}.",
                                      chance.share, job, count(chance.bars), 1 - chance.missed));
    fact.sum = sheet.say("{n} ≤ {f} × {n}", chance.share, loss, 1 - chance.missed);
    fact.lit = chance.bars;
    fact.spans = cuts;
  }
  const double mean = sheet.best.empty() ? 0 : expected * sheet.weight(sheet.best[0]);
  sheet.why.title = sheet.say("Why block-lp is within a factor of {f} on average", sheet.ratio);
  sheet
      .line(sheet.say("So the optimum is at most {f} × {n}/{n} times the mean over all draws.",
                      loss, q, q - 1),
            Unit::value, sheet.optimum, sheet.ratio * mean,
            sheet.say("The chances add up to a mean of {v}. This seed’s draw gives {v}.", mean,
                      sheet.value))
      .sum = sheet.say("{v} ≤ {f} × {v}", sheet.optimum, sheet.ratio, mean);
}

}  // namespace slotwise::why
