#include "search/special/packing/patterns.hpp"

#include <algorithm>

#include "search/tuning/packing.hpp"
#include "support/divide_up.hpp"

namespace slotwise::packing {
namespace {

namespace tuned = search::tuning::packing;

using Profit = std::int32_t;
/// The profit of a dual of 1.
constexpr Profit unit = 1 << 24;
/// Sums stop here, so that two can be added. No bound is drawn from one that has.
constexpr Profit most_profit = 32 * unit;
constexpr Profit improving = unit + unit / 200'000;

/// 1, 2, 4, … jobs of a type, back to back. Some of its blocks add up to any number.
struct Block {
  int type = 0;
  int jobs = 0;
  Time release = 0;
  Time deadline = 0;
  Time length = 0;
  Profit profit = 0;
};

class Knapsack {
 public:
  Knapsack(std::vector<Block> blocks, Time horizon, int cells)
      : blocks_(std::move(blocks)), most_steps_(tuned::steps_per_cell * cells) {
    while ((horizon >> shift_) >= cells) ++shift_;
    cells_ = cell(horizon) + 1;
    table_.resize(std::size_t{1} * (blocks_.size() + 1) * cells_);
    for (int block = count(blocks_) - 1; block >= 0; --block) fill_row(block);
    work = count(table_) / 2;
  }

  /// Adds the best pattern that begins with the block, if it improves. Returns a limit on its
  /// profit.
  Profit search_from(int first, std::vector<Pattern>& patterns) {
    const Block& block = blocks_[first];
    const Time end = block.release + block.length;
    const Profit limit = block.profit + ahead(first + 1, end);
    if (limit <= improving) return limit;
    best_ = shift_ == 0 ? std::min(limit, most_profit) - 1 : improving;
    found_.clear();
    path_ = {first};
    steps_ = 0;
    extend(end, block.profit);
    work += 4 * steps_;
    if (!found_.empty()) patterns.emplace_back();
    for (const int index : found_)
      patterns.back().insert(patterns.back().end(), blocks_[index].jobs, blocks_[index].type);
    complete &= steps_ <= most_steps_;
    return steps_ > most_steps_ ? limit : best_;
  }

  int blocks() const { return count(blocks_); }

  Work work = 0;
  bool complete = true;

 private:
  int cell(Time time) const { return static_cast<int>(time >> shift_); }
  Profit ahead(int block, Time free) const { return table_[block * cells_ + cell(free)]; }

  void fill_row(int index) {
    const Block& block = blocks_[index];
    Profit* const row = table_.data() + std::ptrdiff_t{index} * cells_;
    const Profit* const next = row + cells_;
    const int last = cell(block.deadline - block.length);
    const int released = cell(block.release);
    const int length = cell(block.length);
    const Profit profit = block.profit;
    for (int at = released; at <= last; ++at)
      row[at] = std::max(next[at], std::min(profit + next[at + length], most_profit));
    for (int at = 0; at < released; ++at) row[at] = std::max(next[at], row[released]);
    std::copy(next + last + 1, next + cells_, row + last + 1);
  }

  void extend(Time free, Profit profit) {
    if (profit > best_) {
      best_ = profit;
      found_ = path_;
    }
    for (int next = path_.back() + 1; best_ < most_profit && profit + ahead(next, free) > best_;
         ++next) {
      if (++steps_ > most_steps_) return;
      const Block& block = blocks_[next];
      const Time end = std::max(free, block.release) + block.length;
      if (end > block.deadline || profit + block.profit + ahead(next + 1, end) <= best_) continue;
      path_.push_back(next);
      extend(end, profit + block.profit);
      path_.pop_back();
    }
  }

  std::vector<Block> blocks_;
  Work most_steps_;
  int shift_ = 0;
  int cells_ = 0;
  /// By block and cell.
  std::vector<Profit> table_;
  std::vector<int> path_;
  std::vector<int> found_;
  Profit best_ = 0;
  Work steps_ = 0;
};

}  // namespace

Priced price_patterns(const std::vector<JobType>& types, const std::vector<int>& demands,
                      const std::vector<double>& duals, int cells, Effort& effort) {
  std::vector<Block> blocks;
  Value total = 0;
  for (int type = 0; type < count(types); ++type) {
    const JobType& job = types[type];
    const auto profit = static_cast<Value>(std::clamp(duals[type], 0.0, 1.0) * unit);
    total += profit * demands[type];
    Value left = std::min<Value>(demands[type], (job.deadline - job.release) / job.length);
    for (Value jobs = 1; left > 0 && profit > 0; left -= jobs, jobs = std::min(2 * jobs, left)) {
      blocks.push_back({type, static_cast<int>(jobs), job.release, job.deadline, job.length * jobs,
                        static_cast<Profit>(std::min<Value>(profit * jobs, most_profit))});
    }
  }
  Knapsack knapsack(std::move(blocks), types.back().deadline, cells);
  Priced priced;
  Profit most = 1;
  for (int first = 0; first < knapsack.blocks(); ++first)
    most = std::max(most, knapsack.search_from(first, priced.patterns));
  priced.complete = knapsack.complete;
  if (most < most_profit) priced.machines = divide_up(total, Value{most});
  effort.spend(knapsack.work + 100 * Work{count(types)});
  return priced;
}

}  // namespace slotwise::packing
