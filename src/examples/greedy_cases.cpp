#include "examples/greedy_cases.hpp"

#include <algorithm>

#include "model/text.hpp"

namespace slotwise::examples {
namespace {

constexpr Parameter copies{
    "copies", "How often the pair of jobs repeats", Parameter::Kind::whole, 1, 1, 1000};
constexpr Parameter unrelated_count{"k", "Machines", Parameter::Kind::whole, 2, 1, 50};
constexpr Parameter identical_count{"k", "Machines", Parameter::Kind::whole, 2, 1, 5};

Draft one_machine(const Settings& settings) {
  Draft draft;
  for (int i = 1; i <= settings.whole(copies); ++i) {
    const double start = 3.0 * (i - 1);
    add_job(draft, text("G", i), {{start, start + 3, 1}});
    add_job(draft, text("H", i), {{start, start + 2, 2}});
  }
  return draft;
}

Draft unrelated(const Settings& settings) {
  Draft draft{.machines = settings.whole(unrelated_count)};
  const auto add = [&](const char* type, int home, double deadline, double at_home, double away) {
    std::vector<DraftWindow> windows(draft.machines);
    for (int machine = 0; machine < draft.machines; ++machine) {
      windows[machine] = {
          .deadline = deadline, .length = machine == home ? at_home : away, .machine = machine};
    }
    add_job(draft, text(type, home + 1), windows);
  };
  for (int home = 0; home < draft.machines; ++home) {
    add("G", home, 3, 1, 4);
    add("H", home, 2, 2, 3);
  }
  return draft;
}

/// Types 0 to k − 1 are the paper's G₁ to G_k, and type k is H. Type i has length ℓ + i.
Draft identical(const Settings& settings) {
  const int k = settings.whole(identical_count);
  std::vector<Time> counts(k + 1, 1);
  for (int type = 0; type <= k; ++type) {
    for (int i = 0; i <= type; ++i) counts[type] *= k;
    for (int i = type + 1; i < k; ++i) counts[type] *= k + 1;
  }
  // The optimum runs its share of H, G_k, …, G₁ on each machine, with nothing to spare.
  const auto deadline = [&](int type, Time shortest) {
    Time end = 0;
    for (int before = type; before <= k; ++before) end += counts[before] / k * (shortest + before);
    return end;
  };
  // The least ℓ for which greedy, having run all of one type, has no room for the next.
  Time shortest = 1;
  for (int type = 0; type < k; ++type) {
    shortest = std::max(shortest, deadline(type + 1, 0) - counts[type] * type - type);
  }

  Draft draft{.machines = k};
  for (int type = 0; type <= k; ++type) {
    for (int i = 1; i <= counts[type]; ++i) {
      add_job(draft, type == k ? text("H.", i) : text("G", type + 1, ".", i),
              {{0, real(deadline(type, shortest)), real(shortest + type)}});
    }
  }
  return draft;
}

}  // namespace

const Example greedy_worst_case{
    .id = "greedy-worst-case",
    .title = "Greedy's worst case",
    .about =
        "G can finish first, so greedy takes it, and then H is too late. Running H first fits "
        "both: greedy gets 1 of 2.",
    .algorithm = "greedy",
    .parameters = {copies},
    .make = one_machine,
};

const Example greedy_worst_case_unrelated{
    .id = "greedy-worst-case-unrelated",
    .title = "Greedy's worst case on unrelated machines",
    .about =
        "Each machine has a pair of jobs that are too slow anywhere else, and greedy loses one "
        "of each pair: k of 2k.",
    .algorithm = "greedy",
    .parameters = {unrelated_count},
    .make = unrelated,
};

const Example greedy_worst_case_identical{
    .id = "greedy-worst-case-identical",
    .title = "Greedy's worst case on identical machines",
    .about =
        "Shorter jobs have later deadlines, so greedy runs them too early and no H fits. On two "
        "machines it gets 10 of 18, exactly its guarantee of 9/5.",
    .algorithm = "greedy",
    .parameters = {identical_count},
    .make = identical,
};

}  // namespace slotwise::examples
