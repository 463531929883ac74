// The tuning constants of the bounds. None can make a bound wrong.
#pragma once

#include "algorithm/incumbent.hpp"

namespace slotwise::search::tuning::bounds {

/// Copies of windows, one for each machine or calendar: about 130 MB of them.
inline constexpr Work most_window_copies = 1'500'000;
/// Listing every job's ancestors is quadratic: about 10 ms at this size.
inline constexpr int most_jobs_with_ancestors = 1500;
/// Visits to a window or a link, for balancing rates and shifting weights: about 20 ms.
inline constexpr Work quick_visits = 4'000'000;
/// Weights and rates no longer move after this many passes on the benchmark's instances.
inline constexpr int most_quick_passes = 200;
inline constexpr int most_rate_passes = 40;
/// A sample this large gives the critical price to about 2%.
inline constexpr int sampled_jobs = 4000;
/// A sample this large gives each machine's load to about 5%.
inline constexpr int sampled_jobs_per_machine = 500;
/// Function k sees only items above a (k + 1)-th of a bin, and smaller ones pack with little waste.
inline constexpr int most_packing_functions = 20;
inline constexpr int most_jobs_per_bin = 20;
/// Items times functions: about 2 ms.
inline constexpr int packing_work = 100'000;
/// A search over the value packs about 30 times.
inline constexpr int most_jobs_packed = 1000;

}  // namespace slotwise::search::tuning::bounds

namespace slotwise::bounds {
namespace tuned = search::tuning::bounds;
}
