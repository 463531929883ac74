#include "papers/throughput/lp_colouring.hpp"

#include <algorithm>
#include <numeric>

#include "algorithm/intervals.hpp"
#include "algorithm/lanes.hpp"
#include "algorithm/papers.hpp"
#include "algorithm/proof.hpp"
#include "algorithm/window_lists.hpp"
#include "model/text.hpp"
#include "papers/throughput/lp/colouring_rounds.hpp"
#include "papers/throughput/lp/interval_lp.hpp"
#include "papers/throughput/machine_by_machine.hpp"

namespace slotwise::throughput {
namespace {

enum Line { solve_lp, each_machine, discard, colour, choose };

constexpr double most_intervals = 1e6;
constexpr double most_rows = 4e4;

bool unrelated(const Instance& instance) { return instance.shape.machines == Machines::unrelated; }

/// Any schedule can be pushed left until every start is a multiple of this, whatever the deadlines.
Time start_step(const Instance& instance) {
  Time step = 0;
  for (const Window& window : instance.windows)
    step = gcd(step, gcd(window.release, window.length));
  return std::max<Time>(step, 1);
}

std::optional<std::string> obstacle(const Instance& instance, const Settings& /*settings*/) {
  const Time step = start_step(instance);
  const int lanes = lane_count(instance);
  const double intervals = count_intervals(instance, all_windows(instance), lanes, step);
  const double rows =
      count(instance.jobs) + std::min(intervals, real(instance.horizon / step) * lanes);
  if (intervals <= most_intervals && rows <= most_rows) return std::nullopt;
  return text("Its LP would be too large: ", intervals,
              " variables, one for each start of each job, and up to ", rows,
              " constraints, where it takes ", most_intervals, " and ", most_rows,
              ". Use lp-slots, the paper's own form for long windows, or local-ratio or auto.");
}

/// Identical machines share one lane of the LP, which is drawn spread evenly over them.
std::vector<Piece> drawn(const Instance& instance, const std::vector<Fraction>& fractions) {
  if (unrelated(instance) || instance.machines > 8) return pieces(fractions);
  std::vector<Piece> all;
  for (int machine = 0; machine < instance.machines; ++machine) {
    for (const Fraction& fraction : fractions) {
      all.push_back(piece(fraction.run, fraction.share / instance.machines));
      all.back().machine = machine;
    }
  }
  return all;
}

FractionalSchedule solve_for_the_rest(const Instance& instance, const std::vector<bool>& placed,
                                      Context& context) {
  std::vector<int> windows = all_windows(instance);
  std::erase_if(windows, [&](int index) { return placed[instance.windows[index].job]; });
  const int lanes = lane_count(instance);
  const std::vector<Run> intervals = list_intervals(instance, windows, lanes, start_step(instance));
  const int capacity = instance.machines / lanes;
  FractionalSchedule lp = solve_interval_lp(instance, intervals, capacity, context.stop);
  if (context.proof) context.proof->keep(lp.fractions, capacity);
  if (context.trace && !context.stop.fired()) {
    context.trace.add(
        {.kind = StepKind::fractional,
         .line = solve_lp,
         .reason =
             text("Of ", counted(count(intervals), "possible run"), ", the LP takes parts of ",
                  count(lp.fractions), ", with a load of at most ", capacity,
                  " at any time. They weigh ", instance.units.weight_near(*lp.bound), "."),
         .runs = drawn(instance, lp.fractions)});
  }
  return lp;
}

std::optional<Bound> bound_from(const Instance& instance, const FractionalSchedule& lp,
                                Trace& trace) {
  // Jobs that share a machine can beat the LP; a budget only lowers the optimum.
  if (!lp.bound || instance.shape.heights) return std::nullopt;
  const Bound bound = Bound::from_real(instance.objective, *lp.bound);
  if (trace) {
    trace.add(bound_step(instance, bound, solve_lp,
                         text("Every schedule is a solution of this LP, so none weighs more than ",
                              instance.units.weight_near(*lp.bound), ".")));
  }
  return bound;
}

Outcome run(const Instance& instance, Context& context) {
  FractionalSchedule lp =
      solve_for_the_rest(instance, std::vector<bool>(instance.jobs.size()), context);
  Outcome outcome{.bound = bound_from(instance, lp, context.trace)};
  const auto solve_again = [&](const std::vector<bool>& placed) {
    return solve_for_the_rest(instance, placed, context).fractions;
  };
  outcome.schedule = colour_machine_by_machine(instance, std::move(lp.fractions), solve_again,
                                               context, {each_machine, discard, {colour, choose}});
  return outcome;
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& /*settings*/) {
  if (!instance.shape.plain()) return std::nullopt;
  if (unrelated(instance)) return Guarantee{3};
  return Guarantee{machine_by_machine_ratio(instance.machines + 1, instance.machines)};
}

}  // namespace

const Algorithm lp_colouring{
    .id = "lp-colouring",
    .title = "LP rounding by colouring",
    .objective = Objective::throughput,
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .idea =
        "Let jobs run in fractions, and find the best such schedule by linear programming. "
        "Colour its pieces so that each colour is a real schedule, which on one machine takes "
        "colours worth at most 2 in all. So the heaviest colour has at least half the weight "
        "of the fractions, and no schedule has more than they do.",
    .pseudocode = {"solve the LP: a fraction for each job and start", "for each machine",
                   "  leave out the jobs already placed",
                   "  colour the intervals, by increasing start", "  run the heaviest colour"},
    .paper = papers::throughput,
    .section = "§4.1.1, §4.1.3 and §4.1.4",
    .promise =
        "With one weight for each job, no heights and no budget: 2 on one machine, 3 on "
        "unrelated machines, and (k+1)^k / ((k+1)^k − k^k) on k identical ones.",
    .note =
        "Time 0 has a row like every other. The fractions themselves are coloured, in place of "
        "many copies of each interval, which avoids the small loss that the paper allows for. On "
        "identical machines the LP is solved afresh for each.",
    .example = "split-and-colour",
    .worst_case = "throughput-lp-gap",
    .obstacle = obstacle,
    .guarantee = guarantee,
    .run = run,
};

}  // namespace slotwise::throughput
