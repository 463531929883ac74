#include "search/special/throughput/annealing/ejection_chain.hpp"

#include <algorithm>
#include <limits>

namespace slotwise::throughput {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
/// What one move tries at most: jobs to rehouse, windows for each, and machines for each of those.
constexpr int most_links = 4;
constexpr int most_windows = 32;
constexpr int most_machines = 8;
/// A move is given up unless its victims could repay it by getting back this share of their worth.
constexpr double optimism = 0.75;

}  // namespace

bool EjectionChain::attempt(int index, double tolerance, double temperature) {
  homeless_.clear();
  const int job = instance_.windows[index].job;
  if (board_.window_of(job) != Board::nowhere) board_.take(job);
  opening_.loss = infinity;
  const int machine = board_.find(index, 1, 3 * temperature, opening_);
  if (machine == Board::nowhere) return false;
  double hoped = board_.gain() + appraisal_.worth(index) - opening_.loss;
  for (const int victim : opening_.victims) hoped += optimism * appraisal_.hope(victim);
  if (hoped < -tolerance || !enter(index, machine)) return false;

  for (int link = 0; link < most_links && !homeless_.empty(); ++link) {
    hoped = board_.gain();
    for (const int other : homeless_) hoped += appraisal_.hope(other);
    if (hoped < -tolerance) return false;
    const auto by_hope = [&](int a, int b) { return appraisal_.hope(a) < appraisal_.hope(b); };
    const auto best = std::max_element(homeless_.begin(), homeless_.end(), by_hope);
    const int next = *best;
    homeless_.erase(best);
    if (!rehouse(next, temperature)) return false;
  }
  return board_.gain() >= -tolerance;
}

bool EjectionChain::rehouse(int job, double temperature) {
  const Job& own = instance_.jobs[job];
  int best = 0;
  int best_machine = Board::nowhere;
  double best_gain = 0;
  for (int rank = 0; rank < std::min(own.window_count, most_windows); ++rank) {
    const bool in_order = rank < most_windows / 2 || own.window_count <= most_windows;
    const int index = appraisal_.ranked(job, in_order ? rank : random_.below(own.window_count));
    board_.work() += 8;
    opening_.loss = appraisal_.worth(index) - best_gain;
    if (opening_.loss <= 0 || 2 * appraisal_.loss(index) > real(instance_.windows[index].weight))
      continue;
    const int machine = board_.find(index, most_machines, 0.01 * temperature, opening_);
    if (machine == Board::nowhere) continue;
    best = index;
    best_machine = machine;
    best_gain = appraisal_.worth(index) - opening_.loss;
  }
  return best_machine == Board::nowhere || enter(best, best_machine);
}

bool EjectionChain::enter(int index, int machine) {
  for (const int victim : opening_.victims) {
    board_.take(victim);
    homeless_.push_back(victim);
  }
  board_.put(index, machine, opening_.spot, appraisal_.worth(index));
  while (!board_.affords(machine, 0)) {
    const int job = poor_buy(board_.payers(machine));
    if (job == Board::nowhere) return false;
    board_.take(job);
  }
  return true;
}

int EjectionChain::poor_buy(const std::vector<int>& jobs) {
  int poorest = Board::nowhere;
  double least = infinity;
  for (int tries = 0; tries < 8; ++tries) {
    const int job = jobs[random_.below(count(jobs))];
    const double ratio =
        board_.worth[job] / (real(instance_.windows[board_.window_of(job)].cost) + 1e-9);
    if (ratio < least) poorest = job;
    least = std::min(least, ratio);
  }
  board_.work() += 80;
  return poorest;
}

}  // namespace slotwise::throughput
