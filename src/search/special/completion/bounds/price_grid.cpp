#include "search/special/completion/bounds/price_grid.hpp"

#include <algorithm>

namespace slotwise::completion::anytime {

/// The cheapest ticks that a preempted job can have between its release and a time that grows.
class PriceGrid::Cheapest {
 public:
  struct Ticks {
    double price;
    Time start;
    Time count;

    bool operator<(const Ticks& other) const {
      return price < other.price || (price == other.price && start < other.start);
    }
  };

  Cheapest(const PriceGrid& grid, const Window& window)
      : grid_(grid),
        prices_(&grid.prices_[grid.at(grid.row_of(window.machine), 0)]),
        now_(window.release),
        cell_(grid.cell_of(now_)),
        spare_(-window.length) {}

  /// Returns their price.
  double until(Time end) {
    while (now_ < end) {
      const Time edge = cell_ == grid_.cells_ ? end_of_time : (cell_ + 1) * grid_.step_;
      const Time reached = std::min(end, edge);
      take({prices_[cell_], now_, reached - now_});
      now_ = reached;
      if (now_ == edge) ++cell_;
    }
    return price_;
  }

  /// The most that it would save, net of the delay, to go on until `end`, in this cell or the next.
  double saving(Weight weight, Time end) const {
    if (held_.empty()) return 0;
    const double cheapest = std::min(prices_[cell_], prices_[grid_.cell_of(end)]);
    return std::max(0.0, held_.front().price - cheapest - real(weight)) * real(end - now_);
  }

  const std::vector<Ticks>& held() const { return held_; }

 private:
  void take(const Ticks& ticks) {
    if (spare_ == 0 && (held_.empty() || held_.front() < ticks)) return;
    held_.push_back(ticks);
    std::push_heap(held_.begin(), held_.end());
    price_ += ticks.price * real(ticks.count);
    for (spare_ += ticks.count; spare_ > 0;) {
      Ticks& dearest = held_.front();
      const Time dropped = std::min(spare_, dearest.count);
      price_ -= dearest.price * real(dropped);
      spare_ -= dropped;
      dearest.count -= dropped;
      if (dearest.count > 0) break;
      std::pop_heap(held_.begin(), held_.end());
      held_.pop_back();
    }
  }

  const PriceGrid& grid_;
  const double* prices_;
  Time now_;
  int cell_;
  Time spare_;
  double price_ = 0;
  std::vector<Ticks> held_;
};

PriceGrid::PriceGrid(const Shop& shop, Time step, int cells)
    : preemptive_(shop.preemptive),
      step_(step),
      shift_(__builtin_ctzll(step)),
      cells_(cells),
      rows_(shop.unrelated ? shop.machines : 1),
      machines_per_row_(shop.machines / rows_),
      prices_(at(rows_ + 1, 0)),
      sums_(prices_.size()),
      cheapest_row_(cells) {}

void PriceGrid::set(std::span<const double> prices) {
  for (int cell = 0; cell < cells_; ++cell) {
    int cheapest = 0;
    for (int row = 0; row < rows_; ++row) {
      prices_[at(row, cell)] = prices[row * cells_ + cell];
      if (prices_[at(row, cell)] < prices_[at(cheapest, cell)]) cheapest = row;
    }
    cheapest_row_[cell] = cheapest;
    prices_[at(rows_, cell)] = prices_[at(cheapest, cell)];
    for (int row = 0; row <= rows_; ++row) {
      sums_[at(row, cell + 1)] = sums_[at(row, cell)] + prices_[at(row, cell)] * real(step_);
    }
  }
  for (int row = 0; row <= rows_; ++row) {
    std::fill_n(&sums_[at(row, cells_ + 1)], cells_, sums_[at(row, cells_)]);
  }
}

double PriceGrid::paid(int row, Time time) const {
  const int cell = cell_of(time);
  return sums_[at(row, cell)] + prices_[at(row, cell)] * real(time - cell * step_);
}

double PriceGrid::total() const {
  double sum = 0;
  for (int row = 0; row < rows_; ++row) sum += sums_[at(row, cells_)];
  return sum * machines_per_row_;
}

// The cost is linear in the start, but for one bend, where the job's end passes into the next cell.
std::pair<double, Time> PriceGrid::best_start(const Window& window, Time from, Time to) const {
  const int row = row_of(window.machine);
  const auto cost = [&](Time start) {
    const Time end = start + window.length;
    return std::pair(real(window.weight) * real(end) + paid(row, end) - paid(row, start), start);
  };
  if (cell_of(from) == cells_ || from == to) return cost(from);
  const Time bend = from + step_ - ((from + window.length).get() & (step_.get() - 1));
  return std::min({cost(from), cost(std::min(bend, to)), cost(to)});
}

// `best_start` for whole cells, in a form that vectorises.
void PriceGrid::whole_job_costs(const Window& window, int first, int last, double* costs) const {
  const double* price = &prices_[at(row_of(window.machine), 0)];
  const double* sum = &sums_[at(row_of(window.machine), 0)];
  const int span = cell_of(window.length);
  const double weight = real(window.weight);
  const double step = real(step_);
  const double length = real(window.length);
  const double over = real(window.length.get() & (step_.get() - 1));
  const double before_bend = std::min(step - over, step - 1);
  const double after_bend = step - 1 - before_bend;
  if (step_ == 1) {
    for (int cell = first; cell <= last; ++cell) {
      costs[cell] = weight * (cell + length) + sum[cell + span] - sum[cell];
    }
    return;
  }
  for (int cell = first; cell <= last; ++cell) {
    const double at_edge =
        weight * (cell * step + length) + sum[cell + span] + over * price[cell + span] - sum[cell];
    const double to_bend = before_bend * (weight + price[cell + span] - price[cell]);
    const double to_end = to_bend + after_bend * (weight + price[cell + span + 1] - price[cell]);
    costs[cell] = at_edge + std::min(0.0, std::min(to_bend, to_end));
  }
}

void PriceGrid::job_costs(const Window& window, Time earliest, Time latest, double* costs) const {
  const int first = cell_of(earliest);
  const int last = cell_of(latest);
  const auto from = [&](int cell) { return std::max(earliest, cell * step_); };
  const auto to = [&](int cell) {
    return cell == cells_ ? latest : std::min(latest, (cell + 1) * step_ - 1);
  };
  if (preemptive_) {
    Cheapest cheapest(*this, window);
    for (int cell = first; cell <= last; ++cell) {
      const Time end = from(cell) + window.length;
      const Time last_end = to(cell) + window.length;
      double price = cheapest.until(end);
      if (last_end > end) {
        price -= cheapest.saving(window.weight, last_end);
        price = std::max(price, cheapest.until(last_end));
      }
      costs[cell] = real(window.weight) * real(end) + price;
    }
    return;
  }
  costs[first] = best_start(window, earliest, to(first)).first;
  whole_job_costs(window, first + 1, last - 1, costs);
  if (last > first) costs[last] = best_start(window, from(last), latest).first;
}

Time PriceGrid::add_use(const Window& window, Time earliest, Time latest, int cell,
                        std::span<double> use) const {
  const int row = row_of(window.machine);
  const auto add = [&](Time start, Time end) {
    for (int in = cell_of(start); in < cells_ && in * step_ < end; ++in) {
      const Time ticks = std::min(end, (in + 1) * step_) - std::max(start, in * step_);
      use[(row == rows_ ? cheapest_row_[in] : row) * cells_ + in] += real(ticks);
    }
  };
  const Time from = std::max(earliest, cell * step_);
  const Time to = cell == cells_ ? latest : std::min(latest, (cell + 1) * step_ - 1);
  if (preemptive_) {
    Cheapest cheapest(*this, window);
    cheapest.until(from + window.length);
    if (cheapest.saving(window.weight, to + window.length) > 0) cheapest.until(to + window.length);
    for (const Cheapest::Ticks& ticks : cheapest.held())
      add(ticks.start, ticks.start + ticks.count);
    return from + window.length;
  }
  const Time start = best_start(window, from, to).second;
  add(start, start + window.length);
  return start + window.length;
}

}  // namespace slotwise::completion::anytime
