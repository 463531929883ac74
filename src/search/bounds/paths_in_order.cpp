#include "search/bounds/machine_paths.hpp"
#include "support/order.hpp"

namespace slotwise::bounds {
namespace {

/// Of the windows that take time.
std::vector<int> by_release_and_deadline(const Pool& pool) {
  std::vector<int> ranks = indices(count(pool.windows));
  std::erase_if(ranks, [&](int rank) { return pool.windows[rank].length == 0; });
  return sorted_by(std::move(ranks), [&](int rank) {
    return std::pair(pool.windows[rank].release, pool.windows[rank].deadline);
  });
}

class InOrder final : public MachinePaths {
 public:
  InOrder(const Pool& pool, Time width) {
    for (const PoolWindow& window : pool.windows) {
      if (window.length == 0)
        loose.push_back({window.job, window.index, window.gain, real(window.cost)});
    }
    int cells = 0;
    // Time that is in no window is cut out.
    Time origin = 0;
    Time covered = -end_of_time;
    for (const int rank : by_release_and_deadline(pool)) {
      const PoolWindow& window = pool.windows[rank];
      if (window.release >= covered) origin = window.release - cells * width;
      covered = window.deadline;
      add(window);
      const auto length = static_cast<int>(window.length / width);
      cells = static_cast<int>((window.deadline - origin) / width);
      const int first_end = static_cast<int>((window.release - origin) / width) + length;
      items_.push_back({length, first_end, cells, work});
      work += cells - first_end + 1;
    }
    taken_.resize(work);
    earned_.resize(cells + 1);
    work = work * 2 / 3 + cells + 12 * Work{count(items_)};
  }

  double best(std::vector<int>& path) override {
    int filled = 0;
    earned_[0] = 0;
    for (int i = 0; i < count(items_); ++i) {
      if (profit[i] <= 0) continue;
      const Item item = items_[i];
      const double own = profit[i];
      double* const earned = earned_.data();
      std::fill(earned + filled + 1, earned + item.last_end + 1, earned[filled]);
      filled = item.last_end;
      char* const taken = &taken_[item.first_choice];
      for (int end = item.last_end; end >= item.first_end; --end) {
        const double with = earned[end - item.length] + own;
        taken[end - item.first_end] = static_cast<char>(with > earned[end]);
        earned[end] = std::max(earned[end], with);
      }
    }
    for (int i = count(items_) - 1, end = filled; i >= 0; --i) {
      if (profit[i] <= 0) continue;
      const Item& item = items_[i];
      end = std::min(end, item.last_end);
      if (end < item.first_end || taken_[item.first_choice + end - item.first_end] == 0) continue;
      path.push_back(i);
      end -= item.length;
    }
    return earned_[filled];
  }

 private:
  /// In cells.
  struct Item {
    int length;
    int first_end;
    int last_end;
    /// Into `taken_`.
    Work first_choice;
  };

  std::vector<Item> items_;
  /// The most that the items so far earn by each time.
  std::vector<double> earned_;
  /// By item and time: whether it is part of that.
  std::vector<char> taken_;
};

}  // namespace

bool has_one_order(const Pools& pools, const Pool& pool) {
  if (pools.losses_vary()) return false;
  const std::vector<int> ranks = by_release_and_deadline(pool);
  return std::is_sorted(ranks.begin(), ranks.end(), [&](int a, int b) {
    return pool.windows[a].deadline < pool.windows[b].deadline;
  });
}

std::unique_ptr<MachinePaths> paths_in_order(const Pool& pool, Time width) {
  return std::make_unique<InOrder>(pool, width);
}

}  // namespace slotwise::bounds
