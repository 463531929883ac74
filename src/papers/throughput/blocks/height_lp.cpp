// Each row is the mean load of a cell less that of the cell before, so a column has at most five
// entries however long its interval. Columns are generated from the price of area in each cell.
#include "papers/throughput/blocks/height_lp.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

#include "algorithm/lanes.hpp"
#include "algorithm/totals.hpp"
#include "lp/load_rows.hpp"
#include "lp/program.hpp"
#include "support/order.hpp"

namespace slotwise::throughput::blocks {
namespace {

/// One of several unrelated machines, or all of several identical ones.
struct Lane {
  std::vector<int> windows;
  std::vector<Time> borders;
  lp::LoadRows load;
  /// The price of one machine's whole height up to each border.
  std::vector<double> paid;

  int cells() const { return count(borders) - 1; }
  /// The cell of a time, and how far into it the time lies, from 0 to 1.
  std::pair<int, double> locate(Time time) const {
    const auto next = std::upper_bound(borders.begin(), borders.end() - 1, time);
    return {next - borders.begin() - 1, real(time - next[-1]) / real(*next - next[-1])};
  }
  double paid_by(Time time) const {
    const auto [cell, part] = locate(time);
    return paid[cell] + part * (paid[cell + 1] - paid[cell]);
  }
};

class HeightLp {
 public:
  HeightLp(const Instance& instance, const std::vector<bool>& excluded, int cells)
      : instance_(instance),
        lanes_(lane_count(instance)),
        capacity_(instance.machines / count(lanes_)) {
    for (int job = 0; job < count(instance.jobs); ++job) program_.add_row(lp::at_most(1));
    for (int index = 0; index < count(instance.windows); ++index) {
      const Window& window = instance.windows[index];
      if (excluded[window.job]) continue;
      unit_ = std::max(unit_, real(window.weight));
      const MachineRange own = machines_of(window, count(lanes_));
      for (int lane = own.first; lane < own.end; ++lane) lanes_[lane].windows.push_back(index);
    }
    for (Lane& lane : lanes_) add_rows(lane, std::max(cells / count(lanes_), 1));
    result_.limit = real(total_weight(instance) - total_weight(instance, excluded));
  }

  HeightShares solve(Stop& stop) {
    std::vector<double> job_prices(instance_.jobs.size());
    while (add_columns(job_prices, stop) && program_.solve(stop) == lp::Status::optimal) {
      for (int job = 0; job < count(job_prices); ++job) job_prices[job] = program_.dual(job);
      for (Lane& lane : lanes_) read_prices(lane);
      result_.value = unit_ * program_.objective_value();
      result_.shares.clear();
      const int first = program_.column_count() - count(columns_);
      for (const int column :
           sorted_by(indices(count(columns_)), [&](int c) { return columns_[c].job; })) {
        const double share = program_.value(first + column);
        if (share > 1e-9) result_.shares.push_back({columns_[column], share});
      }
    }
    return result_;
  }

 private:
  /// Every time at which a run can start or end, or else an even selection from some of them.
  std::vector<Time> borders_for(const Lane& lane, int cells) {
    std::set<Time> times;
    const auto few = [&] { return count(times) <= cells + 1; };
    for (const int index : lane.windows) {
      const Window& window = instance_.windows[index];
      const Time step = 1 + window.slack() / (2 * cells);
      for (Time start = window.release; start <= window.latest_start() && few(); start += step)
        times.insert({start, start + window.length});
      times.insert({window.release, window.deadline});
      result_.exact = result_.exact && step == 1 && few();
    }
    if (few()) return {times.begin(), times.end()};
    std::vector<Time> marks;
    for (const int index : lane.windows) {
      const Window& window = instance_.windows[index];
      for (int part = 0; part <= 8; ++part)
        marks.push_back(window.release + (window.deadline - window.release) * part / 8);
    }
    std::sort(marks.begin(), marks.end());
    times.clear();
    for (std::int64_t cell = 0; cell <= cells; ++cell)
      times.insert(marks[cell * (count(marks) - 1) / cells]);
    return {times.begin(), times.end()};
  }

  void add_rows(Lane& lane, int cells) {
    lane.borders = borders_for(lane, cells);
    lane.paid.resize(lane.borders.size());
    lane.load = lp::LoadRows(program_, lane.cells(), capacity_);
    lane.load.start_idle(program_);
  }

  void read_prices(Lane& lane) const {
    const auto dual = [&](int cell) {
      return cell < lane.cells() ? program_.dual(lane.load.row(cell)) : 0;
    };
    for (int cell = 0; cell < lane.cells(); ++cell)
      lane.paid[cell + 1] = lane.paid[cell] + std::max(0.0, dual(cell) - dual(cell + 1));
  }

  double height(int job) const {
    return real(instance_.jobs[job].height) / real(std::max<Height>(instance_.capacity, 1));
  }

  /// The price is linear between the starts at which either end of the run meets a border.
  std::pair<double, Time> cheapest_start(const Lane& lane, const Window& window, Stop& stop) const {
    const auto priced = [&](Time start) {
      return std::pair(lane.paid_by(start + window.length) - lane.paid_by(start), start);
    };
    std::pair<double, Time> best = std::min(priced(window.release), priced(window.latest_start()));
    for (const Time shift : {Time{0}, window.length}) {
      auto border =
          std::upper_bound(lane.borders.begin(), lane.borders.end(), window.release + shift);
      for (; border != lane.borders.end() && *border - shift < window.latest_start(); ++border) {
        best = std::min(best, priced(*border - shift));
        stop.requested_after(20);
      }
    }
    return best;
  }

  /// Adds each job's best interval, if it beats the job's price. The same sums give the bound.
  bool add_columns(const std::vector<double>& job_prices, Stop& stop) {
    std::vector<double> gains(job_prices.size());
    std::vector<Run> best(job_prices.size());
    double area = 0;
    for (int machine = 0; machine < count(lanes_); ++machine) {
      const Lane& lane = lanes_[machine];
      if (!lane.paid.empty()) area += capacity_ * lane.paid.back();
      for (const int index : lane.windows) {
        if (stop.fired()) return false;
        const Window& window = instance_.windows[index];
        const auto [price, start] = cheapest_start(lane, window, stop);
        const double gain = real(window.weight) / unit_ - height(window.job) * price;
        if (gain <= gains[window.job]) continue;
        gains[window.job] = gain;
        best[window.job] = run_at(instance_, index, machine, start);
      }
    }
    const double limit = std::accumulate(gains.begin(), gains.end(), area);
    result_.limit = std::min(result_.limit, unit_ * limit * (1 + 1e-10));
    const int before = count(columns_);
    for (int job = 0; job < count(gains); ++job) {
      if (gains[job] > std::max(job_prices[job], 0.0) + 1e-6) add_column(best[job]);
    }
    return count(columns_) > before;
  }

  void add_column(const Run& run) {
    if (!known_.emplace(run.window, run.machine, run.start).second) return;
    const Lane& lane = lanes_[run.machine];
    std::map<int, double> change;
    for (const auto& [time, sign] : {std::pair(run.start, 1), std::pair(run.end, -1)}) {
      const auto [cell, part] = lane.locate(time);
      change[cell] += sign * (1 - part);
      change[cell + 1] += sign * part;
    }
    std::vector<lp::Term> terms{{run.job, 1}};
    for (const auto& [cell, amount] : change) {
      const double entry = amount * height(run.job);
      if (cell < lane.cells() && std::abs(entry) > 1e-12)
        terms.push_back({lane.load.row(cell), entry});
    }
    program_.add_column(real(instance_.windows[run.window].weight) / unit_, lp::at_least(0), terms);
    columns_.push_back(run);
  }

  const Instance& instance_;
  std::vector<Lane> lanes_;
  /// Of a lane, in machines.
  int capacity_;
  /// The LP's weights are divided by this.
  double unit_ = 1;
  lp::Program program_{lp::Sense::maximise};
  /// The last columns of the program.
  std::vector<Run> columns_;
  std::set<std::tuple<int, int, Time>> known_;
  HeightShares result_;
};

}  // namespace

HeightShares solve_height_lp(const Instance& instance, const std::vector<bool>& excluded, int cells,
                             Stop& stop) {
  return HeightLp(instance, excluded, cells).solve(stop);
}

}  // namespace slotwise::throughput::blocks
