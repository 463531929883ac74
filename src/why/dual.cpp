#include "why/dual.hpp"

#include "papers/coverage/primal_dual.hpp"

namespace slotwise::why {

Dual::Dual(Sheet& sheet) : cover(sheet.instance, sheet.runs), prices(sheet.instance.jobs.size()) {
  Stop never;
  std::vector<Run> reach(prices.size());
  for (const coverage::Placement& option : most_uncovered(sheet.instance, cover, never)) {
    if (real(option.gain) <= prices[option.run.job]) continue;
    prices[option.run.job] = real(option.gain);
    reach[option.run.job] = option.run;
  }
  std::erase_if(reach, [](const Run& run) { return run.start == run.end; });
  bars.assign(prices.size(), -1);
  if (reach.empty()) return;
  const Drawn drawn = sheet.draw("Where a job could add the most, y", reach);
  for (int i = 0; i < drawn.size; ++i) {
    bars[reach[i].job] = drawn[i];
    sheet.why.bars[drawn[i]].note = sheet.say("y = {l}", prices[reach[i].job]);
  }
}

}  // namespace slotwise::why
