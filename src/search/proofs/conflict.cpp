#include "search/proofs/conflict.hpp"

#include <algorithm>
#include <map>

#include "search/tuning/proofs.hpp"
#include "support/order.hpp"

namespace slotwise::search::proofs {
namespace {

/// Keeps the kinds that the jobs have, and numbers them anew.
void set_changeovers(Instance& part, const Changeovers& all) {
  if (!all.any()) return;
  std::map<int, int> numbers;
  for (const Job& job : part.jobs) numbers[job.kind] = 0;
  for (auto& [kind, number] : numbers) {
    number = part.changeovers.kinds++;
    part.changeovers.first.push_back(all.first[kind]);
    for (const auto& [to, unused] : numbers)
      part.changeovers.times.push_back(all.between(kind, to));
  }
  for (Job& job : part.jobs) job.kind = numbers[job.kind];
}

/// These jobs alone, worth nothing. The first `required` must run, and keep the links among them.
Instance part_of(const Instance& whole, int machines, const std::vector<int>& jobs, int required) {
  Instance part{.objective = Objective::throughput,
                .machines = machines,
                .capacity = whole.capacity,
                .budgets = whole.budgets,
                .resumable = whole.resumable,
                .calendars = whole.calendars,
                .calendar_indices = whole.calendar_indices,
                .horizon = whole.horizon,
                .shape = whole.shape,
                .features = whole.features | Features{Feature::required}};
  std::map<int, int> positions;
  for (int i = 0; i < required; ++i) positions[jobs[i]] = i;
  for (int i = 0; i < count(jobs); ++i) {
    const Job& job = whole.jobs[jobs[i]];
    part.jobs.push_back({.height = job.height,
                         .first_window = count(part.windows),
                         .window_count = job.window_count,
                         .kind = job.kind,
                         .required = i < required});
    for (const int earlier : job.after) {
      if (i < required && positions.count(earlier) > 0)
        part.jobs.back().after.push_back(positions[earlier]);
    }
    for (Window window : whole.windows_of(jobs[i])) {
      window.job = i;
      window.weight = 0;
      part.windows.push_back(window);
    }
  }
  return part;
}

/// Tries to drop halves, then quarters, and so on: from anywhere, or only from the two ends.
/// Returns whether every last test was decided.
bool drop_jobs(const ConflictTest& test, std::vector<int>& jobs, bool ends_only, Work per_job,
               Effort& effort) {
  bool decided = true;
  for (int size = count(jobs); size > 1 && effort.lasts();) {
    size = (std::min(size, count(jobs)) + 1) / 2;
    decided = true;
    for (int first = 0; first < count(jobs) && effort.lasts();) {
      std::vector<int> rest = jobs;
      rest.erase(rest.begin() + first, rest.begin() + std::min(first + size, count(rest)));
      const Work most = per_job * count(rest);
      Finding finding = rest.empty() ? Finding::found : test(rest, most, effort);
      if (finding == Finding::found && !rest.empty() && !ends_only && !test.is_triangular())
        finding = test.with_detours(rest, most, effort);
      decided &= finding != Finding::open;
      if (finding == Finding::exhausted) {
        jobs = std::move(rest);
      } else {
        first = std::max(first + size, ends_only ? count(jobs) - size : 0);
      }
    }
  }
  return decided;
}

}  // namespace

double density_of(const Instance& instance, int job) {
  double least = 1;
  for (const Window& window : instance.windows_of(job))
    least = std::min(least, real(window.length + 1) / real(window.deadline - window.release + 1));
  return least;
}

std::vector<int> required_jobs(const Instance& instance) {
  std::vector<int> jobs = indices(count(instance.jobs));
  std::erase_if(jobs, [&](int job) { return !instance.must_run(job); });
  return jobs;
}

Finding ConflictTest::search(int machines, const std::vector<int>& jobs, int required,
                             const Changeovers& changeovers, Work most, Effort& effort) const {
  Instance part = part_of(instance_, machines, jobs, required);
  effort.spend(100 * Work{count(part.windows)});
  if (!fits_in_tree(part)) return Finding::open;
  set_changeovers(part, changeovers);
  // It runs to its own limit, even past the end of the turn.
  Effort own(incumbent_, most);
  const Finding finding = Tree(part, part.machines, order_for(part)).search(any_loss, own);
  effort.spend(own.spent());
  return finding;
}

Finding ConflictTest::operator()(const std::vector<int>& jobs, Work most, Effort& effort) const {
  return on_machines(all_machines(), jobs, most, effort);
}

Finding ConflictTest::on_machines(int machines, const std::vector<int>& jobs, Work most,
                                  Effort& effort) const {
  return search(machines, jobs, count(jobs), detours_.shortest, most, effort);
}

Finding ConflictTest::with_detours(const std::vector<int>& jobs, Work most, Effort& effort) const {
  std::vector<bool> listed(instance_.jobs.size());
  for (const int job : jobs) listed[job] = true;
  std::vector<int> all = jobs;
  for (int job = 0; job < count(listed); ++job) {
    if (!listed[job]) all.push_back(job);
  }
  return search(all_machines(), all, count(jobs), instance_.changeovers, most, effort);
}

void shrink_conflict(Search& search) {
  const Instance& instance = search.instance;
  // The run's own incumbent is closed, which would end any effort at once.
  Context context{.stop = search.incumbent.stop().slice(1)};
  Incumbent unused(instance, context);
  Effort effort(unused, tuning::proofs::most_shrinking);
  const ConflictTest test(instance, unused);
  // First the stretch of time is cut down, and then the loosest jobs go.
  std::vector<int> jobs = sorted_by(search.incumbent.outcome().conflict, [&](int job) {
    return instance.windows_of(job).empty() ? Time{0} : instance.windows_of(job).front().release;
  });
  drop_jobs(test, jobs, true, tuning::proofs::root_work_per_job, effort);
  jobs = sorted_by(jobs, [&](int job) { return density_of(instance, job); });
  for (Work per_job = tuning::proofs::root_work_per_job;
       !drop_jobs(test, jobs, false, per_job, effort) && effort.lasts() &&
       per_job < tuning::proofs::most_shrinking;)
    per_job *= 8;
  std::sort(jobs.begin(), jobs.end());
  search.incumbent.refute(std::move(jobs));
}

}  // namespace slotwise::search::proofs
