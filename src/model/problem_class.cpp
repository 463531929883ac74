#include "model/problem_class.hpp"

#include <algorithm>

#include "model/instance.hpp"
#include "model/text.hpp"
#include "model/value_forms.hpp"

namespace slotwise {
namespace {

bool jobs_can_share_a_machine(const Instance& instance) {
  if (instance.objective != Objective::throughput) return false;
  std::vector<Height> heights;
  for (const Job& job : instance.jobs) {
    if (job.window_count > 0) heights.push_back(job.height);
  }
  if (heights.size() < 2) return false;
  std::partial_sort(heights.begin(), heights.begin() + 2, heights.end());
  return heights[0] + heights[1] <= instance.capacity;
}

struct Trait {
  bool present;
  const char* symbol;
  const char* words;
};

std::vector<Trait> traits(const Instance& instance) {
  const ProblemClass& shape = instance.shape;
  const Features features = instance.features;
  const bool endless = values_ends(instance.objective);
  const bool jobs = instance.objective != Objective::matching;
  const bool windows = jobs && !endless;
  const bool lists = !shape.window_per_job;
  const auto is_due = [](const Window& window) { return window.due != end_of_time; };
  const auto is_pinned = [](const Job& job) {
    return job.pin.start || job.pin.machine != any_machine;
  };
  const auto is_required = [&](const Job& job) { return job.required && !is_pinned(job); };
  const auto any_job = [&](auto test) {
    return std::any_of(instance.jobs.begin(), instance.jobs.end(), test);
  };
  return {
      {endless && shape.releases, lists ? "r_ij" : "r_j", "releases"},
      {std::any_of(instance.windows.begin(), instance.windows.end(), is_due), "d_j", "due dates"},
      {windows && !lists && !shape.no_slack, shape.releases ? "r_j, d_j" : "d_j", "windows"},
      {windows && !lists && shape.no_slack, "p_j = d_j − r_j", "fixed intervals"},
      {windows && lists && shape.no_slack, "intervals", "a choice of intervals"},
      {windows && lists && !shape.no_slack, "windows", "a choice of windows"},
      {shape.precedence, "prec", "precedence"},
      {shape.preemptive, "pmtn", "preemption"},
      {shape.heights, "h_j", "heights"},
      {shape.budget && !shape.budget_per_machine, "B", "a budget"},
      {shape.budget_per_machine, "B_i", "a budget per machine"},
      {features.has(Feature::required) && any_job(is_required), "required", "required jobs"},
      {any_job(is_pinned), "pinned", "pinned jobs"},
      {features.has(Feature::closed_time) && !instance.resumable, "nr-a", "closed time"},
      {features.has(Feature::resumable), "r-a", "pauses over closed time"},
      {instance.changeovers.kinds == 1, "s", "changeovers"},
      {instance.changeovers.kinds > 1, "s_ij", "changeovers by kind"},
  };
}

const char* goal(const Instance& instance) {
  const ValueForm& form = value_form(instance.objective);
  return instance.shape.equal_weights ? form.notation : form.weighted_notation;
}

/// A pin ties its job to a machine, which does not make the machines differ.
bool machines_differ(const Instance& instance) {
  return std::any_of(instance.windows.begin(), instance.windows.end(), [&](const Window& window) {
    return window.machine != any_machine && instance.jobs[window.job].pin.machine == any_machine;
  });
}

}  // namespace

ProblemClass classify(const Instance& instance) {
  ProblemClass shape;
  const bool several = instance.machines > 1 || instance.objective == Objective::machines;
  shape.machines = several ? Machines::identical : Machines::one;
  for (const Window& window : instance.windows) {
    const Window& first = instance.windows.front();
    const Window& sibling = instance.windows[instance.jobs[window.job].first_window];
    if (window.machine != any_machine) shape.machines = Machines::unrelated;
    shape.equal_weights &= window.weight == first.weight;
    shape.equal_costs &= window.cost == first.cost;
    shape.weight_per_job &= window.weight == sibling.weight;
    shape.cost_per_job &= window.cost == sibling.cost;
    shape.length_per_job &= window.length == sibling.length;
    shape.window_per_job &=
        window.release == sibling.release && window.deadline == sibling.deadline;
    shape.no_slack &= window.slack() == 0;
    shape.releases |= window.release > 0;
    shape.unit_lengths &= window.length == 1;
    shape.zero_lengths |= window.length == 0;
  }
  for (const Edge& edge : instance.edges) {
    shape.equal_weights &= edge.weight == instance.edges.front().weight;
    shape.equal_costs &= edge.cost == instance.edges.front().cost;
  }
  for (const Job& job : instance.jobs) shape.precedence |= !job.after.empty();
  shape.heights = jobs_can_share_a_machine(instance);
  shape.budget = !instance.budgets.empty();
  shape.budget_per_machine = instance.budgets.size() > 1;
  shape.preemptive = instance.preemptive;
  return shape;
}

std::string notation(const Instance& instance) {
  std::string machines = machines_differ(instance) ? "R" : "P";
  if (instance.objective != Objective::machines) machines += std::to_string(instance.machines);
  if (instance.shape.machines == Machines::one) machines = "1";
  if (instance.objective == Objective::matching) machines = "graph";
  std::string rules;
  for (const Trait& trait : traits(instance)) {
    if (trait.present) rules += text(rules.empty() ? " " : ", ", trait.symbol);
  }
  return text(machines, " |", rules, " | ", goal(instance));
}

std::string summary(const Instance& instance) {
  const char* kind = machines_differ(instance) ? "unrelated" : "identical";
  std::string words = text(instance.machines, " ", kind, " machines");
  if (instance.shape.machines == Machines::one) words = "one machine";
  if (instance.objective == Objective::machines) words = "identical machines";
  if (instance.objective == Objective::matching) words = "a graph";
  for (const Trait& trait : traits(instance)) {
    if (trait.present) words += text(", ", trait.words);
  }
  return instance.shape.equal_weights ? words : words + ", weights";
}

}  // namespace slotwise
