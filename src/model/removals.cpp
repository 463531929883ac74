#include "model/removals.hpp"

#include <algorithm>
#include <queue>
#include <utility>

#include "model/limits.hpp"

namespace slotwise {
namespace {

using Stay = Occupancy::Stay;

/// More jobs than there are: the rule cannot be mended.
constexpr int hopeless = limits::jobs + 1;

/// Heights that last until their ends.
class Load {
 public:
  void add(Time end, Height height) {
    ends_.emplace(end, height);
    total_ += height;
  }
  Height at(Time time) {
    for (; !ends_.empty() && ends_.top().first <= time; ends_.pop()) total_ -= ends_.top().second;
    return total_;
  }

 private:
  using Ending = std::pair<Time, Height>;
  std::priority_queue<Ending, std::vector<Ending>, std::greater<>> ends_;
  Height total_ = 0;
};

}  // namespace

Removals::Removals(const Instance& instance, const Schedule& schedule, const Occupancy& occupancy)
    : instance_(instance), schedule_(schedule), occupancy_(occupancy), unspent_(instance.budgets) {
  std::vector<bool> paid(unspent_.empty() ? 0 : instance.jobs.size());
  for (const Run& run : schedule.runs) {
    if (unspent_.empty() || paid[run.job]) continue;
    paid[run.job] = true;
    unspent_[budget_of(run.machine)] -= instance.windows[run.window].cost;
  }
}

Cost Removals::shortfall(int window, int machine) const {
  return unspent_.empty() ? Cost{0} : instance_.windows[window].cost - unspent_[budget_of(machine)];
}

void Removals::index_jobs() {
  scheduled_.resize(instance_.jobs.size());
  fates_.resize(instance_.jobs.size());
  by_cost_.resize(unspent_.size());
  for (const Run& run : schedule_.runs) {
    const Cost cost = instance_.windows[run.window].cost;
    if (!unspent_.empty() && cost > scheduled_[run.job].cost)
      by_cost_[budget_of(run.machine)].push_back(run.job);
    scheduled_[run.job] = {.machine = run.machine, .cost = cost};
  }
  for (int machine = 0; machine < instance_.machines; ++machine) {
    const std::vector<Stay>& lane = occupancy_.lane(machine);
    for (int stay = 0; stay < count(lane); ++stay) scheduled_[lane[stay].job].stay = stay;
  }
  for (std::vector<int>& jobs : by_cost_) {
    std::sort(jobs.begin(), jobs.end(), [&](int a, int b) {
      return std::pair(scheduled_[b].cost, a) < std::pair(scheduled_[a].cost, b);
    });
  }
}

void Removals::decide(int job, Fate fate) {
  const int change = (fate == Fate::removed ? 1 : 0) - (fates_[job] == Fate::removed ? 1 : 0);
  removed_ += change;
  if (budget_of(scheduled_[job].machine) == budget_of(place_.machine))
    freed_ += change * scheduled_[job].cost;
  fates_[job] = fate;
}

bool Removals::backtrack() {
  for (; count(decided_) > forced_; decided_.pop_back()) {
    const bool was_removed = fates_[decided_.back()] == Fate::removed;
    decide(decided_.back(), was_removed ? Fate::kept : Fate::open);
    if (was_removed) return true;
  }
  return false;
}

/// The open job that takes most off the excess at that time, and for longest.
int Removals::best_relief(Time time, Height excess) const {
  int best = -1;
  std::pair<Height, Time> most{0, 0};
  for (const Stay& stay : overlapping_) {
    if (fates_[stay.job] != Fate::open || stay.start > time || stay.end <= time) continue;
    const std::pair relief(std::min(excess, instance_.jobs[stay.job].height), stay.end);
    if (best >= 0 && !(most < relief)) continue;
    best = stay.job;
    most = relief;
  }
  return best;
}

// The count is exact if every open job is as tall as the tallest: wherever the load is too high,
// the job that ends last goes.
Removals::Need Removals::need_for_load() {
  Height tallest = 0;
  for (const Stay& stay : overlapping_) {
    if (fates_[stay.job] == Fate::open)
      tallest = std::max(tallest, instance_.jobs[stay.job].height);
  }
  const Height room =
      instance_.capacity - instance_.jobs[instance_.windows[place_.window].job].height;
  Need need;
  Load load;
  Load relief;
  std::priority_queue<Time> open_ends;
  work_ += count(overlapping_);
  for (int next = 0; next < count(overlapping_);) {
    const Time time = std::max(overlapping_[next].start, place_.start);
    for (; next < count(overlapping_) && overlapping_[next].start <= time; ++next) {
      const Stay& stay = overlapping_[next];
      if (fates_[stay.job] != Fate::removed) load.add(stay.end, instance_.jobs[stay.job].height);
      if (fates_[stay.job] == Fate::open) open_ends.push(stay.end);
    }
    const Height excess = load.at(time) - room;
    if (excess > 0 && need.jobs == 0) need.candidate = best_relief(time, excess);
    for (; excess > relief.at(time); ++need.jobs, open_ends.pop()) {
      if (open_ends.empty() || open_ends.top() <= time) return {hopeless};
      relief.add(open_ends.top(), tallest);
    }
  }
  return need;
}

Removals::Need Removals::need_between(const Stay* before, const Stay* after) const {
  if (after == nullptr || occupancy_.can_follow(before, after->job, after->start)) return {};
  if (fates_[after->job] == Fate::open) return {1, after->job};
  if (before != nullptr && fates_[before->job] == Fate::open) return {1, before->job};
  return {hopeless};
}

// Without the triangle inequality, the neighbours of a job that goes may be left too close.
Removals::Need Removals::need_for_changeovers() {
  const Stay own{instance_.windows[place_.window].job, place_.start, place_.end};
  for (int i = forced_; i < count(decided_); ++i) {
    const Scheduled& gone = scheduled_[decided_[i]];
    if (fates_[decided_[i]] != Fate::removed || gone.stay < 0) continue;
    const std::vector<Stay>& lane = occupancy_.lane(gone.machine);
    int left = gone.stay;
    int right = gone.stay;
    while (left >= 0 && fates_[lane[left].job] == Fate::removed) --left;
    while (right < count(lane) && fates_[lane[right].job] == Fate::removed) ++right;
    work_ += right - left;
    const Stay* const before = left >= 0 ? &lane[left] : nullptr;
    const Stay* const after = right < count(lane) ? &lane[right] : nullptr;
    const bool holds_place = gone.machine == place_.machine && own.end > own.start &&
                             left < place_.first && right >= place_.last;
    Need need = need_between(before, holds_place ? &own : after);
    if (need.jobs == 0 && holds_place) need = need_between(&own, after);
    if (need.jobs > 0) return need;
  }
  return {};
}

Removals::Need Removals::need_for_budget() {
  Cost missing = shortfall(place_.window, place_.machine) - freed_;
  Need need;
  if (missing <= 0) return need;
  for (const int job : by_cost_[budget_of(place_.machine)]) {
    ++work_;
    if (fates_[job] != Fate::open) continue;
    if (need.jobs++ == 0) need.candidate = job;
    missing -= scheduled_[job].cost;
    if (missing <= 0) return need;
  }
  return {hopeless};
}

Removals::Need Removals::need() {
  Need need = instance_.changeovers.any() ? need_for_changeovers() : need_for_load();
  const Need budget = need_for_budget();
  if (need.jobs == 0) need.candidate = budget.candidate;
  need.jobs = std::max(need.jobs, budget.jobs);
  return need;
}

std::optional<std::vector<int>> Removals::fewest(const Occupancy::Place& place, int limit,
                                                 std::int64_t& work_left) {
  const bool heights = instance_.shape.heights;
  if (!heights && place.last - place.first >= limit) return std::nullopt;
  work_left -= place.last - place.first;
  if (work_left <= 0) return std::nullopt;
  if (fates_.empty()) index_jobs();
  place_ = place;
  overlapping_.clear();
  const int own = instance_.windows[place.window].job;
  decide(own, Fate::kept);
  decided_ = {own};
  for (int i = place.first; i < place.last; ++i) {
    const Stay& stay = occupancy_.lane(place.machine)[i];
    if (stay.end > place.start && heights) overlapping_.push_back(stay);
    if (!heights) decide(decided_.emplace_back(stay.job), Fate::removed);
  }
  forced_ = count(decided_);

  std::optional<std::vector<int>> best;
  limit = std::min(limit, hopeless);
  for (bool more = true; more && work_left > 0; work_left -= 1 + std::exchange(work_, 0)) {
    const Need next = need();
    const bool improves = removed_ + next.jobs < limit;
    if (improves && next.jobs > 0) {
      decide(decided_.emplace_back(next.candidate), Fate::removed);
      continue;
    }
    if (improves) {
      limit = removed_;
      best = decided_;
      std::erase_if(*best, [&](int job) { return fates_[job] != Fate::removed; });
    }
    more = backtrack();
  }
  for (const int job : decided_) decide(job, Fate::open);
  return best;
}

}  // namespace slotwise
