#include "papers/coverage/cover.hpp"

#include <algorithm>

#include "model/text.hpp"

namespace slotwise::coverage {
namespace {

/// A question to the index costs about as much as trying this many machines.
constexpr int tries_per_question = 8;

}  // namespace

Cover::Cover(const Instance& instance, const std::vector<Run>& runs)
    : instance_(instance), tries_left_(std::int64_t{tries_per_question} * instance.machines) {
  for (const Run& run : runs) add(run);
}

Time Cover::add(const Run& run) {
  if (run.end == run.start) return 0;
  std::map<Time, Time>& lane = stretches_[run.machine];
  const Time before = total_;
  Time start = run.start;
  Time end = run.end;
  auto next = lane.lower_bound(start);
  const Time free_from = next == lane.begin() ? 0 : std::prev(next)->first;
  if (index_) index_->gaps.erase({free_from, 0, run.machine});
  for (; next != lane.end() && next->second <= end; next = lane.erase(next)) {
    start = std::min(start, next->second);
    end = std::max(end, next->first);
    total_ -= next->first - next->second;
    if (!index_) continue;
    index_->covered.erase({next->second, next->first, run.machine});
    index_->gaps.erase({next->first, 0, run.machine});
  }
  lane.emplace_hint(next, end, start);
  if (index_) {
    index_->gaps.insert({free_from, start, run.machine});
    index_->covered.insert({start, end, run.machine});
    index_->gaps.insert({end, next == lane.end() ? instance_.horizon : next->second, run.machine});
  }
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

Placement Cover::best_anywhere(int window, Stop& stop, Time wanted) {
  const Window& way = instance_.windows[window];
  if (way.machine != any_machine) return best(window, way.machine, stop);
  if (!index_ && tries_left_ < 0) build_index();
  if (index_) return best_by_index(window, stop, wanted);
  tries_left_ += tries_per_question;
  // Starting from the machine last used finds room soonest.
  Placement most = best(window, last_machine_, stop);
  for (int step = 1; step < instance_.machines && most.gain < way.length; ++step, --tries_left_) {
    const Placement there = best(window, (last_machine_ + step) % instance_.machines, stop);
    if (there.gain > most.gain) most = there;
  }
  return most;
}

void Cover::build_index() {
  Index& index = index_.emplace();
  for (int machine = 0; machine < instance_.machines; ++machine) {
    Time reached = 0;
    for (const auto& [end, start] : stretches_[machine]) {
      index.gaps.insert({reached, start, machine});
      index.covered.insert({start, end, machine});
      reached = end;
    }
    index.gaps.insert({reached, instance_.horizon, machine});
  }
}

// A run gains from one gap, or it spans a whole covered stretch and gains at most the rest.
Placement Cover::best_by_index(int window, Stop& stop, Time wanted) const {
  using Stretch = StretchTree::Stretch;
  using Summary = StretchTree::Summary;
  const Window& way = instance_.windows[window];
  const int machines = instance_.machines;
  const auto turn_of = [&](int machine) { return (machine - last_machine_ + machines) % machines; };
  stop.requested_after(200);
  const Time in_one_gap = index_->gaps.most_overlap(way.release, way.deadline, way.length);
  if (in_one_gap == 0) return best(window, last_machine_, stop);

  Time gain = in_one_gap;
  int turn = machines;
  index_->covered.search(
      [&](const Summary& some) {
        return some.shortest <= way.length - gain &&
               some.first_start + some.shortest < way.deadline &&
               some.last_end - some.shortest > way.release;
      },
      [&](const Stretch& spanned) {
        const Time there = best(window, spanned.machine, stop).gain;
        if (there > gain || (there == gain && turn_of(spanned.machine) < turn))
          turn = turn_of(spanned.machine);
        gain = std::max(gain, there);
      });
  if (gain < wanted) return {.gain = gain};
  if (gain == in_one_gap) {
    for (int step = 0; step < std::min(turn, tries_per_question); ++step) {
      const Placement there = best(window, (last_machine_ + step) % machines, stop);
      if (there.gain == gain) return there;
    }
    index_->gaps.search(
        [&](const Summary& some) { return some.overlap(way.release, way.deadline) >= gain; },
        [&](const Stretch& gap) { turn = std::min(turn, turn_of(gap.machine)); });
  }
  return best(window, (last_machine_ + turn) % machines, stop);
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
