#include <doctest/doctest.h>

#include <algorithm>

#include "algorithm/window_index.hpp"
#include "model/build.hpp"
#include "papers/coverage/cover.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::many_machines_test {
namespace {

TEST_CASE("the index of windows answers as a scan of them does") {
  Random random(1);
  for (const int size : {0, 1, 2, 7, 16, 50}) {
    std::vector<WindowIndex::Entry> entries;
    Time first = 0;
    for (int i = 0; i < size; ++i) {
      first += random.below(3);
      entries.push_back({i * 37 % 101, first, first + random.below(20), random.below(4)});
    }
    WindowIndex index(entries);
    std::vector<bool> present(size, true);
    for (int round = 0; round < 300; ++round) {
      const Time now = random.between(-1, first + 20);
      const auto scan = [&](bool open) {
        const auto rank = [&](int i) {
          return std::pair(entries[i].key + (open ? 0 : entries[i].first), entries[i].window);
        };
        int best = WindowIndex::none;
        for (int i = 0; i < size; ++i) {
          const bool counts =
              present[i] && now <= entries[i].last && (entries[i].first <= now) == open;
          if (counts && (best == WindowIndex::none || rank(i) < rank(best))) best = i;
        }
        return best;
      };
      REQUIRE(index.best_open(now) == scan(true));
      REQUIRE(index.best_to_come(now) == scan(false));
      if (size == 0) continue;
      const int place = random.below(size);
      present[place].flip();
      present[place] ? index.restore(place) : index.remove(place);
    }
  }
}

TEST_CASE("on many machines, the best placement is the one that trying each in turn gives") {
  const Instance instance = build(examples::random_draft({.objective = Objective::coverage,
                                                          .jobs = 700,
                                                          .machines = 30,
                                                          .last_release = 100,
                                                          .longest = 20,
                                                          .most_slack = 10},
                                                         1));
  coverage::Cover cover(instance);
  Stop never;
  int last = 0;
  for (int window = 0; window < count(instance.windows); ++window) {
    coverage::Placement best{.gain = -1};
    for (int step = 0; step < instance.machines; ++step) {
      const coverage::Placement there =
          cover.best(window, (last + step) % instance.machines, never);
      if (there.gain > best.gain) best = there;
    }
    REQUIRE(cover.best_anywhere(window, never).run == best.run);
    // Some go elsewhere, which leaves short stretches for later runs to span.
    if (window % 3 == 0) best.run.machine = window / 3 % instance.machines;
    cover.add(best.run);
    last = best.run.machine;
  }
}

}  // namespace
}  // namespace slotwise::testing::many_machines_test
