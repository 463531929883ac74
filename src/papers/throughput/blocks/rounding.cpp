#include "papers/throughput/blocks/rounding.hpp"

#include <algorithm>

#include "algorithm/proof.hpp"
#include "algorithm/runs.hpp"
#include "algorithm/totals.hpp"
#include "model/text.hpp"

namespace slotwise::throughput::blocks {
namespace {

/// Each configuration has a colour of its own.
Step mixture_step(const Mixture& mixture, int line, std::string reason) {
  Step step{.kind = StepKind::fractional, .line = line, .reason = std::move(reason)};
  for (int index = 0; index < count(mixture.configurations); ++index) {
    const Configuration& configuration = mixture.configurations[index];
    for (const Run& run : configuration.runs)
      step.runs.push_back(piece(run, configuration.share, index));
  }
  return step;
}

void trace_draw(const Instance& instance, const Block& block, const Configuration& drawn,
                const std::vector<Run>& fresh, const std::vector<int>& repeats, Trace& trace,
                RoundingLines lines) {
  trace.add({.kind = StepKind::place,
             .line = lines.draw,
             .reason = text("The block ", instance.units.during(block.start, block.end),
                            instance.on_machine(block.machine), " draws the configuration of ",
                            instance.names(jobs_of(drawn.runs)), ", which had a probability of ",
                            drawn.share, "."),
             .runs = pieces(fresh)});
  if (repeats.empty()) return;
  trace.add({.kind = StepKind::consider,
             .line = lines.drop_repeats,
             .reason = text("An earlier block drew ", instance.names(repeats),
                            " too, and a job runs only once, so this block is left with ",
                            counted(count(fresh), "job"), "."),
             .jobs = repeats});
}

void keep_for_proof(const Partition& blocks, const Mixture& mixture, Proof& proof) {
  proof.held = runs_of(blocks);
  for (const Block& block : blocks)
    proof.blocks.push_back({block.start, block.end, "", block.machine});
  for (const Configuration& each : mixture.configurations)
    proof.parts.push_back({each.block, each.share, each.runs});
}

}  // namespace

std::vector<Run> draw_configurations(const Instance& instance, const Partition& blocks,
                                     const Mixture& mixture, Context& context,
                                     RoundingLines lines) {
  Trace& trace = context.trace;
  if (context.proof) keep_for_proof(blocks, mixture, *context.proof);
  if (trace) {
    const Units& units = instance.units;
    trace.add(mixture_step(
        mixture, lines.solve,
        text("The LP mixes ", counted(count(mixture.configurations), "configuration"),
             " for a weight of ", units.weight_near(mixture.value),
             mixture.within(1e-5) ? ", its optimum."
                                  : text(". The search for more ends here; the LP's optimum is at "
                                         "most ",
                                         units.weight_near(mixture.limit), "."))));
  }
  std::vector<Run> runs;
  std::vector<bool> placed(instance.jobs.size());
  int block = -1;
  double ticket = 0;
  for (const Configuration& configuration : mixture.configurations) {
    if (std::exchange(block, configuration.block) != configuration.block)
      ticket = context.random.fraction();
    const bool drawn = ticket >= 0 && ticket < configuration.share;
    ticket -= configuration.share;
    if (!drawn) continue;
    std::vector<Run> fresh;
    std::vector<int> repeats;
    for (const Run& run : configuration.runs) {
      if (placed[run.job]) repeats.push_back(run.job);
      if (!placed[run.job]) fresh.push_back(run);
      placed[run.job] = true;
    }
    append(runs, fresh);
    if (trace) trace_draw(instance, blocks[block], configuration, fresh, repeats, trace, lines);
  }
  if (trace) {
    trace.add({.kind = StepKind::fractional,
               .line = lines.drop_repeats,
               .reason = text(
                   "The draws give a weight of ", instance.units.weight(weight_of(instance, runs)),
                   ". On average they give at least 1 − 1/e of the LP's value, which is ",
                   instance.units.weight_near(mixture.value / rounding_ratio), ".")});
  }
  return runs;
}

Bound bound_with_cuts(const Instance& instance, const Partition& blocks, const Mixture& mixture,
                      const std::vector<bool>& excluded, Trace& trace, int line) {
  Weight heaviest = 0;
  for (const Window& window : instance.windows) heaviest = std::max(heaviest, window.weight);
  const double crossing = real(heaviest) * cut_count(blocks);
  const Weight outside = total_weight(instance, excluded);
  const double limit = mixture.limit + crossing + real(outside);
  const Weight all = total_weight(instance);
  const Bound bound = limit < real(all) ? Bound::from_real(instance.objective, limit) : Bound{all};
  if (trace) {
    const Units& units = instance.units;
    trace.add(bound_step(
        instance, bound, line,
        text("A schedule has at most ", units.weight_near(mixture.limit), " inside the blocks and ",
             units.weight_near(crossing), " across ", counted(cut_count(blocks), "cut"),
             outside > 0 ? text(", and ", units.weight(outside), " from jobs outside the LP") : "",
             ": ", units.weight_near(limit), " in all.",
             limit > real(all) + 1e-3
                 ? text(" All jobs together weigh only ", units.weight(all), ".")
                 : "")));
  }
  return bound;
}

std::optional<Guarantee> measured_guarantee(const Instance& instance, const Outcome& outcome,
                                            double promised) {
  const double value = real(weight_of(instance, outcome.schedule->runs));
  const double bound = real(outcome.bound->whole);
  if (bound <= promised * value) return std::nullopt;
  if (value == 0) return Guarantee{.text = "none on this run, as its LP was too hard to solve"};
  return Guarantee{bound / value};
}

}  // namespace slotwise::throughput::blocks
