// Looks for a few jobs that cannot all be placed, in groups of jobs that are near each other in
// time, the most crowded first. While there is no schedule, that proves that there is none. For
// fewest machines, it raises the bound: what some jobs need, all of them need.
//
// Each pass doubles the groups. Once they hold every job, or outgrow the work of a pass, they start
// small again with more work.
#include <algorithm>
#include <numeric>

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

Time middle_of(const Span& span) {
  return span.time.start + std::max<Time>(0, span.time.end - span.time.start) / 2;
}

/// By a span's density and the load at its middle, if every job spread its work evenly.
std::vector<int> most_crowded_first(const std::vector<Span>& spans) {
  const auto time_of = [&](int event) {
    const Span& span = spans[event / 3];
    return span.time.start + (middle_of(span) - span.time.start) * (event % 3);
  };
  std::vector<double> crowding(spans.size());
  double load = 0;
  for (const int event : sorted_by(indices(3 * count(spans)), time_of)) {
    const double density = spans[event / 3].density;
    load += (1 - event % 3) * density;
    if (event % 3 == 1) crowding[event / 3] = load * load * density;
  }
  return sorted_by(indices(count(spans)), [&](int span) { return -crowding[span]; });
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
    const Work set_up_work = 500 * Work{count(instance_.jobs)};
    if (!test_ && (effort.left() < set_up_work || !effort.begin(set_up_work))) return true;
    if (!test_) set_up();
    while (!spans_.empty() && effort.lasts()) {
      const int bound = static_cast<int>(incumbent_.bound().value_or(0));
      if (counts && !fit_size_to(bound)) return false;
      const Work before = effort.spent();
      std::vector<int> jobs = group_around(seeds_[next_seed_], effort);
      const Work most = work_per_pass_ / 2;
      const Finding finding =
          counts ? test_->on_machines(bound, jobs, most, effort) : (*test_)(jobs, most, effort);
      if (finding == Finding::found && is_whole() && instance_.objective != Objective::machines)
        return false;
      if (finding != Finding::exhausted) {
        advance(finding, effort.spent() - before);
      } else if (counts) {
        incumbent_.tighten(bound + 1, "Branch and bound on the most crowded jobs");
      } else {
        incumbent_.refute(std::move(jobs));
      }
    }
    return !spans_.empty();
  }

  double share() const override {
    return incumbent_.value() ? tuned::share_of_groups : tuned::share_without_schedule;
  }

 private:
  bool is_whole() const { return size_ >= count(spans_); }

  void set_up() {
    test_.emplace(instance_, incumbent_);
    const std::vector<Span> spans = spans_of(instance_);
    for (const int i : sorted_by(indices(count(spans)), [&](int j) { return middle_of(spans[j]); }))
      spans_.push_back(spans[i]);
    seeds_ = most_crowded_first(spans_);
    covered_.resize(spans_.size());
  }

  /// Groups with few jobs for each machine fit, and large ones are left to the branch and bound.
  /// False once every group has been shown to fit.
  bool fit_size_to(int machines) {
    const int least = tuned::first_group + tuned::first_group_per_machine * machines;
    const int most = std::min(count(spans_) / 2, tuned::largest_group_for_machines);
    if (size_ > most && !start_again()) return false;
    size_ = std::max(size_, least);
    return least <= most;
  }

  /// Returns whether the last passes left anything undecided.
  bool start_again() {
    size_ = tuned::first_group;
    work_per_pass_ = std::min(3 * work_per_pass_, tuned::most_work_per_pass);
    return std::exchange(has_undecided_, false);
  }

  /// The jobs that widen the seed's stretch of time least, and among those the narrowest. The
  /// nearer half need be no seeds.
  std::vector<int> group_around(int position, Effort& effort) {
    const Span& seed = spans_[position];
    const int reach = tuned::candidates_per_member * size_;
    const int first = std::max(0, position - reach);
    std::vector<int> group(std::min(count(spans_), position + reach) - first);
    std::iota(group.begin(), group.end(), first);
    effort.spend(50 * Work{count(group)});
    group = sorted_by(std::move(group), [&](int i) {
      const auto& [job, machine, time, density] = spans_[i];
      if (seed.machine != any_machine && machine != any_machine && machine != seed.machine)
        return end_of_time;
      const Time hull = std::max(seed.time.end, time.end) - std::min(seed.time.start, time.start);
      return 2 * hull + (time.end - time.start);
    });
    group.resize(std::min(size_, count(group)));
    for (int i = 0; i < count(group); ++i) {
      if (2 * i < size_ || is_whole()) covered_[group[i]] = true;
      group[i] = spans_[group[i]].job;
    }
    std::sort(group.begin(), group.end());
    return group;
  }

  void advance(Finding last, Work work) {
    covered_[seeds_[next_seed_]] = true;
    while (next_seed_ < count(seeds_) && covered_[seeds_[next_seed_]]) ++next_seed_;
    spent_in_pass_ += work;
    const bool is_through = next_seed_ == count(seeds_);
    has_undecided_ |= last == Finding::open;
    if (!is_through && spent_in_pass_ < work_per_pass_) return;
    has_undecided_ |= !is_through;
    next_seed_ = 0;
    spent_in_pass_ = 0;
    covered_.assign(spans_.size(), false);
    // A group waits until a pass has the work for its root.
    if (is_whole() || size_ * tuned::root_work_per_job > 2 * work_per_pass_) {
      start_again();
    } else {
      size_ *= 2;
    }
  }

  const Instance& instance_;
  Incumbent& incumbent_;
  /// By their middles, and their places in the order in which groups form around them.
  std::vector<Span> spans_;
  std::vector<int> seeds_;
  std::optional<ConflictTest> test_;
  Work work_per_pass_ = tuned::first_work_per_pass;
  /// Of the present pass.
  int size_ = tuned::first_group;
  int next_seed_ = 0;
  Work spent_in_pass_ = 0;
  std::vector<bool> covered_;
  bool has_undecided_ = false;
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
