#include "examples/completion_random.hpp"

#include <algorithm>

#include "examples/random_instance.hpp"

namespace slotwise::examples {
namespace {

constexpr Parameter jobs{"jobs", "Jobs", Parameter::Kind::whole, 8, 1, 100'000};
constexpr Parameter machines{"machines", "Machines", Parameter::Kind::whole, 3, 2, 20};
constexpr Parameter seed{"seed", "Which instance", Parameter::Kind::whole, 1, 1, 1e9};

enum Trait : unsigned {
  releases = 1U,
  precedence = 2U,
  preemptive = 4U,
  several = 8U,
  unrelated = 16U,
  equal_weights = 32U,
};

Draft draw(unsigned traits, const Settings& settings) {
  const auto has = [&](Trait trait) { return (traits & trait) != 0; };
  Recipe recipe{.objective = Objective::completion,
                .jobs = settings.whole(jobs),
                .machines = has(several) ? settings.whole(machines) : 1,
                .unrelated = has(unrelated),
                .releases_differ = has(releases),
                .longest = 9,
                .heaviest = has(equal_weights) ? 1 : 9,
                .predecessors = has(precedence) ? 0.8 : 0,
                .preemptive = has(preemptive)};
  // Jobs arrive faster than the machines can do them, so that the order matters.
  recipe.last_release = has(releases) ? std::max(2, 3 * recipe.jobs / recipe.machines) : 0;
  return random_draft(recipe, settings.whole(seed));
}

template <unsigned traits>
Draft make(const Settings& settings) {
  return draw(traits, settings);
}

Example example(std::string_view id, std::string_view title, std::string_view algorithm,
                std::string_view about, bool on_several, Draft (*make)(const Settings&)) {
  return {.id = id,
          .title = title,
          .objective = Objective::completion,
          .kind = Example::Kind::random,
          .about = about,
          .algorithm = algorithm,
          .parameters = on_several ? std::vector{jobs, machines, seed} : std::vector{jobs, seed},
          .make = make};
}

}  // namespace

std::vector<const Example*> random_completion_examples() {
  static const std::vector<Example> all{
      example("random-completion", "Random jobs on one machine", "smith",
              "With nothing to wait for, the order by length over weight is optimal.", false,
              make<0U>),
      example("random-completion-precedence", "Random jobs with precedence", "lp-order",
              "A light job may have to go early to free a heavy one. Watch the cuts push the LP's "
              "jobs apart.",
              false, make<precedence>),
      example("random-completion-releases", "Random jobs with releases", "mean-busy-time",
              "It can pay to leave the machine idle for a heavy job that is about to arrive.",
              false, make<releases>),
      example(
          "random-completion-equal-weights", "Random jobs with releases and equal weights",
          "alpha-points",
          "The preemptive optimum is easy to find here, and each α reads another order from it.",
          false, make<releases | equal_weights>),
      example("random-completion-releases-precedence", "Random jobs with releases and precedence",
              "lp-order-time-indexed",
              "Compare this LP's bound with that of the LP in completion times.", false,
              make<releases | precedence>),
      example("random-completion-preemptive", "Random jobs that may be interrupted",
              "preemptive-lp-order",
              "A job is interrupted only when one that the LP ends earlier is released.", false,
              make<releases | precedence | preemptive>),
      example("random-completion-identical", "Random jobs on identical machines", "smith",
              "The order by length over weight is no longer optimal, but is within 21% of it.",
              true, make<several>),
      example("random-completion-identical-releases",
              "Random jobs with releases on identical machines", "start-jobs",
              "A job that is late in the LP's order may still fit into an early gap.", true,
              make<several | releases>),
      example("random-completion-identical-preemptive",
              "Random jobs that may move between machines", "preemptive-list",
              "An interrupted job resumes on whichever machine falls free.", true,
              make<several | releases | precedence | preemptive>),
      example("random-completion-identical-precedence",
              "Random jobs with releases and precedence on identical machines", "interval-schedule",
              "The blocks leave much idle time. Compare the value with auto's.", true,
              make<several | releases | precedence>),
      example("random-completion-unrelated", "Random jobs on unrelated machines",
              "greedy-lp-interval",
              "Lengths and releases differ by machine, and some jobs cannot run on some.", true,
              make<several | unrelated | releases>),
  };
  std::vector<const Example*> pointers;
  pointers.reserve(all.size());
  for (const Example& one : all) pointers.push_back(&one);
  return pointers;
}

}  // namespace slotwise::examples
