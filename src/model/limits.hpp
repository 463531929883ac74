// What an instance may hold. Within these, no sum in the core overflows.
#pragma once

#include <cstdint>

namespace slotwise::limits {

inline constexpr int jobs = 1'000'000;
inline constexpr int machines = 10'000;
/// Over all jobs, counting a window that has a value for each machine once for each.
inline constexpr int windows = 5'000'000;
inline constexpr int decimal_places = 6;
/// For one number, and for the total weight, counted in the last decimal place in use: a double
/// carries such a number exactly, in both directions.
inline constexpr double number = 4e15;
/// For other totals, and for total weight times horizon. It leaves a factor of 9 to spare.
inline constexpr double total = 1e18;

}  // namespace slotwise::limits
