// Builds messages and reasons.
#pragma once

#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "model/measure.hpp"

namespace slotwise {

/// Rounded to at most `places` decimals, with no trailing zeros.
std::string decimal(double number, int places = 3);
/// The fewest digits that read back as the same number.
std::string exact_decimal(double number);
/// "1 job", "3 jobs".
std::string counted(std::int64_t number, std::string_view noun);
/// "a, b and c"; past `most` items, "a, b and 7 more".
std::string listed(const std::vector<std::string>& items, int most = 5);
/// Cut with an ellipsis where it would swamp a sentence.
std::string shortened(std::string_view words);
/// In double quotes, shortened.
std::string in_quotes(std::string_view words);

/// One argument of `text`.
class Fragment {
 public:
  Fragment(const char* words) : words_(words) {}
  Fragment(std::string_view words) : words_(words) {}
  Fragment(const std::string& words) : words_(words) {}
  Fragment(double number) : number_(decimal(number)) {}
  template <std::integral Whole>
  Fragment(Whole number) : number_(std::to_string(number)) {}
  template <class Unit>
  Fragment(Measure<Unit> number) : Fragment(number.get()) {}

  std::string_view view() const { return number_.empty() ? words_ : number_; }

 private:
  std::string_view words_;
  std::string number_;
};

std::string join(std::initializer_list<Fragment> fragments);

/// Its arguments one after another: text("Take ", name, ": ", 5, " still fit").
template <class... Parts>
std::string text(const Parts&... parts) {
  return join({Fragment(parts)...});
}

}  // namespace slotwise
