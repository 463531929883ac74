#include "papers/completion/time_indexed/by_sequences.hpp"

#include <cmath>
#include <map>

#include "lp/program.hpp"
#include "papers/completion/rules/lists.hpp"
#include "papers/completion/time_indexed/start_shares.hpp"

namespace slotwise::completion {
namespace {

using Sequence = std::vector<StartShare>;

/// A row for each job, whose dual is the reward for running it, and a last one for the machines.
/// Jobs of length 0 are in no sequence, and end at their release.
class SequenceLp {
 public:
  SequenceLp(const Instance& instance, Context& context)
      : instance_(instance),
        context_(context),
        tasks_(tasks_of(instance)),
        best_rewards_(tasks_.size()) {
    for (const Task& task : tasks_) {
      program_.add_row(lp::exactly(task.length > 0 ? 1 : 0));
      if (task.length == 0) fixed_cost_ += task.weight * task.release;
    }
    program_.add_row(lp::at_most(instance.machines));
    std::vector<Sequence> lanes(instance.machines);
    for (const Run& run : schedule_by_ratio(instance, tasks_).runs) {
      if (tasks_[run.job].length == 0) continue;
      shares_.push_back({run.job, run.start});
      lanes[run.machine].push_back(shares_.back());
    }
    for (const Sequence& lane : lanes) {
      if (!lane.empty()) add(lane);
    }
  }

  Relaxation solve() {
    while (!sequences_.empty() && program_.solve_to_optimum(context_.stop, lp::Method::primal)) {
      read_shares();
      const Sequence next = improving_sequence();
      if (next.empty()) break;
      drop_unused();
      add(next);
    }
    if (context_.proof) keep_shares(instance_, tasks_, merged_shares(), *context_.proof);
    return {mean_ends(instance_, tasks_, merged_shares(), 0, context_.trace),
            Bound::from_real(Objective::completion, bound_ + real(fixed_cost_))};
  }

 private:
  struct Column {
    Sequence sequence;
    /// The solves since it was last in use.
    int idle = 0;
  };

  double cost(int job, Time start) const {
    return real(tasks_[job].weight * (start + tasks_[job].length));
  }

  double net_cost(const Sequence& sequence, const std::vector<double>& rewards) const {
    double sum = 0;
    for (const StartShare& part : sequence) sum += cost(part.job, part.start) - rewards[part.job];
    return sum;
  }

  void add(const Sequence& sequence) {
    std::map<int, int> runs{{count(tasks_), 1}};
    for (const StartShare& part : sequence) ++runs[part.job];
    std::vector<lp::Term> terms;
    terms.reserve(runs.size());
    for (const auto& [row, times] : runs) terms.push_back({row, real(times)});
    program_.add_column(net_cost(sequence, std::vector<double>(tasks_.size())), lp::at_least(0),
                        terms);
    sequences_.push_back({sequence});
  }

  void read_shares() {
    shares_.clear();
    for (int column = 0; column < count(sequences_); ++column) {
      int& idle = sequences_[column].idle;
      idle = program_.column_is_basic(column) ? 0 : idle + 1;
      const double share = program_.value(column);
      if (share <= 1e-12) continue;
      for (const StartShare& part : sequences_[column].sequence)
        shares_.push_back({part.job, part.start, share});
    }
  }

  std::vector<StartShare> merged_shares() const {
    std::map<std::pair<int, Time>, double> sums;
    for (const StartShare& part : shares_) sums[{part.job, part.start}] += part.share;
    for (int job = 0; job < count(tasks_); ++job) {
      if (tasks_[job].length == 0) sums.try_emplace({job, tasks_[job].release}, 1);
    }
    std::vector<StartShare> merged;
    merged.reserve(sums.size());
    for (const auto& [where, share] : sums) merged.push_back({where.first, where.second, share});
    return merged;
  }

  /// Only after progress, so that the loop cannot come back to where it was.
  void drop_unused() {
    constexpr int patience = 30;
    if (program_.objective_value() >= value_at_last_drop_ * (1 - 1e-9)) return;
    value_at_last_drop_ = program_.objective_value();
    std::vector<int> unused;
    for (int column = 0; column < count(sequences_); ++column) {
      if (sequences_[column].idle >= patience) unused.push_back(column);
    }
    program_.remove_columns(unused);
    std::erase_if(sequences_, [](const Column& column) { return column.idle >= patience; });
  }

  Sequence cheapest_sequence(const std::vector<double>& rewards) const {
    const int horizon = static_cast<int>(instance_.horizon);
    std::vector<double> from(horizon + 1);
    std::vector<int> first(horizon, -1);
    for (int time = horizon - 1; time >= 0; --time) {
      from[time] = from[time + 1];
      for (int job = 0; job < count(tasks_); ++job) {
        const Time end = time + tasks_[job].length;
        if (end == time || end > horizon || time < tasks_[job].release) continue;
        const double total = cost(job, time) - rewards[job] + from[end];
        if (total >= from[time]) continue;
        from[time] = total;
        first[time] = job;
      }
    }
    Sequence sequence;
    for (Time time = 0; time < horizon; time += first[time] < 0 ? 1 : tasks_[first[time]].length) {
      if (first[time] >= 0) sequence.push_back({first[time], time});
    }
    return sequence;
  }

  /// Any rewards give a bound: pay them all, and let each machine run the cheapest sequence.
  void try_bound(const std::vector<double>& rewards, const Sequence& cheapest) {
    double bound = instance_.machines * net_cost(cheapest, rewards);
    double size = std::abs(bound);
    for (int job = 0; job < count(tasks_); ++job) {
      if (tasks_[job].length == 0) continue;
      bound += rewards[job];
      size += std::abs(rewards[job]);
    }
    // A start that is worth taking costs less than its reward, so `size` limits every term.
    bound -= 1e-15 * size * (count(tasks_) + real(instance_.machines) * count(cheapest));
    if (bound <= bound_) return;
    bound_ = bound;
    best_rewards_ = rewards;
  }

  /// Empty once the mixture is optimal. The duals swing widely, so first try rewards that stay near
  /// those of the best bound (Wentges's smoothing).
  Sequence improving_sequence() {
    std::vector<double> duals(tasks_.size());
    for (int job = 0; job < count(tasks_); ++job) duals[job] = program_.dual(job);
    const double value = program_.objective_value();
    for (const double pull : {0.15, 0.5, 1.0}) {
      std::vector<double> rewards = best_rewards_;
      for (int job = 0; job < count(tasks_); ++job)
        rewards[job] += pull * (duals[job] - rewards[job]);
      Sequence sequence = cheapest_sequence(rewards);
      try_bound(rewards, sequence);
      if (value - bound_ <= 1e-10 * value) break;
      const double gain = program_.dual(count(tasks_)) - net_cost(sequence, duals);
      if (!sequence.empty() && gain > 1e-6 + 1e-9 * value) return sequence;
    }
    return {};
  }

  const Instance& instance_;
  Context& context_;
  std::vector<Task> tasks_;
  Value fixed_cost_ = 0;
  lp::Program program_{lp::Sense::minimise};
  std::vector<Column> sequences_;
  std::vector<StartShare> shares_;
  double value_at_last_drop_ = lp::infinity;
  std::vector<double> best_rewards_;
  double bound_ = 0;
};

}  // namespace

Relaxation solve_by_sequences(const Instance& instance, Context& context) {
  return SequenceLp(instance, context).solve();
}

}  // namespace slotwise::completion
