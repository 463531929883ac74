#include "model/left_out.hpp"

#include <algorithm>

#include "model/free_gaps.hpp"
#include "model/misfits.hpp"
#include "model/text.hpp"

namespace slotwise {
namespace {

std::string why_the_job_is_out(const Instance& instance, int job, const FreeGaps& gaps,
                               const std::vector<Cost>& unspent, Cost most_unspent) {
  const bool coverage = instance.objective == Objective::coverage;
  bool affordable = false;
  for (const Window& window : instance.windows_of(job)) {
    const bool own_budget = unspent.size() > 1 && window.machine != any_machine;
    if (!unspent.empty() && window.cost > (own_budget ? unspent[window.machine] : most_unspent)) {
      continue;
    }
    affordable = true;
    const bool room = coverage ? window.length > 0 && gaps.has_room(window, 1)
                               : gaps.has_room(window, window.length);
    if (room) return "Its window still has free time, but the algorithm passed it over.";
  }
  if (!affordable) return "What is left of the budget does not pay for it.";
  if (!unspent.empty() && !instance.shape.cost_per_job)
    return "Every place that the budget pays for is taken.";
  if (coverage) return "It would cover no time that is not covered already.";
  if (instance.shape.heights) return "Other jobs took the room in its window.";
  return instance.shape.window_per_job ? "Every place in its window is taken."
                                       : "Every place in its windows is taken.";
}

std::vector<LeftOut> edges_left_out(const Instance& instance, const Schedule& schedule) {
  std::vector<int> taken_by(instance.vertices.size(), -1);
  Cost spent = 0;
  for (const int chosen : schedule.edges) {
    taken_by[instance.edges[chosen].from] = taken_by[instance.edges[chosen].to] = chosen;
    spent += instance.edges[chosen].cost;
  }
  std::vector<LeftOut> all;
  for (int item = 0; item < count(instance.edges); ++item) {
    const Edge& edge = instance.edges[item];
    const int rival = std::max(taken_by[edge.from], taken_by[edge.to]);
    if (rival == item) continue;
    if (rival >= 0) {
      all.push_back({item, text("It shares an end with ", instance.name(rival), ".")});
    } else if (instance.shape.budget && spent + edge.cost > instance.budgets[0]) {
      all.push_back({item, "What is left of the budget does not pay for it."});
    } else {
      all.push_back({item, "Both its ends are free, but the algorithm passed it over."});
    }
  }
  return all;
}

}  // namespace

std::vector<LeftOut> jobs_that_fit_nowhere(const Instance& instance) {
  std::vector<LeftOut> all;
  for (int job = 0; job < count(instance.jobs); ++job) {
    if (instance.jobs[job].window_count == 0 && instance.must_run(job))
      all.push_back({job, why_it_fits_nowhere(instance, job)});
  }
  return all;
}

std::vector<LeftOut> left_out(const Instance& instance, const Schedule& schedule) {
  if (instance.objective == Objective::matching) return edges_left_out(instance, schedule);
  if (!chooses_jobs(instance.objective)) return {};

  std::vector<bool> placed(instance.jobs.size());
  std::vector<Cost> unspent = instance.budgets;
  for (const Run& run : schedule.runs) {
    placed[run.job] = true;
    if (unspent.empty()) continue;
    unspent[unspent.size() > 1 ? run.machine : 0] -= instance.windows[run.window].cost;
  }
  const Cost most_unspent = unspent.empty() ? 0 : *std::max_element(unspent.begin(), unspent.end());
  const FreeGaps gaps(instance, schedule);
  std::vector<LeftOut> all;
  for (int job = 0; job < count(instance.jobs); ++job) {
    if (placed[job]) continue;
    all.push_back({job, instance.jobs[job].window_count == 0
                            ? why_it_fits_nowhere(instance, job)
                            : why_the_job_is_out(instance, job, gaps, unspent, most_unspent)});
  }
  return all;
}

}  // namespace slotwise
