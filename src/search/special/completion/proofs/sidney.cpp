#include "search/special/completion/proofs/sidney.hpp"

#include <algorithm>

#include "search/flows/max_flow.hpp"
#include "support/distinct.hpp"
#include "support/divide_up.hpp"
#include "support/order.hpp"

namespace slotwise::completion::anytime {

void Sidney::mark(const JobSet& jobs, bool inside) {
  for (int at = 0; at < count(jobs); ++at) place_[jobs[at]] = inside ? at : -1;
}

Task Sidney::total(const JobSet& jobs) const {
  Task sum{.release = problem_.instance.windows[0].release};
  for (const int job : jobs) {
    sum.length += problem_.least[job].length;
    sum.weight += problem_.least[job].weight;
  }
  return sum;
}

Value Sidney::cost_of(const std::vector<int>& order) const {
  Value cost = 0;
  Time end = total({}).release;
  for (const int job : order)
    cost += problem_.least[job].weight * (end += problem_.least[job].length);
  return cost;
}

std::vector<JobSet> Sidney::beginnings(const JobSet& block) {
  mark(block, true);
  // By place: the job and its ancestors, or nothing if one of those has weight.
  std::vector<JobSet> needs(block.size());
  std::vector<JobSet> found;
  for (const int job : block) {
    JobSet own{place_[job]};
    bool is_first = true;
    for (const int earlier : problem_.predecessors(job)) {
      if (place_[earlier] < 0) continue;
      const JobSet& theirs = needs[place_[earlier]];
      is_first &= !theirs.empty();
      own.insert(own.end(), theirs.begin(), theirs.end());
    }
    if (!is_first) continue;
    sort_distinct(own);
    if (problem_.least[job].weight == 0) {
      needs[place_[job]] = std::move(own);
      continue;
    }
    for (int& member : own) member = block[member];
    found.push_back(std::move(own));
  }
  mark(block, false);
  return found;
}

std::vector<End> Sidney::ends_of(const JobSet& block) {
  std::vector<JobSet> ends = beginnings(block);
  const std::vector<int> lasts = outermost(block, inside_, problem_.successors);
  const bool first = ends.size() <= lasts.size();
  if (!first) ends.clear();
  for (int i = 0; i < count(lasts) && !first; ++i) ends.push_back({lasts[i]});
  const auto doubt = [&](int end) {
    const Task own = total(ends[end]);
    const double density = real(own.weight) / (real(own.length) + 0.5);
    return first ? -density : density;
  };
  const Task all = total(block);
  std::vector<End> found;
  for (const int end : sorted_by(indices(count(ends)), doubt)) {
    const Task own = total(ends[end]);
    const Value delay = first ? own.length * all.weight : own.weight * all.length;
    found.push_back({std::move(ends[end]), first, own.weight * all.release + delay});
  }
  return found;
}

std::vector<JobSet> Sidney::components(const JobSet& jobs) const {
  std::vector<int> part(jobs.size(), -1);
  std::vector<JobSet> parts;
  std::vector<int> open;
  const auto reach = [&](int job) {
    if (place_[job] < 0 || part[place_[job]] >= 0) return;
    part[place_[job]] = count(parts) - 1;
    open.push_back(job);
  };
  for (const int job : jobs) {
    if (part[place_[job]] < 0) parts.emplace_back();
    for (reach(job); !open.empty();) {
      const int next = open.back();
      open.pop_back();
      for (const int other : problem_.predecessors(next)) reach(other);
      for (const int other : problem_.successors(next)) reach(other);
    }
    parts[part[place_[job]]].push_back(job);
  }
  return parts;
}

std::optional<std::vector<JobSet>> Sidney::cut(Block& block, Effort& effort) const {
  const Task all = total(block.jobs);
  const int source = count(block.jobs);
  const int sink = source + 1;
  search::MaxFlow network(sink + 1);
  std::vector<std::pair<int, Time>> links;
  // Amounts are weights times the block's length, which keeps them whole.
  Wide evenly = 0;
  Time end = 0;
  for (const int job : block.jobs) {
    const Problem::Least& own = problem_.least[job];
    const Value excess = own.weight * all.length - all.weight * own.length;
    if (excess > 0) network.add_arc(source, place_[job], excess);
    if (excess < 0) network.add_arc(place_[job], sink, -excess);
    for (const int earlier : problem_.predecessors(job)) {
      if (place_[earlier] < 0) continue;
      links.emplace_back(network.add_arc(place_[job], place_[earlier], search::MaxFlow::unlimited),
                         own.length);
    }
    end += own.length;
    evenly += Wide{all.weight} * own.length * end;
  }
  if (!network.send(source, sink, effort.stop())) return std::nullopt;
  effort.spend(500 + 5 * network.work());

  std::vector<JobSet> parts(2);
  for (const int job : block.jobs) parts[network.reached(place_[job]) ? 0 : 1].push_back(job);
  if (!parts[0].empty()) return parts;
  for (const auto& [arc, length] : links) evenly += Wide{network.flow(arc)} * length;
  block.bound = all.weight * all.release + divide_up(evenly, all.length);
  return std::vector<JobSet>{};
}

// The blocks of each part are in this order already, so the sort keeps every link. One with neither
// weight nor length has no successor, and goes last.
Blocks Sidney::densest_first(std::vector<Block> blocks) const {
  std::vector<Task> wholes;
  for (const Block& block : blocks) {
    wholes.push_back(total(block.jobs));
    if (wholes.back().weight == 0) wholes.back().length = 1;
  }
  Blocks sorted;
  Time start = 0;
  for (const int block : ratio_order(wholes)) {
    sorted.blocks.push_back(std::move(blocks[block]));
    sorted.between += wholes[block].weight * start;
    start += wholes[block].length;
  }
  return sorted;
}

std::optional<Blocks> Sidney::split(const JobSet& jobs, Effort& effort) {
  std::vector<Block> found;
  std::vector<JobSet> open;
  if (!jobs.empty()) open.push_back(jobs);
  while (!open.empty()) {
    Block block{.jobs = std::move(open.back())};
    open.pop_back();
    effort.spend(50 + 50 * count(block.jobs));
    if (count(block.jobs) == 1 || total(block.jobs).length == 0) {
      block.bound = cost_of(block.jobs);
      found.push_back(std::move(block));
      continue;
    }
    mark(block.jobs, true);
    std::optional<std::vector<JobSet>> parts = components(block.jobs);
    if (count(*parts) == 1) parts = cut(block, effort);
    mark(block.jobs, false);
    if (!parts || effort.done()) return std::nullopt;
    if (parts->empty()) found.push_back(std::move(block));
    std::move(parts->rbegin(), parts->rend(), std::back_inserter(open));
  }
  return densest_first(std::move(found));
}

}  // namespace slotwise::completion::anytime
