#include "papers/throughput/lp/colouring_rounds.hpp"

#include "algorithm/proof.hpp"
#include "algorithm/runs.hpp"
#include "model/text.hpp"
#include "papers/throughput/machine_by_machine.hpp"
#include "papers/throughput/special_cases.hpp"

namespace slotwise::throughput {

Schedule colour_machine_by_machine(const Instance& instance, std::vector<Fraction> fractions,
                                   const SolveAgain& solve_again, Context& context,
                                   const RoundsLines& lines) {
  Trace& trace = context.trace;
  const bool unrelated = instance.shape.machines == Machines::unrelated;
  Schedule schedule;
  std::vector<bool> placed(instance.jobs.size());
  for (int machine = 0; machine < instance.machines && !fractions.empty(); ++machine) {
    announce_machine(instance, machine, trace, lines.each_machine);
    if (machine > 0 && !unrelated && !context.stop.fired()) fractions = solve_again(placed);
    std::vector<Fraction> own = fractions;
    std::erase_if(own, [&](const Fraction& fraction) {
      return placed[fraction.run.job] || (unrelated && fraction.run.machine != machine);
    });
    if (trace && unrelated && lines.discard) {
      trace.add({.kind = StepKind::fractional,
                 .line = *lines.discard,
                 .reason = text("Without the jobs already placed, the LP has ",
                                counted(count(own), "interval"), instance.on_machine(machine), "."),
                 .runs = pieces(own)});
    }
    if (context.proof) context.proof->coloured.push_back(own);
    const std::vector<Run> runs =
        heaviest_colour_class(instance, std::move(own), machine, context, lines.colouring);
    mark_jobs(runs, placed);
    append(schedule.runs, runs);
  }
  trim_to_budget(instance, schedule, trace, lines.colouring.choose);
  return schedule;
}

}  // namespace slotwise::throughput
