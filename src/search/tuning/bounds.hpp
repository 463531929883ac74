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

inline constexpr Work most_cut_windows = 600'000;
inline constexpr double busy_margin = 1.0 / 16;
inline constexpr int first_curve_cells = 256;
inline constexpr int most_jobs_for_rest_bound = 2000;
inline constexpr Work wait_for_schedule = 5'000'000;
inline constexpr double limit_share = 0.3;
inline constexpr double aim_past_machines = 0.3;
inline constexpr double aimed_factor = 1.01;
inline constexpr double aim_without_schedule = 0.05;
inline constexpr double aimed_share_of_gap = 0.3;
inline constexpr int fineness_of_inner_points = 16;
inline constexpr Work first_cycle = 40'000;
inline constexpr Work first_cycle_per_job = 3200;
inline constexpr Work cycle_growth = 4;
inline constexpr double longest_cycle = 0.25;
inline constexpr Work last_cycle_per_window = 3'000'000;
inline constexpr int priced_links = 1000;
inline constexpr int priced_links_per_job = 3;
inline constexpr Work most_numbers = 8'000'000;
inline constexpr Work first_stops = 500'000;
inline constexpr Work fewest_cells = 8;
inline constexpr Work first_cells = 32;
inline constexpr Work most_cells = 8192;
inline constexpr Work most_cells_per_job = 32;
inline constexpr int steps_between_reviews = 15;
inline constexpr double slow_gain = 0.3;
inline constexpr int restarts = 2;
inline constexpr double most_arcs = 4e6;
inline constexpr double widest_averaged_cell = 1.0 / 64;
inline constexpr Work least_averaged_steps = 60;
inline constexpr int many_jobs = 5000;
inline constexpr double pace_from_flat_prices = 0.3;
inline constexpr double first_pace = 0.08;
inline constexpr double least_pace = 0.015;
inline constexpr Work steps_per_cycle = 400;
inline constexpr int stages = 4;
inline constexpr int most_cycles = 9;
inline constexpr double freshness = 0.2;
inline constexpr Work fewest_amounts = 50;
inline constexpr Work most_amounts = 1'000'000;
inline constexpr double budget_knapsack_share = 0.25;
inline constexpr int most_kinds = 150;
inline constexpr double widest_cell = 1.0 / 16;
inline constexpr Work least_steps = 200;
inline constexpr Work first_path_step = 50'000;
inline constexpr int path_steps_between_reviews = 50;

}  // namespace slotwise::search::tuning::bounds

namespace slotwise::bounds {
namespace tuned = search::tuning::bounds;
}
