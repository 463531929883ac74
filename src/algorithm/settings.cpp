#include "algorithm/settings.hpp"

#include <algorithm>
#include <cmath>

#include "model/errors.hpp"
#include "model/text.hpp"

namespace slotwise {
namespace {

bool allows(const Parameter& parameter, double value) {
  const bool right_kind = parameter.kind == Parameter::Kind::number || value == std::floor(value);
  return right_kind && value >= parameter.min && value <= parameter.max;
}

std::string range_of(const Parameter& parameter) {
  if (parameter.kind == Parameter::Kind::flag) return "true or false";
  return text(parameter.kind == Parameter::Kind::whole ? "a whole number" : "a number", " from ",
              exact_decimal(parameter.min), " to ", exact_decimal(parameter.max));
}

}  // namespace

double Settings::number(const Parameter& parameter) const {
  for (const Given& entry : given) {
    if (entry.name == parameter.name && allows(parameter, entry.value)) return entry.value;
  }
  return parameter.standard;
}

void Settings::validate(std::string_view owner, std::span<const Parameter> parameters) const {
  for (const Given& entry : given) {
    const auto known = std::find_if(parameters.begin(), parameters.end(),
                                    [&](const Parameter& p) { return p.name == entry.name; });
    if (known == parameters.end()) {
      std::vector<std::string> names;
      for (const Parameter& parameter : parameters) names.push_back(in_quotes(parameter.name));
      throw InputError(text(owner, " has no parameter ", in_quotes(entry.name), ". It takes ",
                            names.empty() ? "none" : listed(names, 20), "."));
    }
    if (!allows(*known, entry.value)) {
      throw InputError(text("The parameter ", in_quotes(entry.name), " of ", owner, " is ",
                            exact_decimal(entry.value), ". Use ", range_of(*known), "."));
    }
  }
}

}  // namespace slotwise
