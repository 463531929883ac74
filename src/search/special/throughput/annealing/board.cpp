#include "search/special/throughput/annealing/board.hpp"

#include <limits>

#include "search/special/throughput/annealing/sequence_layout.hpp"
#include "search/special/throughput/annealing/stacked_layout.hpp"
#include "support/order.hpp"

namespace slotwise::throughput {

Board::Board(const Pools& pools, Random& random)
    : worth(pools.instance.jobs.size()),
      pools_(pools),
      instance_(pools.instance),
      random_(random),
      layout_(instance_.shape.heights ? stacked_layout(instance_, random)
                                      : sequence_layout(instance_, random)),
      purse_(instance_),
      places_(instance_.jobs.size()),
      payers_(std::max(1, count(instance_.budgets))) {}

void Board::load(const Schedule& schedule) {
  const std::vector<Run>& runs = schedule.runs;
  for (const int i : sorted_by(indices(count(runs)), [&](int run) { return runs[run].start; })) {
    const Window& window = instance_.windows[runs[i].window];
    if (pools_.need(window) > 0) layout_->append(window, runs[i].machine, runs[i].start);
    book(runs[i].window, runs[i].machine);
  }
  layout_->finish_appending();
  work() += 150 * Work{count(runs)};
}

Schedule Board::schedule() {
  Schedule schedule;
  for (int job = 0; job < count(places_); ++job) {
    const Place& place = places_[job];
    if (place.window == nowhere) continue;
    const Window& window = instance_.windows[place.window];
    const Time start = pools_.need(window) > 0 ? layout_->start_of(job) : window.release;
    schedule.runs.push_back(run_at(instance_, place.window, place.machine, start));
  }
  work() += 8 * Work{count(places_)};
  return schedule;
}

int Board::find(int window, int tries, double noise, Opening& opening) {
  const Window& way = instance_.windows[window];
  const bool any = way.machine == any_machine;
  int machine = any ? random_.below(instance_.machines) : way.machine;
  if (pools_.need(way) == 0) {
    opening = {};
    return machine;
  }
  int found = nowhere;
  for (tries = any ? std::min(tries, instance_.machines) : 1; tries > 0; --tries) {
    if (layout_->find(way, machine, worth, noise, opening)) found = machine;
    if (found != nowhere && opening.victims.empty()) break;
    machine = machine + 1 == instance_.machines ? 0 : machine + 1;
  }
  return found;
}

void Board::put(int window, int machine, Spot spot, double its_worth) {
  changes_.push_back({true, window, machine, spot, its_worth});
  insert(window, machine, spot);
  worth[instance_.windows[window].job] = std::numeric_limits<double>::infinity();
  gain_ += its_worth;
}

void Board::take(int job) {
  const Place place = places_[job];
  changes_.push_back({false, place.window, place.machine, remove(job), worth[job]});
  gain_ -= worth[job];
}

void Board::commit() {
  for (const Change& change : changes_) {
    if (change.added) worth[instance_.windows[change.window].job] = change.worth;
  }
  changes_.clear();
  gain_ = 0;
}

void Board::undo() {
  for (; !changes_.empty(); changes_.pop_back()) {
    const Change& change = changes_.back();
    const int job = instance_.windows[change.window].job;
    if (change.added) {
      remove(job);
    } else {
      insert(change.window, change.machine, change.spot);
      worth[job] = change.worth;
    }
  }
  gain_ = 0;
}

void Board::book(int window, int machine) {
  const Window& way = instance_.windows[window];
  std::vector<int>& others = payers_[account(machine)];
  places_[way.job] = {window, machine, count(others)};
  others.push_back(way.job);
  purse_.spend(machine, way.cost);
  value_ += way.weight;
}

void Board::insert(int window, int machine, Spot spot) {
  const Window& way = instance_.windows[window];
  if (pools_.need(way) > 0) layout_->insert(way, machine, spot);
  book(window, machine);
}

Spot Board::remove(int job) {
  const Place place = std::exchange(places_[job], {});
  const Window& way = instance_.windows[place.window];
  std::vector<int>& others = payers_[account(place.machine)];
  others[place.payer] = others.back();
  places_[others.back()].payer = place.payer;
  others.pop_back();
  purse_.refund(place.machine, way.cost);
  value_ -= way.weight;
  return pools_.need(way) > 0 ? layout_->remove(job, place.machine) : 0;
}

}  // namespace slotwise::throughput
