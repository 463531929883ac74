// Bar-Noy, Guha, Naor and Schieber, Theorem 3.3.
#include "why/proofs.hpp"

namespace slotwise::why {

void conclude_machine_by_machine(Sheet& sheet) {
  const int machines = sheet.instance.machines;
  std::vector<double> gains(machines);
  std::vector<std::vector<int>> bars(machines);
  for (int i = 0; i < sheet.bottom.size; ++i) {
    gains[sheet.runs[i].machine] += sheet.weight(sheet.runs[i]);
    bars[sheet.runs[i].machine].push_back(sheet.bottom[i]);
  }
  sheet.each(
      sheet.say("So each machine gains at least 1/{n} of what is still short of the optimum.",
                machines + 1),
      Unit::weight, Cases::tightest);
  double lacking = sheet.optimum;
  for (int machine = 0; machine < machines; ++machine) {
    const double gain = gains[machine];
    Fact& fact = sheet.item(sheet.say("{M}", machine), lacking, (machines + 1) * gain,
                            sheet.say("Before {M} is filled, the schedule is {w} short. That "
                                      "machine adds {w}.",
                                      machine, lacking, gain));
    fact.sum = sheet.say("{w} ≤ {f} × {w}", lacking, machines + 1, gain);
    fact.lit = bars[machine];
    lacking -= gain;
  }
  double left = 1;
  for (int machine = 0; machine < machines; ++machine) left *= machines / (machines + 1.0);
  sheet
      .line(sheet.say("The shortfall shrinks to {n}/{n} of itself, or less, {n} times over.",
                      machines, machines + 1, machines),
            Unit::weight, lacking, left * sheet.optimum,
            sheet.say("At most {f} of the optimum can be missing in the end. Here {w} is.", left,
                      lacking))
      .sum = sheet.say("{w} ≤ {f} × {w}", lacking, left, sheet.optimum);
  sheet.conclude(sheet.say("So the schedule has at least {n} of the optimum.", 1 - left),
                 sheet.ratio);
}

}  // namespace slotwise::why
