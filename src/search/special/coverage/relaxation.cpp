#include "search/special/coverage/relaxation.hpp"

#include <algorithm>
#include <cmath>

#include "papers/coverage/windows.hpp"
#include "search/tuning/coverage.hpp"
#include "support/distinct.hpp"
#include "support/order.hpp"

namespace slotwise::coverage {

namespace tuned = search::tuning::coverage;

namespace {

/// Pooling machines that differ is a relaxation too, but a weak one.
bool needs_a_pool_each(const Instance& instance) {
  if (machines_are_alike(instance)) return false;
  double copies = 0;
  for (const Window& window : instance.windows)
    copies += window.machine == any_machine ? instance.machines - 1 : 0;
  return copies <= tuned::most_copies;
}

Curve grid_on(const std::vector<Time>& events, int level) {
  std::vector<Time> points;
  for (int i = 0; i + 1 < count(events); i += 1 << std::max(0, -level)) {
    const Time span = events[i + 1] - events[i];
    const Time parts = std::min(span, Time{1} << std::max(0, level));
    for (Time part = 0; part < parts; ++part) points.push_back(events[i] + span * part / parts);
  }
  points.push_back(events.back());
  return Curve(search::TimeGrid(std::move(points)));
}

}  // namespace

Relaxation::Relaxation(const Instance& instance, Incumbent& incumbent, double cost_price)
    : instance_(instance),
      incumbent_(incumbent),
      events_(needs_a_pool_each(instance) ? instance.machines : 1, {0, instance.horizon}) {
  while (trial_.unit_bits < 24 && (instance.horizon >> (59 - trial_.unit_bits)) == 0)
    ++trial_.unit_bits;
  trial_.cost_prices.assign(events_.size(), cost_price * real(trial_.unit()));
  trial_.profits.resize(instance.jobs.size());
  list_options();
  lay_grid();
  const Work affordable =
      tuned::first_step_work + tuned::first_step_work_per_window * Work{count(options_)};
  while (work_per_step_ >> -level_ > affordable) --level_;
  if (level_ < 0) lay_grid();
  start_multipliers(trial_, tuned::first_blur);
}

void Relaxation::list_options() {
  const auto first_release = [&](int window) {
    return instance_.windows[instance_.jobs[instance_.windows[window].job].first_window].release;
  };
  double squares = 0;
  for (const int index : sorted_by(lasting_windows(instance_), first_release)) {
    const Window& window = instance_.windows[index];
    const int first = events_.size() == 1 ? 0 : std::max(window.machine, 0);
    for (int pool = first; pool < (window.machine == any_machine ? count(events_) : first + 1);
         ++pool) {
      if (events_.size() > 1 && instance_.shape.budget &&
          window.cost > instance_.budgets[account_of(pool)])
        continue;
      options_.push_back(
          {{window.release, window.latest_start(), window.length}, window.cost, window.job, pool});
      events_[pool].insert(events_[pool].end(), {window.release, window.deadline});
    }
    squares += real(window.cost) * real(window.cost) / real(window.length) /
               instance_.jobs[window.job].window_count;
  }
  cost_scale_ = std::sqrt(squares / (account_of(count(events_) - 1) + 1)) / 2 + 1e-9;
  for (std::vector<Time>& events : events_) {
    sort_distinct(events);
  }
}

void Relaxation::lay_grid() {
  trial_.curves.clear();
  first_multiplier_.clear();
  scales_.clear();
  for (const std::vector<Time>& events : events_) {
    const search::TimeGrid& grid = trial_.curves.emplace_back(grid_on(events, level_)).grid;
    first_multiplier_.push_back(count(scales_));
    for (int cell = 0; cell < grid.last(); ++cell)
      scales_.push_back(std::sqrt(real(grid.width(cell))));
    scales_.push_back(1);
  }
  first_multiplier_.push_back(count(scales_));
  scales_.resize(scales_.size() + account_of(count(events_) - 1) + 1, cost_scale_);
  work_per_step_ = 8 * Work{count(scales_)};
  for (Option& option : options_) {
    const search::TimeGrid& grid = trial_.curves[option.pool].grid;
    search::Slide& run = option.run;
    run.from = grid.cell(run.start);
    run.to = grid.cell(run.end());
    work_per_step_ += 8 + 4 * (grid.cell(run.latest_start) - run.from);
  }
}

/// Prices at 0 or at the full worth make many runs tie, and from such a corner no short step gains.
/// So they are first moved towards the middle, by the share `blur`.
void Relaxation::start_multipliers(const Prices& from, double blur) {
  std::vector<double> start(scales_.size());
  for (int pool = 0; pool < count(events_); ++pool) {
    const Curve& old = from.curves[pool];
    const search::TimeGrid& grid = trial_.curves[pool].grid;
    for (int cell = 0; cell < grid.cells(); ++cell) {
      const Amount rate = old.slope[old.grid.cell(grid.begin(cell))];
      start[first_multiplier_[pool] + cell] =
          (1 - blur) * real(rate) + blur * real(trial_.unit()) / 2;
    }
    start[first_multiplier_.back() + account_of(pool)] = from.cost_prices[pool] * (1 - blur / 2);
  }
  for (int i = 0; i < count(start); ++i) start[i] *= scales_[i] / real(trial_.unit());
  multipliers_.emplace(std::move(start), search::Multipliers::Goal::lower,
                       search::Multipliers::Domain::nonnegative);
  steps_on_level_ = 0;
}

bool Relaxation::refine() {
  const bool worthwhile = level_ < 0 || (level_ < tuned::finest_level && !instance_.shape.no_slack);
  if (!worthwhile || 2 * work_per_step_ > tuned::most_work_per_step ||
      2 * count(scales_) > tuned::most_cells)
    return false;
  const std::size_t before = scales_.size();
  ++level_;
  lay_grid();
  if (scales_.size() == before) {
    if (level_ > 0) level_ = tuned::finest_level;
    return false;
  }
  start_multipliers(best_, tuned::refining_blur);
  return true;
}

void Relaxation::set_prices(const std::vector<double>& multipliers) {
  const double unit = real(trial_.unit());
  for (int pool = 0; pool < count(events_); ++pool) {
    Curve& curve = trial_.curves[pool];
    for (int cell = 0, index = first_multiplier_[pool]; cell < curve.grid.last(); ++cell, ++index)
      curve.slope[cell] =
          static_cast<Amount>(std::min(1.0, multipliers[index] / scales_[index]) * unit);
    curve.accumulate();
    const double cost_price =
        multipliers[first_multiplier_.back() + account_of(pool)] / cost_scale_;
    trial_.cost_prices[pool] = std::min(cost_price, real(instance_.horizon)) * unit;
  }
}

void Relaxation::try_option(const Option& option, Choice& best) const {
  search::Slide run = option.run;
  const Amount gross = (run.length << trial_.unit_bits) - trial_.charge(option.pool, option.cost);
  const Curve& curve = trial_.curves[option.pool];
  while (best.profit < gross) {
    const Amount profit = gross - curve.price_of(run);
    if (profit > best.profit) best = {profit, &option, run};
    if (!curve.grid.advance(run)) return;
  }
}

void Relaxation::count_run(const Choice& choice) {
  const Option& option = *choice.option;
  const search::Slide& run = choice.run;
  const search::TimeGrid& grid = trial_.curves[option.pool].grid;
  const int offset = first_multiplier_[option.pool];
  ++entering_[offset + run.from];
  --entering_[offset + run.to];
  slope_[offset + run.from] += real(run.start - grid.begin(run.from));
  slope_[offset + run.to] -= real(run.end() - grid.begin(run.to));
  if (instance_.shape.budget)
    slope_[first_multiplier_.back() + account_of(option.pool)] -= real(option.cost);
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
  for (int pool = 0; pool < count(events_); ++pool) {
    const Curve& curve = trial_.curves[pool];
    bound += Wide{curve.total()} * machines;
    int idle = machines;
    for (int cell = 0, index = first_multiplier_[pool]; cell < curve.grid.last(); ++cell, ++index) {
      idle -= entering_[index];
      slope_[index] += idle * real(curve.grid.width(cell));
      // The price cannot pass the tick's worth.
      if (curve.slope[cell] == trial_.unit()) slope_[index] = std::max(0.0, slope_[index]);
    }
  }
  for (int account = 0; account < count(instance_.budgets); ++account) {
    const int pool = trial_.pool_of(account);
    bound += trial_.allowance(pool, instance_.budgets[account]);
    slope_[first_multiplier_.back() + pool] += real(instance_.budgets[account]);
  }
  for (int i = 0; i < count(slope_); ++i) slope_[i] /= scales_[i];
  return bound;
}

bool Relaxation::improve(Effort& effort) {
  const double value = real(incumbent_.value().value_or(0));
  bool exhausted = false;
  do {
    const bool refined =
        (multipliers_->settled() || steps_on_level_ >= tuned::steps_per_level) && refine();
    if (!refined && multipliers_->settled()) {
      exhausted = restarts_ == tuned::most_restarts;
      if (exhausted) break;
      start_multipliers(best_, tuned::restart_blur / ++restarts_);
    }
    set_prices(multipliers_->trial());
    const Wide bound = evaluate();
    ++steps_on_level_;
    multipliers_->update(
        static_cast<double>(bound) / real(trial_.unit()), slope_,
        std::min(value, tuned::target_share * real(incumbent_.bound().value_or(0))));
    if (best_bound_ && bound >= *best_bound_) continue;
    best_bound_ = bound;
    best_ = trial_;
    if (best_.in_ticks(bound) <= incumbent_.value()) break;
  } while (effort.spend(work_per_step_));
  incumbent_.tighten(best_.in_ticks(*best_bound_), "A price on time and on cost");
  return !exhausted;
}

}  // namespace slotwise::coverage
