#include "model/left_out.hpp"

#include <algorithm>

#include "model/blockers.hpp"
#include "model/free_gaps.hpp"
#include "model/misfits.hpp"
#include "model/text.hpp"

namespace slotwise {
namespace {

constexpr auto passed_over = "Its window still has free time, but the algorithm passed it over.";
constexpr auto no_room = "Other jobs took the room in its window.";
/// With more jobs left out, naming what is in the way of each would take a tenth of a second.
constexpr int most_explained = 10'000;

class Reasons {
 public:
  Reasons(const Instance& instance, const Schedule& schedule, std::vector<Cost> unspent, int jobs)
      : instance_(instance), unspent_(std::move(unspent)) {
    if (!unspent_.empty()) most_unspent_ = *std::max_element(unspent_.begin(), unspent_.end());
    // Idle time is room only where every machine is always ready, and paid for alike.
    if (instance.objective == Objective::coverage ||
        (!instance.features.has(Feature::closed_time) && !instance.changeovers.any() &&
         unspent_.size() <= 1))
      gaps_.emplace(instance, schedule);
    if (instance.objective == Objective::throughput && (!gaps_ || jobs <= most_explained))
      blockers_.emplace(instance, schedule);
    // The jobs share a few milliseconds, and each gets a look at one place at least.
    constexpr int work_in_all = 50'000;
    work_ = std::max(instance.shape.heights ? 8 : 1, work_in_all / jobs);
    for (int machine = 0; machine < instance.machines; ++machine)
      on_machine_.push_back(instance.on_machine(machine));
  }

  std::string why_out(int job) {
    if (instance_.jobs[job].window_count == 0) return why_it_fits_nowhere(instance_, job);
    const bool coverage = instance_.objective == Objective::coverage;
    bool affordable = false;
    for (const Window& window : instance_.windows_of(job)) {
      if (!can_pay_for(window)) continue;
      affordable = true;
      if (!gaps_ || (coverage && window.length == 0)) continue;
      if (gaps_->has_room(window, coverage ? Time{1} : window.length)) return passed_over;
    }
    if (!affordable) return "What is left of the budget does not pay for it.";
    if (!coverage) return blockers_ ? what_is_in_the_way(job) : no_room;
    return unspent_.empty() || instance_.shape.cost_per_job
               ? "It would cover no time that is not covered already."
               : "Every place that the budget pays for is taken.";
  }

 private:
  bool can_pay_for(const Window& window) const {
    const bool own_budget = unspent_.size() > 1 && window.machine != any_machine;
    return unspent_.empty() ||
           window.cost <= (own_budget ? unspent_[window.machine] : most_unspent_);
  }

  std::string what_is_in_the_way(int job) {
    constexpr int most_named = 4;
    const std::optional<Blockers> found = blockers_->find(
        {.job = job, .work = work_, .affordable_only = true, .most_listed = most_named});
    if (!found) {
      if (!blockers_->exhaustive()) return no_room;
      return instance_.changeovers.any()
                 ? "No place that it could take leaves time for the changeover before it."
                 : "What is left of the budget does not pay for a machine that is open for it.";
    }
    if (found->size == 0) return passed_over;
    // Appended to one buffer: there may be a million of these.
    reason_ = "In its way";
    reason_ += on_machine_[found->place.machine];
    reason_ += found->size == 1 ? " is " : " are ";
    const int named = found->size > most_named ? most_named - 1 : found->size;
    for (int i = 0; i < named; ++i) {
      if (i > 0) reason_ += i + 1 == found->size ? " and " : ", ";
      reason_ += instance_.name(found->jobs[i]);
    }
    if (named < found->size) reason_ += text(" and ", found->size - named, " more");
    return reason_ += '.';
  }

  const Instance& instance_;
  std::vector<Cost> unspent_;
  Cost most_unspent_ = 0;
  std::optional<FreeGaps> gaps_;
  std::optional<BlockerSearch> blockers_;
  int work_ = 0;
  std::vector<std::string> on_machine_;
  std::string reason_;
};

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
    if (!unspent.empty() && !placed[run.job])
      unspent[unspent.size() > 1 ? run.machine : 0] -= instance.windows[run.window].cost;
    placed[run.job] = true;
  }
  const int missing = static_cast<int>(std::count(placed.begin(), placed.end(), false));
  if (missing == 0) return {};
  Reasons reasons(instance, schedule, std::move(unspent), missing);
  std::vector<LeftOut> all;
  all.reserve(missing);
  for (int job = 0; job < count(instance.jobs); ++job) {
    if (!placed[job]) all.push_back({job, reasons.why_out(job)});
  }
  return all;
}

}  // namespace slotwise
