#include "search/special/machines/negotiation.hpp"

#include <algorithm>

#include "search/tuning/negotiation.hpp"

namespace slotwise::machines {
namespace {

namespace tuned = search::tuning::negotiation;

}  // namespace

Negotiation::Negotiation(const Instance& instance, const std::vector<int>& windows,
                         std::vector<Run> runs, std::int64_t size)
    : instance_(instance),
      cells_(cells_for(instance, windows, Extent::spans, size)),
      runs_(std::move(runs)),
      reaches_(instance.windows.size()),
      loads_(cells_.last()),
      weights_(cells_.last(), tuned::least_weight),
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
    // The cube of the load, from a little under the limit. The cap keeps the sums from overflow.
    const std::int64_t over = std::clamp(loads_[cell] - machines + 4, 1, 8000);
    return over * over * over;
  };
  for (int job = 0; job < count(runs_) && !effort.done(); ++job)
    effort.spend(move(job, random, price_of));
}

void Negotiation::reprice() {
  for (int cell = 0; cell < cells_.last(); ++cell) {
    int& weight = weights_[cell];
    if (loads_[cell] > machines_) weight = std::min(weight + tuned::rise, tuned::most_weight);
    if (loads_[cell] < machines_) weight = std::max(weight - 1, tuned::least_weight);
  }
}

bool Negotiation::fit(int machines, Random& random, Effort& effort) {
  const auto price_of = [&](int cell) {
    return weights_[cell] * (loads_[cell] >= machines_ ? tuned::full_cell_factor : 1);
  };
  machines_ = machines;
  excess_ = 0;
  for (const int load : loads_) excess_ += std::max(0, load - machines);
  while (excess_ > 0 && effort.spend(2 * cells_.last())) {
    for (int left = count(runs_); left > 0 && excess_ > 0; --left) {
      next_ = (next_ + 1) % count(runs_);
      const bool stays = count(runs_) > tuned::many_jobs && !is_crowded(next_);
      if (!effort.spend(stays ? 20 : move(next_, random, price_of))) break;
    }
    reprice();
  }
  return excess_ == 0;
}

}  // namespace slotwise::machines
