#include "search/special/completion/proofs/block_search.hpp"

#include <algorithm>

#include "search/make_method.hpp"
#include "search/special/completion/lists/preemptive_list.hpp"
#include "search/special/completion/proofs/busy_stretches.hpp"
#include "search/special/completion/proofs/sidney.hpp"
#include "search/tuning/completion.hpp"
#include "support/order.hpp"

namespace slotwise::completion::anytime {
namespace {

namespace tuned = search::tuning::completion;

/// This keeps the recursion within memory, and its depth, at most 2,000, within the stack.
constexpr Work most_held = 2'000'000;

}  // namespace

std::optional<BlockSearch> BlockSearch::make(const Problem& problem) {
  if (problem.machines > 1) return std::nullopt;
  if (problem.common_release) {
    return BlockSearch(problem, std::make_unique<Sidney>(problem), "Sidney's decomposition");
  }
  if (!problem.preemptive || problem.instance.shape.zero_lengths) return std::nullopt;
  return BlockSearch(problem, std::make_unique<BusyStretches>(problem),
                     "Solving each busy stretch");
}

Value BlockSearch::known_bound(const Block& block) const {
  const auto known = count(block.jobs) > 2 ? known_.find(block.jobs) : known_.end();
  return known == known_.end() ? block.bound : known->second.bound;
}

BlockSearch::Answer BlockSearch::solve_set(const JobSet& jobs, Value limit, Effort& effort) {
  std::optional<Blocks> parts = rules_->split(jobs, effort);
  if (!parts) return {};
  Value bound = parts->between;
  for (Block& block : parts->blocks) bound += block.bound = known_bound(block);
  std::vector<int> order;
  for (const Block& block : parts->blocks) {
    const Answer answer = solve_block(block, limit - (bound - block.bound), effort);
    bound += answer.bound - block.bound;
    if (!answer.order || bound >= limit) return {bound};
    order.insert(order.end(), answer.order->begin(), answer.order->end());
  }
  return {bound, std::move(order)};
}

BlockSearch::Answer BlockSearch::solve_block(const Block& block, Value limit, Effort& effort) {
  if (block.bound >= limit) return {block.bound};
  if (rules_->cost_of(block.jobs) == block.bound) return {block.bound, block.jobs};
  const auto known = known_.find(block.jobs);
  if (known != known_.end() && known->second.order) return known->second;
  if (!effort.lasts() || held_ > most_held) return {block.bound};

  Answer best{INT64_MAX};
  held_ += count(block.jobs);
  for (const End& end : rules_->ends_of(block.jobs)) {
    if (!effort.lasts()) {
      best = {block.bound};
      break;
    }
    JobSet rest = block.jobs;
    for (const int job : end.jobs) std::erase(rest, job);
    Answer answer = solve_set(rest, limit - end.cost, effort);
    answer.bound = std::max(block.bound, answer.bound + end.cost);
    if (answer.order) {
      answer.order->insert(end.first ? answer.order->begin() : answer.order->end(),
                           end.jobs.begin(), end.jobs.end());
      limit = std::min(limit, answer.bound);
    }
    if (answer.bound < best.bound || (answer.bound == best.bound && answer.order))
      best = std::move(answer);
  }
  held_ -= count(block.jobs);

  if (known_bytes_ > tuned::most_bytes) {
    known_.clear();
    known_bytes_ = 0;
  }
  known_bytes_ += 150 + 8 * count(block.jobs);
  return known_[block.jobs] = std::move(best);
}

void BlockSearch::learn_from(const Schedule& schedule) {
  std::vector<int> block_of(problem_.jobs);
  for (int block = 0; block < count(orders_); ++block) {
    for (const int job : orders_[block]) block_of[job] = block;
  }
  std::vector<std::vector<int>> orders(orders_.size());
  for (const int job : list_of(problem_, schedule).order) orders[block_of[job]].push_back(job);
  for (int block = 0; block < count(orders_); ++block) {
    if (rules_->cost_of(orders[block]) >= rules_->cost_of(orders_[block])) continue;
    orders_[block] = std::move(orders[block]);
  }
}

void BlockSearch::report(Incumbent& incumbent) const {
  Value bound = whole_->between;
  List list{.window = indices(problem_.jobs)};
  for (int block = 0; block < count(orders_); ++block) {
    bound += whole_->blocks[block].bound;
    list.order.insert(list.order.end(), orders_[block].begin(), orders_[block].end());
  }
  incumbent.tighten(bound, source_);
  if (problem_.jobs <= few_jobs || incumbent.try_begin(problem_.pass()))
    offer_list(problem_, list, source_, incumbent);
}

void BlockSearch::run(Effort& effort, Incumbent& incumbent) {
  if (!whole_) {
    whole_ = rules_->split(rules_->everything(), effort);
    if (!whole_) return;
    for (const Block& block : whole_->blocks) orders_.push_back(block.jobs);
  }
  learn_from(incumbent.schedule());
  const auto size = [&](int block) { return real(count(orders_[block])); };
  for (const int next : sorted_by(indices(count(orders_)), size)) {
    Block& block = whole_->blocks[next];
    // Even the first dive into a block takes this long.
    if (size(next) > 8 && 50 * size(next) * size(next) > real(effort.left())) break;
    Answer answer = solve_block(block, rules_->cost_of(orders_[next]), effort);
    block.bound = answer.bound;
    if (answer.order) orders_[next] = std::move(*answer.order);
  }
  report(incumbent);
}

namespace {

class BlockTurns : public search::Method {
 public:
  explicit BlockTurns(search::Search& search) : search_(search) {}

  bool run(Effort& effort) override {
    Incumbent& incumbent = search_.incumbent;
    if (!incumbent.try_begin(2 * problem_.pass())) return true;
    if (blocks_) blocks_->run(effort, incumbent);
    return blocks_.has_value();
  }
  double share() const override { return tuned::block_share; }

 private:
  search::Search& search_;
  const Problem& problem_ = search_.shared<Problem>();
  std::optional<BlockSearch> blocks_ = BlockSearch::make(problem_);
};

}  // namespace
}  // namespace slotwise::completion::anytime

namespace slotwise::search {

extern const MethodType block_search{
    .name = "block search",
    .role = Role::easy_class,
    .objectives = {Objective::completion},
    .supports = {Feature::precedence, Feature::preemption},
    .make = make_method<completion::anytime::BlockTurns>,
};

}  // namespace slotwise::search
