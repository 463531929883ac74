#include "search/proofs/pricing.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace slotwise::search::proofs {

double Pricing::to_go(const Node& node, const bounds::RestBound& rest, int resource) {
  const ResourceState& state = node.resources[resource];
  if (state.is_closed()) return 0;
  const int machine = problem_.resources[resource].machine();
  // Without changeovers it does not matter which job was last, or whether the machine has waited.
  const auto from = [&](Time time) {
    if (time > state.latest.start) return 0.0;
    return rest.to_go(machine, 0, std::max(time, state.earliest_start));
  };
  double& next = next_machine_[resource];
  next = problem_.instance.changeovers.any() ? rest.to_go(machine, state.last_job, state.free)
                                             : from(state.free);
  int idle = count(problem_.resources[resource].machines) * node.copies(problem_, resource);
  double sum = 0;
  for (auto job = node.running.rbegin(); job != node.running.rend(); ++job) {
    if (job->resource != resource) continue;
    const double own = from(job->end);
    sum += own;
    if (--idle == 0) next = own;
  }
  return sum + idle * next;
}

double Pricing::price_jobs(const Node& node, const bounds::RestBound& rest) {
  const bounds::LinkedJobs* const linked = rest.linked();
  job_prices_.assign(node.jobs.size(), 0);
  for (int job = 0; job < count(node.jobs); ++job) {
    if (node.jobs[job].is_open()) job_prices_[job] += rest.job_price(job);
    if (linked == nullptr) continue;
    const int parent = linked->links().parent[job];
    if (node.jobs[job].placed) {
      for (const int link : linked->leaving(job)) {
        const int later = linked->links().priced[link].second;
        if (!node.jobs[later].placed)
          job_prices_[later] += linked->link_price(link, begins(node, later));
      }
    } else if (parent < 0 || node.jobs[parent].placed) {
      job_prices_[job] += linked->subtree_cost(job, begins(node, job));
    }
  }
  return std::accumulate(job_prices_.begin(), job_prices_.end(), 0.0);
}

double Pricing::knock_on(const Node& node, const bounds::LinkedJobs& linked, int job,
                         Time end) const {
  double sum = 0;
  for (const int later : problem_.successors(job)) {
    if (linked.links().parent[later] == job)
      sum += linked.subtree_cost(later, begins(node, later, end));
  }
  for (const int link : linked.leaving(job))
    sum += linked.link_price(link, begins(node, linked.links().priced[link].second, end));
  return sum;
}

bool Pricing::narrow(Node& node, const bounds::RestBound& rest, Value target) {
  changed_ = false;
  const auto passes = [&](double sum) {
    return sum == HUGE_VAL || rest.round(sum) > target - node.loss;
  };
  next_machine_.resize(node.resources.size());
  double sum = price_jobs(node, rest);
  for (int resource = 0; resource < count(node.resources); ++resource)
    sum += to_go(node, rest, resource);
  for (int budget = 0; budget < count(node.budgets_left); ++budget)
    sum -= rest.budget_price(budget) * real(node.budgets_left[budget]);
  if (passes(sum)) return false;

  for (Option& option : node.options) {
    JobState& job = node.jobs[option.job];
    if (!option.is_possible() || job.waiting > 0) continue;
    option.price = sum - job_prices_[option.job];
    job.needed = job.needed || passes(option.price);
    if (!option.can_be_next()) continue;
    const Window& window = problem_.instance.windows[option.window];
    const Time end = std::max(option.next.end, option.earliest.end);
    option.price += real(problem_.loss(window, end)) - next_machine_[option.resource] +
                    rest.to_go(machine_of(problem_, option), option.job, end);
    if (rest.linked() != nullptr) option.price += knock_on(node, *rest.linked(), option.job, end);
    if (!node.budgets_left.empty())
      option.price += rest.budget_price(problem_.account(option.resource)) * real(window.cost);
    if (!passes(option.price)) continue;
    option.state = Option::State::postponed;
    changed_ = true;
  }
  return true;
}

}  // namespace slotwise::search::proofs
