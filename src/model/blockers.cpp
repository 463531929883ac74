#include "model/blockers.hpp"

#include <algorithm>
#include <climits>

namespace slotwise {

BlockerSearch::BlockerSearch(const Instance& instance, const Schedule& schedule)
    : instance_(instance),
      occupancy_(instance, schedule),
      removals_(instance, schedule, occupancy_) {}

void BlockerSearch::consider(const Occupancy::Place& place, const Question& question) {
  const int fewest = best_ ? best_->size : INT_MAX;
  if (instance_.shape.heights || removals_.shortfall(place.window, place.machine) > 0) {
    if (auto jobs = removals_.fewest(place, fewest, work_left_)) {
      best_ = {place, count(*jobs), std::move(*jobs)};
      best_->jobs.resize(std::min(best_->size, question.most_listed));
      loss_ = {INT_MAX, 0};
    }
    return;
  }
  const int size = place.last - place.first;
  if (size > fewest) return;
  const std::vector<Occupancy::Stay>& lane = occupancy_.lane(place.machine);
  const auto before = [&](int stay) { return stay > 0 ? lane[stay - 1] : Occupancy::Stay{}; };
  const std::pair<int, Weight> loss{
      before(place.last).required_so_far - before(place.first).required_so_far,
      before(place.last).weight_so_far - before(place.first).weight_so_far};
  if (size == fewest && !(loss < loss_)) return;
  if (!best_) best_.emplace();
  best_->place = place;
  best_->size = size;
  best_->jobs.resize(std::min(size, question.most_listed));
  for (int i = 0; i < count(best_->jobs); ++i) best_->jobs[i] = lane[place.first + i].job;
  loss_ = loss;
}

std::optional<Blockers> BlockerSearch::find(const Question& question) {
  best_.reset();
  work_left_ = question.work;
  const std::function visit = [&](const Occupancy::Place& place) {
    consider(place, question);
    return (!best_ || best_->size > 0) && --work_left_ > 0;
  };
  const Job& job = instance_.jobs[question.job];
  for (int window = job.first_window; window < job.end_window(); ++window) {
    const int only = instance_.windows[window].machine;
    const int end = only == any_machine ? instance_.machines : only + 1;
    for (int machine = std::max(only, 0); machine < end; ++machine) {
      if (question.affordable_only && removals_.shortfall(window, machine) > 0) continue;
      if (!occupancy_.for_each_place(window, machine, visit)) return std::move(best_);
    }
  }
  return std::move(best_);
}

}  // namespace slotwise
