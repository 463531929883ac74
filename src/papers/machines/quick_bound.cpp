#include "papers/machines/quick_bound.hpp"

#include <algorithm>

#include "model/text.hpp"
#include "support/divide_up.hpp"
#include "support/order.hpp"

namespace slotwise::machines {
namespace {

Crowding forced_overlap(const std::vector<Outline>& jobs) {
  std::vector<std::pair<Time, int>> changes;
  for (const Outline& job : jobs) {
    if (job.latest_start >= job.earliest_end) continue;
    changes.emplace_back(job.latest_start, 1);
    changes.emplace_back(job.earliest_end, -1);
  }
  std::sort(changes.begin(), changes.end());
  Crowding most;
  Value running = 0;
  for (int i = 0; i + 1 < count(changes); ++i) {
    running += changes[i].second;
    if (running > most.machines) most = {running, changes[i].first, changes[i + 1].first};
  }
  return most;
}

/// Moves each end of the stretch in turn to where the work is densest.
Crowding dense_stretch(const std::vector<Outline>& jobs) {
  const std::vector<int> all = indices(count(jobs));
  const std::vector<int> by_deadline = sorted_by(all, [&](int j) { return jobs[j].deadline; });
  const std::vector<int> by_release = sorted_by(all, [&](int j) { return -jobs[j].release; });
  Crowding best{.start = jobs[by_release.back()].release, .end = jobs[by_deadline.back()].deadline};
  const auto consider = [&](Time start, Time end, Time work) {
    if (Wide{work} * (best.end - best.start) <= Wide{best.work} * (end - start)) return;
    best = {divide_up(work, end - start), start, end, work};
  };
  for (int round = 0; round < 3; ++round) {
    const Time start = best.start;
    Time work = 0;
    for (const int j : by_deadline) {
      if (jobs[j].release >= start) consider(start, jobs[j].deadline, work += jobs[j].shortest);
    }
    const Time end = best.end;
    work = 0;
    for (const int j : by_release) {
      if (jobs[j].deadline <= end) consider(jobs[j].release, end, work += jobs[j].shortest);
    }
    if (best.start == start) break;
  }
  return best;
}

}  // namespace

std::vector<Outline> outlines_of(const Instance& instance, const std::vector<int>& windows) {
  std::vector<Outline> outlines;
  int job = -1;
  for (const int index : windows) {
    const Window& window = instance.windows[index];
    const Time earliest_end = window.release + window.length;
    if (std::exchange(job, window.job) != window.job) {
      outlines.push_back(
          {window.release, window.deadline, window.length, window.latest_start(), earliest_end});
    }
    Outline& all = outlines.back();
    all = {std::min(all.release, window.release), std::max(all.deadline, window.deadline),
           std::min(all.shortest, window.length), std::max(all.latest_start, window.latest_start()),
           std::min(all.earliest_end, earliest_end)};
  }
  return outlines;
}

Crowding quick_bound(const std::vector<Outline>& jobs) {
  if (jobs.empty()) return {};
  const Crowding overlap = forced_overlap(jobs);
  const Crowding dense = dense_stretch(jobs);
  return overlap.machines >= dense.machines ? overlap : dense;
}

Value forced_work_bound(const Instance& instance, const std::vector<int>& windows) {
  constexpr int most_stretches = 2000;
  Value most = 0;
  for (int i = 0; i < count(windows); i += 1 + count(windows) / most_stretches) {
    const Time start = instance.windows[windows[i]].release;
    const Time end = instance.windows[windows[i]].deadline;
    Wide work = 0;
    Time least = 0;
    int job = -1;
    for (const int index : windows) {
      const Window& window = instance.windows[index];
      if (std::exchange(job, window.job) != window.job) work += std::exchange(least, end - start);
      least = std::min({least, window.length, window.release + window.length - start,
                        end - window.latest_start()});
      least = std::max<Time>(least, 0);
    }
    if (end > start) most = std::max(most, divide_up(work + least, end - start));
  }
  return most;
}

std::string explain(const Instance& instance, const Crowding& crowding) {
  if (crowding.machines == 0) return "No job needs a machine.";
  const Units& units = instance.units;
  const std::string during = units.during(crowding.start, crowding.end);
  const std::string cause =
      crowding.work == 0
          ? text("Wherever the jobs start, ", crowding.machines, " must be running ", during)
          : text("Jobs of total length ", units.length(crowding.work), " must run in the ",
                 units.length(crowding.end - crowding.start), " ", during);
  return text(cause, ", so every schedule needs at least ", counted(crowding.machines, "machine"),
              ".");
}

}  // namespace slotwise::machines
