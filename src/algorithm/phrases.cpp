#include "algorithm/phrases.hpp"

#include "model/text.hpp"

namespace slotwise {

std::string describe(const Instance& instance, const Run& run) {
  return text(instance.name(run.job), " ", instance.units.during(run.start, run.end),
              instance.on_machine(run.machine));
}

std::string describe(const Instance& instance, const Bound& bound) {
  return instance.units.value_near(bound.limit());
}

}  // namespace slotwise
