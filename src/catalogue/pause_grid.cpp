#include "catalogue/pause_grid.hpp"

#include <algorithm>

#include "model/build.hpp"
#include "model/errors.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"

namespace slotwise {

bool grid_can_matter(const Instance& instance) {
  if (!instance.preemptive || instance.machines == 1) return false;
  const auto may_migrate = [](const Window& window) { return window.machine == any_machine; };
  return instance.shape.precedence ||
         (instance.shape.machines == Machines::unrelated &&
          std::any_of(instance.windows.begin(), instance.windows.end(), may_migrate));
}

Instance build_on_grid(const Draft& draft, int parts) {
  Instance instance = build(draft);
  if (!grid_can_matter(instance)) return instance;
  if (parts > 1) {
    const Scale& lengths = instance.units.lengths;
    const Wide finest = lengths.step * shift_point(1, limits::decimal_places - lengths.places);
    if (finest % parts != 0) {
      throw InputError(text("The parameter \"grid\" is ", parts, ", but the time step, ",
                            instance.units.length(1), ", divided by that has more than ",
                            limits::decimal_places, " decimal places. Use 2, 4, 5 or 10."));
    }
    const Wide millionths = finest / parts;
    const double part = static_cast<double>(millionths) / 1e6;
    instance = build(draft, std::span(&part, 1));
    instance.preemption_step = 1;
  }
  instance.warnings.push_back(text(
      "Jobs are interrupted only at multiples of ", instance.units.length(1),
      ", and the bound and \"optimal\" hold for such schedules. Other interruptions may do better ",
      "here: the parameter \"grid\" of auto and exact cuts that step into parts, as in grid=",
      2 * parts, "."));
  return instance;
}

}  // namespace slotwise
