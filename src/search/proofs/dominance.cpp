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

/// If the option ends by this time, it can move to the front of its machine. The jobs that it
/// passes then end no later than it did. Negative where that is never so.
Time can_move_up_until(const Problem& problem, const Node& node, const Option& option,
                       Value target) {
  const Instance& instance = problem.instance;
  if (!problem.allows(rules::due_date_order) || problem.resources[option.resource].is_shared() ||
      instance.changeovers.kinds > 1)
    return -1;
  Time until = option.latest.end;
  if (!instance.resumable || instance.changeovers.any())
    until = std::min(until, problem.shift_end(option.resource, option.next.start));
  for (const Option& other : node.options) {
    if (other.resource != option.resource || other.job == option.job || other.length == 0 ||
        !other.is_possible() || other.earliest.end >= until)
      continue;
    if (other.earliest.start < option.next.start || !problem.successors(other.job).empty())
      return -1;
    const Window& window = instance.windows[other.window];
    const Value allowed =
        problem.total == goals::Total::sum ? problem.loss(window, other.earliest.end) : target;
    until = std::min(until, other.latest.end);
    if (problem.loss(window, until) > allowed) until = std::min(until, window.due);
    if (problem.loss(window, until) > allowed) return -1;
  }
  return until;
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
  const Time until =
      tried.length == 0 ? end_of_time : can_move_up_until(problem, node, tried, target);
  const std::vector<Job>& jobs = problem.instance.jobs;
  const int twin = problem.twins[tried.job];
  const int nth_window = tried.window - jobs[tried.job].first_window;
  for (Option& option : node.options) {
    if (problem.twins[option.job] == twin && option.resource == tried.resource &&
        option.window - jobs[option.job].first_window == nth_window && option.is_possible()) {
      option.state = Option::State::postponed;
      end_after(problem, option, until);
    }
  }
}

}  // namespace slotwise::search::proofs
