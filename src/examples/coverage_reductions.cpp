#include "examples/coverage_reductions.hpp"

#include <array>

#include "model/text.hpp"
#include "support/order.hpp"
#include "support/random.hpp"

namespace slotwise::examples {
namespace {

constexpr Parameter triples{"q", "Triples in the partition", Parameter::Kind::whole, 3, 1, 100};
constexpr Parameter items{"n", "Items in each of the three sets", Parameter::Kind::whole, 3, 2,
                          100};

/// Theorem 4.1, from sizes that have a partition. Each lies strictly between B/4 and B/2.
Draft three_partition(const Settings& settings) {
  constexpr int sum = 40;
  const int q = settings.whole(triples);
  Random random(settings.whole(instance_seed));
  std::vector<int> sizes;
  for (int triple = 0; triple < q; ++triple) {
    const int first = 11 + random.below(8);
    const int second = 11 + random.below(19 - first);
    sizes.insert(sizes.end(), {first, second, sum - first - second});
  }
  random.shuffle(sizes);

  Draft draft{.objective = Objective::coverage};
  for (int i = 0; i < count(sizes); ++i)
    add_job(draft, text("Item", i + 1), {{0, q * (sum + 1.0) - 1, sizes[i]}});
  for (int j = 1; j < q; ++j)
    add_job(draft, text("Wall", j), {{j * (sum + 1.0) - 1, j * (sum + 1.0)}});
  return draft;
}

/// Theorem 4.7, from a perfect matching mixed with n − 1 decoys. No item is in over two triplets.
Draft three_dimensional_matching(const Settings& settings) {
  const int n = settings.whole(items);
  Random random(settings.whole(instance_seed));
  std::vector<int> y = indices(n);
  std::vector<int> z = indices(n);
  random.shuffle(y);
  random.shuffle(z);
  std::vector<std::array<int, 3>> triplets;
  for (int x = 0; x < n; ++x) {
    triplets.push_back({x, y[x], z[x]});
    if (x > 0) triplets.push_back({x, y[(x + 1) % n], z[(x + 2) % n]});
  }
  random.shuffle(triplets);

  Draft draft{.objective = Objective::coverage, .budgets = {real(count(triplets) - n)}};
  for (int set = 0; set < 3; ++set) {
    for (int item = 0; item < n; ++item) {
      std::vector<DraftWindow> slots;
      for (int h = 0; h < count(triplets); ++h) {
        if (triplets[h][set] == item)
          slots.push_back({.release = 3.0 * h + set, .deadline = 3.0 * h + set + 1, .cost = 0});
      }
      add_job(draft, text(std::string_view("XYZ").substr(set, 1), item + 1), slots);
    }
  }
  for (int h = 0; h < count(triplets); ++h)
    add_job(draft, text("T", h + 1), {{3.0 * h, 3.0 * h + 3}});
  return draft;
}

const Example partition{
    .id = "three-partition",
    .title = "3-partition as coverage",
    .objective = Objective::coverage,
    .kind = Example::Kind::reduction,
    .about =
        "Walls cut the time into gaps of 40, and the items are exactly long enough to fill them. "
        "All 122 is covered only if the three items in each gap sum to 40, so an optimal schedule "
        "reads as a 3-partition (Naor, Shachnai and Tamir, Theorem 4.1).",
    .algorithm = "exact",
    .parameters = {triples, instance_seed},
    .make = three_partition,
};

const Example matching{
    .id = "three-dimensional-matching",
    .title = "Three-dimensional matching as coverage",
    .objective = Objective::coverage,
    .kind = Example::Kind::reduction,
    .about =
        "Each triplet has three slots, which its X, Y and Z cover for free or its T covers for a "
        "cost of 1. The budget pays for all but n of the T, so covering all 15 means that the "
        "other triplets are a perfect matching (Naor, Shachnai and Tamir, Theorem 4.7).",
    .algorithm = "exact",
    .parameters = {items, instance_seed},
    .make = three_dimensional_matching,
};

}  // namespace

std::vector<const Example*> coverage_reductions() { return {&partition, &matching}; }

}  // namespace slotwise::examples
