#include "search/special/machines/slices.hpp"

#include <algorithm>

#include "papers/machines/prices/time_prices.hpp"
#include "papers/machines/quick_bound.hpp"
#include "papers/machines/workload.hpp"
#include "search/make_method.hpp"
#include "search/special/machines/branching.hpp"
#include "search/special/machines/fleet.hpp"
#include "support/order.hpp"

namespace slotwise::machines {

Slices::Slices(const Instance& instance, const std::vector<int>& windows)
    : instance_(instance), windows_(windows), offsets_(job_offsets(instance, windows)) {}

std::vector<int> Slices::around(Time centre, Random& random) const {
  const std::vector<Outline> jobs = outlines_of(instance_, windows_);
  // A job is late at the end of a busy period more often than at its start.
  const int back = 1 + random.below(8);
  std::vector<int> nearest = sorted_by(indices(count(jobs)), [&](int job) {
    return std::max((centre - jobs[job].release) / back, jobs[job].deadline - centre);
  });
  nearest.resize(size_);
  std::sort(nearest.begin(), nearest.end());
  std::vector<int> part;
  for (const int job : nearest)
    part.insert(part.end(), windows_.begin() + offsets_[job], windows_.begin() + offsets_[job + 1]);
  return part;
}

void Slices::study(const std::vector<Time>& crowded, Random& random, Effort& effort,
                   Incumbent& incumbent) {
  constexpr int most_branched = 200;
  const int jobs = count(offsets_) - 1;
  const auto bound = [&] { return static_cast<int>(*incumbent.bound()); };
  const Work each = effort.left() / 2;
  const int smallest = 3 * bound() + 6;
  while (2 * smallest < jobs && effort.spend(150 * Work{jobs})) {
    size_ = size_ < smallest || 3 * size_ > jobs ? smallest : 2 * size_;
    const std::vector<int> part = around(crowded[random.below(count(crowded))], random);
    Effort own(incumbent, each);
    if (size_ > most_branched) {
      const Value proven = TimePrices(instance_, part, 20 * size_).raise(*incumbent.value(), own);
      incumbent.tighten(proven, "A price on time for the most crowded jobs");
    } else if (Branching(instance_, part, bound()).decide(own) == Verdict::does_not_fit) {
      incumbent.tighten(bound() + 1, "Branching on the most crowded jobs");
    }
    effort.spend(own.spent());
  }
}

namespace {

class SliceTurns : public search::Method {
 public:
  explicit SliceTurns(search::Search& search) : search_(search) {}

  bool run(Effort& effort) override {
    if (!search_.incumbent.has_time_for(2 * fleet_.pass())) return true;
    if (!search_.incumbent.value()) return true;
    // The last machine of a colouring is used only at the peaks.
    std::vector<Run> runs = fleet_.best_runs();
    const int last = colour(runs) - 1;
    std::vector<Time> crowded;
    for (const Run& run : runs) {
      if (run.machine == last) crowded.push_back(run.start);
    }
    effort.spend(fleet_.pass());
    if (!crowded.empty()) slices_.study(crowded, search_.random, effort, search_.incumbent);
    return true;
  }
  double share() const override { return 0.6; }

 private:
  search::Search& search_;
  Fleet& fleet_ = search_.shared<Fleet>();
  Slices slices_{search_.instance, fleet_.windows()};
};

}  // namespace
}  // namespace slotwise::machines

namespace slotwise::search {

extern const MethodType machine_slices{
    .name = "machine slices",
    .role = Role::proof,
    .objectives = {Objective::machines},
    .supports = {},
    .make = make_method<machines::SliceTurns>,
};

}  // namespace slotwise::search
