#include "search/proofs/tree.hpp"

#include <algorithm>
#include <tuple>

#include "goals/goals.hpp"
#include "search/proofs/dominance.hpp"
#include "search/tuning/proofs.hpp"

namespace slotwise::search::proofs {

bool fits_in_tree(const Instance& instance) {
  const bool differ = instance.features.has(Feature::unrelated) || count(instance.budgets) > 1 ||
                      count(instance.calendars) > 1;
  Work options = 0;
  for (const Window& window : instance.windows)
    options += differ && window.machine == any_machine ? instance.machines : 1;
  return options <= tuning::proofs::most_options;
}

Order order_for(const Instance& instance) {
  const auto sums = [](auto goal) { return goal.total == goals::Total::sum; };
  const bool sums_ends =
      values_ends(instance.objective) && goals::All::with(instance.objective, sums);
  if (sums_ends || instance.features.has(Feature::precedence) ||
      instance.features.has(Feature::heights))
    return Order::by_time;
  // The stretch in which the jobs will run, and the part of it that one machine is filled for.
  double end = real(instance.horizon);
  if (values_ends(instance.objective)) {
    end = 0;
    for (const Window& window : instance.windows) end += real(window.length) / instance.machines;
    for (const Window& window : instance.windows)
      end = std::max(end, real(window.release + window.length));
  }
  const Calendar& calendar = instance.calendar_of(0);
  const auto whole = static_cast<Time>(end);
  const double shift = real(calendar.open_before(whole)) / std::max(1, calendar.next_closed(whole));
  double covered = 0;
  for (const Window& window : instance.windows)
    covered +=
        std::min(shift, real(std::min({window.deadline, window.due, whole}) - window.release));
  const bool wide = covered > tuning::proofs::wide_windows * shift * count(instance.windows);
  return wide ? Order::by_shift : Order::by_time;
}

Tree::Tree(const Instance& instance, int machines, Order order)
    : problem_(instance, machines, order) {
  path_[0].node.become_root(problem_);
  const Work options = count(path_[0].node.options);
  if (instance.features.has(Feature::precedence))
    shaving_work_ = tuning::proofs::search_per_shaving * options * count(instance.jobs);
  const Work kinds = instance.changeovers.kinds;
  work_ = 1000 + 500 * Work{count(instance.jobs)} + 100 * options +
          kinds * kinds * (kinds <= tuning::proofs::most_kinds_for_paths ? 5 + kinds : 10);
}

bool Tree::examine(Value target) {
  Node& node = path_[depth_].node;
  const bool is_new = std::exchange(is_new_, false);
  if (!propagation_.begin(node, target) || has_no_active_schedule(problem_, node, target))
    return false;
  if (is_new && states_.is_dominated(node, target, path_[depth_].state, work_)) return false;
  if (prices_ && !problem_.has_heights) {
    work_ += 40 * count(node.options);
    if (!pricing_.narrow(node, *prices_, target)) return false;
    if (pricing_.changed() &&
        (has_no_active_schedule(problem_, node, target) || !propagation_.begin(node, target)))
      return false;
  }
  const int stretches = depth_ == 0 && is_new ? tuning::proofs::stretches_at_root : 1;
  return propagation_.finish(node, target, stretches) &&
         !has_no_active_schedule(problem_, node, target);
}

/// Postponed options count too, so that the search stays with a resource until a rule ends it.
int Tree::pick_resource(const Node& node) {
  has_choice_.assign(node.resources.size(), false);
  first_end_.assign(node.resources.size(), end_of_time);
  for (const Option& option : node.options) {
    if (!option.is_possible() || option.length == 0 || node.jobs[option.job].waiting > 0) continue;
    if (option.can_be_next()) has_choice_[option.resource] = true;
    first_end_[option.resource] = std::min(first_end_[option.resource], option.next.end);
  }
  int best = no_resource;
  const auto rank = [&](int resource) {
    if (problem_.order == Order::by_time) return std::pair(first_end_[resource], resource);
    return std::pair(problem_.shift_end(resource, node.resources[resource].earliest_start),
                     resource);
  };
  for (int resource = 0; resource < count(has_choice_); ++resource) {
    if (has_choice_[resource] && (best == no_resource || rank(resource) < rank(best)))
      best = resource;
  }
  return best;
}

std::optional<Option> Tree::pick_option(const Node& node) {
  const int resource = pick_resource(node);
  const auto rank = [&](const Option& option) {
    const bool shared = problem_.resources[resource].is_shared();
    // In order of start or of deadline, the rules of dominance cut the most.
    const bool by_price = prices_ && values_ends(problem_.instance.objective);
    const Time start = shared && !by_price ? option.next.start : Time{0};
    return std::tuple(option.next.start >= first_end_[resource], start,
                      by_price ? Time{0} : option.latest.end, option.price, -option.length);
  };
  const Option* best = nullptr;
  for (const Option& option : node.options) {
    if (option.state != Option::State::open || node.jobs[option.job].waiting > 0) continue;
    if (option.length == 0) return option;
    if (option.resource == resource && (best == nullptr || rank(option) < rank(*best)))
      best = &option;
  }
  return best == nullptr ? std::nullopt : std::optional(*best);
}

void Tree::descend(const Option& option) {
  path_[depth_].chosen = option;
  const bool is_deepest = ++depth_ == count(path_);
  if (is_deepest) path_.emplace_back();
  Node& child = path_[depth_].node;
  const auto bytes = [&] {
    return child.options.capacity() * sizeof(Option) + child.jobs.capacity() * sizeof(JobState) +
           child.resources.capacity() * sizeof(ResourceState);
  };
  bytes_ -= bytes();
  child.become_child(problem_, path_[depth_ - 1].node, option);
  bytes_ += bytes();
  is_stuck_ = bytes_ >> 20U >= tuning::proofs::path_megabytes;
  work_ += 50 + 20 * count(child.options) + 3 * count(child.jobs);
  is_new_ = true;
  Level& level = path_[depth_];
  level.state.key.clear();
  level.since = spent_;
  level.shaved_for.reset();
}

void Tree::backtrack(Value target) {
  states_.note_dead_end(path_[depth_].state);
  shaving_.stop();
  if (--depth_ >= 0) rule_out(problem_, path_[depth_].node, path_[depth_].chosen, target);
}

void Tree::consider_shaving(Value target) {
  for (int depth = 0; depth < depth_ && shaving_work_ > 0; ++depth) {
    Level& level = path_[depth];
    if (spent_ - level.since < shaving_work_) return;
    if (level.shaved_for == target) continue;
    level.shaved_for = target;
    level.since = spent_;
    depth_ = depth;
    is_new_ = false;
    shaving_.start();
  }
}

Finding Tree::search(Value target, Effort& effort) {
  while (depth_ >= 0) {
    if (!effort.lasts() || is_stuck_) return Finding::open;
    Node& node = path_[depth_].node;
    if (node.required_left == 0 && node.loss <= target) return Finding::found;
    if (shaving_.is_active()) {
      if (!shaving_.step(node, target)) backtrack(target);
    } else if (const auto option = examine(target) ? pick_option(node) : std::nullopt) {
      descend(*option);
      consider_shaving(target);
    } else {
      backtrack(target);
    }
    work_ += propagation_.take_work();
    spent_ += work_;
    effort.spend(std::exchange(work_, 0));
  }
  return Finding::exhausted;
}

Schedule Tree::schedule() const {
  Schedule schedule;
  std::vector<Time> free;
  for (const Resource& resource : problem_.resources)
    free.resize(std::max(count(free), resource.machines.back() + 1));
  for (int depth = 0; depth < depth_; ++depth) {
    const Option& option = path_[depth].chosen;
    int machine = machine_of(problem_, option);
    if (option.length > 0 && count(problem_.resources[option.resource].machines) > 1) {
      const std::vector<int>& pool = problem_.resources[option.resource].machines;
      machine = *std::find_if(pool.begin(), pool.end(),
                              [&](int member) { return free[member] <= option.next.start; });
      free[machine] = option.next.end;
    }
    problem_.timing.add_runs(option.window, machine, option.next.start, schedule.runs);
  }
  return schedule;
}

}  // namespace slotwise::search::proofs
