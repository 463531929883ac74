// Fixed intervals need just as many machines as overlap at one instant.
#include "why/proofs.hpp"

namespace slotwise::why {
namespace {

std::vector<int> running_at(const std::vector<Run>& runs, Drawn drawn, Time time) {
  std::vector<int> bars;
  for (int i = 0; i < drawn.size; ++i) {
    if (runs[i].start <= time && time < runs[i].end) bars.push_back(drawn[i]);
  }
  return bars;
}

}  // namespace

void prove_first_fit(Sheet& sheet) {
  sheet.each(
      "Jobs come by start, and a machine is opened only when all the earlier ones are busy. "
      "So at that instant, as many jobs run as there are machines.",
      Unit::number, Cases::summed);
  int opened = 0;
  Time last = 0;
  std::vector<int> crowd;
  for (const Run& run : sheet.runs) {
    if (run.machine < opened || run.start == run.end) continue;
    last = run.start;
    crowd = running_at(sheet.runs, sheet.bottom, last);
    Fact& fact = sheet.item(sheet.say("{M}", run.machine), ++opened, count(crowd),
                            sheet.say("At {t}, {j} opens {M}. That instant lies in {#job}.", last,
                                      run.job, run.machine, count(crowd)));
    fact.lit = crowd;
    fact.spans = {{real(last), real(last), sheet.say("{t}", last)}};
  }
  if (opened > 0) {
    sheet.total(Unit::number, opened, count(crowd)).label = sheet.say("{M}", opened - 1);
    Fact& fact = sheet.line(
        "The intervals are fixed, so the jobs that run when the last machine opens overlap in "
        "every schedule. Each needs a machine of its own.",
        Unit::number, count(crowd), sheet.optimum,
        sheet.say("At {t} the optimum runs the same {#job}.", last, count(crowd)));
    for (const int bar : crowd)
      fact.arrows.push_back({sheet.top[run_of(sheet.best, sheet.why.bars[bar].job)], bar});
    fact.spans = {{real(last), real(last), sheet.say("{t}", last)}};
  }
  sheet.conclude("So first fit uses no more machines than the optimum.", 1);
}

}  // namespace slotwise::why
