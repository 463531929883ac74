#include "papers/machines/load_program.hpp"

#include <algorithm>

#include "model/errors.hpp"
#include "papers/machines/first_fit.hpp"
#include "papers/machines/prices/time_prices.hpp"
#include "papers/machines/quick_bound.hpp"
#include "papers/machines/workload.hpp"
#include "support/divide_up.hpp"
#include "support/order.hpp"

namespace slotwise::machines {
namespace {

/// The duals, which sum to 1, become whole prices that sum to about this.
constexpr double price_scale = 0x1p40;
/// Of LP1, before a load near its bound will do.
constexpr int exact_rounds = 60;
/// GLPK needs about 100 bytes for each.
constexpr int most_entries = 3'000'000;

}  // namespace

LoadProgram::LoadProgram(const Instance& instance, std::vector<int> windows,
                         std::vector<Need> needs, Grid grid)
    : instance_(instance),
      windows_(std::move(windows)),
      offsets_(job_offsets(instance, windows_)),
      needs_(std::move(needs)),
      grid_(std::move(grid)),
      bound_(quick_bound(outlines_of(instance, windows_)).machines),
      optimal_(windows_.empty()) {
  // First fit gives the simplex method its first basis.
  const std::vector<Run> runs = first_fit_runs(instance, windows_);
  std::vector<Fraction> shares;
  for (const int i : sorted_by(indices(count(runs)), [&](int i) { return runs[i].job; })) {
    shares.push_back({runs[i]});
  }
  measure(std::move(shares));
}

LoadProgram::Row LoadProgram::row_for(const Need& need) const {
  return {need, grid_.at_or_after(need.start + 1) - 1, grid_.at_or_before(need.end - 1) + 1};
}

bool LoadProgram::counts(const Row& row, const Run& run) const {
  return run.start <= row.last_start && run.end >= row.first_end &&
         (row.need.machines == 0 || row.need.counts_own ||
          !row.need.holds(instance_.windows[run.window]));
}

std::vector<LoadProgram::Row> LoadProgram::measure(std::vector<Fraction> shares) {
  std::vector<std::pair<Time, double>> changes;
  for (const Fraction& part : shares) {
    changes.emplace_back(grid_.at_or_before(part.run.start), part.share);
    changes.emplace_back(grid_.at_or_after(part.run.end), -part.share);
  }
  std::sort(changes.begin(), changes.end());
  std::vector<Row> rows;
  double running = 0;
  for (int i = 0; i + 1 < count(changes); ++i) {
    running += changes[i].second;
    if (changes[i].second < 0 || changes[i + 1].second > 0) continue;
    // The middle of a peak is the hardest to slip away from.
    const Time middle = grid_.at_or_before((changes[i].first + changes[i + 1].first - 1) / 2);
    rows.push_back(row_for({middle, grid_.at_or_after(middle + 1)}));
    rows.back().load = running;
  }
  for (const Need& need : needs_) {
    Row& row = rows.emplace_back(row_for(need));
    row.load = need.machines;
    for (const Fraction& part : shares) row.load += counts(row, part.run) ? part.share : 0;
  }
  double load = 0;
  for (const Row& row : rows) load = std::max(load, row.load);
  if (load < load_ + tolerance / 10) {
    load_ = load;
    solution_ = std::move(shares);
  }
  return rows;
}

void LoadProgram::build() {
  const int jobs = count(offsets_) - 1;
  program_.add_column(1, lp::at_least(0));
  for (int job = 0; job < jobs; ++job) program_.add_row(lp::exactly(1));
  for (int job = 0; job < jobs; ++job) {
    add_interval(job, solution_[job].run);
    program_.exchange(job, job + 1);
  }
  for (const Fraction& hint : hints_) {
    const auto place = std::lower_bound(windows_.begin(), windows_.end(), hint.run.window);
    if (place == windows_.end() || *place != hint.run.window) continue;
    const auto next = std::upper_bound(offsets_.begin(), offsets_.end(), place - windows_.begin());
    add_interval(static_cast<int>(next - offsets_.begin()) - 1, hint.run);
  }
  // A few intervals across each window spare many rounds.
  for (int job = 0; job < jobs; ++job) {
    for (int i = offsets_[job]; i < offsets_[job + 1]; ++i) {
      const Window& window = instance_.windows[windows_[i]];
      const Time step = std::max(window.length, window.slack() / 4);
      for (Time delay = 0; delay < window.slack() + step; delay += step) {
        const Time start = window.release + std::min(delay, window.slack());
        add_interval(job, run_at(instance_, windows_[i], 0, start));
      }
    }
  }
  add_rows(measure(solution_), real(bound_) - 1);
}

void LoadProgram::charge(const std::vector<lp::Term>& terms) {
  entries_ += count(terms);
  if (entries_ > most_entries) {
    throw Refusal("So many intervals overlap that its LP does not fit in memory. Use auto.");
  }
}

bool LoadProgram::add_rows(const std::vector<Row>& rows, double z) {
  const int before = count(rows_);
  for (const Row& row : rows) {
    if (row.load <= z + tolerance / 2) continue;
    if (!known_rows_.emplace(row.need.start, row.need.end, row.need.machines).second) continue;
    std::vector<lp::Term> terms{{0, -1}};
    for (int i = 0; i < count(intervals_); ++i) {
      if (counts(row, intervals_[i])) terms.push_back({i + 1});
    }
    charge(terms);
    program_.add_row(lp::at_most(-row.need.machines), terms);
    rows_.push_back(row);
  }
  return count(rows_) > before;
}

bool LoadProgram::add_interval(int job, const Run& run) {
  if (!known_intervals_.emplace(run.window, run.start).second) return false;
  std::vector<lp::Term> terms{{job}};
  for (int i = 0; i < count(rows_); ++i) {
    if (counts(rows_[i], run)) terms.push_back({count(offsets_) - 1 + i});
  }
  charge(terms);
  program_.add_column(0, lp::at_least(0), terms);
  intervals_.push_back(run);
  return true;
}

std::pair<std::int64_t, Run> LoadProgram::cheapest_run(int index,
                                                       const std::vector<PricedRow>& rows) const {
  const Window& window = instance_.windows[index];
  // Each row charges a range of starts.
  std::vector<std::pair<Time, std::int64_t>> changes{{window.release, 0},
                                                     {window.latest_start() + 1, 0}};
  for (const auto& [row, price] : rows) {
    const Time first = std::max(window.release, row.first_end - window.length);
    const Time last = std::min(window.latest_start(), row.last_start);
    if (first > last || !counts(row, run_at(instance_, index, 0, first))) continue;
    changes.emplace_back(first, price);
    changes.emplace_back(last + 1, -price);
  }
  std::sort(changes.begin(), changes.end());
  std::pair<std::int64_t, Time> best{INT64_MAX, 0};
  std::int64_t price = 0;
  for (int i = 0; i + 1 < count(changes); ++i) {
    price += changes[i].second;
    if (changes[i].first == changes[i + 1].first) continue;
    best = std::min(best, {price, (changes[i].first + changes[i + 1].first - 1) / 2});
  }
  return {best.first, run_at(instance_, index, 0, best.second)};
}

std::vector<std::pair<int, Run>> LoadProgram::price_intervals() {
  const int jobs = count(offsets_) - 1;
  std::vector<PricedRow> priced;
  std::int64_t prices = 0;
  std::int64_t paid = 0;
  for (int i = 0; i < count(rows_); ++i) {
    const auto price =
        static_cast<std::int64_t>(std::clamp(-program_.dual(jobs + i), 0.0, 1.0) * price_scale);
    if (price == 0) continue;
    priced.push_back({rows_[i], price});
    prices += price;
    paid += price * rows_[i].need.machines;
  }
  std::vector<std::pair<int, Run>> entering;
  for (int job = 0; job < jobs; ++job) {
    std::pair<std::int64_t, Run> best{INT64_MAX, {}};
    for (int i = offsets_[job]; i < offsets_[job + 1]; ++i) {
      const std::pair<std::int64_t, Run> own = cheapest_run(windows_[i], priced);
      if (own.first < best.first) best = own;
    }
    paid += best.first;
    if (real(best.first) / price_scale < program_.dual(job) - 1e-8) {
      entering.emplace_back(job, best.second);
    }
  }
  if (prices > 0) {
    bound_ = std::max(bound_, divide_up(paid, prices));
    least_load_ = std::max(least_load_, real(paid) / real(prices));
  }
  return entering;
}

bool LoadProgram::improve(Stop& stop) {
  if (optimal_) return false;
  if (intervals_.empty()) {
    const Value forced = forced_work_bound(instance_, windows_);
    if (std::exchange(bound_, std::max(bound_, forced)) < forced) return true;
    build();
  }
  if (program_.solve(stop, method_) == lp::Status::stopped) return false;

  std::vector<Fraction> shares;
  const auto job = [&](int i) { return intervals_[i].job; };
  for (const int i : sorted_by(indices(count(intervals_)), job)) {
    const double share = program_.value(i + 1);
    if (share > tolerance / 1000) shares.push_back({intervals_[i], share});
  }
  const std::vector<std::pair<int, Run>> entering = price_intervals();
  // One or the other, so that the last basis stays feasible for one of the two methods.
  bool grown = add_rows(measure(std::move(shares)), program_.objective_value());
  method_ = grown ? lp::Method::dual : lp::Method::primal;
  if (!grown) {
    for (const auto& [owner, run] : entering) grown |= add_interval(owner, run);
  }
  optimal_ = !grown || load_ <= least_load_ + tolerance / 2;
  return true;
}

void LoadProgram::solve(Stop& stop, Goal goal) {
  // In a large program the simplex method's duals are slow to prove ⌈z⌉; these come close quickly.
  if (count(offsets_) > 60 && !fits_on(bound_)) {
    TimePrices prices(instance_, windows_, 30'000);
    for (int step = 0; step < 1000 && !prices.settled() && !stop.requested(); ++step) {
      bound_ = std::max(bound_, prices.step(bound_ + 1));
    }
  }
  // The last digits of z take most of the rounds, and no guarantee depends on them.
  int more_rounds = goal == Goal::ceiling ? 0 : std::min(30, 2 + 1500 / count(offsets_));
  const auto is_close = [&](int round) {
    return needs_.empty() && round >= exact_rounds && load_ <= real(bound_) + 0.125;
  };
  for (int round = 0; (!fits_on(bound_) || more_rounds-- > 0) && !is_close(round); ++round) {
    if (!improve(stop)) return;
  }
}

}  // namespace slotwise::machines
