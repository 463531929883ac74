// The rules for a job that runs in several pieces: by preemption, or by pausing over closed time.
#include <algorithm>

#include "model/text.hpp"
#include "model/verifier/inspection.hpp"

namespace slotwise::verifier {
namespace {

// Each says what is wrong with `run`, which is the next piece after `before`, or gives nothing.

std::string preemption_fault(const Instance& instance, const Run& before, const Run& run) {
  const Time step = instance.preemption_step;
  if (run.window != before.window)
    return " resumes on a machine that is not identical to its first.";
  if (before.end % step == 0 && run.start % step == 0) return {};
  return text(" is interrupted ", instance.units.during(before.end, run.start),
              ", but may be only at multiples of ", instance.units.length(step), ".");
}

std::string pause_fault(const Instance& instance, const Run& before, const Run& run) {
  if (run.machine != before.machine) {
    return text(" pauses on ", instance.machine_name(before.machine), " and goes on with ",
                instance.machine_name(run.machine), ", but must stay on one machine.");
  }
  if (run.window != before.window) return " has pieces in two of its windows.";
  if (run.end == run.start || before.end == before.start) return " has a piece that takes no time.";
  const std::vector<Period>& closed = instance.calendar_of(run.machine).closed();
  const auto pause = std::partition_point(closed.begin(), closed.end(),
                                          [&](const Period& p) { return p.end < run.start; });
  if (run.start == before.end || (pause != closed.end() && pause->start <= before.end)) return {};
  return text(" pauses ", instance.units.during(before.end, run.start),
              ", but may pause only while its machine is closed.");
}

std::string piece_fault(const Instance& instance, const Run& before, const Run& run) {
  if (!instance.preemptive && !instance.resumable) return " is scheduled more than once.";
  if (run.start < before.end)
    return text(" runs twice at once, at ", instance.units.time(run.start), ".");
  return instance.preemptive ? preemption_fault(instance, before, run)
                             : pause_fault(instance, before, run);
}

}  // namespace

void check_pieces(Inspection& inspection) {
  std::vector<const Run*> last(inspection.progress.size());
  for (const Run& run : inspection.runs) {
    if (last[run.job] != nullptr) {
      const std::string fault = piece_fault(inspection.instance, *last[run.job], run);
      if (!fault.empty()) inspection.object(inspection.who(run.job) + fault);
    }
    last[run.job] = &run;
  }
}

}  // namespace slotwise::verifier
