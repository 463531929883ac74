// A block is a longest stretch of a critical path on one machine. Without changeovers the path gets
// shorter only if a block gets another first or last job. So a job moves to an end of its block, or
// from an end into it: the neighbourhood N7 of Zhang, Li, Guan and Rao.
//
// A step takes the best of these moves by its estimate, even if that is a loss, unless it would
// undo the order of two jobs that a recent step made.
#include "search/moves/move.hpp"
#include "search/tuning/plan.hpp"

namespace slotwise::search {
namespace {

class TabuStep {
 public:
  explicit TabuStep(JobList& list) : list_(list), random_(list.random), until_(slots) {}

  bool operator()(double /*tolerance*/) {
    list_.work += 40;
    if (!list_.has_tails()) return false;
    go_back_if_lost();
    path_ = list_.critical_path();
    std::reverse(path_.begin(), path_.end());
    best_ = {};
    for (int first = 0, last = 0; first < count(path_); first = ++last) {
      while (last + 1 < count(path_) && list_.task(path_[last + 1]).before == path_[last]) ++last;
      try_block(first, last);
    }
    if (best_.from == best_.to) return false;

    const int direction = best_.from < best_.to ? 1 : -1;
    const int job = path_[best_.from];
    const int tenure = tuning::plan::tabu_tenure + random_.below(tuning::plan::tabu_tenure);
    ++steps_;
    for (int at = best_.from; at != best_.to;) {
      at += direction;
      (direction > 0 ? until(path_[at], job) : until(job, path_[at])) = steps_ + tenure;
    }
    const auto [first, last] = std::minmax(best_.from, best_.to);
    list_.open(list_.task(path_[first]).position, list_.task(path_[last]).position, edit_);
    list_.drag(edit_, job, direction, true);
    list_.apply(edit_);
    return true;
  }

 private:
  /// The job at one index of the path goes just past that at another.
  struct Candidate {
    int from = 0;
    int to = 0;
    Value estimate = INT64_MAX;
    int ties = 0;
  };

  static constexpr unsigned slots = 4096;

  /// Until which step the one job must stay before the other. Pairs that share a slot are mistaken
  /// for each other, which only bars a few more moves.
  std::int64_t& until(int earlier, int later) {
    return until_[(static_cast<unsigned>(earlier) * 1237 + static_cast<unsigned>(later)) % slots];
  }

  void go_back_if_lost() {
    if (list_.score().loss <= record_) {
      if (list_.score().loss < record_) recorded_at_ = steps_;
      record_ = list_.score().loss;
      list_.open(0, list_.size() - 1, record_order_);
    } else if (steps_ > recorded_at_ + tuning::plan::tabu_patience) {
      recorded_at_ = steps_;
      // Now and then the search stays where it is, and returns to the best that it finds from
      // there.
      if (random_.chance(tuning::plan::tabu_forgetting)) {
        record_ = INT64_MAX;
      } else {
        list_.apply(record_order_);
      }
    }
  }

  void try_block(int first, int last) {
    const bool changes_over = list_.modes.instance.changeovers.any();
    // Nothing is gained at the very start of the path or, for the makespan, at its end.
    const bool at_front = first > 0 || changes_over || list_.modes.instance.shape.releases;
    const bool at_back = last + 1 < count(path_) || changes_over ||
                         list_.modes.instance.objective != Objective::makespan;
    for (int at = first + 1; at_front && at <= std::min(last, first + tuning::plan::tabu_reach);
         ++at) {
      try_move(at, first);
      if (at > first + 1) try_move(first, at);
    }
    const int farthest = std::max(first + (at_front ? 1 : 0), last - tuning::plan::tabu_reach);
    for (int at = farthest; at_back && at < last; ++at) {
      try_move(at, last);
      if (at < last - 1) try_move(last, at);
    }
  }

  void try_move(int from, int to) {
    const int job = path_[from];
    const auto [first, last] = std::minmax(from, to);
    if (last > first + 1 && list_.may_close_cycle(job, path_[to])) return;
    order_.clear();
    if (to < from) order_.push_back(job);
    bool barred = false;
    for (int at = first; at <= last; ++at) {
      if (at == from) continue;
      order_.push_back(path_[at]);
      barred = barred || (from < to ? until(job, path_[at]) : until(path_[at], job)) > steps_;
    }
    if (from < to) order_.push_back(job);
    Value estimate =
        list_.estimate_order(list_.task(path_[first]).before, order_, list_.after(path_[last]));
    // If all moves are barred, one of them is drawn.
    if (barred && estimate >= record_) estimate = INT64_MAX;
    if (estimate < best_.estimate) best_.ties = 0;
    if (estimate <= best_.estimate && random_.below(++best_.ties) == 0)
      best_ = {from, to, estimate, best_.ties};
  }

  JobList& list_;
  Random& random_;
  std::vector<std::int64_t> until_;
  std::int64_t steps_ = 0;
  /// The least loss lately, its list, and the step at which the search was last there.
  Value record_ = INT64_MAX;
  ListEdit record_order_;
  std::int64_t recorded_at_ = 0;
  /// In the order of time.
  std::vector<int> path_;
  Candidate best_;
  std::vector<int> order_;
  ListEdit edit_;
};

}  // namespace

Move tabu_step(JobList& list) { return TabuStep(list); }

}  // namespace slotwise::search
