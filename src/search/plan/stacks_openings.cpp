// Finding or making room for a job among stacked ones.
#include "search/plan/stacks.hpp"
#include "search/tuning/plan.hpp"

namespace slotwise::search {

void Stacks::find_opening(const Mode& mode, int machine, bool may_eject, double noise,
                          Opening& best) {
  const double own = -worth(mode);
  work += 5;
  if (own >= best.energy) return;
  const Machine& here = machines_[machine];
  const int first = step_at(here, mode.release);
  const int last = step_at(here, mode.deadline - 1);
  work += 60 + 4 * (last - first);
  if (const std::optional<Time> start = find_room(mode, machine, first, last)) {
    best.mode = &mode;
    best.machine = machine;
    best.spot = start->get();
    best.victims.clear();
    best.energy = own;
    best.room = real(mode.length) * real(height_of(mode)) / real(modes.instance.capacity);
    return;
  }
  if (!may_eject) return;
  const Time latest = modes.timing.latest_start(mode, machine, mode.deadline);
  for (int tries = mode.slack() == 0 ? 1 : 2; tries > 0; --tries) {
    const Time edge = here.steps[first + random.below(last - first + 1)].begin;
    const Time wanted = std::min(random.chance(0.5) ? edge : edge - mode.length, latest);
    const Time start = modes.timing.earliest(mode, machine, wanted).start;
    if (start <= latest) make_room(mode, machine, start, noise, best);
  }
}

/// At one end of a random stretch that has room, among these steps.
std::optional<Time> Stacks::find_room(const Mode& mode, int machine, int first, int last) {
  if (mode.length == 0) return mode.release;
  const std::vector<Step>& steps = machines_[machine].steps;
  const Height allowed = modes.instance.capacity - height_of(mode);
  std::optional<Time> start;
  int found = 0;
  Time from = mode.release;
  for (int at = first; at <= last + 1; ++at) {
    if (at <= last && steps[at].load <= allowed) continue;
    const Time until = std::min(steps[at].begin, mode.deadline);
    if (until - from >= mode.length) {
      const Period period = modes.timing.earliest(mode, machine, from);

      if (period.end <= until && random.below(++found) == 0)
        start = random.chance(0.5) ? period.start : modes.timing.latest_start(mode, machine, until);
    }
    if (at <= last) from = std::min(steps[at + 1].begin, mode.deadline);
  }
  return start;
}

void Stacks::find_overloads(const Machine& machine, Time start, Time end, Height height) {
  overloads_.clear();
  if (height == 0) return;
  const Height allowed = modes.instance.capacity - height;
  for (int at = step_at(machine, start); machine.steps[at].begin < end; ++at, work += 2) {
    const Step& step = machine.steps[at];
    if (step.load > allowed) {
      overloads_.push_back({std::max(start, step.begin), std::min(end, machine.steps[at + 1].begin),
                            step.load - allowed});
    }
  }
}

/// Ejects greedily, by the overload that a job relieves for its worth.
void Stacks::make_room(const Mode& mode, int machine, Time start, double noise, Opening& best) {
  const Machine& here = machines_[machine];
  const Time end = start + mode.length;
  find_overloads(here, start, end, height_of(mode));
  suspects_.clear();
  auto job = starting_from(here, start - here.longest);
  for (; job != here.jobs.end() && blocks_[*job].start < end; ++job, work += 4) {
    if (blocks_[*job].end > start && !has_entered(*job)) suspects_.push_back(*job);
  }
  victims_.clear();
  double energy = -worth(mode);
  while (!overloads_.empty()) {
    if (suspects_.empty() || count(victims_) == tuning::plan::most_victims) return;
    const int victim = take_suspect(noise);
    energy += worth(*mode_of(victim));
    if (energy >= best.energy) return;
    victims_.push_back(victim);
    const Block& block = blocks_[victim];
    for (Block& over : overloads_) {
      if (block.start <= over.start && over.end <= block.end) over.height -= block.height;
    }
    std::erase_if(overloads_, [](const Block& over) { return over.height <= 0; });
  }
  best.mode = &mode;
  best.machine = machine;
  best.spot = start.get();
  best.victims = victims_;
  best.energy = energy;
}

int Stacks::take_suspect(double noise) {
  int best = 0;
  double best_ratio = -1;
  for (int i = 0; i < count(suspects_); ++i) {
    const Block& block = blocks_[suspects_[i]];
    Height relieved = 0;
    for (const Block& over : overloads_) {
      if (block.start <= over.start && over.end <= block.end)
        relieved += std::min(block.height, over.height);
    }
    const double stake = std::max(0.0, worth(*mode_of(suspects_[i])));
    const double ratio = real(relieved) / (stake + noise * random.fraction() + 1e-9);
    if (ratio > best_ratio) best = i;
    best_ratio = std::max(best_ratio, ratio);
  }
  work += 60 + count(suspects_) * (8 + 3 * Work{count(overloads_)});
  std::swap(suspects_[best], suspects_.back());
  const int job = suspects_.back();
  suspects_.pop_back();
  return job;
}

}  // namespace slotwise::search
