#include "model/clock.hpp"

#include <chrono>
#include <cmath>
#include <cstdint>

#include "model/limits.hpp"
#include "model/text.hpp"

namespace slotwise {
namespace {

constexpr double day = 86'400;
/// Beyond the year 9999 a time is given as its number.
constexpr double furthest = 2.534e11;

struct Parts {
  std::int64_t hours;
  std::int64_t minutes;
  double seconds;
};

Parts split(double seconds) {
  constexpr std::int64_t minute = 60'000'000;
  const double whole = std::floor(seconds);
  const std::int64_t micro =
      std::llround(whole) * 1'000'000 + std::llround((seconds - whole) * 1e6);
  return {micro / minute / 60, micro / minute % 60, static_cast<double>(micro % minute) / 1e6};
}

std::string two_digits(double number) {
  return (number < 10 ? "0" : "") + decimal(number, limits::decimal_places);
}

std::string time_of_day(double seconds) {
  const Parts parts = split(std::abs(seconds));
  return text(seconds < 0 ? "-" : "", two_digits(static_cast<double>(parts.hours)), ":",
              two_digits(static_cast<double>(parts.minutes)),
              parts.seconds > 0 ? ":" + two_digits(parts.seconds) : "");
}

}  // namespace

std::string Clock::time(double seconds) const {
  double add = shifts.empty() ? 0 : shifts.front().add;
  for (const Shift& shift : shifts) {
    if (shift.from <= seconds) add = shift.add;
  }
  const double wall = seconds + add;
  if (!(std::abs(wall) < furthest)) return decimal(seconds);
  if (!dates) return time_of_day(wall);
  const double days = std::floor(wall / day);
  const std::chrono::year_month_day date{
      std::chrono::sys_days(std::chrono::days(static_cast<int>(days)))};
  return text(static_cast<int>(date.year()), "-", two_digits(static_cast<unsigned>(date.month())),
              "-", two_digits(static_cast<unsigned>(date.day())), " ",
              time_of_day(wall - days * day));
}

std::string Clock::duration(double seconds) {
  if (!(std::abs(seconds) < furthest)) return decimal(seconds) + "s";
  const Parts parts = split(std::abs(seconds));
  std::string words;
  if (parts.hours >= 24) words += text(" ", parts.hours / 24, "d");
  if (parts.hours % 24 > 0) words += text(" ", parts.hours % 24, "h");
  if (parts.minutes > 0) words += text(" ", parts.minutes, "m");
  if (parts.seconds > 0 || words.empty())
    words += text(" ", decimal(parts.seconds, limits::decimal_places), "s");
  return (seconds < 0 ? "-" : "") + words.substr(1);
}

}  // namespace slotwise
