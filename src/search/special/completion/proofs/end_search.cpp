#include "search/special/completion/proofs/end_search.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "search/bounds/price_grids.hpp"
#include "search/bounds/time_relaxation.hpp"
#include "search/make_method.hpp"
#include "search/special/completion/proofs/deadline_flow.hpp"
#include "search/tuning/completion.hpp"

namespace slotwise::completion::anytime {
namespace {

namespace tuned = search::tuning::completion;

using search::Multipliers;

constexpr std::string_view source = "Branch and bound on the ends";

}  // namespace

EndSearch::EndSearch(const Problem& problem, const bounds::BestPrices& root)
    : problem_(problem),
      busy_(root.pools().busy),
      width_(root.progress->width),
      grids_(bounds::even_grids(root.pools(), width_)),
      links_(*root.progress->links),
      windows_(problem.windows),
      mean_end_(problem.jobs),
      mean_square_(problem.jobs) {
  Node node{.multipliers = {root.progress->multipliers.begin(), root.progress->multipliers.end()}};
  for (int job = 0; job < problem.jobs; ++job) {
    node.limits.push_back(
        {problem.first_window(job), problem.end_window(job) - 1, 0, problem.instance.horizon});
  }
  open_.push_back(std::move(node));
}

bool EndSearch::narrow(Node& node, Value value) {
  std::vector<Problem::Least> least(problem_.jobs, {0, INT64_MAX, INT64_MAX, INT64_MAX});
  Value room = value - 1;
  for (const int job : problem_.topological) {
    Limits& limits = node.limits[job];
    Problem::Least& own = least[job];
    for (const int earlier : problem_.predecessors(job)) {
      own.release = std::max(own.release, node.limits[earlier].earliest);
    }
    for (int index = limits.first_window; index <= limits.last_window; ++index) {
      Window& window = windows_[index];
      window.release = std::max(own.release, problem_.windows[index].release);
      own = {own.release, std::min(own.length, window.length),
             std::min(own.end, window.release + window.length),
             std::min(own.weight, window.weight)};
    }
    limits.earliest = std::max(limits.earliest, own.end);
    if (limits.earliest > limits.latest) return false;
    room -= own.weight * limits.earliest;
  }
  if (room < 0) return false;
  for (int done = problem_.jobs - 1; done >= 0; --done) {
    const int job = problem_.topological[done];
    Limits& limits = node.limits[job];
    const Weight weight = least[job].weight;
    if (weight > 0) limits.latest = std::min(limits.latest, limits.earliest + room / weight.get());
    for (const int later : problem_.successors(job)) {
      limits.latest = std::min(limits.latest, node.limits[later].latest - least[later].length);
    }
    if (limits.earliest > limits.latest) return false;
    for (int index = problem_.first_window(job); index < problem_.end_window(job); ++index) {
      const bool allowed = limits.first_window <= index && index <= limits.last_window;
      windows_[index].deadline = allowed ? limits.latest : -1;
    }
  }
  return true;
}

bool EndSearch::bound_by_prices(Node& node, Value value, Effort& effort) {
  priced_ = 0;
  if (node.multipliers.empty()) return true;
  const bounds::Pools pools(problem_.instance, {windows_, busy_});
  bounds::TimeRelaxation relaxation(pools, grids_, links_);
  for (const Limits& limits : node.limits)
    relaxation.linked->earliest_ends.push_back(limits.earliest);
  Multipliers ascent({node.multipliers.begin(), node.multipliers.end()}, Multipliers::Goal::raise,
                     relaxation.scales());
  const bounds::Prices& prices = relaxation.prices;
  effort.spend(10'000 + 10 * Work{relaxation.size()});
  for (int step = 0; step < tuned::steps_per_node && relaxation.solve(ascent.trial(), effort);
       ++step) {
    priced_ = std::max(priced_, pools.base - prices.round(prices.total()));
    if (priced_ >= value) return false;
    ascent.update(-prices.total(), relaxation.slope(1), real(value - pools.base));
    for (int job = 0; job < problem_.jobs; ++job) {
      const bounds::Choice& choice = prices.choices[job];
      const double end = real(choice.start + pools.all[choice.pool].windows[choice.rank].length);
      mean_end_[job] += (end - mean_end_[job]) / (step + 1);
      mean_square_[job] += (end * end - mean_square_[job]) / (step + 1);
    }
  }
  node.bound = std::max(node.bound, priced_);
  node.multipliers.assign(ascent.best().begin(), ascent.best().end());
  return true;
}

void EndSearch::try_ends(const Node& node, const std::vector<Time>& ends, Effort& effort,
                         Incumbent& incumbent) {
  std::vector<Terms> terms(problem_.jobs);
  Value value = 0;
  for (const int job : problem_.topological) {
    const int index = node.limits[job].first_window;
    const Window& window = problem_.windows[index];
    Time release = window.release;
    for (const int earlier : problem_.predecessors(job))
      release = std::max(release, terms[earlier].latest);
    const bool idle = window.weight == 0 && problem_.successors(job).empty();
    const Time end =
        idle ? problem_.instance.horizon : std::max(ends[job], release + window.length);
    terms[job] = {index, release, end, end};
    if (end > problem_.instance.horizon) return;
    value += window.weight * end;
  }
  if (value >= *incumbent.value()) return;
  const DeadlineFlow flow(problem_, terms, effort);
  if (flow.feasible()) incumbent.offer(flow.schedule(), source);
}

bool EndSearch::bound_by_flow(Node& node, Effort& effort, Incumbent& incumbent) {
  std::vector<Terms> terms;
  for (const Limits& limits : node.limits) {
    if (limits.first_window < limits.last_window) return true;
    const int index = limits.first_window;
    terms.push_back({index, windows_[index].release, limits.earliest, limits.latest});
  }
  const DeadlineFlow flow(problem_, terms, effort);
  if (!flow.feasible()) return false;
  Value bound = 0;
  for (int job = 0; job < problem_.jobs; ++job) {
    bound += problem_.windows[terms[job].window].weight * flow.ends()[job];
  }
  if (bound >= *incumbent.value()) return false;
  if (bound > priced_ && width_ > 1) node.multipliers.clear();
  node.bound = std::max(node.bound, bound);
  try_ends(node, flow.ends(), effort, incumbent);
  return bound < *incumbent.value();
}

// Windows first; then the job whose relaxed end varies most, or failing that the widest range.
void EndSearch::branch(Node node) {
  const bool priced = !node.multipliers.empty();
  int chosen = -1;
  std::pair<bool, double> highest{false, 0};
  for (int job = 0; job < problem_.jobs; ++job) {
    const Limits& limits = node.limits[job];
    const double variance = priced ? mean_square_[job] - mean_end_[job] * mean_end_[job] : 0;
    const double width = real(limits.latest - limits.earliest);
    const double spread =
        std::min(width, std::sqrt(std::max(0.0, variance))) + tuned::width_weight * width;
    const std::pair score{limits.first_window < limits.last_window,
                          (real(problem_.least[job].weight) + 0.01) * spread};
    if (score <= highest) continue;
    highest = score;
    chosen = job;
  }
  if (chosen < 0) return;
  Node other = node;
  Limits& low = node.limits[chosen];
  Limits& high = other.limits[chosen];
  if (low.first_window < low.last_window) {
    low.last_window = (low.first_window + low.last_window) / 2;
    high.first_window = low.last_window + 1;
  } else {
    // Near the mean, but never so near an edge that the tree grows deep.
    const Time margin = (low.latest - low.earliest) / 16;
    const Time middle =
        priced ? static_cast<Time>(mean_end_[chosen]) : (low.earliest + low.latest) / 2;
    low.latest = std::clamp(middle, low.earliest + margin, low.latest - 1 - margin);
    high.earliest = low.latest + 1;
    assert(low.earliest <= low.latest && high.earliest <= high.latest);
  }
  open_.push_back(std::move(other));
  open_.push_back(std::move(node));
}

void EndSearch::run(Effort& effort, Incumbent& incumbent) {
  while (effort.lasts() && !open_.empty()) {
    Node node = std::move(open_.back());
    open_.pop_back();
    effort.spend(100 * problem_.jobs);
    const Value value = *incumbent.value();
    const bool alive = narrow(node, value) && bound_by_prices(node, value, effort) &&
                       bound_by_flow(node, effort, incumbent);
    // A flow that was cut short proves nothing.
    if (effort.done()) return;
    if (alive) branch(std::move(node));
  }
  Value bound = *incumbent.value();
  for (const Node& node : open_) bound = std::min(bound, node.bound);
  incumbent.tighten(bound, source);
}

namespace {

class EndTurns : public search::Method {
 public:
  explicit EndTurns(search::Search& search) : search_(search) {}

  bool run(Effort& effort) override {
    Incumbent& incumbent = search_.incumbent;
    if (!incumbent.try_begin(2 * problem_.pass())) return true;
    if (!problem_.preemptive || !EndSearch::suits(problem_)) return false;
    const auto& best = search_.shared<bounds::BestPrices>();
    if (!ends_ && best.progress && best.progress->at_finest) ends_.emplace(problem_, best);
    if (ends_) ends_->run(effort, incumbent);
    return true;
  }
  double share() const override {
    if (problem_.enumerable()) return tuned::few_ends_share;
    return search_.aim == Aim::proof ? tuned::exact_ends_share : tuned::many_ends_share;
  }

 private:
  search::Search& search_;
  const Problem& problem_ = search_.shared<Problem>();
  std::optional<EndSearch> ends_;
};

}  // namespace
}  // namespace slotwise::completion::anytime

namespace slotwise::search {

extern const MethodType end_search{
    .name = "end search",
    .role = Role::proof,
    .objectives = {Objective::completion},
    .supports = {Feature::unrelated, Feature::precedence, Feature::preemption},
    .make = make_method<completion::anytime::EndTurns>,
};

}  // namespace slotwise::search
