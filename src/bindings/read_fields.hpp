// Which fields each objective uses, warns about or refuses, and what to say of an unknown one.
#pragma once

#include <array>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "bindings/json_in.hpp"

namespace slotwise::bindings {

/// "a, b or c".
std::string one_of(const std::vector<std::string>& names);

class FieldRules {
 public:
  explicit FieldRules(Draft& draft) : draft_(draft) {}

  /// For a field that is present and not at its default. Returns whether it counts; one that does
  /// not gets a single warning, however often it occurs. Throws for one that is refused.
  bool counts(std::string_view field, const Json& value, const Place& place);
  /// For a height or a capacity that counts: refuses it beside a field that rules heights out.
  void require_heights_allowed(std::string_view field, const Json& value, const Place& place) const;

  /// The members with these names, in that order; null ones count as missing. Warns of others.
  template <std::size_t Size>
  std::array<const Json*, Size> pick(const Json& object,
                                     const std::array<std::string_view, Size>& names,
                                     const Place& place) {
    std::array<const Json*, Size> found{};
    pick_into(object, names, place, found);
    return found;
  }

 private:
  void pick_into(const Json& object, std::span<const std::string_view> names, const Place& place,
                 std::span<const Json*> found);
  void warn_unknown(std::string_view field, std::span<const std::string_view> names,
                    const Place& place);

  Draft& draft_;
  /// A field that has been read and is refused beside heights, if there is one.
  std::string_view against_heights_;
  std::set<std::string, std::less<>> warned_;
  std::set<std::string, std::less<>> unknown_;
};

}  // namespace slotwise::bindings
