#include "papers/throughput/lp/interval_lp.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

#include "algorithm/multipliers.hpp"
#include "lp/load_rows.hpp"
#include "lp/program.hpp"
#include "papers/throughput/lp/time_network.hpp"
#include "support/order.hpp"

namespace slotwise::throughput {
namespace {

class ColumnGeneration {
 public:
  ColumnGeneration(const Instance& instance, const std::vector<Run>& intervals, int capacity)
      : intervals_(intervals),
        network_(instance, intervals),
        jobs_(count(instance.jobs)),
        capacity_(capacity),
        included_(intervals.size()) {
    for (const Arc& arc : network_.arcs()) heaviest_ = std::max(heaviest_, arc.weight);
  }

  FractionalSchedule solve(Stop& stop) {
    add_rows();
    std::vector<int> wanted = first_columns(stop);
    std::vector<Fraction> fractions;
    while (!wanted.empty()) {
      for (const int arc : wanted) add_column(arc);
      const lp::Status status = program_.solve(stop);
      fractions = current_fractions();
      if (status == lp::Status::stopped) break;
      if (status != lp::Status::optimal) throw lp::Error("GLPK lost its way in the LP");
      std::vector<double> prices(jobs_);
      for (int job = 0; job < jobs_; ++job)
        prices[job] = std::max(0.0, heaviest_ * program_.dual(job));
      relax(prices);
      const bool proven = *bound_ <= heaviest_ * program_.objective_value() * (1 + 1e-9);
      wanted = proven ? std::vector<int>{} : priced_columns();
    }
    if (stop.fired() && fractions.empty()) {
      for (const int arc : path_)
        fractions.push_back({intervals_[network_.arcs()[arc].interval], 1});
    }
    return {std::move(fractions), intervals_.empty() ? 0 : bound_};
  }

 private:
  using Arc = TimeNetwork::Arc;

  int steps() const { return network_.node_count() - 1; }

  void add_rows() {
    for (int job = 0; job < jobs_; ++job) program_.add_row(lp::at_most(1));
    load_ = lp::LoadRows(program_, steps(), capacity_);
    load_.start_idle(program_);
  }

  void add_column(int index) {
    const Arc& arc = network_.arcs()[index];
    std::vector<lp::Term> terms = load_.terms(arc.from, arc.to);
    terms.push_back({arc.job, 1});
    program_.add_column(arc.weight / heaviest_, lp::at_least(0), terms);
    included_[index] = true;
    columns_.push_back(index);
  }

  /// Charging a price for each use of a job, in place of its row, gives a bound for any prices.
  double relax(const std::vector<double>& prices) {
    const double limit = std::accumulate(prices.begin(), prices.end(), 0.0) +
                         capacity_ * network_.longest_path(prices, path_);
    const double safe =
        limit * (1 + std::numeric_limits<double>::epsilon() * (jobs_ + 2.0 * steps()));
    bound_ = std::min(bound_.value_or(safe), safe);
    return limit;
  }

  /// If time had the same price everywhere, a job would be worth its weight less that of its
  /// length.
  std::vector<double> prices_at(double rate) const {
    std::vector<double> prices(jobs_);
    for (const Arc& arc : network_.arcs()) {
      const Run& run = intervals_[arc.interval];
      prices[arc.job] = std::max(prices[arc.job], arc.weight - rate * real(run.end - run.start));
    }
    return prices;
  }

  std::vector<double> opening_prices() {
    double best_rate = 0;
    double least = relax(prices_at(0));
    double rate = heaviest_;
    for (int halving = 0; halving < 30; ++halving, rate /= 2) {
      const double limit = relax(prices_at(rate));
      if (limit < least) best_rate = rate;
      least = std::min(least, limit);
    }
    return prices_at(best_rate);
  }

  std::vector<int> first_columns(Stop& stop) {
    if (intervals_.size() <= 1000) return indices(count(intervals_));
    using search::Multipliers;
    Multipliers prices(opening_prices(), Multipliers::Goal::lower,
                       Multipliers::Domain::nonnegative);
    std::vector<double> average(intervals_.size());
    std::vector<double> slope(jobs_);
    // Scaling up the new shares, not down the old ones, keeps each round to the path's length.
    double scale = 1;
    for (int round = 0; round < 1200 && !stop.requested(); ++round) {
      const double limit = relax(prices.trial());
      std::fill(slope.begin(), slope.end(), 1);
      for (const int arc : path_) slope[network_.arcs()[arc].job] -= capacity_;
      const double share = prices.update(limit, slope, 0.95 * *bound_);
      if (round > 0) scale /= 1 - share;
      for (const int arc : path_) average[arc] += share * scale * capacity_;
    }
    std::vector<int> used = indices(count(intervals_));
    std::erase_if(used, [&](int arc) { return average[arc] < 0.003 * scale; });
    return used;
  }

  /// For each node, the arc into it that gains most at the LP's duals, if one gains.
  std::vector<int> priced_columns() const {
    std::vector<double> duals(load_.row(steps()) + 1);
    for (int row = 0; row < load_.row(steps()); ++row) duals[row] = program_.dual(row);
    std::vector<int> wanted;
    double most = 0;
    for (int index = 0; index < count(network_.arcs()); ++index) {
      const Arc& arc = network_.arcs()[index];
      const double gain = arc.weight / heaviest_ - duals[arc.job] - duals[load_.row(arc.from)] +
                          duals[load_.row(arc.to)];
      if (included_[index] || gain <= 1e-9) continue;
      const bool rival = !wanted.empty() && network_.arcs()[wanted.back()].to == arc.to;
      if (rival && gain <= most) continue;
      if (rival) wanted.pop_back();
      wanted.push_back(index);
      most = gain;
    }
    return wanted;
  }

  std::vector<Fraction> current_fractions() const {
    std::vector<Fraction> fractions;
    for (int column = 0; column < count(columns_); ++column) {
      const double share = program_.value(steps() + column);
      if (share > 1e-9)
        fractions.push_back({intervals_[network_.arcs()[columns_[column]].interval], share});
    }
    return fractions;
  }

  const std::vector<Run>& intervals_;
  TimeNetwork network_;
  int jobs_;
  double capacity_;
  /// The LP's weights are divided by this.
  double heaviest_ = 1;
  lp::Program program_{lp::Sense::maximise};
  /// After the jobs' rows.
  lp::LoadRows load_;
  std::vector<bool> included_;
  /// The arc of each column after the idle ones.
  std::vector<int> columns_;
  std::vector<int> path_;
  std::optional<double> bound_;
};

}  // namespace

FractionalSchedule solve_interval_lp(const Instance& instance, const std::vector<Run>& intervals,
                                     int capacity, Stop& stop) {
  return ColumnGeneration(instance, intervals, capacity).solve(stop);
}

}  // namespace slotwise::throughput
