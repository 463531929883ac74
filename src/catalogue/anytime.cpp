#include "catalogue/anytime.hpp"

#include <algorithm>

#include "algorithm/incumbent.hpp"
#include "catalogue/catalogue.hpp"
#include "catalogue/pause_grid.hpp"
#include "model/text.hpp"
#include "search/portfolio.hpp"
#include "search/tuning/portfolio.hpp"

namespace slotwise {
namespace {

/// Those with the best guarantee come first, in case there is no time for the rest.
std::vector<const Algorithm*> starters(const Instance& instance, const Settings& settings) {
  std::vector<const Algorithm*> found;
  for (const Algorithm* algorithm : all_algorithms()) {
    if (algorithm->fast && !obstacle_for(*algorithm, instance, settings))
      found.push_back(algorithm);
  }
  const auto ratio = [&](const Algorithm* algorithm) {
    return guarantee_for(*algorithm, instance, settings).value_or(Guarantee{}).ratio.value_or(1e9);
  };
  std::stable_sort(found.begin(), found.end(), [&](auto a, auto b) { return ratio(a) < ratio(b); });
  return found;
}

void run_starters(const Instance& instance, Context& context, Incumbent& incumbent) {
  namespace tuned = search::tuning::portfolio;
  // The starter for matching solves about this many matchings.
  constexpr Work matchings = 10;
  const Work items = count(instance.windows) + matchings * count(instance.edges);
  // Cut short, they would prove nothing, and the optimiser has quicker starts of its own.
  if (tuned::starter_work_per_window * items >
      work_in(tuned::starters_share * context.stop.seconds_allowed()))
    return;
  Stop share = context.stop.slice(tuned::starters_share);
  for (const Algorithm* algorithm : starters(instance, context.settings)) {
    if (incumbent.value() && share.requested()) return;
    // Where all jobs must run, one that is stopped gives nothing, so the first may take all the
    // time.
    const bool needed = !incumbent.value() && !chooses_jobs(instance.objective);
    Context own{.settings = context.settings,
                .stop = needed ? context.stop.slice(1)
                               : share.slice(incumbent.value() ? tuned::starter_share : 1),
                .random = context.random};
    const Outcome outcome = algorithm->run(instance, own);
    const std::optional<Guarantee> guarantee = guarantee_for(*algorithm, instance, own.settings);
    const std::string source = in_quotes(algorithm->title);
    const bool earned = guarantee && !own.stop.fired();
    // First, so that the report of its schedule has it: a user may stop before the next.
    if (earned) incumbent.earn(*guarantee);
    if (outcome.schedule) incumbent.offer(*outcome.schedule, source, Incumbent::start);
    if (earned && guarantee->ratio == 1)
      incumbent.tighten(*incumbent.value(), source, Incumbent::start);
    if (outcome.bound) incumbent.tighten(outcome.bound->whole, source, Incumbent::start);
    if (incumbent.closed()) return;
  }
}

std::optional<Guarantee> best_of_starters(const Instance& instance, const Settings& settings) {
  std::optional<Guarantee> best;
  for (const Algorithm* algorithm : starters(instance, settings)) {
    const std::optional<Guarantee> own = guarantee_for(*algorithm, instance, settings);
    if (own && own->ratio && !own->expected && (!best || own->ratio < best->ratio)) best = own;
  }
  return best;
}

/// Where there was no time for the starters, the bound may still prove their ratio for this answer.
void earn_by_gap(const Instance& instance, const Settings& settings, Incumbent& incumbent) {
  if (!incumbent.value() || !incumbent.bound()) return;
  const std::optional<Guarantee> promised = best_of_starters(instance, settings);
  const double less = real(std::min(*incumbent.value(), *incumbent.bound()));
  const double more = real(std::max(*incumbent.value(), *incumbent.bound()));
  if (promised && more * (1 + 1e-9) <= *promised->ratio * less) incumbent.earn(*promised);
}

Outcome run(const Instance& instance, Context& context, Aim aim) {
  AnytimeRun search(instance, context, aim);
  while (search.take_turn()) {
  }
  return search.finish();
}

}  // namespace

AnytimeRun::AnytimeRun(const Instance& instance, Context& context, Aim aim,
                       std::optional<int> worker,
                       std::span<const search::MethodType* const> methods)
    : instance_(instance), context_(context), aim_(aim), incumbent_(instance, context) {
  run_starters(instance, context, incumbent_);
  // It starts even when time is up, to give the schedule and the bound that cost next to none.
  portfolio_.emplace(instance, context, incumbent_, aim, methods, worker);
}

Outcome AnytimeRun::finish() {
  portfolio_->finish();
  if (aim_ == Aim::proof && incumbent_.closed() && incumbent_.value()) {
    incumbent_.earn(Guarantee{1});
  } else {
    earn_by_gap(instance_, context_.settings, incumbent_);
  }
  return incumbent_.outcome();
}

const Algorithm automatic{
    .id = "auto",
    .title = "Auto: the best in the time allowed",
    .idea =
        "Start from the fast paper algorithms, so that their guarantee holds. Then search for "
        "better schedules, while relaxations of the problem prove ever tighter bounds. Stop "
        "when the two meet, or when time is up.",
    .pseudocode = {"run the fast paper algorithms", "until value meets bound, or time is up",
                   "  search for a better schedule", "  prove a tighter bound"},
    .promise = "That of the best paper algorithm that it finished, and the gap that it proves.",
    .parameters = {pause_grid},
    .example = "split-and-colour",
    .guarantee = best_of_starters,
    .run = [](const Instance& instance,
              Context& context) { return run(instance, context, Aim::small_gap); },
};

const Algorithm exact{
    .id = "exact",
    .title = "Exact: prove the optimum",
    .idea =
        "Start as auto does, then rule out every better schedule, by dynamic programming or by "
        "branch and bound. The problems are NP-hard, so this can take very long. Stopped, it "
        "gives its best schedule and its bound.",
    .pseudocode = {"run the fast paper algorithms", "until value meets bound",
                   "  search for a better schedule", "  prove a tighter bound"},
    .promise = "The optimum, unless it is stopped.",
    .parameters = {pause_grid},
    .example = "split-and-colour",
    .guarantee = [](const Instance&, const Settings&) { return std::optional(Guarantee{1}); },
    .run = [](const Instance& instance,
              Context& context) { return run(instance, context, Aim::proof); },
};

}  // namespace slotwise
