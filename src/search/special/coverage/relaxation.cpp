#include "search/special/coverage/relaxation.hpp"

#include <algorithm>
#include <cmath>

#include "papers/coverage/windows.hpp"
#include "support/distinct.hpp"
#include "support/order.hpp"

namespace slotwise::coverage {
namespace {

constexpr int finest_level = 6;
constexpr int steps_per_level = 200;
constexpr int most_restarts = 4;
constexpr Work most_work_per_step = 8'000'000;
constexpr int most_cells = 1'200'000;
constexpr double most_copies = 1e6;

/// Pooling machines that differ is a relaxation too, but a weak one.
bool needs_a_line_each(const Instance& instance) {
  if (machines_are_alike(instance)) return false;
  double copies = 0;
  for (const Window& window : instance.windows)
    copies += window.machine == any_machine ? instance.machines - 1 : 0;
  return copies <= most_copies;
}

RentLine grid_on(const std::vector<Time>& events, int level) {
  std::vector<Time> points;
  for (int i = 0; i + 1 < count(events); i += 1 << std::max(0, -level)) {
    const Time span = events[i + 1] - events[i];
    const Time parts = std::min(span, Time{1} << std::max(0, level));
    for (Time part = 0; part < parts; ++part) points.push_back(events[i] + span * part / parts);
  }
  points.push_back(events.back());
  return RentLine(search::TimeGrid(std::move(points)));
}

}  // namespace

Relaxation::Relaxation(const Instance& instance, Incumbent& incumbent, double toll)
    : instance_(instance),
      incumbent_(incumbent),
      events_(needs_a_line_each(instance) ? instance.machines : 1, {0, instance.horizon}) {
  while (trial_.unit_bits < 24 && (instance.horizon >> (59 - trial_.unit_bits)) == 0)
    ++trial_.unit_bits;
  trial_.tolls.assign(events_.size(), toll * real(trial_.unit()));
  trial_.profits.resize(instance.jobs.size());
  list_options();
  lay_grid();
  const Work affordable = 100'000 + 12 * Work{count(options_)};
  while (work_per_step_ >> -level_ > affordable) --level_;
  if (level_ < 0) lay_grid();
  start_multipliers(trial_, 0.4);
}

void Relaxation::list_options() {
  const auto first_release = [&](int window) {
    return instance_.windows[instance_.jobs[instance_.windows[window].job].first_window].release;
  };
  double squares = 0;
  for (const int index : sorted_by(lasting_windows(instance_), first_release)) {
    const Window& window = instance_.windows[index];
    const int first = events_.size() == 1 ? 0 : std::max(window.machine, 0);
    for (int line = first; line < (window.machine == any_machine ? count(events_) : first + 1);
         ++line) {
      if (events_.size() > 1 && instance_.shape.budget &&
          window.cost > instance_.budgets[account_of(line)])
        continue;
      options_.push_back(
          {{window.release, window.latest_start(), window.length}, window.cost, window.job, line});
      events_[line].insert(events_[line].end(), {window.release, window.deadline});
    }
    squares += real(window.cost) * real(window.cost) / real(window.length) /
               instance_.jobs[window.job].window_count;
  }
  toll_scale_ = std::sqrt(squares / (account_of(count(events_) - 1) + 1)) / 2 + 1e-9;
  for (std::vector<Time>& events : events_) {
    sort_distinct(events);
  }
}

void Relaxation::lay_grid() {
  trial_.lines.clear();
  first_multiplier_.clear();
  scales_.clear();
  for (const std::vector<Time>& events : events_) {
    const search::TimeGrid& grid = trial_.lines.emplace_back(grid_on(events, level_)).grid;
    first_multiplier_.push_back(count(scales_));
    for (int cell = 0; cell < grid.last(); ++cell)
      scales_.push_back(std::sqrt(real(grid.width(cell))));
    scales_.push_back(1);
  }
  first_multiplier_.push_back(count(scales_));
  scales_.resize(scales_.size() + account_of(count(events_) - 1) + 1, toll_scale_);
  work_per_step_ = 4 * Work{count(scales_)};
  for (Option& option : options_) {
    const search::TimeGrid& grid = trial_.lines[option.line].grid;
    search::Slide& run = option.run;
    run.from = grid.cell(run.start);
    run.to = grid.cell(run.end());
    work_per_step_ += 4 + 2 * (grid.cell(run.latest_start) - run.from);
  }
}

/// Rents at 0 or at the full worth make many runs tie, and from such a corner no short step gains.
/// So they are first moved towards the middle, by the share `blur`.
void Relaxation::start_multipliers(const Prices& from, double blur) {
  std::vector<double> start(scales_.size());
  for (int line = 0; line < count(events_); ++line) {
    const RentLine& old = from.lines[line];
    const search::TimeGrid& grid = trial_.lines[line].grid;
    for (int cell = 0; cell < grid.cells(); ++cell) {
      const Money rate = old.slope[old.grid.cell(grid.begin(cell))];
      start[first_multiplier_[line] + cell] =
          (1 - blur) * real(rate) + blur * real(trial_.unit()) / 2;
    }
    start[first_multiplier_.back() + account_of(line)] = from.tolls[line] * (1 - blur / 2);
  }
  for (int i = 0; i < count(start); ++i) start[i] *= scales_[i] / real(trial_.unit());
  multipliers_.emplace(std::move(start), search::Multipliers::Goal::lower,
                       search::Multipliers::Domain::nonnegative);
  steps_on_level_ = 0;
}

bool Relaxation::refine() {
  const bool worthwhile = level_ < 0 || (level_ < finest_level && !instance_.shape.no_slack);
  if (!worthwhile || 2 * work_per_step_ > most_work_per_step || 2 * count(scales_) > most_cells)
    return false;
  const std::size_t before = scales_.size();
  ++level_;
  lay_grid();
  if (scales_.size() == before) {
    if (level_ > 0) level_ = finest_level;
    return false;
  }
  start_multipliers(best_, 0.01);
  return true;
}

void Relaxation::set_prices(const std::vector<double>& multipliers) {
  const double unit = real(trial_.unit());
  for (int line = 0; line < count(events_); ++line) {
    RentLine& rent = trial_.lines[line];
    for (int cell = 0, index = first_multiplier_[line]; cell < rent.grid.last(); ++cell, ++index)
      rent.slope[cell] =
          static_cast<Money>(std::min(1.0, multipliers[index] / scales_[index]) * unit);
    rent.accumulate();
    const double toll = multipliers[first_multiplier_.back() + account_of(line)] / toll_scale_;
    trial_.tolls[line] = std::min(toll, real(instance_.horizon)) * unit;
  }
}

void Relaxation::try_option(const Option& option, Choice& best) const {
  search::Slide run = option.run;
  const Money gross = (run.length << trial_.unit_bits) - trial_.charge(option.line, option.cost);
  const RentLine& rent = trial_.lines[option.line];
  while (best.profit < gross) {
    const Money profit = gross - rent.price_of(run);
    if (profit > best.profit) best = {profit, &option, run};
    if (!rent.grid.advance(run)) return;
  }
}

void Relaxation::count_run(const Choice& choice) {
  const Option& option = *choice.option;
  const search::Slide& run = choice.run;
  const search::TimeGrid& grid = trial_.lines[option.line].grid;
  const int offset = first_multiplier_[option.line];
  ++entering_[offset + run.from];
  --entering_[offset + run.to];
  slope_[offset + run.from] += real(run.start - grid.begin(run.from));
  slope_[offset + run.to] -= real(run.end() - grid.begin(run.to));
  if (instance_.shape.budget)
    slope_[first_multiplier_.back() + account_of(option.line)] -= real(option.cost);
}

/// Sets the profits and the slope, and returns the bound.
Wide Relaxation::evaluate() {
  slope_.assign(scales_.size(), 0);
  entering_.assign(scales_.size(), 0);
  Wide bound = 0;
  for (int next = 0; next < count(options_);) {
    const int job = options_[next].job;
    Choice best;
    for (; next < count(options_) && options_[next].job == job; ++next)
      try_option(options_[next], best);
    trial_.profits[job] = best.profit;
    bound += best.profit;
    if (best.option != nullptr) count_run(best);
  }
  const int machines = instance_.machines / count(events_);
  for (int line = 0; line < count(events_); ++line) {
    const RentLine& rent = trial_.lines[line];
    bound += Wide{rent.total()} * machines;
    int idle = machines;
    for (int cell = 0, index = first_multiplier_[line]; cell < rent.grid.last(); ++cell, ++index) {
      idle -= entering_[index];
      slope_[index] += idle * real(rent.grid.width(cell));
      // The rent cannot pass the tick's worth.
      if (rent.slope[cell] == trial_.unit()) slope_[index] = std::max(0.0, slope_[index]);
    }
  }
  for (int account = 0; account < count(instance_.budgets); ++account) {
    const int line = trial_.line_of(account);
    bound += trial_.allowance(line, instance_.budgets[account]);
    slope_[first_multiplier_.back() + line] += real(instance_.budgets[account]);
  }
  for (int i = 0; i < count(slope_); ++i) slope_[i] /= scales_[i];
  return bound;
}

bool Relaxation::improve(Effort& effort) {
  const double value = real(incumbent_.value().value_or(0));
  bool exhausted = false;
  do {
    const bool refined =
        (multipliers_->settled() || steps_on_level_ >= steps_per_level) && refine();
    if (!refined && multipliers_->settled()) {
      exhausted = restarts_ == most_restarts;
      if (exhausted) break;
      start_multipliers(best_, 0.05 / ++restarts_);
    }
    set_prices(multipliers_->trial());
    const Wide bound = evaluate();
    ++steps_on_level_;
    multipliers_->update(static_cast<double>(bound) / real(trial_.unit()), slope_,
                         std::min(value, 0.97 * real(incumbent_.bound().value_or(0))));
    if (best_bound_ && bound >= *best_bound_) continue;
    best_bound_ = bound;
    best_ = trial_;
    if (best_.in_ticks(bound) <= incumbent_.value()) break;
  } while (effort.spend(2 * work_per_step_));
  incumbent_.tighten(best_.in_ticks(*best_bound_), "A price on time and on cost");
  return !exhausted;
}

}  // namespace slotwise::coverage
