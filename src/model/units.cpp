#include "model/units.hpp"

#include <algorithm>
#include <cmath>

#include "model/text.hpp"

namespace slotwise {
namespace {

std::int64_t power_of_ten(int exponent) {
  std::int64_t power = 1;
  for (int i = 0; i < exponent; ++i) power *= 10;
  return power;
}

std::string digits_of(Wide number) {
  if (number <= INT64_MAX) return std::to_string(static_cast<std::int64_t>(number));
  return digits_of(number / 10) + static_cast<char>('0' + number % 10);
}

std::string rounded(const Scale& scale, double ticks) {
  return decimal(scale.to_user(ticks), scale.places + 2);
}

/// No finer than the instance's own times: a clock has no use for an LP's fractions of a second.
double to_seconds(const Scale& scale, double ticks) {
  const double power = real(power_of_ten(scale.places));
  return std::round(scale.to_user(ticks) * power) / power;
}

}  // namespace

std::string Scale::write(std::int64_t ticks) const {
  const Wide number = origin + ticks * step;
  std::string digits = digits_of(number < 0 ? -number : number);
  if (places > 0) {
    digits.insert(0, std::max(0, places + 1 - count(digits)), '0');
    digits.insert(digits.size() - places, ".");
    digits.erase(digits.find_last_not_of('0') + 1);
    if (digits.back() == '.') digits.pop_back();
  }
  return number < 0 ? "-" + digits : digits;
}

double Scale::to_user(double ticks) const {
  return (real(origin) + ticks * static_cast<double>(step)) / real(power_of_ten(places));
}

double Scale::to_ticks(double number) const {
  return (number * real(power_of_ten(places)) - real(origin)) / static_cast<double>(step);
}

std::int64_t shift_point(double number, int places) {
  // The whole part and the fraction apart, so that the product adds no error of its own.
  const auto whole = static_cast<std::int64_t>(number);
  const std::int64_t power = power_of_ten(places);
  return whole * power + std::llround((number - real(whole)) * real(power));
}

std::string Units::time(Time instant) const {
  return clock ? clock->time(times.to_user(real(instant))) : times.write(instant);
}

std::string Units::length(Time duration) const {
  return clock ? Clock::duration(lengths.to_user(real(duration))) : lengths.write(duration);
}

std::string Units::during(Time start, Time end) const {
  const std::string from = time(start);
  std::string to = time(end);
  // Within one day, the date is said once.
  const std::size_t date = from.find(' ');
  if (date != std::string::npos && to.starts_with(from.substr(0, date + 1))) to.erase(0, date + 1);
  return text("from ", from, " to ", to);
}

std::string Units::time_near(double instant) const {
  return clock ? clock->time(to_seconds(times, instant)) : rounded(times, instant);
}

std::string Units::length_near(double duration) const {
  return clock ? Clock::duration(to_seconds(lengths, duration)) : rounded(lengths, duration);
}

std::string Units::weight_near(double amount) const { return rounded(weights, amount); }
std::string Units::value_near(double amount) const { return rounded(values, amount); }

}  // namespace slotwise
