#include "search/special/completion/bounds/price_ascent.hpp"

#include <algorithm>
#include <utility>

#include "search/make_method.hpp"
#include "search/special/completion/bounds/first_prices.hpp"
#include "search/special/completion/lists/preemptive_list.hpp"
#include "support/divide_up.hpp"

namespace slotwise::completion::anytime {
namespace {

using search::Multipliers;

constexpr int first_cells = 32;
constexpr int most_cells = 8192;
constexpr Work most_numbers = 8'000'000;
/// Progress is judged after this many steps.
constexpr int stretch = 15;

int cells_for(Time reach, Time step) { return static_cast<int>(divide_up(reach, step)); }

}  // namespace

PriceAscent::PriceAscent(const Shop& shop, const Schedule& schedule)
    : shop_(shop), scope_(shop), mean_times_(shop.jobs), mean_use_(shop.windows.size()) {
  const std::vector<Run> spans = shop.spans(schedule);
  for (const Run& span : spans) {
    if (shop.windows[span.window].weight > 0) reach_ = std::max(reach_, span.end);
  }
  reach_ += reach_ / 16;
  Links links(shop, spans);
  const Work most =
      std::min<Work>(first_cells, 1 + most_numbers / (2 * shop.jobs + 8 * count(links.tolled)));
  Time step = 1;
  while (reach_ > step * most) step *= 2;
  relaxation_.emplace(shop, std::move(links), step, cells_for(reach_, step));
  std::vector<double> start = first_prices(shop, spans, relaxation_->grid());
  start.resize(relaxation_->size());
  begin(std::move(start));
}

void PriceAscent::begin(std::vector<double> multipliers) {
  slope_.resize(multipliers.size());
  ascent_.emplace(std::move(multipliers), Multipliers::Goal::raise,
                  Multipliers::Domain::nonnegative);
  steps_ = 0;
}

bool PriceAscent::at_finest() const {
  const PriceGrid& grid = relaxation_->grid();
  const Work per_cell = 2 * shop_.jobs + 10 * relaxation_->rows();
  const int most = std::min(most_cells, (shop_.preemptive ? 16 : 32) * shop_.jobs);
  return grid.step() == 1 || 2 * grid.cells() > most || 2 * grid.cells() * per_cell > most_numbers;
}

void PriceAscent::refine() {
  const int old_cells = relaxation_->grid().cells();
  const Time step = relaxation_->grid().step() / 2;
  const int cells = cells_for(reach_, step);
  std::vector<double> start;
  for (int row = 0; row < relaxation_->rows(); ++row) {
    const double* old = &ascent_->best()[row * old_cells];
    for (int cell = 0; cell < cells; ++cell) {
      const int neighbour = std::clamp(cell / 2 + (cell % 2 == 0 ? -1 : 1), 0, old_cells - 1);
      start.push_back(0.75 * old[cell / 2] + 0.25 * old[neighbour]);
    }
  }
  Links links = relaxation_->links();
  relaxation_.emplace(shop_, std::move(links), step, cells);
  begin(std::move(start));
}

void PriceAscent::step(Value value, Effort& effort) {
  const double bound = relaxation_->solve(scope_, ascent_->trial(), slope_, effort);
  if (effort.done()) return;
  if (steps_++ == 0) bound_ = earlier_bound_ = bound;
  bound_ = std::max(bound_, bound);
  // Aiming at the value itself would make the first steps on a new grid far too long.
  const double target = bound_ + 0.3 * (real(value) - bound_);
  const double share = std::min(0.5, relaxation_->climb(*ascent_, bound, slope_, target));
  for (double& use : mean_use_) use *= 1 - share;
  for (const Run& choice : relaxation_->choices()) {
    const double time = real(choice.end + (shop_.preemptive ? choice.end : choice.start)) / 2;
    mean_times_[choice.job] += share * (time - mean_times_[choice.job]);
    mean_use_[choice.window] += share;
  }
}

List PriceAscent::suggestion() const {
  List list{.order = order_by(shop_, mean_times_)};
  for (int job = 0; job < shop_.jobs; ++job) {
    const auto use = mean_use_.begin();
    const auto most = std::max_element(use + shop_.first_window(job), use + shop_.end_window(job));
    list.window.push_back(static_cast<int>(most - use));
  }
  return list;
}

void PriceAscent::run(Effort& effort, Incumbent& incumbent) {
  const auto report = [&] { incumbent.tighten(whole_bound(bound_), "Pricing the machines' time"); };
  while (effort.lasts() && !finished()) {
    if (steps_ > 0 && steps_ % stretch == 0) {
      report();
      const double gain = bound_ - std::exchange(earlier_bound_, bound_);
      const bool slow = gain <= 0.1 * (real(*incumbent.value()) - bound_);
      if (slow && steps_ > stretch && !at_finest()) refine();
    }
    step(*incumbent.value(), effort);
  }
  report();
  relaxation_->solve(scope_, ascent_->best(), slope_, effort);
  solved_ = !effort.done();
}

namespace {

class Pricing : public search::Method {
 public:
  explicit Pricing(search::Search& search) : search_(search) {}

  bool run(Effort& effort) override {
    Incumbent& incumbent = search_.incumbent;
    if (!incumbent.has_time_for(2 * shop_.pass())) return true;
    std::optional<PriceAscent>& ascent = prices_.ascent;
    // Less than a few steps in a turn would be of no use.
    if (effort.left() < 1000 * Work{count(shop_.windows)}) return true;
    if (!ascent) ascent.emplace(shop_, incumbent.schedule());
    ascent->run(effort, incumbent);
    if (!effort.begin(2 * shop_.pass())) return true;
    const List list = ascent->suggestion();
    offer_list(shop_, list, "Rounding the priced jobs", incumbent);
    if (!shop_.preemptive) prices_.suggested = schedule_list(shop_, list);
    return !ascent->finished();
  }
  double share() const override { return prices_.has_paths && !shop_.enumerable() ? 0.2 : 2; }

 private:
  search::Search& search_;
  const Shop& shop_ = search_.shared<Shop>();
  SharedAscent& prices_ = search_.shared<SharedAscent>();
};

}  // namespace
}  // namespace slotwise::completion::anytime

namespace slotwise::search {

extern const MethodType completion_prices{
    .name = "completion prices",
    .role = Role::bound,
    .objectives = {Objective::completion},
    .supports = {Feature::unrelated, Feature::precedence, Feature::preemption},
    .make = make_method<completion::anytime::Pricing>,
};

}  // namespace slotwise::search
