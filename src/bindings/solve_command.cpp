#include "bindings/solve_command.hpp"

#include "bindings/earlier.hpp"
#include "bindings/time_plan.hpp"
#include "bindings/write_result.hpp"
#include "catalogue/build_for.hpp"
#include "catalogue/catalogue.hpp"
#include "catalogue/pause_grid.hpp"
#include "model/build.hpp"
#include "model/errors.hpp"
#include "model/text.hpp"

namespace slotwise::bindings {
namespace {

struct Task {
  Instance instance;
  std::optional<Earlier> earlier;
};

/// With ticks on which jobs can keep their earlier starts, unless those are out of range.
Instance build_near(const Draft& draft, const Earlier& earlier) {
  try {
    return build(draft, earlier.starts());
  } catch (const InputError&) {
    return build(draft);
  }
}

Task task_of(const Draft& draft, const Algorithm& algorithm, const Options& options) {
  Task task;
  if (options.from != nullptr)
    task.earlier.emplace(draft, read_entries(*options.from, draft, "The option \"from\""));
  const bool searches = !algorithm.objective;
  if (!searches) {
    task.instance = build_for(algorithm, options.settings, draft);
  } else if (draft.preemptive) {
    task.instance = build_on_grid(draft, options.settings.whole(pause_grid));
  } else {
    task.instance = task.earlier ? build_near(draft, *task.earlier) : build(draft);
  }
  if (task.earlier && !searches) {
    task.instance.warnings.push_back(
        text(algorithm.id, " starts afresh: only auto and exact stay near an earlier result."));
  }
  return task;
}

}  // namespace

std::string solve_command(const std::function<Draft()>& read, const Options& options,
                          const Listener& on_interim) {
  const double began = clock_seconds();
  const Algorithm& algorithm = find_algorithm(options.algorithm);
  const Task task = task_of(read(), algorithm, options);
  const Instance& instance = task.instance;
  const TimePlan plan = plan_time(options, instance, clock_seconds() - began);
  Context context{.settings = options.settings,
                  .stop = Stop::after_seconds(plan.solving, plan.expected),
                  .random = Random(options.seed),
                  .trace = Trace(options.trace)};
  if (task.earlier) context.earlier = task.earlier->runs(instance);
  const auto write = [&](Result result, const Trace* trace) {
    if (task.earlier) {
      result.moved =
          result.value ? task.earlier->moved(instance, result.schedule) : std::vector<int>{};
    }
    return write_result(instance, algorithm.id, result, trace, began);
  };
  if (on_interim) {
    context.report = [&](const Outcome& outcome) {
      // This late it would only hold up the answer itself.
      if (context.stop.seconds_left() < plan.answering) return;
      on_interim(write(conclude(instance, outcome, false), nullptr));
    };
  }
  return write(solve(instance, algorithm, context), options.trace ? &context.trace : nullptr);
}

}  // namespace slotwise::bindings
