#include "examples/matching_cases.hpp"

#include <algorithm>

#include "examples/random_instance.hpp"

namespace slotwise::examples {
namespace {

constexpr Parameter size{
    "size", "The weight and the cost of the heavy edge", Parameter::Kind::whole, 100, 3, 1e6};
constexpr Parameter edges{"edges", "Edges", Parameter::Kind::whole, 16, 1, 100'000};
constexpr Parameter vertices{"vertices", "Vertices", Parameter::Kind::whole, 10, 2, 100'000};
constexpr Parameter seed{"seed", "Picks the graph", Parameter::Kind::whole, 1, 0, 1e9};

Draft two_edges(double first_weight, double budget) {
  return {.objective = Objective::matching,
          .budgets = {budget},
          .edges = {{{"AB"}, "A", "B", first_weight, 1}, {{"CD"}, "C", "D", budget, budget}}};
}

Draft random_graph(const Settings& settings) {
  // About half of what a matching of all the vertices costs.
  const double share = std::min(0.5, settings.number(vertices) / settings.number(edges) / 4);
  return random_draft({.objective = Objective::matching,
                       .jobs = settings.whole(edges),
                       .heaviest = 20,
                       .budget_share = share,
                       .dearest = 9,
                       .vertices = settings.whole(vertices)},
                      settings.whole(seed));
}

}  // namespace

const Example matching_unspent_budget{
    .id = "matching-unspent-budget",
    .title = "Matching: the budget stays unspent",
    .objective = Objective::matching,
    .kind = Example::Kind::erratum,
    .about =
        "Any price that keeps the matching within the budget prices the heavy edge out. The "
        "printed algorithm returns a weight of 2, where the heavy edge alone has 100.",
    .algorithm = "matching-lagrangian-as-printed",
    .repair = "matching-lagrangian",
    .parameters = {size},
    .make = [](const Settings& settings) { return two_edges(2, settings.number(size)); },
};

const Example matching_tied_prices{
    .id = "matching-tied-prices",
    .title = "Matching: both edges or neither",
    .objective = Objective::matching,
    .kind = Example::Kind::edge_case,
    .about =
        "The budget pays for one of two equal edges, but every price takes both or neither. The "
        "paper leaves this case open, and the matching within the budget is empty.",
    .algorithm = "matching-lagrangian-as-printed",
    .repair = "matching-lagrangian",
    .make = [](const Settings&) { return two_edges(1, 1); },
};

const Example random_matching{
    .id = "matching-random",
    .title = "Random matching: a budget",
    .objective = Objective::matching,
    .kind = Example::Kind::random,
    .about =
        "A random graph, with a budget for about half of a full matching. Watch the price λ close "
        "in from both sides.",
    .algorithm = "matching-lagrangian",
    .parameters = {edges, vertices, seed},
    .make = random_graph,
};

}  // namespace slotwise::examples
