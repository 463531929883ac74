#include "papers/coverage/cover.hpp"

#include <algorithm>

#include "model/text.hpp"

namespace slotwise::coverage {

Cover::Cover(const Instance& instance, const std::vector<Run>& runs) : instance_(instance) {
  for (const Run& run : runs) add(run);
}

Time Cover::add(const Run& run) {
  if (run.end == run.start) return 0;
  std::map<Time, Time>& lane = stretches_[run.machine];
  const Time before = total_;
  Time start = run.start;
  Time end = run.end;
  auto next = lane.lower_bound(start);
  for (; next != lane.end() && next->second <= end; next = lane.erase(next)) {
    start = std::min(start, next->second);
    end = std::max(end, next->first);
    total_ -= next->first - next->second;
  }
  lane.emplace_hint(next, end, start);
  total_ += end - start;
  last_machine_ = run.machine;
  return total_ - before;
}

Placement Cover::best(int window, int machine, Stop& stop) const {
  const Window& way = instance_.windows[window];
  const auto found = stretches_.find(machine);
  if (found == stretches_.end())
    return {run_at(instance_, window, machine, way.release), way.length};
  const std::map<Time, Time>& lane = found->second;

  // Sliding a run right from covered time, or left from free time, loses nothing. So a best run
  // starts at an end of the window or where a stretch ends.
  Placement best{.gain = -1};
  auto first = lane.upper_bound(way.release);
  auto last = first;
  Time met = 0;
  int work = 20;
  for (Time start = way.release;; start = std::min(first->first, way.latest_start())) {
    const Time end = start + way.length;
    for (; last != lane.end() && last->second < end; ++last, work += 8)
      met += last->first - last->second;
    for (; first != last && first->first <= start; ++first) met -= first->first - first->second;
    Time gain = way.length - met;
    if (first != last) {
      gain += std::max<Time>(0, start - first->second) +
              std::max<Time>(0, std::prev(last)->first - end);
    }
    if (gain > best.gain) best = {run_at(instance_, window, machine, start), gain};
    if (gain == way.length || start == way.latest_start()) break;
  }
  stop.requested_after(work);
  return best;
}

Placement Cover::best_anywhere(int window, Stop& stop) const {
  const Window& way = instance_.windows[window];
  if (way.machine != any_machine) return best(window, way.machine, stop);
  // Starting from the machine last used finds room soonest.
  Placement most = best(window, last_machine_, stop);
  for (int step = 1; step < instance_.machines && most.gain < way.length; ++step) {
    const Placement there = best(window, (last_machine_ + step) % instance_.machines, stop);
    if (there.gain > most.gain) most = there;
  }
  return most;
}

std::vector<Span> Cover::gaps(const char* prefix) const {
  std::vector<Span> spans;
  for (int machine = 0; machine < instance_.machines; ++machine) {
    Time reached = 0;
    const auto gap_until = [&](Time end) {
      if (end == reached) return;
      spans.push_back({reached, end, text(prefix, instance_.units.length(end - reached)), machine});
    };
    if (const auto lane = stretches_.find(machine); lane != stretches_.end()) {
      for (const auto& stretch : lane->second) {
        gap_until(stretch.second);
        reached = stretch.first;
      }
    }
    gap_until(instance_.horizon);
  }
  return spans;
}

}  // namespace slotwise::coverage
