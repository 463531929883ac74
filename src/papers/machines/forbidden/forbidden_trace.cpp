#include "papers/machines/forbidden/forbidden_trace.hpp"

#include <algorithm>

#include "algorithm/colouring.hpp"
#include "algorithm/runs.hpp"
#include "model/text.hpp"

namespace slotwise::machines {
namespace {

struct TypeWords {
  const char* where;
  const char* how;
};

constexpr std::array<TypeWords, job_types> type_words{{
    {"across a boundary between blocks", "A matching spreads them over the boundaries"},
    {"in blocks at most twice its length", "A matching spreads them over the blocks"},
    {"in the block of its deadline",
     "All are released when that block starts, so they run from there, the most urgent first"},
    {"in the block of its release",
     "None is due before that block ends, so they are packed backwards from there"},
    {"in long blocks that lie inside its window",
     "They are shared out among the blocks by size, and packed the longest first"},
}};

}  // namespace

void ForbiddenTrace::bound_as_given(const Bound& bound, bool has_lists) {
  if (!trace_) return;
  trace_.add(bound_step(
      instance_, bound, prepare,
      text("The plain LP shows that the instance as given needs ", counted(bound.whole, "machine"),
           ". ",
           has_lists ? "The algorithm needs one window a job, so each job keeps only the window "
                       "of its largest share."
                     : "Its windows are long, so the algorithm goes on with a coarser one.")));
}

void ForbiddenTrace::grid(const Discretisation& jobs) {
  if (!trace_) return;
  Step step{.kind = StepKind::place,
            .line = prepare,
            .reason = text("Earliest finish first puts ", instance_.names(jobs_of(jobs.taken)),
                           " on one machine. Their starts and ends, and the other jobs' releases "
                           "and deadlines, make a grid of ",
                           count(jobs.grid.points),
                           " points; from now on each interval counts as grown to the grid."),
            .runs = pieces(jobs.taken)};
  for (const Time point : jobs.grid.points) step.spans.push_back({point, point});
  trace_.add(std::move(step));
}

void ForbiddenTrace::level(const std::vector<Need>& level, const Needs& needs) {
  if (!trace_) return;
  trace_.add({.kind = StepKind::phase,
              .line = table,
              .reason = text("Find the least stretches of time whose own jobs need ",
                             counted(needs.most(), "machine"), ". There ",
                             count(level) == 1 ? "is " : "are ", count(level), ".")});
  for (int i = 0; i < count(level) && trace_; ++i) need(level[i], needs);
}

void ForbiddenTrace::need(const Need& need, const Needs& needs) {
  Step step{.kind = StepKind::cut,
            .line = table,
            .spans = {{need.start, need.end, text("needs ", need.machines)}}};
  for (const int index : needs.inside(need.start, need.end)) {
    step.jobs.push_back(instance_.windows[index].job);
  }
  std::vector<int> across;
  for (const int index : needs.inside(0, instance_.horizon)) {
    const Window& window = instance_.windows[index];
    const Time start = std::max(window.release, need.end - window.length);
    if (start <= std::min(need.start, window.latest_start()) && !need.holds(window)) {
      across.push_back(window.job);
    }
  }
  trace_.charge(instance_.windows.size());
  step.reason = text("The stretch ", instance_.units.during(need.start, need.end), " needs ",
                     counted(need.machines, "machine"), " for ", instance_.names(step.jobs), ". ");
  step.reason += across.empty()
                     ? "No other job can run right across it."
                     : text("An interval right across it needs one more, so with only ",
                            counted(need.machines, "machine"), " such intervals are forbidden to ",
                            instance_.names(across), ".");
  trace_.add(std::move(step));
}

void ForbiddenTrace::bound(const Bound& bound) {
  if (!trace_) return;
  trace_.add(bound_step(instance_, bound, table,
                        text("For all of time, the LP needs ", counted(bound.whole, "machine"),
                             ", so no schedule has fewer.")));
}

void ForbiddenTrace::printed_bound(Value claimed, int machines) {
  if (!trace_) return;
  std::string reason = text("The LP gives m(T) = ", claimed, " as a lower bound");
  reason += claimed > machines
                ? text(", yet this schedule uses only ", counted(machines, "machine"), ".")
                : ".";
  if (endless_) reason += " The printed rounding would never have ended, so first fit finished it.";
  trace_.add({.line = table, .reason = std::move(reason), .figures = {{"m(T)", real(claimed)}}});
}

void ForbiddenTrace::endless(const Block& stretch, const std::vector<Run>& runs) {
  if (!trace_) return;
  endless_ = true;
  trace_.add(
      {.kind = StepKind::place,
       .line = recurse,
       .reason = text(
           "Partition has returned T itself, ", instance_.units.during(stretch.start, stretch.end),
           ", so as printed it would be rounded again for ever. To end the run, first fit places ",
           instance_.names(jobs_of(runs)), "."),
       .runs = pieces(runs)});
}

void ForbiddenTrace::fixed(const std::vector<Run>& runs) {
  if (!trace_ || runs.empty()) return;
  trace_.add({.kind = StepKind::place,
              .line = no_slack,
              .reason = text("Jobs with no slack have no choice, and go on machines of their own: ",
                             instance_.names(jobs_of(runs)), "."),
              .runs = pieces(runs)});
}

void ForbiddenTrace::program(const Block& stretch, const LoadProgram& program) {
  if (!trace_) return;
  const bool inner = std::exchange(rounding_, true);
  const std::string during = instance_.units.during(stretch.start, stretch.end);
  trace_.add({.kind = StepKind::phase,
              .line = inner ? recurse : each_stretch,
              .reason = inner ? text("Now the same for the jobs inside the block ", during, ".")
                              : text("Round the LP for all of time, ", during, "."),
              .spans = {{stretch.start, stretch.end, "T"}}});
  trace_.add({.kind = StepKind::fractional,
              .line = solve,
              .reason = text("The LP spreads these jobs over ",
                             counted(count(program.solution()), "interval"),
                             ", with a peak load of ", program.load(), "."),
              .runs = stacked(program.solution()),
              .figures = {{"peak load", program.load()}}});
}

void ForbiddenTrace::partition(const std::vector<Block>& blocks, const Needs& needs) {
  Step step{.line = cut};
  for (int i = 0; i < count(blocks) && trace_; ++i) {
    const Block& block = blocks[i];
    const int machines = needs.machines(block.start, block.end);
    step.spans.push_back({block.start, block.end, text("m = ", machines)});
    step.now = block.end;
    step.reason = text(
        "Of the LP's intervals that contain ", instance_.units.time(block.start),
        ", the last ends at ", instance_.units.time(block.end), ": that makes a block. ",
        machines == 0 ? "No window lies inside it."
                      : text("The jobs inside it need only ", counted(machines, "machine"), "."));
    trace_.add(step);
  }
}

void ForbiddenTrace::types(const JobsByType& jobs) {
  for (int type = 0; type < job_types; ++type) {
    for (const TypedJob& typed : jobs[type]) {
      if (!trace_) return;
      const int job = instance_.windows[typed.window].job;
      trace_.add({.line = give_types,
                  .reason = text("The LP has ", decimal(100 * typed.share, 0), "% of ",
                                 instance_.name(job), " ", type_words[type].where,
                                 ". That is a fifth or more, so it is of type ", type + 1, "."),
                  .jobs = {job},
                  .labels = {{job, text("type ", type + 1)}}});
    }
  }
}

void ForbiddenTrace::type(JobType type, const std::vector<Run>& runs, int machines) {
  if (!trace_ || runs.empty()) return;
  Step step{
      .kind = StepKind::place,
      .line = first_type + static_cast<int>(type),
      .reason = text("Type ", type + 1, ": ", instance_.names(jobs_of(runs)), ". ",
                     type_words[type].how, ", which takes ", counted(machines, "machine"), ".")};
  for (const Run& run : runs) step.runs.push_back(piece(run, 1, type));
  trace_.add(std::move(step));
}

void ForbiddenTrace::merge(const Schedule& schedule, int before, int after) {
  if (!trace_) return;
  trace_.add(
      {.kind = StepKind::phase,
       .line = merge_machines,
       .reason = text("Every job has its time, on ", counted(before, "machine"), " in all.")});
  trace_.add(schedule_step(schedule, merge_machines,
                           text("At most ", counted(after, "job"), after == 1 ? " runs" : " run",
                                " at once, so that many machines are enough.")));
}

}  // namespace slotwise::machines
