#include "model/features.hpp"

#include <algorithm>
#include <array>

#include "model/instance.hpp"

namespace slotwise {
namespace {

struct Definition {
  Feature feature;
  std::string_view name;
  bool (*present)(const Instance&);
};

bool has_required_jobs(const Instance& instance) {
  return chooses_jobs(instance.objective) &&
         std::any_of(instance.jobs.begin(), instance.jobs.end(),
                     [](const Job& job) { return job.required; });
}

bool has_pinned_starts(const Instance& instance) {
  return values_ends(instance.objective) &&
         std::any_of(instance.windows.begin(), instance.windows.end(), [&](const Window& window) {
           return window.deadline < instance.horizon || instance.jobs[window.job].pin.start;
         });
}

/// Closed time that touches no window changes nothing.
bool has_closed_time(const Instance& instance) {
  const std::vector<Calendar>& calendars = instance.calendars;
  if (calendars.size() == 1 && calendars[0].always_open()) return false;
  // A schedule may pass the horizon.
  if (values_ends(instance.objective)) return true;
  return std::any_of(instance.windows.begin(), instance.windows.end(), [&](const Window& window) {
    const auto touches = [&](const Calendar& calendar) {
      const int next = calendar.next_closed(window.release);
      return next < count(calendar.closed()) && calendar.closed()[next].start < window.deadline;
    };
    if (window.length == 0) return false;
    if (window.machine != any_machine) return touches(instance.calendar_of(window.machine));
    return std::any_of(calendars.begin(), calendars.end(), touches);
  });
}

constexpr auto definitions = std::to_array<Definition>({
    {Feature::unrelated, "machines that differ",
     [](const Instance& i) { return i.shape.machines == Machines::unrelated; }},
    {Feature::heights, "heights", [](const Instance& i) { return i.shape.heights; }},
    {Feature::budget, "a budget", [](const Instance& i) { return i.shape.budget; }},
    {Feature::precedence, "precedence", [](const Instance& i) { return i.shape.precedence; }},
    {Feature::preemption, "preemption", [](const Instance& i) { return i.preemptive; }},
    {Feature::required, "required or pinned jobs", has_required_jobs},
    {Feature::pinned_starts, "pinned starts", has_pinned_starts},
    {Feature::closed_time, "working hours or closed time", has_closed_time},
    {Feature::resumable, "jobs that pause over closed time",
     [](const Instance& i) { return i.resumable && has_closed_time(i); }},
    {Feature::changeovers, "changeovers", [](const Instance& i) { return i.changeovers.any(); }},
});

}  // namespace

Features features_of(const Instance& instance) {
  Features features;
  for (const Definition& definition : definitions) {
    if (definition.present(instance)) features.add(definition.feature);
  }
  return features;
}

std::string_view name_of_first(Features features) {
  for (const Definition& definition : definitions) {
    if (features.has(definition.feature)) return definition.name;
  }
  return {};
}

}  // namespace slotwise
