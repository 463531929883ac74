#include "bindings/check.hpp"

#include <cmath>

#include "bindings/json_out.hpp"
#include "bindings/resolve.hpp"
#include "model/text.hpp"

namespace slotwise::bindings {
namespace {

/// What a result says of itself must agree with its schedule.
void check_claims(const Instance& instance, const Json& result, Verdict& verdict) {
  const std::string worth = instance.units.value(verdict.value);
  const double value = std::stod(worth);
  const auto claim = [&](const char* field) -> std::optional<double> {
    const Json* const json = member(result, field);
    if (json == nullptr) return std::nullopt;
    const double number = Place{}.number(field, *json);
    return std::abs(number - value) > 1e-12 * value ? std::optional(number) : std::nullopt;
  };
  if (const auto stated = claim("value")) {
    verdict.problems.push_back(text("The result states a value of ", exact_decimal(*stated),
                                    ", but its schedule is worth ", worth, "."));
  }
  const auto bound = claim("bound");
  if (bound && (*bound < value) == maximises(instance.objective)) {
    verdict.problems.push_back(text("The result states a bound of ", exact_decimal(*bound),
                                    ", which its own schedule beats with ", worth, "."));
  }
}

}  // namespace

std::string check_result(const Draft& draft, std::string source) {
  const rapidjson::Document result = parse_json(source, "result");
  Resolved resolved = resolve(draft, result);
  const Instance& instance = resolved.instance;
  Verdict& verdict = resolved.verdict;
  const bool has_value = verdict.valid();
  if (has_value) check_claims(instance, result, verdict);

  JsonOut out;
  out.object([&] {
    out.key("valid").flag(verdict.valid());
    out.key("value").ticks(instance.units.values,
                           has_value ? std::optional(verdict.value) : std::nullopt);
    out.key("problems").strings(verdict.problems);
  });
  return out.finish();
}

}  // namespace slotwise::bindings
