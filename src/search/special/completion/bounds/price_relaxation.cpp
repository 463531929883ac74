#include "search/special/completion/bounds/price_relaxation.hpp"

#include <algorithm>

#include "support/order.hpp"

namespace slotwise::completion::anytime {
namespace {

constexpr double impossible = __builtin_inf();
constexpr int most_links_per_job = 4;

Time earliest_slot(const Scope& scope, const Window& window) {
  return std::max(window.release, scope.earliest_end[window.job] - window.length);
}

}  // namespace

Scope::Scope(const Shop& shop) : windows(shop.windows), earliest_end(shop.jobs) {}

Links::Links(const Shop& shop, const std::vector<Run>& spans) : parent(shop.jobs, -1) {
  for (int job = 0; job < shop.jobs; ++job) {
    const std::span<const int> all = shop.predecessors(job);
    const std::vector<int> latest_first =
        sorted_by({all.begin(), all.end()}, [&](int earlier) { return -real(spans[earlier].end); });
    if (!latest_first.empty()) parent[job] = latest_first[0];
    for (int rank = 1; rank < std::min(most_links_per_job, count(latest_first)); ++rank) {
      tolled.emplace_back(latest_first[rank], job);
    }
  }
}

PriceRelaxation::PriceRelaxation(const Shop& shop, Links links, Time step, int cells)
    : shop_(shop),
      links_(std::move(links)),
      grid_(shop, step, cells),
      children_(shop.jobs),
      leaving_(shop.jobs),
      entering_(shop.jobs),
      subtree_(at(shop.jobs, 0)),
      tolls_(at(count(links_.tolled), 0)),
      own_(cells + 1),
      knock_on_(cells + 1),
      best_window_(subtree_.size()),
      choices_(shop.jobs) {
  for (int job = 0; job < shop.jobs; ++job) {
    if (links_.parent[job] >= 0) children_[links_.parent[job]].push_back(job);
  }
  for (int link = 0; link < count(links_.tolled); ++link) {
    leaving_[links_.tolled[link].first].push_back(link);
    entering_[links_.tolled[link].second].push_back(link);
  }
}

void PriceRelaxation::cost_subtree(const Scope& scope, int job) {
  const int cells = grid_.cells();
  const auto add_row = [&](double* to, const double* row, double sign) {
    for (int cell = 0; cell <= cells; ++cell) to[cell] += sign * row[cell];
  };
  std::fill(knock_on_.begin(), knock_on_.end(), 0);
  for (const int child : children_[job]) add_row(knock_on_.data(), &subtree_[at(child, 0)], 1);
  for (const int link : leaving_[job]) add_row(knock_on_.data(), &tolls_[at(link, 0)], 1);

  double* best = &subtree_[at(job, 0)];
  int* best_window = &best_window_[at(job, 0)];
  std::fill_n(best, cells + 1, impossible);
  for (int way = shop_.first_window(job); way < shop_.end_window(job); ++way) {
    const Window& window = scope.windows[way];
    const Time earliest = earliest_slot(scope, window);
    if (earliest > window.latest_start()) continue;
    grid_.job_costs(window, earliest, window.latest_start(), own_.data());
    // The job ends in the cell this far on, or in the next, which costs others no less.
    const int span = grid_.cell_of(window.length);
    const int last = grid_.cell_of(window.latest_start());
    for (int cell = grid_.cell_of(earliest); cell <= last; ++cell) {
      const double cost = own_[cell] + knock_on_[std::min(cells, cell + span)];
      best_window[cell] = cost < best[cell] ? way : best_window[cell];
      best[cell] = std::min(best[cell], cost);
    }
  }
  for (const int link : entering_[job]) add_row(best, &tolls_[at(link, 0)], -1);
  double least = impossible;
  for (int cell = cells; cell >= 0; --cell) best[cell] = least = std::min(least, best[cell]);
}

void PriceRelaxation::choose(const Scope& scope, std::span<double> slope) {
  const int cells = grid_.cells();
  const double step = real(grid_.step());
  const int prices = grid_.rows() * cells;
  std::fill_n(slope.begin(), prices, -step * shop_.machines / grid_.rows());
  std::fill(slope.begin() + prices, slope.end(), 0);
  std::vector<int> slot_cell(shop_.jobs);
  std::vector<int> end_cell(shop_.jobs);
  for (const int job : shop_.topological) {
    int cell = links_.parent[job] < 0 ? 0 : end_cell[links_.parent[job]];
    while (cell < cells && subtree_[at(job, cell)] == subtree_[at(job, cell + 1)]) ++cell;
    const int way = best_window_[at(job, cell)];
    const Window& window = scope.windows[way];
    const Time end =
        grid_.add_use(window, earliest_slot(scope, window), window.latest_start(), cell, slope);
    choices_[job] = {job, way, window.machine, end - window.length, end};
    slot_cell[job] = cell;
    end_cell[job] = std::min(cells, cell + grid_.cell_of(window.length));
  }
  for (int link = 0; link < count(links_.tolled); ++link) {
    const int end = end_cell[links_.tolled[link].first];
    const int slot = slot_cell[links_.tolled[link].second];
    const auto row = slope.begin() + prices + link * cells;
    std::fill(row + std::min(end, slot), row + std::max(end, slot), end > slot ? step : -step);
  }
}

double PriceRelaxation::solve(const Scope& scope, std::span<const double> multipliers,
                              std::span<double> slope, Effort& effort) {
  const int cells = grid_.cells();
  effort.spend(10 * Work{size()});
  grid_.set(multipliers);
  double magnitude = grid_.total();
  for (int link = 0; link < count(links_.tolled); ++link) {
    const double* toll = &multipliers[(grid_.rows() + link) * cells];
    for (int cell = 0; cell < cells; ++cell) {
      tolls_[at(link, cell + 1)] = tolls_[at(link, cell)] + toll[cell] * real(grid_.step());
    }
    magnitude += 2 * tolls_[at(link, cells)];
  }
  double bound = -grid_.total();
  for (int done = shop_.jobs - 1; done >= 0; --done) {
    const int job = shop_.topological[done];
    cost_subtree(scope, job);
    effort.spend(100 + 2 * cells +
                 shop_.window_count(job) * Work{40 + (shop_.preemptive ? 15 : 3) * cells});
    if (effort.done()) return 0;
    if (links_.parent[job] < 0) bound += subtree_[at(job, 0)];
  }
  if (bound == impossible) return bound;
  choose(scope, slope);
  // Each job's cost comes from a few sums for each cell, of numbers no larger than these.
  error_ =
      (magnitude + std::abs(bound)) * 1e-15 * (shop_.jobs + shop_.machines + 10.0) * (cells + 10.0);
  return bound - error_;
}

double PriceRelaxation::climb(search::Multipliers& ascent, double bound, std::span<double> slope,
                              double target) const {
  const double per_tick = 1 / real(grid_.step());
  for (double& part : slope) part *= per_tick;
  return ascent.update(bound * per_tick, slope, target * per_tick);
}

}  // namespace slotwise::completion::anytime
