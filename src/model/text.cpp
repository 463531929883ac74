#include "model/text.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "model/types.hpp"

namespace slotwise {

std::string decimal(double number, int places) {
  if (!(std::abs(number) < 1e20)) return exact_decimal(number);
  std::array<char, 64> buffer{};
  std::snprintf(buffer.data(), buffer.size(), "%.*f", places, number);
  std::string digits = buffer.data();
  if (places > 0) digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.back() == '.') digits.pop_back();
  return digits == "-0" ? "0" : digits;
}

std::string exact_decimal(double number) {
  std::array<char, 32> buffer{};
  for (int digits = 15; digits <= 17; ++digits) {
    std::snprintf(buffer.data(), buffer.size(), "%.*g", digits, number);
    if (std::strtod(buffer.data(), nullptr) == number) break;
  }
  return buffer.data();
}

std::string counted(std::int64_t number, std::string_view noun) {
  return text(number, " ", noun, number == 1 ? "" : "s");
}

std::string listed(const std::vector<std::string>& items, int most) {
  // "and 1 more" is no shorter than the last item itself.
  const int shown = count(items) <= most + 1LL ? count(items) : most;
  std::string list;
  for (int i = 0; i < shown; ++i) {
    if (i > 0) list += i + 1 == count(items) ? " and " : ", ";
    list += items[i];
  }
  return shown < count(items) ? text(list, " and ", count(items) - shown, " more") : list;
}

std::string shortened(std::string_view words) {
  std::size_t cut = 60;
  if (words.size() <= cut) return std::string(words);
  // Never cut inside a UTF-8 sequence.
  while (cut > 0 && (static_cast<unsigned char>(words[cut]) & 0xC0U) == 0x80U) --cut;
  return text(words.substr(0, cut), "…");
}

std::string in_quotes(std::string_view words) { return text("\"", shortened(words), "\""); }

std::string join(std::initializer_list<Fragment> fragments) {
  std::string whole;
  for (const Fragment& fragment : fragments) whole += fragment.view();
  return whole;
}

}  // namespace slotwise
