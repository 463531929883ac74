#include "papers/throughput/blocks/small_jobs.hpp"

#include <algorithm>
#include <cmath>

#include "algorithm/phrases.hpp"
#include "model/text.hpp"
#include "papers/throughput/blocks/load_profile.hpp"
#include "support/order.hpp"

namespace slotwise::throughput::blocks {

double scale_for(const Instance& instance, const std::vector<bool>& excluded) {
  Height tallest = 0;
  for (const Window& window : instance.windows)
    tallest = std::max(tallest, excluded[window.job] ? 0 : instance.jobs[window.job].height);
  if (tallest == 0) return 1;
  const double root = std::sqrt(std::sqrt(std::sqrt(real(tallest) / real(instance.capacity))));
  return 1 - root * root * root / 2;
}

std::vector<Run> sample_runs(const std::vector<Fraction>& shares, double scale, Random& random) {
  std::vector<Run> drawn;
  for (const auto own : split_by_job(shares)) {
    if (const Fraction* const hit = drawn_from(own, random.fraction(), scale))
      drawn.push_back(hit->run);
  }
  return drawn;
}

std::vector<Run> keep_what_fits(const Instance& instance, const std::vector<Run>& drawn,
                                Trace& trace, int line) {
  const bool pooled = instance.shape.machines == Machines::identical;
  std::vector<LoadProfile> loads(instance.machines);
  std::vector<Run> kept;
  for (const int index : sorted_by(indices(count(drawn)), [&](int i) { return drawn[i].start; })) {
    Run run = drawn[index];
    const Height height = instance.jobs[run.job].height;
    const auto room = [&] { return instance.capacity - loads[run.machine].height_at(run.start); };
    while (pooled && room() < height && run.machine + 1 < instance.machines) ++run.machine;
    const bool fits = height <= room();
    if (trace) {
      trace.add(
          {.kind = fits ? StepKind::place : StepKind::reject,
           .line = line,
           .reason = text(fits ? "Keep " : "Drop ", describe(instance, run), ": its height is ",
                          instance.units.height(height), fits ? ", and " : ", and only ",
                          instance.units.height(room()), " is free when it starts."),
           .runs = {piece(run)},
           .jobs = {run.job},
           .now = run.start});
    }
    if (!fits) continue;
    loads[run.machine].add(run.start, run.end, height);
    kept.push_back(run);
  }
  return kept;
}

}  // namespace slotwise::throughput::blocks
