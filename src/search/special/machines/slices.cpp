#include "search/special/machines/slices.hpp"

#include <algorithm>

#include "papers/machines/prices/time_prices.hpp"
#include "papers/machines/quick_bound.hpp"
#include "papers/machines/workload.hpp"
#include "search/special/machines/branching.hpp"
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

void Slices::study(Squeeze& stuck, Random& random, Effort& effort, Incumbent& incumbent) {
  constexpr int most_branched = 200;
  const int jobs = count(offsets_) - 1;
  const auto bound = [&] { return static_cast<int>(*incumbent.bound()); };
  const Work each = effort.left() / 2;
  const int smallest = 3 * bound() + 6;
  while (2 * smallest < jobs && effort.spend(150 * Work{jobs})) {
    size_ = size_ < smallest || 3 * size_ > jobs ? smallest : 2 * size_;
    const std::vector<int> part = around(stuck.trouble(), random);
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

}  // namespace slotwise::machines
