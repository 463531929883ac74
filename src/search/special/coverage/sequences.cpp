#include "search/special/coverage/sequences.hpp"

#include <algorithm>

#include "papers/coverage/redundancy.hpp"
#include "papers/coverage/windows.hpp"

namespace slotwise::coverage {

Sequences::Sequences(const Instance& instance, Schedule schedule)
    : instance_(instance),
      links_(instance.jobs.size() + instance.machines),
      budgets_left_(instance),
      cost_prices_(std::max(1, count(instance.budgets))),
      best_(links_),
      is_changed_(links_.size()) {
  drop_redundant(schedule.runs);
  const int spacing = 2 * instance.machines;
  std::vector<Time> ends;
  for (const Run& run : schedule.runs) ends.push_back(run.end);
  if (instance.machines > 1) std::sort(ends.begin(), ends.end());
  for (int i = spacing; i < count(ends); i += spacing) marks_.push_back(ends[i]);
  hints_.assign(instance.machines * (marks_.size() + 1), none);

  for (int machine = 0; machine < instance.machines; ++machine)
    links_[count(instance.jobs) + machine].machine = machine;
  for (const Run& run : schedule.runs) {
    insert(run.window, find(run.machine, run.end));
    journal_.clear();
  }
  best_ = links_;
  best_covered_ = covered_;
  extra_charge_ = 0;
}

int Sequences::find(int machine, Time time) {
  int* hints = &hints_[machine * (marks_.size() + 1)];
  const auto stretch = std::upper_bound(marks_.begin(), marks_.end(), time) - marks_.begin();
  int link = count(instance_.jobs) + machine;
  for (auto near = stretch; near >= 0; --near) {
    if (hints[near] == none || links_[hints[near]].machine != machine) continue;
    link = hints[near];
    break;
  }
  while (is_job(link) && links_[link].start >= time) link = links_[link].before;
  while (links_[link].after != none && links_[links_[link].after].start < time)
    link = links_[link].after;
  return hints[stretch] = link;
}

void Sequences::replace(int link, const Link& with) {
  Link& old = links_[link];
  covered_ += (with.end - with.start) - (old.end - old.start);
  if (instance_.shape.budget && (old.window != with.window || old.machine != with.machine)) {
    const auto spend = [&](const Link& piece, Cost sign) {
      if (piece.window == none) return;
      const Cost cost = sign * instance_.windows[piece.window].cost;
      budgets_left_.spend(piece.machine, cost);
      extra_charge_ += cost_price(piece.machine) * real(cost);
    };
    spend(old, -1);
    spend(with, 1);
  }
  old = with;
}

void Sequences::write(int link, const Link& with) {
  journal_.emplace_back(link, links_[link]);
  replace(link, with);
}

void Sequences::attach(int window, int after, Time start, Time end) {
  const int job = instance_.windows[window].job;
  const int next = links_[after].after;
  write(job, {links_[after].machine, window, after, next, start, end});
  join(after, job);
  join(job, next);
}

void Sequences::detach(int job) {
  join(links_[job].before, links_[job].after);
  write(job, {});
}

void Sequences::join(int first, int second) {
  journal_.emplace_back(first, links_[first]);
  links_[first].after = second;
  if (second == none) return;
  journal_.emplace_back(second, links_[second]);
  links_[second].before = first;
}

void Sequences::shift_after(int link) {
  // Where windows are wide a shift can go on for ever. Past this many pieces, they keep their ends.
  constexpr int most_shifted = 24;
  for (int shifted = 0; links_[link].after != none; ++shifted) {
    const int job = links_[link].after;
    Link piece = links_[job];
    const Window& window = instance_.windows[piece.window];
    const Time start =
        std::max(links_[link].end, shifted < most_shifted ? window.release : piece.start);
    const Time end =
        shifted < most_shifted ? std::min(start + window.length, window.deadline) : piece.end;
    if (end <= start) {
      detach(job);
      continue;
    }
    if (start == piece.start && end == piece.end) return;
    piece.start = start;
    piece.end = end;
    write(job, piece);
    link = job;
  }
}

void Sequences::lift(int job) {
  const int before = links_[job].before;
  detach(job);
  shift_after(before);
}

void Sequences::insert(int window, int after) {
  const Window& way = instance_.windows[window];
  const Time start = std::max(links_[after].end, way.release);
  const Time end = std::min(start + way.length, way.deadline);
  if (end <= start) return;
  attach(window, after, start, end);
  shift_after(way.job);
}

void Sequences::keep() {
  for (const auto& entry : journal_) {
    if (std::exchange(is_changed_[entry.first], 1) == 0) changed_.push_back(entry.first);
  }
  journal_.clear();
  extra_charge_ = 0;
  if (covered_ <= best_covered_) return;
  best_covered_ = covered_;
  for (const int link : changed_) {
    best_[link] = links_[link];
    is_changed_[link] = 0;
  }
  changed_.clear();
}

void Sequences::undo() {
  for (; !journal_.empty(); journal_.pop_back())
    replace(journal_.back().first, journal_.back().second);
  extra_charge_ = 0;
}

Schedule Sequences::best() const {
  Schedule schedule;
  for (int machine = 0; machine < instance_.machines; ++machine) {
    for (int job = best_[count(instance_.jobs) + machine].after; job != none;
         job = best_[job].after) {
      schedule.runs.push_back(run_holding(instance_, best_[job].window, machine, best_[job].start));
    }
  }
  return schedule;
}

}  // namespace slotwise::coverage
