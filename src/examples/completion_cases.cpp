#include "examples/completion_cases.hpp"

#include "model/text.hpp"

namespace slotwise::examples {
namespace {

constexpr Parameter pairs{
    "k", "Jobs of length 1, and as many of length 0", Parameter::Kind::whole, 4, 2, 100};
constexpr Parameter job_count{"n", "Jobs", Parameter::Kind::whole, 8, 2, 200};

/// `after` counts from 1, like the ids.
void add(Draft& draft, double length, double weight, const std::vector<int>& after = {}) {
  DraftJob& job = add_next_job(draft, {{.length = length, .weight = weight}});
  for (const int earlier : after) job.after.push_back(text("J", earlier));
}

Draft tied_ends(const Settings& settings) {
  const int k = settings.whole(pairs);
  Draft draft{.objective = Objective::completion};
  for (int j = 1; j <= k; ++j) add(draft, 1, j == k ? 1 : 0);
  add(draft, 0, 1, {1});
  for (int j = 2; j <= k; ++j) add(draft, 0, 2, {j - 1, j});
  return draft;
}

Draft one_after_all(const Settings& settings) {
  Draft draft{.objective = Objective::completion};
  std::vector<int> all;
  for (int j = 1; j < settings.whole(job_count); ++j) {
    add(draft, 1, 0);
    all.push_back(j);
  }
  add(draft, 1, 1, all);
  return draft;
}

Draft short_successor(const Settings&) {
  Draft draft{.objective = Objective::completion};
  add(draft, 3, 1);
  add(draft, 1, 20, {1});
  add(draft, 1, 1);
  return draft;
}

Draft heavy_instant(const Settings&) {
  Draft draft{.objective = Objective::completion};
  add(draft, 0, 100);
  add(draft, 1, 1);
  return draft;
}

Draft weightless(const Settings&) {
  Draft draft{.objective = Objective::completion};
  add(draft, 1, 1);
  add(draft, 1, 0);
  return draft;
}

}  // namespace

const Example lp_order_worst_case{
    .id = "lp-order-worst-case",
    .title = "The worst case of scheduling by the LP",
    .objective = Objective::completion,
    .about =
        "The LP ends every job at the same time, so its order says nothing, and the heavy jobs of "
        "length 0 come last. The LP's value is k(k + 1) = 20, the optimum k² + 2k − 1 = 23, and "
        "this order costs 2k² = 32: as k grows, twice the optimum.",
    .algorithm = "lp-order",
    .parameters = {pairs},
    .make = tied_ends,
};

const Example completion_lp_gap{
    .id = "completion-lp-gap",
    .title = "The gap of the LP in completion times",
    .objective = Objective::completion,
    .kind = Example::Kind::lp_gap,
    .about =
        "Only the last job has weight, and it waits for all the others, so every schedule costs "
        "n = 8. The LP ends the others together, half-way, and claims (n + 3)/2 − 1/n = 5.375: as "
        "n grows, half the optimum.",
    .algorithm = "lp-order",
    .parameters = {job_count},
    .make = one_after_all,
};

const Example time_indexed_erratum{
    .id = "time-indexed-erratum",
    .title = "A successor that ends first in the time-indexed LP",
    .objective = Objective::completion,
    .kind = Example::Kind::erratum,
    .about =
        "The printed precedence constraint starts only at time 3, when J1 can first end, so the LP "
        "may run part of the heavy J2 before J1, and its value is 68. Held from time 0, the "
        "constraint makes it 88, which is the optimum.",
    .algorithm = "lp-order-time-indexed-as-printed",
    .repair = "lp-order-time-indexed",
    .make = short_successor,
};

const Example instant_jobs_erratum{
    .id = "instant-jobs-erratum",
    .title = "A job that ends before the first interval",
    .objective = Objective::completion,
    .kind = Example::Kind::edge_case,
    .about =
        "The paper assumes that no job can end before time 1, and its LP would charge J1 that "
        "much: 101, where the optimum is 1. So such jobs are taken out first, and the bound is 1.",
    .algorithm = "greedy-lp-interval",
    .make = heavy_instant,
};

const Example weightless_job_erratum{
    .id = "weightless-job-erratum",
    .title = "A job of weight 0 in the on-line framework",
    .objective = Objective::completion,
    .kind = Example::Kind::edge_case,
    .about =
        "The paper's weights are positive. J2 has weight 0, so a batch is as heavy without it. It "
        "joins the first batch that has room, at time 2.",
    .algorithm = "online-greedy-interval",
    .make = weightless,
};

}  // namespace slotwise::examples
