// The local-ratio argument, as `papers/throughput/local_ratio.hpp` gives it.
#include "algorithm/runs.hpp"
#include "why/proofs.hpp"

namespace slotwise::why {
namespace {

bool conflict(const Run& a, const Run& b) { return a.job == b.job || overlap(a, b); }

std::vector<double> values_of(const Sheet& sheet, const std::vector<Run>& stack) {
  std::vector<Weight> values;
  std::vector<double> reals;
  for (const Run& run : stack) {
    Weight value = sheet.instance.windows[run.window].weight;
    for (int below = 0; below < count(values); ++below) {
      if (conflict(stack[below], run)) value -= values[below];
    }
    values.push_back(value);
    reals.push_back(real(value));
  }
  return reals;
}

void collect(Sheet& sheet, Drawn drawn, const std::vector<double>& values) {
  const std::vector<Run>& stack = sheet.proof.held;
  sheet.each(
      "Each stacked run is kept, or conflicts with a kept run above it, whose weight includes its "
      "value. So the schedule collects all the values.",
      Unit::weight, Cases::summed);
  std::vector<bool> collected(stack.size());
  for (int s = count(stack) - 1; s >= 0; --s) {
    const int kept = run_of(sheet.runs, stack[s].job);
    if (kept < 0 || sheet.runs[kept] != stack[s]) continue;
    double sum = 0;
    std::vector<Arrow> arrows;
    for (int below = 0; below <= s; ++below) {
      if (collected[below] || !conflict(stack[below], stack[s])) continue;
      collected[below] = true;
      sum += values[below];
      arrows.push_back({drawn[below], sheet.bottom[kept]});
    }
    sheet
        .item(sheet.bottom[kept], sum, sheet.weight(stack[s]),
              sheet.say("Keeping {j} gains {w}. That covers its own value, {w}, and the {w} of "
                        "the {#stacked run} that it is the first to shut out.",
                        stack[s].job, sheet.weight(stack[s]), values[s], sum - values[s],
                        count(arrows) - 1))
        .arrows = arrows;
  }
  double all = 0;
  for (const double value : values) all += value;
  sheet.total(Unit::weight, all, sheet.value);
}

}  // namespace

void prove_local_ratio(Sheet& sheet) {
  const std::vector<Run>& stack = sheet.proof.held;
  const std::vector<double> values = values_of(sheet, stack);
  sheet.show_weights(sheet.top, sheet.best);
  sheet.show_weights(sheet.bottom, sheet.runs);
  const Drawn drawn = sheet.draw("The stack, with its values", stack);
  for (int s = 0; s < drawn.size; ++s) sheet.why.bars[drawn[s]].note = sheet.say("{w}", values[s]);

  const double counted = 2 / sheet.ratio;
  sheet.each(counted == 1 ? "The scan left no run any weight. So a run of the optimum is paid for "
                            "by the stacked runs of its job, and by those that end during it."
                          : sheet.say("The thinned scan left no run over {n} of its weight. The "
                                      "stacked runs of its job, and those that end during it, pay "
                                      "for the rest.",
                                      1 - counted),
             Unit::weight, Cases::summed);
  std::vector<std::vector<Arrow>> charges(stack.size());
  for (int o = 0; o < sheet.top.size; ++o) {
    const Run& run = sheet.best[o];
    double paid = 0;
    std::vector<Arrow> arrows;
    for (int s = 0; s < drawn.size; ++s) {
      const bool own = stack[s].job == run.job;
      if (!own && !(stack[s].machine == run.machine && ends_during(stack[s], run))) continue;
      paid += values[s];
      arrows.push_back({sheet.top[o], drawn[s]});
      if (!own) arrows.back().at = real(stack[s].end);
      charges[s].push_back(arrows.back());
    }
    sheet
        .item(sheet.top[o], counted * sheet.weight(run), paid,
              sheet.say("The optimum gains {w} from {j}, which is charged to {#stacked run} worth "
                        "{w}.",
                        sheet.weight(run), run.job, count(arrows), paid))
        .arrows = arrows;
  }
  sheet.each(
      "A stacked run pays at most twice: the optimum runs its job once, and has one run at its "
      "end.",
      Unit::weight, Cases::summed);
  for (int s = 0; s < drawn.size; ++s) {
    Fact& fact = sheet.item(drawn[s], count(charges[s]) * values[s], 2 * values[s],
                            sheet.say("The stacked run of {j} that ends at {t} has the value {w}, "
                                      "and pays it to {#run} of the optimum.",
                                      stack[s].job, stack[s].end, values[s], count(charges[s])));
    fact.sum = sheet.say("{n} × {w} ≤ 2 × {w}", count(charges[s]), values[s], values[s]);
    fact.arrows = charges[s];
  }
  collect(sheet, drawn, values);
  sheet.conclude(sheet.say("So the optimum is at most {f} times the values, and the schedule is at "
                           "least the values.",
                           sheet.ratio),
                 sheet.ratio);
}

}  // namespace slotwise::why
