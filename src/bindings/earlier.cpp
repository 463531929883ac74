#include "bindings/earlier.hpp"

#include <algorithm>
#include <cmath>

#include "model/id_index.hpp"
#include "model/limits.hpp"

namespace slotwise::bindings {
namespace {

bool could_start_at(const Draft& draft, const DraftJob& job, double start) {
  return std::any_of(job.windows.begin(), job.windows.end(), [&](const DraftWindow& window) {
    return start >= window.release && (values_ends(draft.objective) || start <= window.deadline);
  });
}

/// In ticks of the last decimal place; nothing for a time that is out of range.
std::optional<std::int64_t> from_origin(const Scale& times, double time) {
  if (std::abs(time) > limits::number / real(shift_point(1, times.places))) return std::nullopt;
  return shift_point(time, times.places) - times.origin;
}

}  // namespace

Earlier::Earlier(const Draft& draft, const std::vector<Entry>& entries)
    : spots_(draft.jobs.size() + draft.edges.size()) {
  IdIndex items(count(spots_));
  for (const DraftJob& job : draft.jobs) items.add(job.id.text);
  for (const DraftEdge& edge : draft.edges) items.add(edge.id.text);
  for (const Entry& entry : entries) {
    const std::optional<int> item = items.find(entry.job.text);
    if (item && (!spots_[*item] || entry.start < spots_[*item]->start))
      spots_[*item] = {entry.machine, entry.start};
  }
  for (int job = 0; job < count(draft.jobs); ++job) {
    if (spots_[job] && could_start_at(draft, draft.jobs[job], spots_[job]->start))
      starts_.push_back(spots_[job]->start);
  }
}

std::vector<EarlierRun> Earlier::runs(const Instance& instance) const {
  const bool any_number = instance.objective == Objective::machines;
  const int machines = any_number ? count(instance.jobs) : instance.machines;
  const auto step = static_cast<std::int64_t>(instance.units.times.step);
  std::vector<EarlierRun> runs;
  for (int job = 0; job < count(instance.jobs); ++job) {
    const std::optional<Spot>& spot = spots_[job];
    if (!spot || spot->machine < 0 || spot->machine >= machines) continue;
    const std::optional<std::int64_t> start = from_origin(instance.units.times, spot->start);
    if (start) runs.push_back({job, spot->machine, *start / step - (*start % step < 0 ? 1 : 0)});
  }
  return runs;
}

std::vector<int> Earlier::moved(const Instance& instance, const Schedule& schedule) const {
  std::vector<std::optional<Spot>> now(spots_.size());
  for (const int edge : schedule.edges) now[edge] = {0, 0};
  for (const Run& run : schedule.runs) {
    const double start = instance.units.times.to_user(real(run.start));
    if (!now[run.job] || start < now[run.job]->start) now[run.job] = {run.machine, start};
  }
  std::vector<int> moved;
  for (int item = 0; item < count(now); ++item) {
    const std::optional<Spot>& before = spots_[item];
    const std::optional<Spot>& after = now[item];
    const bool same = before && after ? before->machine == after->machine &&
                                            std::abs(before->start - after->start) < 5e-7
                                      : !before && !after;
    if (!same) moved.push_back(item);
  }
  return moved;
}

}  // namespace slotwise::bindings
