#include "examples/throughput_cases.hpp"

#include "model/text.hpp"

namespace slotwise::examples {
namespace {

constexpr Parameter short_jobs{"n", "Short jobs", Parameter::Kind::whole, 5, 1, 1000};
constexpr Parameter gap_length{"d", "The length of the long job", Parameter::Kind::whole, 4, 1,
                               200};
constexpr Parameter doublings{"n", "Jobs", Parameter::Kind::whole, 4, 1, 20};

Draft one_urgent_job(const Settings& settings) {
  const int n = settings.whole(short_jobs);
  Draft draft;
  add_job(draft, "G", {{0, 2 * n, 2 * n}});
  for (int i = 1; i <= n; ++i) add_job(draft, text("H", i), {{0, 2 * n + 1, 2}});
  return draft;
}

Draft short_and_long(const Settings& settings) {
  const double d = settings.number(gap_length);
  Draft draft;
  add_job(draft, "G", {{0, d, 1}});
  add_job(draft, "H", {{0, d, d}});
  return draft;
}

DraftWindow worth_its_length(double start, double end) {
  return {.release = start, .deadline = end, .weight = end - start};
}

Draft blocked_by(std::vector<DraftWindow> longest) {
  Draft draft{.budgets = {4}};
  add_job(draft, "Long", std::move(longest));
  add_job(draft, "Left", {worth_its_length(1, 11)});
  add_job(draft, "Middle", {worth_its_length(11, 20)});
  add_job(draft, "Right", {worth_its_length(20, 30)});
  return draft;
}

/// Two jobs that do not overlap. The budget pays for the second, and not for both.
Draft two_purchases(double first_weight, double second) {
  Draft draft{.budgets = {second}};
  add_job(draft, "A", {{.release = 0, .deadline = 1, .weight = first_weight}});
  add_job(draft, "B", {{.release = 1, .deadline = 2, .weight = second, .cost = second}});
  return draft;
}

Draft doubling_lengths(const Settings& settings) {
  const int n = settings.whole(doublings);
  Draft draft;
  for (int i = 0; i < n; ++i) {
    const double length = 1 << i;
    add_job(draft, text("J", i), {{0, 1 << n, length, length * length}});
  }
  return draft;
}

Draft weightless_first(const Settings& /*settings*/) {
  Draft draft;
  add_job(draft, "Free", {{.deadline = 2, .weight = 0}});
  add_job(draft, "Paid", {{.deadline = 3, .weight = 5}});
  return draft;
}

Draft three_alike(const Settings& /*settings*/) {
  Draft draft;
  for (const char* id : {"A", "B", "C"}) add_job(draft, id, {{0, 4, 1}});
  return draft;
}

}  // namespace

const Example earliest_deadline_first{
    .id = "earliest-deadline-first",
    .title = "Why earliest deadline first fails",
    .about =
        "G has the earliest deadline, and running it leaves no room for any H: 1 job of 5. Greedy "
        "goes by the earliest finish instead, and runs all five H.",
    .algorithm = "greedy",
    .parameters = {short_jobs},
    .make = one_urgent_job,
};

const Example throughput_lp_gap{
    .id = "throughput-lp-gap",
    .title = "The gap of the throughput LP",
    .kind = Example::Kind::lp_gap,
    .about =
        "Only one of the two jobs can run. The LP spreads G thinly over all d ticks and runs "
        "1 − 1/d of H beside it, for 2 − 1/d: here 1.75. No rounding of this LP can beat a ratio "
        "of 2.",
    .algorithm = "lp-colouring",
    .parameters = {gap_length},
    .make = short_and_long,
};

const Example longest_first_worst_case{
    .id = "longest-first-worst-case",
    .title = "A bad case for longest first",
    .about =
        "The longest job overlaps three others that are almost as long, and that fit side by "
        "side: 11 of 29, close to the guarantee of 3.",
    .algorithm = "longest-first",
    .make = [](const Settings&) { return blocked_by({worth_its_length(10, 21)}); },
};

const Example longest_first_worst_case_intervals{
    .id = "longest-first-worst-case-intervals",
    .title = "A bad case for longest first, with a choice of intervals",
    .about =
        "The longest job takes its first interval and shuts out three others, though its second "
        "is in nobody's way: 11 of 40, close to the guarantee of 4.",
    .algorithm = "longest-first",
    .make =
        [](const Settings&) {
          return blocked_by({worth_its_length(10, 21), worth_its_length(40, 51)});
        },
};

const Example budget_lagrangian_erratum{
    .id = "budget-lagrangian-erratum",
    .title = "The printed Lagrangian leaves the budget unspent",
    .kind = Example::Kind::erratum,
    .about =
        "Below a price of 1 both jobs are chosen, which is over the budget of 100; from 1 on, B is "
        "not worth its cost. So the printed algorithm returns A, worth 2. The optimum is B, worth "
        "100, and the repair finds it.",
    .algorithm = "budget-lagrangian-as-printed",
    .repair = "budget-lagrangian",
    .make = [](const Settings&) { return two_purchases(2, 100); },
};

const Example budget_lagrangian_erratum_empty{
    .id = "budget-lagrangian-erratum-empty",
    .title = "Two equal jobs that no price separates",
    .kind = Example::Kind::edge_case,
    .about =
        "The budget pays for one of two equal jobs, and any price chooses both or neither. The "
        "paper leaves this case open, and the answer within the budget is empty. budget-lagrangian "
        "keeps what the budget can pay for: 1 of 1.",
    .algorithm = "budget-lagrangian-as-printed",
    .repair = "budget-lagrangian",
    .make = [](const Settings&) { return two_purchases(1, 1); },
};

const Example admission_erratum{
    .id = "admission-erratum",
    .title = "Admission can take exponential time",
    .kind = Example::Kind::erratum,
    .about =
        "A job that is thrown out can be accepted again later. Each job here is twice as long and "
        "four times as heavy as the last, and n jobs cause 2ⁿ − 1 acceptances: 15 for 4 jobs. The "
        "paper states a running time of O(n² log n).",
    .algorithm = "admission",
    .repair = "local-ratio",
    .parameters = {doublings},
    .make = doubling_lengths,
};

const Example admission_erratum_zero_weight{
    .id = "admission-erratum-zero-weight",
    .title = "Admission and a job of weight 0",
    .kind = Example::Kind::edge_case,
    .about =
        "The paper's weights are positive, so an overlapped weight of 0 means no overlap there. "
        "Here the first job weighs 0, and the second replaces it.",
    .algorithm = "admission",
    .make = weightless_first,
};

const Example small_windows_erratum{
    .id = "small-windows-erratum",
    .title = "Jobs that are released exactly at a split",
    .kind = Example::Kind::edge_case,
    .about =
        "If the longest job starts at 0, the others are released exactly at the split. Stretches "
        "are half-open, so each belongs to one side, and the table scores 3.",
    .algorithm = "small-windows",
    .make = three_alike,
};

}  // namespace slotwise::examples
