#include "papers/throughput/one_machine/lawler_moore.hpp"

#include <algorithm>

#include "algorithm/papers.hpp"
#include "algorithm/window_lists.hpp"
#include "model/errors.hpp"
#include "model/text.hpp"
#include "papers/throughput/one_machine/frontier.hpp"
#include "papers/throughput/one_machine/one_machine.hpp"

namespace slotwise::throughput {
namespace {

enum Line { start, each_job, extend, prune, take_best };

constexpr int most_pairs = 1'000'000;

std::string pairs_text(const Units& units, const std::vector<Frontier::Pair>& pairs) {
  constexpr int most_shown = 8;
  std::vector<std::string> items(pairs.size());
  for (int i = 0; i < std::min(count(pairs), most_shown); ++i)
    items[i] = text("(", units.time(pairs[i].end), ", ", units.value(pairs[i].value), ")");
  return listed(items, most_shown);
}

Step offer_step(const Instance& instance, const Frontier& frontier, const Window& window) {
  const Units& units = instance.units;
  std::vector<Frontier::Pair> gained;
  for (const Frontier::Pair& pair : frontier.pairs) {
    const Time end = std::max(pair.end, window.release) + window.length;
    if (end <= window.deadline) gained.push_back({end, pair.value + window.weight.get()});
  }
  return {.line = extend,
          .reason = text("Next by deadline is ", instance.name(window.job), ", of length ",
                         units.length(window.length), " and weight ", units.weight(window.weight),
                         ". It ends by ", units.time(window.deadline), " behind ", count(gained),
                         " of ", counted(count(frontier.pairs), "pair"), ", which gives ",
                         pairs_text(units, gained), "."),
          .jobs = {window.job},
          .now = window.deadline};
}

std::vector<Run> heaviest_runs(const Instance& instance, const Frontier& frontier, int machine) {
  return run_in_order(instance, frontier.items_of(frontier.pairs.back()), machine);
}

Step table_step(const Instance& instance, const Frontier& frontier, int machine) {
  const Units& units = instance.units;
  const Value best = frontier.pairs.back().value;
  return {.kind = StepKind::fractional,
          .line = prune,
          .reason = text("The pairs of end and weight that no other beats are ",
                         pairs_text(units, frontier.pairs), ". The heaviest, with ",
                         units.value(best), ", is drawn."),
          .runs = pieces(heaviest_runs(instance, frontier, machine)),
          .figures = {{"best", units.values.to_user(real(best))}}};
}

std::vector<Run> fill(const Instance& instance, const std::vector<int>& windows, int machine,
                      Context& context) {
  const auto go_on = [&](int pairs) { return !context.stop.requested_after(5 * pairs); };
  OnTime found = heaviest_jobs_on_time(instance, sorted_by_deadline(instance, windows), machine,
                                       go_on, context.trace);
  if (found.complete || context.stop.fired()) return std::move(found.runs);
  throw Refusal(
      "Its table of ends and weights does not fit in memory. Use coarser lengths or weights, "
      "local-ratio or auto.");
}

std::optional<Guarantee> guarantee(const Instance& instance, const Settings& /*settings*/) {
  if (!is_one_plain_machine(instance) || !has_equal_releases(instance)) return std::nullopt;
  return Guarantee{1};
}

}  // namespace

OnTime heaviest_jobs_on_time(const Instance& instance, const std::vector<int>& by_deadline,
                             int machine, const std::function<bool(int)>& go_on, Trace& trace) {
  const int size = count(by_deadline);
  std::vector<Time> least_release(size + 1, end_of_time);
  for (int i = size - 1; i >= 0; --i)
    least_release[i] = std::min(least_release[i + 1], instance.windows[by_deadline[i]].release);
  Frontier frontier;
  bool complete = true;
  for (int i = 0; i < size && complete; ++i) {
    const Window& window = instance.windows[by_deadline[i]];
    if (trace) trace.add(offer_step(instance, frontier, window));
    frontier.extend(window, by_deadline[i], window.weight, least_release[i]);
    if (trace) trace.add(table_step(instance, frontier, machine));
    if (trace) trace.charge(frontier.pairs.size());
    const int pairs = count(frontier.pairs);
    complete = go_on(pairs) && pairs <= most_pairs && frontier.tidy();
  }
  return {heaviest_runs(instance, frontier, machine), complete};
}

const Algorithm lawler_moore{
    .id = "lawler-moore",
    .title = "Lawler and Moore: a knapsack with deadlines",
    .objective = Objective::throughput,
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .idea =
        "The jobs that are on time can run in the order of their deadlines, so decide on them in "
        "that order. All that matters of the choices so far is when they end and what they weigh. "
        "Keep each such pair unless another ends no later and weighs no less.",
    .pseudocode = {"start with one pair of end and weight: no job", "for each job, by deadline",
                   "  add it behind each pair, if it is then on time",
                   "  drop the pairs that another beats in both end and weight",
                   "run the jobs of the heaviest pair, by deadline"},
    .paper = papers::lawler_moore,
    .section = "the weighted number of late jobs",
    .promise =
        "The optimum on one machine with equal releases, no heights and no budget. Its time grows "
        "with the size of the numbers.",
    .note =
        "The table holds only the pairs that no other beats, in place of an entry for every time. "
        "Outside its class, it finds the best schedule that runs by deadline, and fills the "
        "machines one after another.",
    .example = "deadlines-and-weights",
    .guarantee = guarantee,
    .run =
        [](const Instance& instance, Context& context) {
          return Outcome{fill_machines(instance, context, fill, take_best)};
        },
};

}  // namespace slotwise::throughput
