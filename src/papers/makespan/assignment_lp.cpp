#include "papers/makespan/assignment_lp.hpp"

#include <algorithm>

#include "algorithm/lanes.hpp"
#include "lp/program.hpp"
#include "support/divide_up.hpp"

namespace slotwise::makespan {
namespace {

int lanes_of(const Instance& instance) {
  if (instance.shape.machines == Machines::unrelated) return instance.machines;
  return std::min(instance.machines, count(instance.jobs));
}

/// The machines' rows come first in the program.
Time priced_load(const Instance& instance, const std::vector<Pair>& pairs,
                 const lp::Program& program) {
  // The duals sum to 1, and a sum of lengths is below 2^60.
  constexpr double price_scale = 0x1p60;
  std::vector<Wide> prices;
  Wide total = 0;
  for (int machine = 0; machine < lanes_of(instance); ++machine) {
    prices.push_back(
        static_cast<std::int64_t>(std::clamp(-program.dual(machine), 0.0, 1.0) * price_scale));
    total += prices.back();
  }
  std::vector<Wide> cheapest(instance.jobs.size(), -1);
  for (const Pair& pair : pairs) {
    const Wide price = prices[pair.machine] * pair.length;
    if (cheapest[pair.job] < 0 || price < cheapest[pair.job]) cheapest[pair.job] = price;
  }
  Wide paid = 0;
  for (const Wide price : cheapest) paid += price;
  return total == 0 ? 0 : divide_up(paid, total);
}

}  // namespace

std::vector<Pair> all_pairs(const Instance& instance) {
  std::vector<Pair> pairs;
  for (int index = 0; index < count(instance.windows); ++index) {
    const Window& window = instance.windows[index];
    const MachineRange machines = machines_of(window, lanes_of(instance));
    for (int machine = machines.first; machine < machines.end; ++machine)
      pairs.push_back({window.job, index, machine, window.length});
  }
  return pairs;
}

double pair_count(const Instance& instance) {
  double pairs = 0;
  for (const Window& window : instance.windows)
    pairs += machines_of(window, lanes_of(instance)).size();
  return pairs;
}

std::optional<Split> least_loaded_split(const Instance& instance, std::vector<Pair> pairs,
                                        Time limit, Stop& stop) {
  std::erase_if(pairs, [&](const Pair& pair) { return pair.length > limit; });
  const int lanes = lanes_of(instance);
  // In this unit no coefficient is above 1.
  const double unit = real(std::max<Time>(limit, 1));
  lp::Program program(lp::Sense::minimise);
  std::vector<lp::Term> loads;
  loads.reserve(lanes);
  for (int machine = 0; machine < lanes; ++machine)
    loads.push_back({program.add_row(lp::at_most(0)), -1});
  for (int job = 0; job < count(instance.jobs); ++job) program.add_row(lp::exactly(1));
  for (const Pair& pair : pairs) {
    program.add_column(0, lp::at_least(0),
                       {{lanes + pair.job, 1}, {pair.machine, real(pair.length) / unit}});
  }
  program.add_column(1, lp::at_least(0), loads);

  // The first basis has each job in turn where twice its length plus the load so far is least.
  std::vector<Time> load(lanes);
  const auto cost = [&](int i) { return load[pairs[i].machine] + 2 * pairs[i].length; };
  for (int i = 0, best = 0; i < count(pairs); ++i) {
    if (cost(i) < cost(best)) best = i;
    if (i + 1 < count(pairs) && pairs[i + 1].job == pairs[i].job) continue;
    program.exchange(lanes + pairs[i].job, best);
    load[pairs[best].machine] += pairs[best].length;
    best = i + 1;
  }
  program.exchange(static_cast<int>(std::max_element(load.begin(), load.end()) - load.begin()),
                   count(pairs));
  if (!program.solve_to_optimum(stop, lp::Method::primal)) return std::nullopt;

  Split split{.load = program.objective_value() * unit,
              .least_load = priced_load(instance, pairs, program)};
  for (int i = 0; i < count(pairs); ++i) {
    pairs[i].share = program.value(i);
    if (pairs[i].share > 1e-9) split.pairs.push_back(pairs[i]);
  }
  return split;
}

}  // namespace slotwise::makespan
