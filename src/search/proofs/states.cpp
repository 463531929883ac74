#include "search/proofs/states.hpp"

#include <algorithm>

#include "search/proofs/rules.hpp"
#include "search/tuning/proofs.hpp"

namespace slotwise::search::proofs {

States::States(const Problem& problem) : problem_(problem), memo_(tuning::proofs::memo_megabytes) {
  const Instance& instance = problem.instance;
  if (!problem.allows(rules::later_state) || !rules::later_state_objectives.has(instance.objective))
    return;
  heaviest_.resize(instance.jobs.size());
  for (const Window& window : instance.windows)
    heaviest_[window.job] = std::max(heaviest_[window.job], window.weight);
}

void States::add_time(State& state, Time time, Time implied) {
  state.values.push_back(time);
  implied_.push_back(std::max(time, implied));
}

/// A machine that waits for longer than any changeover is as good as one that needs none.
States::Slot States::idle_slot(const Node& node, int resource) const {
  const Instance& instance = problem_.instance;
  const ResourceState& state = node.resources[resource];
  const Time start = state.earliest_start;
  if (problem_.has_heights) return {-1, state.is_closed() ? start : state.free, start};
  if (state.is_closed()) return {0, start, start};
  if (!instance.changeovers.any()) return {0, state.free, start};
  const int kind =
      state.last_job == no_job ? instance.changeovers.kinds : instance.jobs[state.last_job].kind;
  const Time ready = state.free + problem_.detours.longest_from[kind];
  if (ready <= start) return {0, ready, start};
  return {1 + kind, state.free, state.free};
}

void States::add_slots(const Node& node, int resource) {
  const ResourceState& state = node.resources[resource];
  int idle = count(problem_.resources[resource].machines) * node.copies(problem_, resource);
  for (const Running& job : node.running) {
    if (job.resource != resource || state.is_closed()) continue;
    const Time implied = job.end > state.latest.start ? end_of_time : state.earliest_start;
    slots_.push_back({problem_.has_heights ? job.need : 0, job.end, std::max(job.end, implied)});
    idle -= problem_.has_heights ? 0 : 1;
  }
  slots_.insert(slots_.end(), idle, idle_slot(node, resource));
}

void States::describe(const Node& node, State& state) {
  state.key.assign(node.jobs.size() / 64 + 1, 0);
  state.values = implied_ = {node.loss};
  for (const Cost left : node.budgets_left) add_time(state, Time(-left), Time(-left));
  const bool linked = problem_.successors.links() > 0;
  for (int job = 0; job < count(node.jobs); ++job) {
    const JobState& open = node.jobs[job];
    if (!open.is_open()) continue;
    flip_bit(state.key, job);
    if (linked && open.waiting < count(problem_.instance.jobs[job].after))
      add_time(state, open.ready, open.earliest.start);
  }

  const bool labelled = problem_.instance.changeovers.any() || problem_.has_heights;
  for (int resource = 0; resource < count(node.resources);) {
    // Interchangeable machines are sorted together, unless each has a load of its own.
    const int end =
        resource + (problem_.has_heights ? node.copies(problem_, resource)
                                         : 1 + problem_.resources[resource].copies_after);
    slots_.clear();
    for (; resource < end; resource += node.copies(problem_, resource)) add_slots(node, resource);
    std::sort(slots_.begin(), slots_.end());
    for (const Slot& slot : slots_) {
      if (labelled) state.key.push_back(slot.label);
      add_time(state, slot.time, slot.implied);
    }
    if (problem_.has_heights) state.key.push_back(-2);
  }
}

bool States::is_dominated(const Node& node, Value target, State& state, Work& work) {
  if (!problem_.allows(rules::earlier_state)) return false;
  describe(node, state);
  Weight to_come = 0;
  for (int job = 0; job < count(heaviest_); ++job)
    to_come += node.jobs[job].placed ? Weight{0} : heaviest_[job];
  // Where only the largest loss counts, any within the target is as good as none.
  const Value loss = problem_.total == goals::Total::sum ? node.loss : target;
  const int width = count(implied_);
  work += 400 + 20 * width + 3 * count(node.jobs);
  const Word* other = memo_.newest(state.key);
  for (int left = tuning::proofs::most_states_compared; other != nullptr && left > 0;
       other = memo_.older(other), --left) {
    work += 20 + width;
    if (other[0] > loss) continue;
    Word later = 0;
    for (int i = 1; i < width; ++i) later = std::max(later, other[i] - implied_[i]);
    if (later == 0 || (!heaviest_.empty() && later < end_of_time / 2 &&
                       other[0] + Wide{later} * to_come <= loss)) {
      state.key.clear();
      return true;
    }
  }
  return false;
}

void States::note_dead_end(const State& state) {
  if (!state.key.empty()) memo_.add(state.key, state.values);
}

}  // namespace slotwise::search::proofs
