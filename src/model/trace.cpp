#include "model/trace.hpp"

namespace slotwise {
namespace {

constexpr std::size_t most_steps = 20'000;
/// Runs, jobs, spans and labels, over all steps.
constexpr std::size_t most_items = 200'000;
constexpr std::size_t most_operations = 4'000'000;

}  // namespace

Piece piece(const Run& run, double share, int group) {
  return {run.job, run.machine, run.start, run.end, share, group};
}

std::vector<Piece> pieces(const std::vector<Run>& runs) {
  std::vector<Piece> all;
  all.reserve(runs.size());
  for (const Run& run : runs) all.push_back(piece(run));
  return all;
}

Step schedule_step(const Schedule& schedule, int line, std::string reason) {
  return {.kind = StepKind::schedule,
          .line = line,
          .reason = std::move(reason),
          .runs = pieces(schedule.runs),
          .jobs = schedule.edges};
}

void Trace::add(Step step) {
  if (!*this) return;
  items_ += step.runs.size() + step.jobs.size() + step.spans.size() + step.labels.size();
  steps_.push_back(std::move(step));
  full_ = steps_.size() + 1 >= most_steps || items_ >= most_items;
}

void Trace::charge(std::size_t operations) {
  operations_ += operations;
  full_ = full_ || operations_ >= most_operations;
}

void Trace::close(const Schedule& result, bool stopped) {
  if (!on_ || (!full_ && !stopped && !steps_.empty())) return;
  const char* reason = "There is nothing to decide.";
  if (stopped) reason = "Time is up. This is the schedule so far.";
  if (full_) reason = "The remaining steps are too many to record. This is where they lead.";
  steps_.push_back(schedule_step(result, steps_.empty() ? 0 : steps_.back().line, reason));
}

}  // namespace slotwise
