#include "algorithm/algorithm.hpp"

#include "model/text.hpp"

namespace slotwise {

std::optional<std::string> obstacle_for(const Algorithm& algorithm, const Instance& instance,
                                        const Settings& settings) {
  if (algorithm.objective && algorithm.objective != instance.objective) {
    return text("It is for the objective ", in_quotes(name_of(*algorithm.objective)),
                ", and this instance's is ", in_quotes(name_of(instance.objective)), ". Use auto.");
  }
  const Features outside =
      algorithm.objective ? instance.features - algorithm.supports : Features{};
  // For these two features another named algorithm will do, and only this one's obstacle knows
  // which.
  if (algorithm.obstacle != nullptr && outside.within({Feature::unrelated, Feature::precedence})) {
    if (std::optional<std::string> why = algorithm.obstacle(instance, settings)) return why;
  }
  if (outside.empty()) return std::nullopt;
  return text("This instance has ", name_of_first(outside),
              ", which is outside its model. Use auto.");
}

std::optional<Guarantee> guarantee_for(const Algorithm& algorithm, const Instance& instance,
                                       const Settings& settings) {
  return algorithm.guarantee != nullptr ? algorithm.guarantee(instance, settings) : std::nullopt;
}

Step bound_step(const Instance& instance, const Bound& bound, int line, std::string reason) {
  const double limit = instance.units.values.to_user(bound.limit());
  return {.kind = StepKind::bound,
          .line = line,
          .reason = std::move(reason),
          .figures = {{"bound", limit}}};
}

}  // namespace slotwise
