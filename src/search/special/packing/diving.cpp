// Fewest machines as bin packing, by Gilmore and Gomory's column generation and by diving.
//
// A pattern is what one machine runs. The covering program over all patterns gives the bound, which
// is seldom below the optimum. A dive fixes the pattern that the program uses most and solves again
// for the other jobs, until none is left. Where that can no longer beat the incumbent, it takes
// some patterns back.
//
// Where the lengths are many, the first dives round them up in groups (Fernandez de la Vega and
// Lueker's linear grouping). Those prove nothing.
//
// It needs one window for each job, and no job released after and due before another. Every set
// that fits on a machine then fits in order of deadline.
#include <algorithm>
#include <cassert>
#include <cmath>
#include <tuple>

#include "search/make_method.hpp"
#include "search/special/machines/fleet.hpp"
#include "search/special/packing/patterns.hpp"
#include "search/tuning/packing.hpp"
#include "support/divide_up.hpp"
#include "support/order.hpp"

namespace slotwise::packing {
namespace {

namespace tuned = search::tuning::packing;

/// More than the program's rounding errors and perturbations add up to.
constexpr double margin = 1e-4;

/// Empty where the jobs have no such order. A type with fewer than `group` jobs takes in the next
/// shorter ones with its window, as if they were as long.
std::vector<JobType> types_of(const machines::Fleet& fleet, int group) {
  const auto key = [&](int index) {
    const Window& window = fleet.instance.windows[index];
    return std::tuple(window.deadline, window.release, -window.length);
  };
  const std::vector<int> order = sorted_by(fleet.windows(), key);
  const Time origin = fleet.instance.windows[order[0]].release;
  std::vector<JobType> types;
  for (const int index : order) {
    const Window& window = fleet.instance.windows[index];
    if (!types.empty() && window.release - origin < types.back().release) return {};
    const JobType* last = types.empty() ? nullptr : &types.back();
    const bool joins = last != nullptr && last->release == window.release - origin &&
                       last->deadline == window.deadline - origin &&
                       (last->length == window.length || count(last->windows) < group);
    if (!joins) types.push_back({window.release - origin, window.deadline - origin, window.length});
    types.back().windows.push_back(index);
  }
  return types;
}

class Diving : public search::Method {
 public:
  explicit Diving(search::Search& search) : search_(search) {}

  static bool suits(search::Search& search) {
    const auto& fleet = search.shared<machines::Fleet>();
    return search.incumbent.value() && fleet.jobs > 0 && count(fleet.windows()) == fleet.jobs &&
           fleet.jobs <= tuned::most_jobs_per_machine * fleet.value();
  }

  bool run(Effort& effort) override {
    while (effort.lasts()) {
      if (!program_ && (!effort.begin(fleet_.pass()) || !begin_program())) return false;
      if (program_->solve(effort)) step(effort);
    }
    return true;
  }

  /// Jobs with one window are plain bin packing, where nothing else comes close.
  double share() const override {
    const bool plain = !types_.empty() && types_[0].deadline == types_.back().deadline;
    return plain ? tuned::plain_share : 1;
  }

 private:
  /// A pattern that has been fixed, on this many machines.
  struct Fixed {
    Pattern pattern;
    int machines = 0;
  };

  /// With groups half as large as the last. False if the types are too many.
  bool begin_program() {
    if (group_ == 0) {
      const bool few = count(types_of(fleet_, 1)) <= tuned::most_ungrouped;
      group_ = few ? 1 : static_cast<int>(divide_up(fleet_.jobs, tuned::first_groups));
    } else {
      group_ /= 2;
    }
    types_ = types_of(fleet_, group_);
    if (types_.empty() || count(types_) > tuned::most_types) return false;
    demands_.clear();
    for (const JobType& type : types_) demands_.push_back(count(type.windows));
    program_.emplace(demands_, search_.random);
    return true;
  }

  void step(Effort& effort) {
    goal_ = std::clamp(goal_, fleet_.bound(), fleet_.value() - 1);
    int needed = used_ + static_cast<int>(std::ceil(program_->value() - margin));
    if (needed > goal_) {
      Priced priced =
          price_patterns(types_, demands_, program_->duals(), tuned::coarse_cells, effort);
      if (priced.patterns.empty() && !priced.complete)
        priced = price_patterns(types_, demands_, program_->duals(), tuned::fine_cells, effort);
      const int proven = used_ + static_cast<int>(priced.machines);
      if (fixed_.empty() && group_ == 1) search_.incumbent.tighten(proven, "Column generation");
      const bool settled = priced.patterns.empty() || proven >= std::min(needed, fleet_.value());
      for (Pattern& pattern : priced.patterns) program_->add(std::move(pattern));
      if (!settled || effort.done()) return;
      if (needed >= fleet_.value() && !fixed_.empty()) return back_up();
      goal_ = needed;
    }
    if (!fix_a_pattern()) return back_up();
    if (*std::max_element(demands_.begin(), demands_.end()) > 0)
      return program_->set_demands(demands_);
    offer();
    take_back(count(fixed_));
  }

  /// The part of a pattern for which jobs are left.
  Pattern trimmed(const Pattern& pattern) const {
    Pattern part;
    for (const int type : pattern) {
      if (std::count(part.begin(), part.end(), type) < demands_[type]) part.push_back(type);
    }
    return part;
  }

  bool fix_a_pattern() {
    Fixed best;
    double best_score = 0;
    for (int position = 0; position < count(types_); ++position) {
      const double amount = program_->amount_at(position);
      const double score = std::min(amount, 1.0) * (1 + tuned::noise * search_.random.fraction());
      if (score <= std::max(best_score, margin)) continue;
      Pattern part = trimmed(program_->pattern_at(position));
      if (part.empty() || std::count(tabu_.begin(), tabu_.end(), part) > 0) continue;
      // The last whole copy is left to the next program, which may do better without it.
      best = {std::move(part), std::max(1, static_cast<int>(amount) - 1)};
      best_score = score;
    }
    for (const int type : best.pattern) {
      const auto each = std::count(best.pattern.begin(), best.pattern.end(), type);
      best.machines = std::min(best.machines, demands_[type] / static_cast<int>(each));
    }
    if (best.pattern.empty()) return false;
    count_in(best, 1);
    fixed_.push_back(std::move(best));
    return true;
  }

  /// Tries a few other patterns in place of the last, and then goes back much further.
  void back_up() {
    if (group_ > 1) return take_back(count(fixed_));
    if (!fixed_.empty() && count(tabu_) < tuned::most_failures) {
      tabu_.push_back(fixed_.back().pattern);
      return take_back(1);
    }
    tabu_.clear();
    const double part = search_.random.fraction();
    take_back(std::min(count(fixed_), 2 + static_cast<int>(part * count(fixed_))));
  }

  void take_back(int patterns) {
    for (; patterns > 0; --patterns) {
      count_in(fixed_.back(), -1);
      fixed_.pop_back();
    }
    goal_ = 0;
    program_->set_demands(demands_);
    if (group_ > 1 && fixed_.empty()) program_.reset();
  }

  void count_in(const Fixed& fixed, int sign) {
    used_ += sign * fixed.machines;
    for (const int type : fixed.pattern) {
      demands_[type] -= sign * fixed.machines;
      assert(demands_[type] >= 0);
    }
  }

  void offer() const {
    std::vector<Run> runs;
    std::vector<int> taken(types_.size());
    for (const Fixed& fixed : fixed_) {
      for (int copy = 0; copy < fixed.machines; ++copy) {
        Time free = 0;
        for (const int type : fixed.pattern) {
          const int window = types_[type].windows[taken[type]++];
          const Time start = std::max(free, search_.instance.windows[window].release);
          free = runs.emplace_back(run_at(search_.instance, window, 0, start)).end;
        }
      }
    }
    fleet_.offer(std::move(runs), "Diving on the patterns of column generation");
  }

  search::Search& search_;
  const machines::Fleet& fleet_ = search_.shared<machines::Fleet>();
  int group_ = 0;
  std::vector<JobType> types_;
  std::optional<CoveringLp> program_;
  /// By type, the jobs that no fixed pattern holds.
  std::vector<int> demands_;
  std::vector<Fixed> fixed_;
  /// The machines of the fixed patterns, and those that this dive aims to end with.
  int used_ = 0;
  int goal_ = 0;
  /// Patterns that have lately failed.
  std::vector<Pattern> tabu_;
};

}  // namespace
}  // namespace slotwise::packing

namespace slotwise::search {

extern const MethodType column_generation{
    .name = "column generation",
    .role = Role::schedule,
    .objectives = {Objective::machines},
    .make = make_method<packing::Diving>,
};

}  // namespace slotwise::search
