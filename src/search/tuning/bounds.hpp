// The tuning constants of the bounds. None can make a bound wrong. "The baseline" is that of
// tests/core/baseline; a constant that names no measurement is a round number within a wide range.
#pragma once

#include "algorithm/speed.hpp"

namespace slotwise::search::tuning::bounds {

// Sizes

/// Copies of windows, one for each machine or calendar: about 130 MB of them.
inline constexpr Work most_window_copies = 1'500'000;
/// Windows once they are cut at closed time. Beyond this a second allows under 20 steps.
inline constexpr Work most_cut_windows = 600'000;
/// Doubles in the tables of a grid: 64 MB.
inline constexpr Work most_numbers = 8'000'000;
/// Arcs of the networks: 64 MB with their delays.
inline constexpr double most_arcs = 4e6;
/// Finding the shortest changeovers is cubic: 3 ms at this size.
inline constexpr int most_kinds = 150;
/// Branch and bound is of no use beyond this.
inline constexpr int most_jobs_for_rest_bound = 2000;

// Quick bounds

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

// Where the relaxations start, and what they aim at

/// The busy time of a schedule is priced, and this share more.
inline constexpr double busy_margin = 1.0 / 16;
/// Beyond this many cut windows, a job's time is free from this many shifts after it has waited
/// twice as long as in that schedule.
inline constexpr Work windows_priced_whole = 20'000;
inline constexpr int shifts_priced_beyond = 4;
/// At prices of 0 or 1 many runs tie, and from such a corner no short step gains.
inline constexpr double first_coverage_price = 0.2;
/// A hundredth of a second, for a first schedule to show that time.
inline constexpr Work wait_for_schedule = 5'000'000;
/// Several for each cell of the first grid.
inline constexpr int first_curve_cells = 256;
/// For fewest machines, the densest stretch starts with this many times the price of the rest.
inline constexpr double crowded_boost = 3;
/// The next limit on the value lies this far from the bound to the least that was not refuted.
inline constexpr double limit_share = 0.3;
/// A target must lie a little beyond what would raise the bound.
inline constexpr double aim_past_machines = 0.3;
inline constexpr double aimed_factor = 1.01;
/// Aiming at the value itself makes the first steps on a new grid far too long.
inline constexpr double aimed_share_of_gap = 0.3;
/// The furthest aim, as a share of the bound or the value, for when the schedule is poor or
/// missing.
inline constexpr double furthest_aim = 0.05;

// Shares of the portfolio's rounds, against 1

/// A first cycle shows no gain until it ends, and the other methods wait for its prices. At 1, the
/// baseline's intervals had a bound 3.5% weaker after a tenth of a second.
inline constexpr double first_share = 4;
inline constexpr double volume_share = 2;
/// For paths that have not started, and for those that have not passed the prices of time.
inline constexpr double waiting_share = 0.1;
inline constexpr double trailing_share = 0.3;
inline constexpr double budget_knapsack_share = 0.25;

// Cycles, for throughput

/// The first cycle's work: about 40 steps on a job with one window.
inline constexpr Work first_cycle = 40'000;
inline constexpr Work first_cycle_per_job = 3200;
/// Pricing time takes this much for each window at least, up to a limit: about a hundred steps.
inline constexpr Work first_cycle_per_window = 7000;
inline constexpr Work longest_first_cycle = 16'000'000;
inline constexpr Work cycle_growth = 4;
/// As a share of the portfolio's stage.
inline constexpr double longest_cycle = 0.25;
/// By then a cycle has a thousand steps on the finest grid.
inline constexpr Work last_cycle_per_window = 3'000'000;
/// A cycle that closes less of the gap is idle, and the method ends after this many.
inline constexpr double useful_gain = 0.1;
inline constexpr int most_idle_cycles = 4;

// Pricing time by its loads. These and the paces below were tuned on the benchmark's six classes of
// throughput.

/// The cells that a window's start passes: from the least to the most, and one for this much work.
inline constexpr Work least_load_fineness = 3;
inline constexpr Work most_load_fineness = 128;
inline constexpr Work work_per_fineness = 1000;
/// Coarser grids leave out the first ends and the last starts.
inline constexpr int fineness_of_inner_points = 16;
/// Steps beyond this many gain little, so they grow only as the root of the work.
inline constexpr double useful_load_steps = 150;
inline constexpr double fewest_load_steps = 16;
/// The first pace. With slack, long steps make jobs flock to the cheapest cells and it takes many
/// more to calm them, so it is at most this much for each step.
inline constexpr double load_pace = 0.6;
inline constexpr double load_pace_per_step = 0.01;
/// A price of 0 could never be multiplied up, so it starts at this share of the mean gain at least.
inline constexpr double least_first_price = 0.3;

// Pricing time by the volume algorithm

/// A thousand jobs on a hundred machines get only a few steps, and were 1.2% further from the
/// optimum with 32. The baseline is the same with either.
inline constexpr Work first_cells = 64;
/// Finer cells than these gained nothing on the benchmark's classes of completion time.
inline constexpr Work most_cells = 8192;
inline constexpr Work most_cells_per_job = 32;
/// The same for grids that follow the windows, in cells that a start passes.
inline constexpr Work first_fineness = 8;
inline constexpr Work most_fineness = 512;
/// Links beside the forest: all of them up to this many, and beyond it this many for each job.
inline constexpr int priced_links = 1000;
inline constexpr int priced_links_per_job = 3;
/// A grid is left once this many steps close less than this share of the way to the target.
inline constexpr int steps_between_reviews = 15;
inline constexpr int path_steps_between_reviews = 50;
inline constexpr double slow_gain = 0.3;
/// On the finest grid, once the steps have become too short.
inline constexpr int restarts = 2;

/// A budget counts as a cell with this many machines, so that its slope is about as large as
/// theirs.
inline constexpr double budget_rooms = 3;

// Paths

/// The widest cells, as a share of the mean length. For averages, 1/32 beat 1/16 and 1/64 on a week
/// of antenna requests; where the paths are the proof, what rounding loses is at most this share.
inline constexpr double widest_averaged_cell = 1.0 / 32;
inline constexpr double widest_cell = 1.0 / 16;
/// Without slack and beyond this many jobs, paths start at once, at this pace.
inline constexpr int many_jobs = 1000;
inline constexpr double pace_from_flat_prices = 0.3;
/// A step as a share of a job's weight. It halves with each stage of a cycle, and with each cycle.
inline constexpr double first_pace = 0.08;
inline constexpr double least_pace = 0.015;
inline constexpr int stages = 4;
/// Cells are as narrow as allows this many steps in a cycle, which must have the fewest at least.
inline constexpr Work steps_per_cycle = 400;
inline constexpr Work least_averaged_steps = 30;
/// The share of each new subgradient in the running average.
inline constexpr double freshness = 0.2;
/// The volume algorithm needs this many steps to pass the prices of time.
inline constexpr Work least_steps = 200;
inline constexpr Work first_path_step = 50'000;

/// Into how many amounts the knapsack cuts a budget. The most take 16 MB.
inline constexpr Work fewest_amounts = 50;
inline constexpr Work most_amounts = 1'000'000;

}  // namespace slotwise::search::tuning::bounds

namespace slotwise::bounds {
namespace tuned = search::tuning::bounds;
}
