#include "search/special/machines/negotiation.hpp"

#include <algorithm>

#include "search/make_method.hpp"
#include "search/special/machines/fleet.hpp"

namespace slotwise::machines {
namespace {

/// A cell costs its weight, and this many times that where the job would overfill it.
constexpr int full_cell_factor = 3;
constexpr int least_weight = 4;
constexpr int most_weight = 1 << 24;
/// After each sweep an overfull cell gains this, and one with room loses 1.
constexpr int rise = 4;

}  // namespace

Negotiation::Negotiation(const Instance& instance, const std::vector<int>& windows,
                         std::vector<Run> runs, std::int64_t size)
    : instance_(instance),
      cells_(cells_for(instance, windows, Extent::spans, size)),
      runs_(std::move(runs)),
      reaches_(instance.windows.size()),
      loads_(cells_.last()),
      weights_(cells_.last(), least_weight),
      sums_(cells_.last() + 1) {
  for (const int index : windows) {
    reaches_[index] = place_of(instance.windows[index].release, instance.windows[index].deadline);
  }
  for (const Run& run : runs_) {
    places_.push_back(place_of(run.start, run.end));
    occupy(places_.back(), 1);
  }
}

Negotiation::Place Negotiation::place_of(Time start, Time end) const {
  return {cells_.cell(start), cells_.cell(end - 1) + 1};
}

void Negotiation::occupy(Place place, int change) {
  const int full = change > 0 ? machines_ : machines_ + 1;
  int over = 0;
  for (int cell = place.from; cell < place.to; ++cell) {
    over += loads_[cell] >= full ? 1 : 0;
    loads_[cell] += change;
  }
  excess_ += over * change;
}

template <class PriceOf>
Work Negotiation::move(int job, Random& random, PriceOf price_of) {
  occupy(places_[job], -1);
  Work work = 30;
  std::int64_t least = INT64_MAX;
  int ties = 0;
  const Job& own = instance_.jobs[runs_[job].job];
  for (int index = own.first_window; index < own.end_window(); ++index) {
    const Window& window = instance_.windows[index];
    const Place reach = reaches_[index];
    std::int64_t sum = sums_[reach.from] = 0;
    for (int cell = reach.from; cell < reach.to; ++cell) {
      sum += price_of(cell);
      sums_[cell + 1] = sum;
    }
    int last = window.slack() == 0 ? reach.to - 1 : reach.from;
    int from = reach.from;
    for (Time start = window.release; start <= window.latest_start();
         start = cells_.begin(++from)) {
      last = cells_.cell_from(last, start + window.length - 1);
      const std::int64_t price = sums_[last + 1] - sums_[from];
      if (price > least) continue;
      ties = price < least ? 1 : ties + 1;
      least = price;
      if (ties > 1 && random.below(ties) > 0) continue;
      places_[job] = {from, last + 1};
      runs_[job] = {window.job, index, 0, start, start + window.length};
    }
    work += 2 * (reach.to - reach.from) + 4 * (from - reach.from);
  }
  occupy(places_[job], 1);
  return work;
}

bool Negotiation::is_crowded(int job) const {
  const Place place = places_[job];
  return *std::max_element(&loads_[place.from], &loads_[place.to - 1] + 1) > machines_;
}

void Negotiation::level(int machines, Random& random, Effort& effort) {
  const auto price_of = [&](int cell) {
    const std::int64_t over = std::clamp(loads_[cell] - machines + 4, 1, 8000);
    return over * over * over;
  };
  for (int job = 0; job < count(runs_) && !effort.done(); ++job)
    effort.spend(move(job, random, price_of));
}

void Negotiation::reprice() {
  for (int cell = 0; cell < cells_.last(); ++cell) {
    int& weight = weights_[cell];
    if (loads_[cell] > machines_) weight = std::min(weight + rise, most_weight);
    if (loads_[cell] < machines_) weight = std::max(weight - 1, least_weight);
  }
}

bool Negotiation::fit(int machines, Random& random, Effort& effort) {
  const auto price_of = [&](int cell) {
    return weights_[cell] * (loads_[cell] >= machines_ ? full_cell_factor : 1);
  };
  machines_ = machines;
  excess_ = 0;
  for (const int load : loads_) excess_ += std::max(0, load - machines);
  while (excess_ > 0 && effort.spend(2 * cells_.last())) {
    for (int left = count(runs_); left > 0 && excess_ > 0; --left) {
      next_ = (next_ + 1) % count(runs_);
      const bool stays = count(runs_) > many_jobs && !is_crowded(next_);
      if (!effort.spend(stays ? 20 : move(next_, random, price_of))) break;
    }
    reprice();
  }
  return excess_ == 0;
}

namespace {

std::int64_t first_size(const Fleet& fleet) {
  return std::max<std::int64_t>(300'000, 20 * Work{count(fleet.windows())});
}

/// Spreads the load of a large instance, and then takes away one machine at a time.
bool spread_load(search::Search& search, Effort& /*effort*/) {
  if (count(search.instance.jobs) <= Negotiation::many_jobs || search.incumbent.done())
    return false;
  const Fleet& fleet = search.shared<Fleet>();
  if (fleet.jobs == 0 || !search.incumbent.has_time_for(2 * fleet.pass())) return false;
  Effort effort(search.incumbent, 1000 * Work{fleet.jobs});
  Negotiation negotiation(search.instance, fleet.windows(), fleet.best_runs(), first_size(fleet));
  negotiation.level(fleet.bound(), search.random, effort);
  std::vector<Run> best;
  for (int peak = negotiation.peak();; peak = negotiation.peak()) {
    if (peak < fleet.value()) best = negotiation.runs();
    if (peak <= fleet.bound() || !negotiation.fit(peak - 1, search.random, effort)) break;
  }
  if (!best.empty()) fleet.offer(std::move(best), "Spreading the load");
  return false;
}

class NegotiationTurns : public search::Method {
 public:
  explicit NegotiationTurns(search::Search& search) : search_(search) {}

  bool run(Effort& effort) override {
    if (!search_.incumbent.has_time_for(2 * fleet_.pass())) return true;
    if (!negotiation_ || outgrown(size_, effort, 300))
      negotiation_.emplace(search_.instance, fleet_.windows(), fleet_.best_runs(), size_);
    for (bool fits = true; fits && !effort.done();) {
      fits = negotiation_->fit(target_.next(fleet_), search_.random, effort);
      target_.update(fits);
      if (negotiation_->peak() < fleet_.value())
        fleet_.offer(negotiation_->runs(), "Negotiating for time");
    }
    return true;
  }
  double share() const override { return search_.instance.shape.no_slack ? 2 : 0.5; }

 private:
  search::Search& search_;
  Fleet& fleet_ = search_.shared<Fleet>();
  std::int64_t size_ = first_size(fleet_);
  std::optional<Negotiation> negotiation_;
  Target target_;
};

}  // namespace
}  // namespace slotwise::machines

namespace slotwise::search {

extern const MethodType load_spreading{
    .name = "load spreading",
    .role = Role::start,
    .objectives = {Objective::machines},
    .supports = {},
    .make = make_stateless<machines::spread_load>,
};

extern const MethodType negotiation{
    .name = "negotiation",
    .role = Role::schedule,
    .objectives = {Objective::machines},
    .supports = {},
    .make = make_method<machines::NegotiationTurns>,
};

}  // namespace slotwise::search
