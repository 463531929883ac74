#include "model/precedence.hpp"

#include <algorithm>
#include <numeric>

#include "model/errors.hpp"
#include "model/text.hpp"

namespace slotwise {
namespace {

/// Every job that still waits has a predecessor that waits too, so walking back must loop.
[[noreturn]] void refuse_cycle(const Instance& instance, const std::vector<int>& waiting) {
  const auto waits = [&](int job) { return waiting[job] > 0; };
  const auto back = [&](int job) {
    const std::vector<int>& after = instance.jobs[job].after;
    return *std::find_if(after.begin(), after.end(), waits);
  };
  int start = 0;
  while (!waits(start)) ++start;
  std::vector<bool> seen(waiting.size());
  for (; !seen[start]; start = back(start)) seen[start] = true;

  std::vector<std::string> cycle{instance.name(start)};
  for (int job = back(start); job != start; job = back(job)) cycle.push_back(instance.name(job));
  throw InputError(text(place_of(instance.jobs[start].id), ": \"after\" forms a cycle through ",
                        listed(cycle, 20), ", so none can start. Remove one of these links."),
                   start, "after");
}

}  // namespace

Neighbours::Neighbours(const Instance& instance, bool reversed) : first_(instance.jobs.size() + 2) {
  const auto for_each_link = [&](auto visit) {
    for (int job = 0; job < count(instance.jobs); ++job) {
      for (const int earlier : instance.jobs[job].after)
        reversed ? visit(earlier, job) : visit(job, earlier);
    }
  };
  if (!instance.shape.precedence) return;
  for_each_link([&](int from, int) { ++first_[from + 2]; });
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  jobs_.resize(first_.back());
  for_each_link([&](int from, int to) { jobs_[first_[from + 1]++] = to; });
}

std::vector<int> topological_order(const Instance& instance) {
  const auto next = successors(instance);
  std::vector<int> waiting(instance.jobs.size());
  std::vector<int> order;
  for (int job = 0; job < count(instance.jobs); ++job) {
    waiting[job] = count(instance.jobs[job].after);
    if (waiting[job] == 0) order.push_back(job);
  }
  for (int done = 0; done < count(order); ++done) {
    for (const int later : next(order[done])) {
      if (--waiting[later] == 0) order.push_back(later);
    }
  }
  if (order.size() < instance.jobs.size()) refuse_cycle(instance, waiting);
  return order;
}

}  // namespace slotwise
