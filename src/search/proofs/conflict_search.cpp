// While there is no schedule, looks for a conflict among the jobs that must run: first among all of
// them, then in groups of jobs that are near each other in time. Each round doubles the groups, and
// once they cover everything they start small again, with more work for each.
#include <algorithm>

#include "goals/goals.hpp"
#include "search/proofs/conflict.hpp"
#include "search/tuning/proofs.hpp"
#include "support/order.hpp"

namespace slotwise::search {
namespace proofs {
namespace {

/// A job that must run, and what holds for all its windows.
struct Span {
  int job = 0;
  int machine = any_machine;
  Period time;
};

/// Where the objective values ends, a job can wait for all others unless a pin needs it first.
std::vector<Span> spans_of(const Instance& instance) {
  std::vector<Time> needed_by(instance.jobs.size(), end_of_time);
  const std::vector<int> order = topological_order(instance);
  std::vector<Span> spans;
  for (auto job = order.rbegin(); job != order.rend(); ++job) {
    if (!instance.must_run(*job) || instance.windows_of(*job).empty()) continue;
    Span span{*job, instance.windows_of(*job).front().machine, {end_of_time, 0}};
    for (const Window& window : instance.windows_of(*job)) {
      if (window.machine != span.machine) span.machine = any_machine;
      span.time = {std::min(span.time.start, window.release),
                   std::max(span.time.end, window.deadline)};
    }
    const bool can_wait = values_ends(instance.objective) && !instance.jobs[*job].pin.start;
    if (can_wait && needed_by[*job] == end_of_time) continue;
    span.time.end = std::min(span.time.end, needed_by[*job]);
    for (const int earlier : instance.jobs[*job].after)
      needed_by[earlier] = std::min(needed_by[earlier], span.time.end);
    spans.push_back(span);
  }
  return spans;
}

class ConflictSearch : public Method {
 public:
  ConflictSearch(Search& search, std::vector<Span> spans)
      : search_(search), spans_(std::move(spans)), size_(count(spans_)), covered_(size_) {}

  bool run(Effort& effort) override {
    while (!search_.incumbent.value() && effort.lasts()) {
      if (!test_) test_.emplace(search_.instance, search_.incumbent);
      std::vector<int> jobs = group_around(spans_[seed_]);
      effort.spend(50 * Work{count(spans_)});
      const Finding finding = (*test_)(jobs, per_job_ * count(jobs), effort);
      if (finding == Finding::exhausted) {
        search_.incumbent.refute(std::move(jobs));
      } else if (finding == Finding::found && size_ >= count(spans_)) {
        return false;
      } else {
        advance();
      }
    }
    return !search_.incumbent.value();
  }

 private:
  /// The jobs that widen the seed's stretch of time least. The nearer half need be no seeds.
  std::vector<int> group_around(const Span& seed) {
    std::vector<int> group = sorted_by(indices(count(spans_)), [&](int i) {
      const Span& other = spans_[i];
      if (seed.machine != any_machine && other.machine != any_machine &&
          other.machine != seed.machine)
        return end_of_time;
      return std::max(seed.time.end, other.time.end) - std::min(seed.time.start, other.time.start);
    });
    group.resize(std::min(size_, count(group)));
    for (int i = 0; i < count(group); ++i) {
      if (2 * i < size_ || size_ >= count(spans_)) covered_[group[i]] = true;
      group[i] = spans_[group[i]].job;
    }
    std::sort(group.begin(), group.end());
    return group;
  }

  void advance() {
    covered_[seed_] = true;
    while (seed_ < count(spans_) && covered_[seed_]) ++seed_;
    if (seed_ < count(spans_)) return;
    seed_ = 0;
    covered_.assign(spans_.size(), false);
    size_ = size_ < count(spans_) ? 2 * size_ : tuning::proofs::first_group;
    if (size_ >= count(spans_)) per_job_ = std::min(4 * per_job_, tuning::proofs::most_shrinking);
  }

  Search& search_;
  std::vector<Span> spans_;
  std::optional<ConflictTest> test_;
  int size_;
  Work per_job_ = tuning::proofs::first_work_per_job;
  int seed_ = 0;
  std::vector<bool> covered_;
};

}  // namespace
}  // namespace proofs

extern const MethodType conflict_search{
    .name = "conflict search",
    .role = Role::proof,
    .objectives = goals::All::objectives,
    .supports = proofs::tree_features,
    .make = [](Search& search) -> std::unique_ptr<Method> {
      if (search.incumbent.value()) return nullptr;
      std::vector<proofs::Span> spans = proofs::spans_of(search.instance);
      if (spans.empty()) return nullptr;
      return std::make_unique<proofs::ConflictSearch>(search, std::move(spans));
    },
};

}  // namespace slotwise::search
