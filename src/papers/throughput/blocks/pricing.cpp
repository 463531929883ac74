#include "papers/throughput/blocks/pricing.hpp"

#include <algorithm>

#include "support/order.hpp"

namespace slotwise::throughput::blocks {

void number_jobs(const Instance& instance, PricingProblem& problem) {
  std::vector<Time> last(instance.jobs.size(), -1);
  std::vector<int> offered;
  for (const Offer& offer : problem.offers) {
    if (last[offer.job] < 0) offered.push_back(offer.job);
    last[offer.job] = std::max(last[offer.job], offer.latest_start);
  }
  std::vector<int> number(instance.jobs.size());
  for (const int job : sorted_by(offered, [&](int job) { return last[job]; })) {
    number[job] = count(problem.last_start);
    problem.last_start.push_back(last[job]);
  }
  problem.profit.resize(offered.size());
  for (Offer& offer : problem.offers) {
    offer.job = number[offer.job];
    problem.profit[offer.job] = std::max(problem.profit[offer.job], offer.profit);
  }
}

PricingSearch::PricingSearch(const Instance& instance, const PricingProblem& problem,
                             std::int64_t effort, Stop& stop)
    : instance_(instance),
      machine_(problem.machine),
      stop_(stop),
      effort_left_(effort),
      used_(problem.profit.size()),
      result_{.limit = problem.threshold} {}

void PricingSearch::record(double profit) {
  if (profit <= result_.limit) return;
  result_.limit = profit;
  result_.runs.clear();
  for (const Placed& placed : path_)
    result_.runs.push_back(run_at(instance_, placed.offer->window, machine_, placed.start));
}

bool PricingSearch::spend(std::int64_t work) {
  result_.work += work;
  return !stop_.requested_after(work);
}

Pricing PricingSearch::conclude(bool complete, double bound) {
  if (!complete) result_.limit = std::max(result_.limit, bound);
  return std::move(result_);
}

}  // namespace slotwise::throughput::blocks
