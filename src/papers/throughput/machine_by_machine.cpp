#include "papers/throughput/machine_by_machine.hpp"

#include "model/text.hpp"

namespace slotwise::throughput {

double machine_by_machine_ratio(double alpha, int machines) {
  double missed = 1;
  for (int machine = 0; machine < machines; ++machine) missed *= (alpha - 1) / alpha;
  return 1 / (1 - missed);
}

void announce_machine(const Instance& instance, int machine, Trace& trace, int line) {
  if (!trace || instance.machines == 1) return;
  trace.add(
      {.kind = StepKind::phase,
       .line = line,
       .reason = text(machine == 0 ? "Start with " : "Go on to ", instance.machine_name(machine),
                      machine == 0 ? "." : ", with the jobs that are left.")});
}

}  // namespace slotwise::throughput
