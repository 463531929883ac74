#include "search/special/throughput/annealing/stacked_layout.hpp"

#include <algorithm>

namespace slotwise::throughput {
namespace {

class StackedLayout final : public Layout {
 public:
  StackedLayout(const Instance& instance, Random& random)
      : instance_(instance),
        random_(random),
        runs_(instance.jobs.size()),
        machines_(instance.machines) {}

  bool find(const Window& window, int machine, const std::vector<double>& worth, double noise,
            Opening& opening) override {
    const Machine& here = machines_[machine];
    const Height allowed = instance_.capacity - instance_.jobs[window.job].height;
    const int first = step_at(here, window.release);
    const int last = step_at(here, window.deadline - 1);
    work += 60 + 4 * (last - first);
    if (opening.loss <= 0) return false;
    if (find_room(window, here, first, last, allowed, opening)) return true;

    bool found = false;
    for (int tries = window.slack() == 0 ? 1 : 2; tries > 0; --tries) {
      const Time edge = here.steps[first + random_.below(last - first + 1)].begin;
      const Time wanted = random_.chance(0.5) ? edge : edge - window.length;
      const Time start = std::clamp(wanted, window.release, window.latest_start());
      found |= make_room(here, start, start + window.length, allowed, worth, noise, opening);
    }
    return found;
  }

  void insert(const Window& window, int machine, Spot spot) override {
    Machine& here = machines_[machine];
    const Placed& run =
        runs_[window.job] = {spot, spot + window.length, instance_.jobs[window.job].height};
    here.jobs.insert(starting_from(here, spot), window.job);
    here.longest = std::max(here.longest, window.length);
    add_load(here, run, run.height);
  }

  Spot remove(int job, int machine) override {
    Machine& here = machines_[machine];
    const Placed& run = runs_[job];
    here.jobs.erase(std::find(starting_from(here, run.start), here.jobs.cend(), job));
    add_load(here, run, -run.height);
    return run.start;
  }

  void append(const Window& window, int machine, Time start) override {
    insert(window, machine, start);
  }

  Time start_of(int job) const override { return runs_[job].start; }

 private:
  struct Placed {
    Time start;
    Time end;
    Height height;
  };

  /// The load from this time until the next step.
  struct Step {
    Time begin;
    Height load;
    /// How many runs start or end here.
    int edges;
  };

  struct Machine {
    std::vector<Step> steps{{-1, 0, 1}, {INT64_MAX, 0, 1}};
    /// In order of start.
    std::vector<int> jobs;
    Time longest = 0;
  };

  static int step_at(const Machine& machine, Time time) {
    const auto after = std::partition_point(machine.steps.begin(), machine.steps.end(),
                                            [&](const Step& step) { return step.begin <= time; });
    return static_cast<int>(after - machine.steps.begin()) - 1;
  }

  std::vector<int>::const_iterator starting_from(const Machine& machine, Time time) const {
    return std::partition_point(machine.jobs.begin(), machine.jobs.end(),
                                [&](int job) { return runs_[job].start < time; });
  }

  void add_load(Machine& machine, const Placed& run, Height height) {
    std::vector<Step>& steps = machine.steps;
    const auto split = [&](Time time) {
      const int at = step_at(machine, time);
      if (steps[at].begin == time) return at;
      steps.insert(steps.begin() + at + 1, {time, steps[at].load, 0});
      return at + 1;
    };
    const int first = split(run.start);
    const int end = split(run.end);
    for (int at = first; at < end; ++at) steps[at].load += height;
    for (const int at : {end, first}) {
      steps[at].edges += height > 0 ? 1 : -1;
      if (steps[at].edges == 0) steps.erase(steps.begin() + at);
    }
    work += 180 + end - first + count(steps) / 2;
  }

  bool find_room(const Window& window, const Machine& machine, int first, int last, Height allowed,
                 Opening& opening) {
    int found = 0;
    Time from = window.release;
    for (int at = first; at <= last + 1; ++at) {
      if (at <= last && machine.steps[at].load <= allowed) continue;
      const Time until = std::min(machine.steps[at].begin, window.deadline);
      if (until - from >= window.length && random_.below(++found) == 0)
        opening.spot = random_.chance(0.5) ? from : until - window.length;
      if (at <= last) from = std::min(machine.steps[at + 1].begin, window.deadline);
    }
    if (found == 0) return false;
    opening.victims.clear();
    opening.loss = 0;
    return true;
  }

  bool make_room(const Machine& machine, Time start, Time end, Height allowed,
                 const std::vector<double>& worth, double noise, Opening& opening) {
    overloads_.clear();
    for (int at = step_at(machine, start); machine.steps[at].begin < end; ++at) {
      const Step& step = machine.steps[at];
      if (step.load > allowed)
        overloads_.push_back({std::max(start, step.begin),
                              std::min(end, machine.steps[at + 1].begin), step.load - allowed});
    }
    suspects_.clear();
    auto job = starting_from(machine, start - machine.longest);
    for (; job != machine.jobs.end() && runs_[*job].start < end; ++job) {
      if (runs_[*job].end > start) suspects_.push_back(*job);
      work += 4;
    }
    victims_.clear();
    double loss = 0;
    while (!overloads_.empty()) {
      const int victim = take_suspect(worth, noise);
      loss += worth[victim];
      if (loss >= opening.loss || count(victims_) == most_victims) return false;
      victims_.push_back(victim);
      for (Placed& over : overloads_) over.height -= relief(runs_[victim], over);
      std::erase_if(overloads_, [](const Placed& over) { return over.height == 0; });
    }
    opening.spot = start;
    opening.victims = victims_;
    opening.loss = loss;
    return true;
  }

  static Height relief(const Placed& run, const Placed& over) {
    return run.start <= over.start && over.end <= run.end ? std::min(run.height, over.height) : 0;
  }

  int take_suspect(const std::vector<double>& worth, double noise) {
    int best = 0;
    double best_ratio = -1;
    for (int i = 0; i < count(suspects_); ++i) {
      double relieved = 0;
      for (const Placed& over : overloads_) relieved += real(relief(runs_[suspects_[i]], over));
      const double ratio = relieved / (worth[suspects_[i]] + noise * random_.fraction() + 1e-9);
      if (ratio > best_ratio) best = i;
      best_ratio = std::max(best_ratio, ratio);
    }
    work += 60 + count(suspects_) * (8 + 3 * Work{count(overloads_)});
    std::swap(suspects_[best], suspects_.back());
    const int job = suspects_.back();
    suspects_.pop_back();
    return job;
  }

  static constexpr int most_victims = 64;

  const Instance& instance_;
  Random& random_;
  std::vector<Placed> runs_;
  std::vector<Machine> machines_;
  std::vector<Placed> overloads_;
  std::vector<int> suspects_;
  std::vector<int> victims_;
};

}  // namespace

std::unique_ptr<Layout> stacked_layout(const Instance& instance, Random& random) {
  return std::make_unique<StackedLayout>(instance, random);
}

}  // namespace slotwise::throughput
