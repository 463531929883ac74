#include "search/bounds/certainty.hpp"

#include <limits>

#include "support/order.hpp"

namespace slotwise::bounds {

double rounding_error(const Instance& instance, double magnitude, Work more_terms) {
  const Work terms =
      more_terms + count(instance.jobs) + count(instance.windows) + instance.machines;
  return 16 * std::numeric_limits<double>::epsilon() * magnitude * real(terms);
}

bool refute_by_charges(const Instance& instance, const std::function<double(int)>& charge,
                       double supply, Incumbent& incumbent) {
  if (incumbent.value()) return false;
  std::vector<int> required;
  for (int job = 0; job < count(instance.jobs); ++job) {
    if (instance.must_run(job)) required.push_back(job);
  }
  const double most = supply + rounding_error(instance, 2 * supply);
  std::vector<int> conflict;
  double paid = 0;
  for (const int job : sorted_by(required, [&](int each) { return -charge(each); })) {
    conflict.push_back(job);
    paid += charge(job);
    if (paid <= most) continue;
    std::sort(conflict.begin(), conflict.end());
    incumbent.refute(std::move(conflict));
    return true;
  }
  return false;
}

}  // namespace slotwise::bounds
