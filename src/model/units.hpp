// Converts between the core's whole numbers and the user's decimals.
#pragma once

#include <optional>
#include <string>

#include "model/clock.hpp"
#include "model/types.hpp"

namespace slotwise {

/// A tick t stands for (origin + t × step) / 10^places.
struct Scale {
  int places = 0;
  Wide step = 1;
  std::int64_t origin = 0;

  /// The exact decimal.
  std::string write(std::int64_t ticks) const;
  double to_user(double ticks) const;
  double to_ticks(double number) const;
};

/// A number times 10^places, to the nearest whole one. The product must be within `limits::number`.
std::int64_t shift_point(double number, int places);

/// The functions give a quantity as a reason or a message should show it.
struct Units {
  Scale times;
  Scale lengths;
  Scale weights;
  Scale costs;
  Scale heights;
  Scale values;
  /// Where the instance was written in dates, clock times or durations.
  std::optional<Clock> clock;

  std::string time(Time instant) const;
  std::string length(Time duration) const;
  std::string weight(Weight amount) const { return weights.write(amount); }
  std::string cost(Cost amount) const { return costs.write(amount); }
  std::string height(Height amount) const { return heights.write(amount); }
  std::string value(Value amount) const { return values.write(amount); }
  /// "from 3 to 8".
  std::string during(Time start, Time end) const;

  // For fractions of a tick, such as an LP gives.
  std::string time_near(double instant) const;
  std::string length_near(double duration) const;
  std::string weight_near(double amount) const;
  std::string value_near(double amount) const;
};

}  // namespace slotwise
