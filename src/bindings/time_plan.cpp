#include "bindings/time_plan.hpp"

#include <algorithm>

namespace slotwise::bindings {

TimePlan plan_time(const Options& options, const Instance& instance, double reading) {
  constexpr double margin = 0.02;
  const double jobs = instance.item_count();
  const double windows = count(instance.windows);
  const double usual_reading = 1.5e-6 * jobs + 0.8e-6 * windows;
  const double usual_answering = 2.5e-6 * jobs + 0.35e-6 * windows;
  // A moment's hitch in a short reading says little about the machine.
  const double slowness = std::clamp(reading / (usual_reading + 1e-3), 0.7, 4.0);
  const double answering = slowness * usual_answering;
  const auto less = [limit = options.time_limit](double overhead) {
    // Even a limit that is used up leaves a moment, which is enough for the fast algorithms.
    return std::max(limit - overhead - margin, 0.1 * std::min(limit, 1.0));
  };
  return {.solving = less(options.caller_seconds + reading + answering),
          .expected = less(usual_reading + usual_answering + 0.7e-6 * jobs),
          .answering = answering};
}

}  // namespace slotwise::bindings
