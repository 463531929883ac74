// Looks for a few jobs that cannot all be placed, in groups of jobs that are near each other in
// time, the most crowded first. While there is no schedule, that proves that there is none. For
// fewest machines, it raises the bound: what some jobs need, all of them need.
//
// Each pass doubles the groups. Once they hold every job they start small again, with more work.
#include <algorithm>

#include "goals/goals.hpp"
#include "search/make_method.hpp"
#include "search/proofs/conflict.hpp"
#include "search/tuning/proofs.hpp"
#include "support/order.hpp"

namespace slotwise::search {
namespace proofs {
namespace {

namespace tuned = tuning::proofs;

/// A job that must run, and what holds for all its windows.
struct Span {
  int job = 0;
  int machine = any_machine;
  Period time;
  /// The least share of a window that it fills.
  double density = 0;
};

/// Where the objective values ends, a job can wait for all others unless a pin needs it first.
std::vector<Span> spans_of(const Instance& instance) {
  std::vector<Time> needed_by(instance.jobs.size(), end_of_time);
  const std::vector<int> order = topological_order(instance);
  std::vector<Span> spans;
  for (auto job = order.rbegin(); job != order.rend(); ++job) {
    if (!instance.must_run(*job) || instance.windows_of(*job).empty()) continue;
    Span span{*job,
              instance.windows_of(*job).front().machine,
              {end_of_time, 0},
              density_of(instance, *job)};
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

/// By the load at a span's middle, if every job spread its work evenly over its span.
std::vector<Span> most_crowded_first(const std::vector<Span>& spans) {
  const auto time_of = [&](int event) {
    const Period time = spans[event / 3].time;
    return time.start + std::max<Time>(0, time.end - time.start) * (event % 3) / 2;
  };
  std::vector<double> loads(spans.size());
  double load = 0;
  for (const int event : sorted_by(indices(3 * count(spans)), time_of)) {
    load += (1 - event % 3) * spans[event / 3].density;
    if (event % 3 == 1) loads[event / 3] = load;
  }
  std::vector<Span> sorted;
  for (const int i : sorted_by(indices(count(spans)), [&](int span) { return -loads[span]; }))
    sorted.push_back(spans[i]);
  return sorted;
}

class ConflictSearch : public Method {
 public:
  explicit ConflictSearch(Search& search)
      : instance_(search.instance), incumbent_(search.incumbent) {}

  static bool suits(const Search& search) {
    return !search.incumbent.value() || search.instance.objective == Objective::machines;
  }

  bool run(Effort& effort) override {
    const bool counts = instance_.objective == Objective::machines && incumbent_.value();
    if (incumbent_.value() && !counts) return false;
    if (!test_ && effort.left() < 500 * Work{count(instance_.jobs)}) return true;
    if (!test_) set_up(effort);
    if (spans_.empty()) return false;
    while (effort.spend(50 * Work{count(spans_)})) {
      const int bound = static_cast<int>(incumbent_.bound().value_or(0));
      if (counts && !fit_size_to(bound)) return false;
      std::vector<int> jobs = group_around(spans_[seed_]);
      const Work most = per_job_ * count(jobs);
      const Finding finding =
          counts ? test_->on_machines(bound, jobs, most, effort) : (*test_)(jobs, most, effort);
      if (finding != Finding::exhausted) {
        const bool all_fit = finding == Finding::found && is_whole();
        if (all_fit && instance_.objective != Objective::machines) return false;
        advance(finding);
      } else if (counts) {
        incumbent_.tighten(bound + 1, "Branch and bound on the most crowded jobs");
      } else {
        incumbent_.refute(std::move(jobs));
      }
    }
    return true;
  }

  double share() const override { return incumbent_.value() ? tuned::share_of_groups : 1; }

 private:
  bool is_whole() const { return size_ >= count(spans_); }

  void set_up(Effort& effort) {
    test_.emplace(instance_, incumbent_);
    spans_ = most_crowded_first(spans_of(instance_));
    size_ = count(spans_);
    covered_.resize(spans_.size());
    effort.spend(500 * Work{count(instance_.jobs)});
  }

  /// Groups with few jobs for each machine fit, and large ones are left to the branch and bound.
  bool fit_size_to(int machines) {
    const int least = tuned::first_group + tuned::first_group_per_machine * machines;
    const int most = std::min(count(spans_) / 2, tuned::largest_group_for_machines);
    const bool is_through = size_ > most && passes_ > 0;
    // Once every group has been shown to fit, more work or more machines will not change that.
    if (is_through && !std::exchange(has_undecided_, false)) return false;
    if (is_through) work_harder();
    if (size_ > most || size_ < least) size_ = least;
    return least <= most;
  }

  void work_harder() {
    per_job_ = std::min(2 * per_job_, tuned::most_shrinking);
    most_undecided_ += 1;
  }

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
      if (2 * i < size_ || is_whole()) covered_[group[i]] = true;
      group[i] = spans_[group[i]].job;
    }
    std::sort(group.begin(), group.end());
    return group;
  }

  void advance(Finding last) {
    covered_[seed_] = true;
    while (seed_ < count(spans_) && covered_[seed_]) ++seed_;
    undecided_ += last == Finding::open ? 1 : 0;
    has_undecided_ |= last == Finding::open;
    if (seed_ < count(spans_) && undecided_ < most_undecided_) return;
    ++passes_;
    seed_ = undecided_ = 0;
    covered_.assign(spans_.size(), false);
    if (is_whole()) work_harder();
    size_ = is_whole() ? tuned::first_group : 2 * size_;
  }

  const Instance& instance_;
  Incumbent& incumbent_;
  std::vector<Span> spans_;
  std::optional<ConflictTest> test_;
  Work per_job_ = tuned::first_work_per_job;
  /// The size of this pass's groups, and its place.
  int size_ = 0;
  int seed_ = 0;
  std::vector<bool> covered_;
  /// A pass ends early after this many tests that run out of work.
  int undecided_ = 0;
  int most_undecided_ = 1;
  bool has_undecided_ = false;
  int passes_ = 0;
};

}  // namespace
}  // namespace proofs

extern const MethodType conflict_search{
    .name = "conflict search",
    .role = Role::proof,
    .objectives = goals::All::objectives,
    .supports = proofs::tree_features,
    .make = make_method<proofs::ConflictSearch>,
};

}  // namespace slotwise::search
