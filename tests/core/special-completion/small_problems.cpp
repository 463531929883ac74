#include "special-completion/small_problems.hpp"

#include <doctest/doctest.h>

#include "bindings/write_draft.hpp"
#include "model/build.hpp"
#include "support/completion_optimum.hpp"

namespace slotwise::search {
extern const MethodType time_by_volume;
}

namespace slotwise::testing {
namespace {

/// What the generator leaves alone: weights by machine, jobs that can run anywhere among others
/// that cannot, a common release after 0, and fine ticks.
void vary(Draft& draft, const examples::Recipe& recipe, Random& random) {
  const bool weights_differ = random.chance(0.4);
  const double delay = random.chance(0.2) ? 3 : 0;
  const double fineness = draft.preemptive || random.chance(0.7) ? 1
                          : random.chance(0.5)                   ? 37
                                                                 : 1e12;
  const auto refined = [&](double time) {
    return time == 0 ? 0
                     : time * fineness + real(random.between(0, static_cast<Time>(fineness) - 1));
  };
  for (DraftJob& job : draft.jobs) {
    if (recipe.unrelated && random.chance(0.2)) {
      job.windows.resize(1);
      job.windows[0].machine = any_machine;
    }
    for (DraftWindow& window : job.windows) {
      if (weights_differ) window.weight = real(random.between(recipe.lightest, recipe.heaviest));
      window.release = refined(window.release) + delay;
      window.length = refined(*window.length);
    }
  }
}

}  // namespace

Draft small_draft(const Fields& fields, int seed) {
  Random random(seed);
  const auto has = [&](With field, double chance) {
    return field == With::sometimes ? random.chance(chance) : field == With::always;
  };
  examples::Recipe recipe{.objective = Objective::completion};
  recipe.preemptive = has(fields.preemption, 0.35);
  recipe.machines = has(fields.several_machines, 0.7) ? 2 + random.below(2) : 1;
  recipe.unrelated = random.chance(0.5);
  recipe.releases_differ = random.chance(0.5);
  recipe.last_release =
      has(fields.releases, 0.7) ? 1 + random.below(recipe.preemptive ? 5 : 12) : 0;
  recipe.predecessors = has(fields.precedence, 0.5) ? 0.4 + 1.6 * random.fraction() : 0;
  recipe.shortest = random.chance(0.25) ? 0 : 1;
  recipe.longest = random.chance(0.1) ? 1 : recipe.preemptive ? 4 : 9;
  recipe.lightest = random.chance(0.25) ? 0 : 1;
  recipe.heaviest = random.chance(0.2) ? 1 : 9;
  const int most = recipe.machines == 1 ? 8 : recipe.unrelated ? 6 : 7;
  recipe.jobs = most - (recipe.preemptive ? 2 : 0) - (random.chance(0.2) ? random.below(4) : 0);
  Draft draft = examples::random_draft(recipe, seed);
  vary(draft, recipe, random);
  return draft;
}

const bounds::BestPrices* Trial::priced(Work work) {
  Effort effort(incumbent, work);
  search::time_by_volume.make(search)->run(effort);
  return incumbent.closed() ? nullptr : &search.shared<bounds::BestPrices>();
}

Trial::Trial(const Draft& draft)
    : instance(build(draft)),
      problem(instance),
      optimum(completion_optimum(instance)),
      incumbent(instance, context),
      search{instance, incumbent, context.random, Aim::proof, work_in(1)} {
  // One job at a time, each in its last window.
  Schedule poor;
  Time now = 0;
  for (const int job : problem.topological) {
    const int index = problem.end_window(job) - 1;
    const Window& window = problem.windows[index];
    poor.runs.push_back(
        run_at(instance, index, std::max(window.machine, 0), std::max(now, window.release)));
    now = poor.runs.back().end;
  }
  incumbent.offer(poor, "A poor start");
}

void for_small_problems(const Fields& fields, int instances,
                        const std::function<void(Trial&)>& check) {
  for (int seed = 1; seed <= instances; ++seed) {
    const Draft draft = small_draft(fields, seed);
    INFO("seed ", seed, ": ", bindings::write_draft(draft));
    Trial trial(draft);
    check(trial);
  }
}

}  // namespace slotwise::testing
