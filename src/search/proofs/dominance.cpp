#include "search/proofs/dominance.hpp"

#include <algorithm>

#include "search/proofs/rules.hpp"

namespace slotwise::search::proofs {
namespace {

/// Whether the job is as well off with this option next as in any completion.
bool is_best_place(const Problem& problem, const Node& node, const Option& option, Value target) {
  const JobState& job = node.jobs[option.job];
  const Window& window = problem.instance.windows[option.window];
  if (job.waiting > 0 || option.next.end > window.deadline) return false;
  if (option.next.end > job.earliest.end && !problem.successors(option.job).empty()) return false;
  return problem.loss(window, option.next.end) <=
         (problem.total == goals::Total::sum ? job.least_loss : target);
}

bool delays_no_other(const Problem& problem, const Node& node, const Option& option) {
  return option.length == 0 ||
         std::none_of(node.options.begin(), node.options.end(), [&](const Option& other) {
           if (other.resource != option.resource || !other.can_be_next()) return false;
           return std::max(other.next.start, other.earliest.start) <
                  problem.timing.ready(option.job, option.next.end, other.job);
         });
}

/// Whether the option can move to the front of its machine from any later place. Those that it
/// passes then end no later than it did.
bool can_move_to_front(const Problem& problem, const Node& node, const Option& option,
                       Value target) {
  const Features features = problem.instance.features;
  if (!problem.allows(rules::due_date_order) || problem.resources[option.resource].is_shared() ||
      features.has(Feature::closed_time) != features.has(Feature::resumable))
    return false;
  return std::all_of(node.options.begin(), node.options.end(), [&](const Option& other) {
    if (other.resource != option.resource || other.job == option.job || other.length == 0 ||
        !other.is_possible())
      return true;
    const Window& window = problem.instance.windows[other.window];
    const Value allowed =
        problem.total == goals::Total::sum ? problem.loss(window, other.earliest.end) : target;
    return other.earliest.start >= option.next.start && window.deadline >= option.latest.end &&
           problem.loss(window, option.latest.end) <= allowed &&
           problem.successors(other.job).empty();
  });
}

}  // namespace

bool has_no_active_schedule(const Problem& problem, const Node& node, Value target) {
  if (!problem.allows(rules::active_schedules) || !problem.detours.triangular) return false;
  return std::any_of(node.options.begin(), node.options.end(), [&](const Option& option) {
    return option.state != Option::State::open && is_best_place(problem, node, option, target) &&
           delays_no_other(problem, node, option);
  });
}

void rule_out(const Problem& problem, Node& node, const Option& tried, Value target) {
  const bool anywhere = tried.length == 0 || can_move_to_front(problem, node, tried, target);
  const std::vector<Job>& jobs = problem.instance.jobs;
  const int twin = problem.twins[tried.job];
  const int nth_window = tried.window - jobs[tried.job].first_window;
  for (Option& option : node.options) {
    if (problem.twins[option.job] == twin && option.resource == tried.resource &&
        option.window - jobs[option.job].first_window == nth_window && option.is_possible())
      option.state = anywhere ? Option::State::excluded : Option::State::postponed;
  }
}

}  // namespace slotwise::search::proofs
