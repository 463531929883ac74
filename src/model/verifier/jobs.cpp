// The rules for each job: its window, its pin, its length, and the jobs that it follows.
#include "model/text.hpp"
#include "model/verifier/inspection.hpp"

namespace slotwise::verifier {
namespace {

/// Whether the run breaks its job's pin, which says more than the window that is narrowed to it.
bool breaks_pin(Inspection& inspection, const Run& run) {
  const Instance& instance = inspection.instance;
  const Pin& pin = instance.jobs[run.job].pin;
  const Time start = inspection.progress[run.job].first->start;
  const bool elsewhere = pin.machine != any_machine && pin.machine != run.machine;
  const bool off_time = pin.start && *pin.start != start;
  if (&run != inspection.progress[run.job].first) return elsewhere || off_time;
  if (elsewhere) {
    inspection.object(text(inspection.who(run.job), " runs on ", instance.machine_name(run.machine),
                           ", but is pinned to ", instance.machine_name(pin.machine), "."));
  }
  if (off_time) {
    inspection.object(text(inspection.who(run.job), " starts at ", instance.units.time(start),
                           ", but is pinned to ", instance.units.time(*pin.start), "."));
  }
  return elsewhere || off_time;
}

}  // namespace

void check_windows(Inspection& inspection) {
  const Instance& instance = inspection.instance;
  const Units& units = inspection.units;
  for (const Run& run : inspection.runs) {
    const Window& window = instance.windows[run.window];
    const auto object = [&](const std::string& fault) {
      inspection.object(inspection.who(run.job) + fault);
    };
    if (run.end < run.start) object(" ends before it starts.");
    if (instance.jobs[run.job].required && breaks_pin(inspection, run)) continue;
    if (window.machine != any_machine && window.machine != run.machine)
      object(text(" cannot run on ", instance.machine_name(run.machine), "."));
    if (run.start < window.release) {
      object(text(" starts at ", units.time(run.start), ", before its release at ",
                  units.time(window.release), "."));
    }
    // A job that keeps its pinned start and ends late breaks the rule for its length or its pauses.
    if (run.end > window.deadline && !values_ends(instance.objective) &&
        !instance.jobs[run.job].pin.start) {
      object(text(" ends at ", units.time(run.end), ", after its deadline at ",
                  units.time(window.deadline), "."));
    }
  }
}

void check_lengths(Inspection& inspection) {
  for (const Progress& job : inspection.progress) {
    if (job.first == nullptr) continue;
    const Time length = inspection.instance.windows[job.first->window].length;
    if (job.done == length) continue;
    inspection.object(text(inspection.who(job.first->job), " runs for ",
                           inspection.units.length(static_cast<Time>(job.done)),
                           ", but its length is ", inspection.units.length(length), "."));
  }
}

void check_required_jobs(Inspection& inspection) {
  const Instance& instance = inspection.instance;
  for (int job = 0; job < count(instance.jobs); ++job) {
    if (inspection.progress[job].first != nullptr || !instance.must_run(job)) continue;
    const Pin& pin = instance.jobs[job].pin;
    const char* const why = pin.start || pin.machine != any_machine ? "pinned" : "required";
    inspection.object(
        text(inspection.who(job), " is missing: ",
             chooses_jobs(instance.objective) ? text("it is ", why, ".") : "every job must run."));
  }
}

void check_precedence(Inspection& inspection) {
  const Instance& instance = inspection.instance;
  for (const Progress& job : inspection.progress) {
    if (job.first == nullptr) continue;
    for (const int earlier : instance.jobs[job.first->job].after) {
      const Time end = inspection.progress[earlier].end;
      if (end <= job.first->start) continue;
      inspection.object(text(inspection.who(job.first->job), " starts at ",
                             instance.units.time(job.first->start), ", before ",
                             instance.name(earlier), " ends at ", instance.units.time(end), "."));
    }
  }
}

}  // namespace slotwise::verifier
