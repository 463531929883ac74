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

void States::add_time(Time time, Time implied) {
  actual_.push_back(time);
  implied_.push_back(std::max(time, implied));
}

void States::add_slots(const Node& node, int resource) {
  const Instance& instance = problem_.instance;
  const ResourceState& state = node.resources[resource];
  const Resource& fixed = problem_.resources[resource];
  const int first = count(slots_);
  for (const Running& job : node.running) {
    if (job.resource == resource && !state.is_closed())
      slots_.push_back({problem_.has_heights ? job.need : 0, job.end});
  }
  Slot idle{0, state.is_closed() ? end_of_time : state.free};
  if (instance.changeovers.any() && !state.is_closed())
    idle.label = state.last_job == no_job ? -1 : 1 + instance.jobs[state.last_job].kind;
  if (problem_.has_heights) idle.label = -1;
  const int machines = count(fixed.machines) * node.copies(problem_, resource);
  slots_.resize(first + machines + (problem_.has_heights ? count(slots_) - first : 0), idle);
}

void States::describe(const Node& node) {
  key_.assign(node.jobs.size() / 64 + 1, 0);
  actual_ = implied_ = {node.loss};
  for (const Cost left : node.budgets_left) add_time(Time(-left), Time(-left));
  const bool linked = problem_.successors.links() > 0;
  for (int job = 0; job < count(node.jobs); ++job) {
    const JobState& state = node.jobs[job];
    if (!state.is_open()) continue;
    flip_bit(key_, job);
    if (linked && state.waiting < count(problem_.instance.jobs[job].after))
      add_time(state.ready, state.earliest.start);
  }

  const bool changes = problem_.instance.changeovers.any();
  for (int resource = 0; resource < count(node.resources);) {
    // Interchangeable machines are sorted together, unless each has a load of its own.
    const int end =
        resource + (problem_.has_heights ? node.copies(problem_, resource)
                                         : 1 + problem_.resources[resource].copies_after);
    slots_.clear();
    Time earliest = end_of_time;
    Time latest = -1;
    for (; resource < end; resource += node.copies(problem_, resource)) {
      add_slots(node, resource);
      earliest = std::min(earliest, node.resources[resource].earliest_start);
      latest = std::max(latest, node.resources[resource].latest.start);
    }
    std::sort(slots_.begin(), slots_.end(), [](const Slot& a, const Slot& b) {
      return a.label != b.label ? a.label < b.label : a.time < b.time;
    });
    for (const Slot& slot : slots_) {
      if (changes || problem_.has_heights) key_.push_back(slot.label);
      add_time(slot.time, slot.time > latest ? end_of_time : changes ? Time{0} : earliest);
    }
    if (problem_.has_heights) key_.push_back(-2);
  }
}

bool States::is_dominated(const Node& node, Value target, Work& work) {
  if (!problem_.allows(rules::earlier_state)) return false;
  describe(node);
  Weight to_come = 0;
  for (int job = 0; job < count(heaviest_); ++job)
    to_come += node.jobs[job].placed ? Weight{0} : heaviest_[job];
  // Where only the largest loss counts, any within the target is as good as none.
  const Value loss = problem_.total == goals::Total::sum ? node.loss : target;
  const int width = count(implied_);
  work += 200 + 10 * width + 3 * count(node.jobs);
  const Word* other = memo_.newest(key_);
  for (int left = tuning::proofs::most_states_compared; other != nullptr && left > 0;
       other = memo_.older(other), --left) {
    work += 10 + width;
    if (other[0] > loss) continue;
    Word later = 0;
    for (int i = 1; i < width; ++i) later = std::max(later, other[i] - implied_[i]);
    if (later == 0) return true;
    if (!heaviest_.empty() && later < end_of_time / 2 && other[0] + Wide{later} * to_come <= loss)
      return true;
  }
  memo_.add(key_, actual_);
  return false;
}

}  // namespace slotwise::search::proofs
