// The first bounds on the number of machines: forced overlap, dense work and bin packing, on an
// axis that counts only working time.
#include <algorithm>

#include "papers/machines/quick_bound.hpp"
#include "search/bounds/bin_packing.hpp"
#include "search/bounds/first_prices.hpp"
#include "search/bounds/heads_tails.hpp"
#include "search/bounds/loss.hpp"
#include "search/bounds/supply.hpp"
#include "search/make_method.hpp"

namespace slotwise::bounds {
namespace {

using machines::Outline;

/// Of the jobs that need a machine. With `early` above 0, leads count as work.
std::vector<Outline> outlines(const Instance& instance, const HeadsAndTails& jobs,
                              const Supply& supply, Time early) {
  const auto worked = [&](Time time) { return static_cast<Time>(supply.before(time)); };
  std::vector<Outline> found;
  for (int job = 0; job < count(instance.jobs); ++job) {
    if (jobs[job].length == 0) continue;
    const Time lead = early > 0 ? jobs[job].lead : 0;
    Outline all{.release = worked(jobs[job].start - lead),
                .deadline = -end_of_time,
                .shortest = jobs[job].length + lead,
                .latest_start = -end_of_time,
                .earliest_end = worked(jobs[job].end)};
    for (const Window& window : instance.windows_of(job)) {
      all.deadline = std::max(all.deadline, worked(window.deadline));
      all.latest_start = std::max(all.latest_start, worked(window.deadline) - window.length - lead);
    }
    // Otherwise there is no schedule.
    if (all.release + all.shortest <= all.deadline) found.push_back(all);
  }
  return found;
}

/// For the jobs whose windows lie in the stretch.
Value bins_for(const std::vector<Outline>& jobs, Time start, Time end) {
  std::vector<Time> sizes;
  for (const Outline& job : jobs) {
    if (start <= job.release && job.deadline <= end) sizes.push_back(job.shortest);
  }
  std::sort(sizes.begin(), sizes.end());
  return sizes.empty() ? 0 : bins_needed(sizes, end - start);
}

void bound_by(search::Search& search, const HeadsAndTails& heads, Time early) {
  Incumbent& incumbent = search.incumbent;
  const Supply supply(search.instance, {}, early);
  const std::vector<Outline> jobs = outlines(search.instance, heads, supply, early);
  const machines::Crowding crowding = machines::quick_bound(jobs);
  incumbent.tighten(crowding.machines, "The most crowded stretch of time");
  if (crowding.work > 0)
    search.shared<Crowded>().period = {supply.end_of(crowding.start), supply.end_of(crowding.end)};
  if (incumbent.done() || jobs.empty()) return;
  Period all{jobs[0].release, jobs[0].deadline};
  for (const Outline& job : jobs)
    all = {std::min(all.start, job.release), std::max(all.end, job.deadline)};
  for (const Period stretch : {Period{crowding.start, crowding.end}, all})
    incumbent.tighten(bins_for(jobs, stretch.start, stretch.end), "Packing whole jobs");
}

bool bound_machines(search::Search& search, Effort& /*effort*/) {
  const auto& jobs = search.shared<HeadsAndTails>();
  const Time early = jobs.changeovers.longest_lead();
  bound_by(search, jobs, early);
  if (early > 0) bound_by(search, jobs, 0);
  return false;
}

}  // namespace
}  // namespace slotwise::bounds

namespace slotwise::search {

extern const MethodType quick_bounds_on_machines{.name = "quick bounds on machines",
                                                 .role = Role::start,
                                                 .objectives = {Objective::machines},
                                                 .supports = bounds::every_feature,
                                                 .make = make_stateless<bounds::bound_machines>};

}  // namespace slotwise::search
