#include "search/special/completion/bounds/first_prices.hpp"

#include <utility>

#include "papers/completion/relaxations/fast_machine.hpp"

namespace slotwise::completion::anytime {
namespace {

/// The ticks from some time to the end of the busy stretch, grouped by the least density so far.
class Backlog {
 public:
  /// Goes back in time by `ticks` at this density, which is 0 for idle time.
  void extend(double ticks, double density) {
    for (; !groups_.empty() && groups_.back().density >= density; groups_.pop_back()) {
      ticks += groups_.back().ticks;
    }
    groups_.push_back({ticks, density, price() + ticks * density});
  }

  double price() const { return groups_.empty() ? 0 : groups_.back().price; }

 private:
  struct Group {
    double ticks;
    double density;
    double price;
  };

  std::vector<Group> groups_;
};

void price_row(const std::vector<Task>& tasks, int machines, const PriceGrid& grid, double* row) {
  const std::vector<Stint> stints =
      run_fast_machine({.machines = machines}, tasks, Priority::ratio);
  Backlog backlog;
  int cell = grid.cells() - 1;
  double now = 1e30;
  const auto go_back = [&](double to, double density) {
    for (; cell >= 0 && (cell + 0.5) * real(grid.step()) >= to; --cell) {
      const double middle = (cell + 0.5) * real(grid.step());
      backlog.extend(std::exchange(now, middle) - middle, density);
      row[cell] = backlog.price();
    }
    if (now > to) backlog.extend(std::exchange(now, to) - to, density);
  };
  for (auto stint = stints.rbegin(); stint != stints.rend(); ++stint) {
    if (stint->work == 0) continue;
    const Task& task = tasks[stint->job];
    go_back(static_cast<double>(stint->start + stint->work) / machines, 0);
    go_back(static_cast<double>(stint->start) / machines, real(task.weight) / real(task.length));
  }
}

}  // namespace

std::vector<double> first_prices(const Shop& shop, const std::vector<Run>& spans,
                                 const PriceGrid& grid) {
  std::vector<std::vector<Task>> tasks(grid.rows());
  for (const Run& span : spans) {
    const Window& window = shop.windows[span.window];
    tasks[grid.row_of(span.machine)].push_back({window.release, window.length, window.weight});
  }
  std::vector<double> prices(grid.rows() * grid.cells());
  for (int row = 0; row < grid.rows(); ++row) {
    price_row(tasks[row], shop.machines / grid.rows(), grid, &prices[row * grid.cells()]);
  }
  return prices;
}

}  // namespace slotwise::completion::anytime
