#include "papers/throughput/blocks/configuration_lp.hpp"

#include <algorithm>
#include <numeric>

#include "algorithm/totals.hpp"
#include "algorithm/window_lists.hpp"
#include "lp/program.hpp"
#include "model/errors.hpp"
#include "model/text.hpp"
#include "papers/throughput/blocks/price_packings.hpp"
#include "papers/throughput/blocks/price_sequences.hpp"
#include "support/order.hpp"

namespace slotwise::throughput::blocks {
namespace {

/// In the LP's units, in which the heaviest window weighs 1. Above GLPK's own tolerance.
constexpr double least_gain = 1e-6;
constexpr std::int64_t least_effort = 100;
constexpr std::int64_t most_effort = 100'000;
constexpr double most_candidates = 2e7;

class ColumnGeneration {
 public:
  ColumnGeneration(const Instance& instance, const Partition& blocks,
                   const std::vector<bool>& excluded, bool sharing, Stop& stop)
      : instance_(instance), blocks_(blocks), sharing_(sharing), stop_(stop) {
    const std::vector<int> by_release = sorted_by_release(instance, all_windows(instance));
    double candidates = 0;
    for (const Block& block : blocks) {
      const bool late = stop.requested_after(count(by_release));
      windows_.push_back(late ? std::vector<int>{}
                              : windows_in(instance, block, by_release, excluded));
      penalties_.emplace_back(windows_.back().size());
      candidates += count(windows_.back());
      if (candidates > most_candidates)
        throw Refusal("Too many jobs fit into too many of its blocks. Use auto or local-ratio.");
    }
    for (const Window& window : instance.windows) unit_ = std::max(unit_, real(window.weight));
    for (int row = 0; row < jobs() + count(blocks); ++row) program_.add_row(lp::at_most(1));
    for (int block = 0; block < count(blocks); ++block) {
      if (blocks[block].runs.empty()) continue;
      add(block, blocks[block].runs);
      program_.exchange(jobs() + block, count(columns_) - 1);
      mixture_.configurations.push_back({block, blocks[block].runs, 1});
    }
    mixture_.value = real(weight_of(instance, runs_of(blocks)));
    mixture_.limit = real(total_weight(instance) - total_weight(instance, excluded));
  }

  Mixture solve(Trace& trace, int line) {
    const std::int64_t most_work = std::int64_t{1'500'000} * std::max(jobs(), 30);
    std::int64_t effort = least_effort;
    for (int round = 1; work_ < most_work && !mixture_.within(1e-7); ++round) {
      if (stop_.requested() || (!columns_.empty() && !solve_master())) break;
      const int added = price_blocks(effort, most_work);
      if (trace) trace.add(round_step(round, added, line));
      if (stop_.fired() || (added == 0 && (exact_ || effort == most_effort))) break;
      if (heuristic_ && stalled()) break;
      if (added == 0) effort *= 10;
    }
    if (!columns_.empty() && !stop_.fired()) solve_master();
    return mixture_;
  }

 private:
  int jobs() const { return count(instance_.jobs); }

  /// Ten rounds have gained less than a thousandth.
  bool stalled() const {
    return count(values_) > 10 && values_.back() < 1.001 * values_.end()[-11];
  }

  void add(int block, std::vector<Run> runs) {
    std::vector<lp::Term> terms{{jobs() + block}};
    for (const Run& run : runs) terms.push_back({run.job});
    program_.add_column(real(weight_of(instance_, runs)) / unit_, lp::at_least(0), terms);
    columns_.push_back({block, std::move(runs)});
  }

  bool solve_master() {
    if (program_.solve(stop_) != lp::Status::optimal) return false;
    mixture_.value = unit_ * program_.objective_value();
    mixture_.configurations.clear();
    const auto block = [&](int column) { return columns_[column].block; };
    for (const int column : sorted_by(indices(count(columns_)), block)) {
      columns_[column].share = program_.value(column);
      if (columns_[column].share > 1e-9) mixture_.configurations.push_back(columns_[column]);
    }
    // A rough count of the simplex method's steps times their cost.
    work_ += std::int64_t{5} * count(blocks_) * (program_.row_count() + count(columns_)) * 20;
    return true;
  }

  double price(int row) const { return columns_.empty() ? 0 : std::max(0.0, program_.dual(row)); }

  /// Returns the number of configurations that join the LP.
  int price_blocks(std::int64_t effort, std::int64_t most_work) {
    std::vector<double> prices(program_.row_count());
    for (int row = 0; row < count(prices); ++row) prices[row] = price(row);
    double limit = std::accumulate(prices.begin(), prices.begin() + jobs(), 0.0);
    const int before = count(columns_);
    exact_ = true;
    heuristic_ = false;
    values_.push_back(mixture_.value);
    for (int block = 0; block < count(blocks_); ++block) {
      if (work_ >= 2 * most_work || stop_.requested()) return count(columns_) - before;
      const double own_price = prices[jobs() + block];
      Pricing pricing = price_block(block, prices, effort);
      work_ += pricing.work;
      heuristic_ = heuristic_ || pricing.heuristic;
      limit += pricing.limit;
      exact_ = exact_ && pricing.limit <= own_price + least_gain;
      double profit = real(weight_of(instance_, pricing.runs)) / unit_;
      for (const Run& run : pricing.runs) profit -= prices[run.job];
      if (profit > own_price + least_gain) add(block, std::move(pricing.runs));
    }
    mixture_.limit = std::min(mixture_.limit, unit_ * limit * (1 + 1e-11));
    return count(columns_) - before;
  }

  Pricing price_block(int block, const std::vector<double>& prices, std::int64_t effort) {
    const Block& own = blocks_[block];
    PricingProblem problem{
        .machine = own.machine, .threshold = prices[jobs() + block] + 1e-10, .effort = effort};
    std::vector<int> slots;
    for (int slot = 0; slot < count(windows_[block]); ++slot) {
      const Window& window = instance_.windows[windows_[block][slot]];
      const double profit = real(window.weight) / unit_ - prices[window.job];
      if (profit <= 0) continue;
      slots.push_back(slot);
      problem.offers.push_back(
          {windows_[block][slot], window.job, std::max(window.release, own.start),
           std::min(window.deadline, own.end) - window.length, window.length, profit});
    }
    if (problem.offers.empty()) return {};
    number_jobs(instance_, problem);
    if (sharing_) return price_packings(instance_, problem, stop_);

    std::vector<double> penalties(problem.profit.size());
    for (int i = 0; i < count(slots); ++i)
      penalties[problem.offers[i].job] = penalties_[block][slots[i]];
    Pricing pricing = price_sequences(instance_, problem, penalties, stop_);
    for (int i = 0; i < count(slots); ++i)
      penalties_[block][slots[i]] = penalties[problem.offers[i].job];
    return pricing;
  }

  Step round_step(int round, int added, int line) const {
    const Units& units = instance_.units;
    return {
        .kind = StepKind::consider,
        .line = line,
        .reason = text(
            "Round ", round, ": with ", counted(count(columns_) - added, "configuration"),
            " the LP is worth ", units.weight_near(mixture_.value), ", and can reach at most ",
            units.weight_near(mixture_.limit), ". At its prices for the jobs, the search finds ",
            added == 0 ? "no better configuration."
                       : text("a better configuration for ", counted(added, "block"), ".")),
        .figures = {{"LP", units.values.to_user(mixture_.value)},
                    {"limit of the LP", units.values.to_user(mixture_.limit)}}};
  }

  const Instance& instance_;
  const Partition& blocks_;
  bool sharing_;
  Stop& stop_;
  /// For each block, its windows, and beside each its job's penalty in the last search.
  std::vector<std::vector<int>> windows_;
  std::vector<std::vector<double>> penalties_;
  /// The LP's weights are divided by this.
  double unit_ = 1;
  /// A row for each job, then one for each block.
  lp::Program program_{lp::Sense::maximise};
  std::vector<Configuration> columns_;
  Mixture mixture_;
  std::int64_t work_ = 0;
  /// The last round proved that no block has a better configuration.
  bool exact_ = false;
  /// The last round met a block that no effort could prove that for.
  bool heuristic_ = false;
  /// The LP's value in each round.
  std::vector<double> values_;
};

}  // namespace

Mixture solve_configuration_lp(const Instance& instance, const Partition& blocks,
                               const std::vector<bool>& excluded, bool sharing, Context& context,
                               int line) {
  return ColumnGeneration(instance, blocks, excluded, sharing, context.stop)
      .solve(context.trace, line);
}

}  // namespace slotwise::throughput::blocks
