#include "search/bounds/certainty.hpp"

#include <cassert>
#include <limits>

#include "support/order.hpp"

namespace slotwise::bounds {
namespace {

std::vector<int> jobs_that_must_run(const Instance& instance) {
  std::vector<int> jobs = indices(count(instance.jobs));
  std::erase_if(jobs, [&](int job) { return !instance.must_run(job); });
  return jobs;
}

}  // namespace

double rounding_error(const Instance& instance, double magnitude, Work more_terms) {
  const Work terms =
      more_terms + count(instance.jobs) + count(instance.windows) + instance.machines;
  return 16 * std::numeric_limits<double>::epsilon() * magnitude * real(terms);
}

bool refute_by_charges(const Instance& instance, const std::vector<double>& charges, double supply,
                       Incumbent& incumbent) {
  const double most = supply + rounding_error(instance, 2 * supply);
  std::vector<int> conflict;
  double paid = 0;
  for (const int job :
       sorted_by(jobs_that_must_run(instance), [&](int each) { return -charges[each]; })) {
    conflict.push_back(job);
    paid += charges[job];
    if (paid <= most) continue;
    assert(!incumbent.value());
    std::sort(conflict.begin(), conflict.end());
    incumbent.refute(std::move(conflict));
    return true;
  }
  return false;
}

void refute_all(const Instance& instance, Incumbent& incumbent) {
  assert(!incumbent.value());
  incumbent.refute(jobs_that_must_run(instance));
}

}  // namespace slotwise::bounds
