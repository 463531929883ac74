// Graham's bound, as `papers/makespan/graham.hpp` gives it.
#include <algorithm>

#include "why/proofs.hpp"

namespace slotwise::why {
namespace {

/// From the run that ends last, each time to the predecessor that ends last; then by start.
std::vector<int> chain_of(const Sheet& sheet) {
  const std::vector<Run>& runs = sheet.runs;
  std::vector<int> chain;
  int last = 0;
  for (int i = 0; i < count(runs); ++i) last = runs[i].end > runs[last].end ? i : last;
  while (last >= 0) {
    chain.insert(chain.begin(), last);
    last = -1;
    for (const int job : sheet.instance.jobs[runs[chain.front()].job].after) {
      const int i = run_of(runs, job);
      if (last < 0 || runs[i].end > runs[last].end) last = i;
    }
  }
  return chain;
}

}  // namespace

void prove_list_scheduling(Sheet& sheet) {
  const double m = sheet.instance.machines;
  const Time release = sheet.instance.windows[0].release;
  double work = 0;
  for (const Run& run : sheet.runs) work += length_of(run);
  double chained = 0;
  std::vector<int> chain;
  std::vector<Arrow> in_optimum;
  std::vector<Stretch> busy;
  Time ready = release;
  for (const int i : chain_of(sheet)) {
    const Run& run = sheet.runs[i];
    chained += length_of(run);
    chain.push_back(sheet.bottom[i]);
    in_optimum.push_back({sheet.top[run_of(sheet.best, run.job)], sheet.bottom[i]});
    if (ready < run.start) busy.push_back({real(ready), real(run.start), "all busy"});
    ready = run.end;
  }
  const double taken = sheet.value - real(release);
  const double least = sheet.optimum - real(release);
  Fact& full = sheet.line(
      "Go back from the job that ends last, each time to the predecessor that ends last. Whenever "
      "no job of this chain runs, one is ready and waits, so all m machines are busy.",
      Unit::length, m * (taken - chained), work - chained,
      sheet.say("The chain has {#job} and takes {l}. In the other {l}, all {#machine} work on the "
                "remaining {l}.",
                count(chain), chained, taken - chained, m, work - chained));
  full.sum = sheet.say("{n} × {l} ≤ {l}", m, taken - chained, work - chained);
  full.lit = chain;
  full.spans = busy;
  Fact& parts = sheet.line(
      "So the schedule takes at most the work per machine, plus 1 − 1/m of the chain.",
      Unit::length, taken, work / m + (1 - 1 / m) * chained,
      sheet.say("There is {l} of work in all, which is {l} for each machine.", work, work / m));
  parts.sum = sheet.say("{l} ≤ {l} + {f} × {l}", taken, work / m, 1 - 1 / m, chained);
  parts.lit = chain;
  parts.spans = busy;
  Fact& mean =
      sheet.line("The optimum does the same work on the same machines.", Unit::length, work / m,
                 least, sheet.say("Even shared out evenly, the work takes {l}.", work / m));
  mean.lit = sheet.top.all();
  mean.spans = {{real(release), real(release) + work / m, "work per machine"}};
  sheet
      .line("The optimum too runs the jobs of the chain one after another.", Unit::length, chained,
            least, sheet.say("No schedule gets through the chain in less than {l}.", chained))
      .arrows = in_optimum;
  sheet.conclude("So the schedule takes at most 2 − 1/m times as long as the optimum.",
                 sheet.ratio);
}

}  // namespace slotwise::why
