#include "examples/coverage_cases.hpp"

#include "model/text.hpp"

namespace slotwise::examples {
namespace {

constexpr Parameter copies{
    "copies", "How often the pair of jobs repeats", Parameter::Kind::whole, 1, 1, 1000};
constexpr Parameter size{"size", "The length of the long interval", Parameter::Kind::whole, 100, 3,
                         1e6};

Draft flexible_first(const Settings& settings) {
  Draft draft{.objective = Objective::coverage};
  for (int i = 1; i <= settings.whole(copies); ++i) {
    const double start = 2.0 * (i - 1);
    add_job(draft, text("Loose", i), {{start, start + 2, 1}});
    add_job(draft, text("Tight", i), {{start, start + 1, 1}});
  }
  return draft;
}

Draft unequal_lengths(const Settings& settings) {
  Draft draft{.objective = Objective::coverage};
  add_job(draft, "A", {{0, 1}, {1, 1 + settings.number(size)}});
  return draft;
}

Draft two_machines(const Settings& /*settings*/) {
  Draft draft{.objective = Objective::coverage, .machines = 2};
  for (const DraftWindow& window : {DraftWindow{0, 100, 10},
                                    {11, 100, 10},
                                    {22, 100, 10},
                                    {0, 11, 10},
                                    {0, 22, 10},
                                    {0, 33, 10},
                                    {11, 33, 10},
                                    {11, 21, 10},
                                    {11, 21, 10}}) {
    add_next_job(draft, {window});
  }
  return draft;
}

Draft unspent_budget(const Settings& settings) {
  const double budget = settings.number(size);
  Draft draft{.objective = Objective::coverage, .budgets = {budget}};
  add_job(draft, "Bargain", {{.deadline = 2}});
  add_job(draft, "Long", {{.release = 2, .deadline = 2 + budget, .cost = budget}});
  return draft;
}

Draft tied_prices(const Settings& /*settings*/) {
  Draft draft{.objective = Objective::coverage, .budgets = {1}};
  add_job(draft, "A", {{0, 1}});
  add_job(draft, "B", {{1, 2}});
  return draft;
}

const Example sweep_worst_case{
    .id = "sweep-worst-case",
    .title = "The sweep's worst case",
    .objective = Objective::coverage,
    .about =
        "The loose job comes first in the input, so the sweep puts it in the only place that the "
        "tight one can use. It covers 1 of 2: exactly its ratio of 2.",
    .algorithm = "sweep",
    .parameters = {copies},
    .make = flexible_first,
};

const Example sweep_exactly_half{
    .id = "sweep-exactly-half",
    .title = "The sweep covers exactly half",
    .objective = Objective::coverage,
    .kind = Example::Kind::erratum,
    .about =
        "The sweep puts the loose job in the only place that the tight one can use, and covers 1 "
        "of "
        "2. So its ratio is 2, and not 2 − ε. The paper's own sampling from the LP covers both.",
    .algorithm = "sweep",
    .repair = "lp-sampling",
    .make = flexible_first,
};

const Example sweep_unequal_lengths{
    .id = "sweep-unequal-lengths",
    .title = "The sweep on intervals of unequal length",
    .objective = Objective::coverage,
    .kind = Example::Kind::edge_case,
    .about =
        "The paper gives each job one length, and this job has two. The sweep meets its short "
        "interval first, and covers 1 of 100. Taking the most new coverage first covers all 100.",
    .algorithm = "sweep",
    .repair = "coverage-greedy",
    .parameters = {size},
    .make = unequal_lengths,
};

const Example sweep_two_machines{
    .id = "sweep-two-machines",
    .title = "The sweep on two machines",
    .objective = Objective::coverage,
    .kind = Example::Kind::erratum,
    .about =
        "The sweep spends the flexible jobs on the first machine, overlapping one another, and "
        "covers 43 of 90. That is less than half, so the ratio of 2 does not carry over to several "
        "machines; 3 does.",
    .algorithm = "sweep",
    .repair = "coverage-greedy",
    .make = two_machines,
};

const Example coverage_unspent_budget{
    .id = "coverage-unspent-budget",
    .title = "Coverage: the budget stays unspent",
    .objective = Objective::coverage,
    .kind = Example::Kind::erratum,
    .about =
        "Any price that keeps the answer within the budget prices the long job out. The printed "
        "algorithm covers 2 and leaves 99 of the budget, where the long job alone covers 100.",
    .algorithm = "coverage-lagrangian-as-printed",
    .repair = "coverage-greedy",
    .parameters = {size},
    .make = unspent_budget,
};

const Example coverage_tied_prices{
    .id = "coverage-tied-prices",
    .title = "Coverage: both jobs or neither",
    .objective = Objective::coverage,
    .kind = Example::Kind::edge_case,
    .about =
        "The budget pays for one of two equal jobs, but every price takes both or neither. The "
        "paper leaves this case open, and the answer within the budget covers nothing.",
    .algorithm = "coverage-lagrangian-as-printed",
    .repair = "coverage-greedy",
    .make = tied_prices,
};

}  // namespace

std::vector<const Example*> coverage_cases() {
  return {&sweep_worst_case,   &sweep_exactly_half,      &sweep_unequal_lengths,
          &sweep_two_machines, &coverage_unspent_budget, &coverage_tied_prices};
}

}  // namespace slotwise::examples
