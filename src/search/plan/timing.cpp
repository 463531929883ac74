#include "search/plan/timing.hpp"

namespace slotwise::search {

Period Timing::earliest_open(const Calendar& calendar, Time from, Time length) const {
  if (!instance_.resumable) {
    const Time start = calendar.earliest_fit(from, length);
    return {start, start + length};
  }
  const Time open = calendar.open_before(from);
  return {calendar.start_after_work(open), calendar.end_of_work(open + length)};
}

Time Timing::latest_open(const Calendar& calendar, Time until, Time length) const {
  if (!instance_.resumable) return calendar.latest_fit(until, length);
  const Time open = calendar.open_before(until) - length;
  return open < 0 ? open : calendar.start_after_work(open);
}

void Timing::add_runs(int window, int machine, Time start, std::vector<Run>& runs) const {
  Run run = run_at(instance_, window, machine, start);
  if (instance_.resumable && run.end > run.start) {
    const Calendar& calendar = instance_.calendar_of(machine);
    const std::vector<Period>& closed = calendar.closed();
    for (int next = calendar.next_closed(start);
         next < count(closed) && closed[next].start < run.end; ++next) {
      runs.push_back({run.job, window, machine, run.start, closed[next].start});
      run.start = closed[next].end;
      run.end += closed[next].end - closed[next].start;
    }
  }
  runs.push_back(run);
}

}  // namespace slotwise::search
