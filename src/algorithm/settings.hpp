// The choices that a user makes for a run.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace slotwise {

/// A named option of an algorithm or an example.
struct Parameter {
  enum class Kind { flag, whole, number };

  std::string_view name;
  std::string_view about;
  Kind kind = Kind::whole;
  double standard = 0;
  double min = 0;
  double max = 1;
};

struct Settings {
  struct Given {
    std::string name;
    double value = 0;
  };

  /// Above 0, and at most 1.
  double epsilon = 0.1;
  std::vector<Given> given;

  /// The value given, where it is in range, or else the parameter's standard one.
  double number(const Parameter& parameter) const;
  int whole(const Parameter& parameter) const { return static_cast<int>(number(parameter)); }
  bool flag(const Parameter& parameter) const { return number(parameter) != 0; }

  /// Throws an `InputError` for a parameter that `owner` does not have, or one out of range.
  void validate(std::string_view owner, std::span<const Parameter> parameters) const;
};

}  // namespace slotwise
