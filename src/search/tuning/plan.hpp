// The constants of dispatching and of the local search.
//
// "Measured" means the best of a few values, on the baseline's classes and on the public sets of
// `docs/benchmarks.md`. "Set" means chosen by reasoning and not compared with other values.
#pragma once

#include "algorithm/speed.hpp"

namespace slotwise::search::tuning::plan {

// What suits each kind of instance; `neighbourhood.cpp` says which gets which.

struct Mix {
  /// The first and the last temperature, in units of `Modes::unit`. Measured.
  double hot = 0;
  double cold = 0;
  /// The share of the charges that counts at first. Measured.
  double charged = 0;
  /// A small instance gets several rounds in a stage, and not one long one. Measured.
  bool restarts = false;
  /// Each move's share of the work. Measured for the compound moves, and set for the others.
  double relocate = 0;
  double swap_jobs = 0;
  double swap_tails = 0;
  double reorder = 0;
  double insert_or_eject = 0;
  double ejection_chain = 0;
  double ruin_and_recreate = 0;
  double shift_in_list = 0;
  double tabu_step = 0;
};

// clang-format off
//                             hot    cold    charged restarts relocate swap  tails reorder insert chain ruin  shift tabu
inline constexpr Mix choosing {0.06,  0.012,  0.9,    false,   0.1,     0.1,  0.03, 0.05,   0.1,   1,    0.03};
inline constexpr Mix intervals{0.1,   0.018,  0.9,    false,   0,       0,    0,    0,      0,     1};
inline constexpr Mix packing  {0.06,  0.006,  0.9,    false,   0.2,     0.2,  0.05, 0.1,    0.2,   0.05, 0};
inline constexpr Mix routing  {0.5,   0.08,   0.2,    true,    0.3,     0.3,  0.1,  0.3,    0.3,   0.3,  1};
inline constexpr Mix assigning{0.03,  0.003,  0.9,    false,   0.5,     1,    0.02, 0.1,    0.05,  0.05, 0};
inline constexpr Mix stacking {0.06,  0.01 ,  0.9,    false,   0,       0,    0,    0,      0,     1,    0.1};
inline constexpr Mix fitting  {0.012, 0.0004, 0.01,   false,   0.3,     1,    0.2,  0.2,    0,     0,    0};
inline constexpr Mix sums     {2.5,   0.03,   0,      true,    0.5,     1,    0.2,  0.6,    0,     0,    0};
inline constexpr Mix setups   {1.5,   0.2,    0,      true,    0.5,     0.5,  0.2,  1,      0,     0,    0};
inline constexpr Mix lists    {3,     0.05,   0,      true,    0,       0,    0,    0.05,   0,     0,    0,    0.3};
inline constexpr Mix shops    {3,     0.3,    0,      true,    0,       0,    0,    0.05,   0,     0,    0,    0.3};
inline constexpr Mix critical {0.6,   0.1,    0,      true,    0,       0,    0,    0.02,   0,     0,    0,    0.02, 1};
// clang-format on

// Rounds

/// The local search's weight in the portfolio. Set: its gains come late in a round, and
/// unannounced.
inline constexpr double share = 2;
/// What that is multiplied by where jobs to choose from have this many windows on average.
/// Measured.
inline constexpr double share_with_many_windows = 2.5;
inline constexpr int many_windows = 24;
/// Sequences with at most this many jobs on average are packed by the simple moves. Measured at 5
/// to 7 jobs, against 25 and more.
inline constexpr int short_sequence = 12;
/// The first round, and by how much rounds grow without and with a limit. Set.
inline constexpr Work first_round = 100'000;
inline constexpr Work first_round_per_job = 1500;
inline constexpr Work first_round_per_window = 400;
inline constexpr double round_growth = 3;
inline constexpr double growth_with_limit = 1.5;
/// A round takes the rest of the stage if that is less than this many times its length. Set.
inline constexpr int last_round_stretch = 5;
/// With fewer jobs than this, a round gets at most that part of a stage. Measured: a tie on
/// average, and fewer runs stay in a poor basin.
inline constexpr double jobs_for_one_round = 600;
/// The part of a stage by which its last round is cold. Set, to leave time to offer the result.
inline constexpr double cold_by = 0.97;
/// A round also ends at this part of the first stage, for short time limits. Set.
inline constexpr double early_stop = 0.09;
/// Factors for the first temperature of some rounds, and of a polish. Set.
inline constexpr double extra_heat = 2.5;
inline constexpr double fitting_heat = 6;
inline constexpr double polishing_heat = 0.1;
/// A mild round starts at this multiple of the geometric mean of the temperatures. Set.
inline constexpr double mild_heat = 1.3;
/// The last part of a round, in which the temperature falls to nothing. Set.
inline constexpr double freezing = 0.1;
/// A round with less work than this for each job is run colder. Set.
inline constexpr double leisurely_work = 25'000;
/// The part of the charges that fades during a round, in this many steps. Set.
inline constexpr double fading_of_charges = 0.33;
inline constexpr int charge_steps = 16;
/// The least share of its weight that a job is worth, however high its charge. Set.
inline constexpr double least_worth = 0.05;

// Work

/// Between two looks at the clock, and in a move's turn at a share of 1. Set.
inline constexpr Work longest_slice = 200'000;
inline constexpr double turn_of_a_move = 3000;
/// Work for each step that the moves count, and what it grows by with many modes. Measured
/// natively.
inline constexpr double work_factor = 1.35;
inline constexpr double cache_factor = 1.1;
/// What it grows by with closed time. Measured natively on a year of shifts.
inline constexpr double calendar_factor = 0.9;
/// For dispatching, setting up a round, and ranking the modes. Measured natively.
inline constexpr Work dispatch_per_window = 900;
inline constexpr Work set_up_per_window = 350;
inline constexpr Work ranking_per_mode = 60;
/// The most entries of the table from job and machine to mode. Set, for 8 MB.
inline constexpr Work largest_table = 1'000'000;
/// With many jobs, how many are in use at a time, and the draws for each step on. Set, to fit a
/// cache.
inline constexpr int sweep_width = 1000;
inline constexpr int draws_per_step = 32;

// Penalties

/// The share of the time for which a rule may be broken at first. It falls to 0. Measured.
inline constexpr double tolerated_breaches = 0.4;
/// How often in a round the penalties adapt (measured), by what step, and within what factors
/// (set).
inline constexpr int adaptations = 4000;
inline constexpr double penalty_step = 0.1;
inline constexpr double least_penalty = 0.01;
inline constexpr double most_penalty = 1e4;
/// For leaving out a job that must run: at first, and each time that it is found missing. Set.
inline constexpr double first_absence = 2;
inline constexpr double absence_step = 0.05;

// Drawing jobs, modes and places

/// The chance of starting from a late job, where there is one, without and with a limit. Measured.
inline constexpr double focus_on_late_jobs = 0.4;
inline constexpr double focus_with_limit = 0.8;
/// A mode is drawn again, so many times, if its regret is above so many temperatures. Set.
inline constexpr int mode_draws = 3;
inline constexpr double tolerated_regret = 2;
/// The chance of a place beside a neighbour, and the pairs that are compared to find those. Set.
inline constexpr double neighbour_share = 0.8;
inline constexpr int neighbour_pairs = 100'000;
/// The chance of a place by Smith's rule. Set.
inline constexpr double slide_share = 0.6;
/// Distances reach up to about 2 to these powers: on another machine, of a string's length
/// (measured), on the same machine, and in a scan (measured).
inline constexpr int offset_doublings = 6;
inline constexpr int string_doublings = 5;
inline constexpr int reach_doublings = 7;
inline constexpr int scan_doublings = 6;
/// The most places, and ejected jobs, that one search for an opening considers. Set.
inline constexpr int push_in_tries = 20;
inline constexpr int most_positions = 32;
inline constexpr int most_victims = 64;

// Simple moves

/// The chances that a reordering swaps two strings (measured), reverses one, or joins a neighbour.
inline constexpr double swap_share = 0.35;
inline constexpr double reversal_share = 0.3;
inline constexpr double guided_share = 0.7;
/// The chance of leaving a job out in place of putting one in. Set.
inline constexpr double eject_share = 0.15;
/// Tails with more jobs than this are exchanged less often. Set.
inline constexpr int short_tails = 50;

// Ejection chains. All are set.

/// The chance of starting from a job that is left out, and of going on with a wasteful mode.
inline constexpr double chains_from_outside = 0.3;
inline constexpr double wasteful_chains = 0.1;
/// The blur on the first opening, in temperatures.
inline constexpr double chain_noise = 3;
/// A chain is given up unless its victims could repay it by getting back this share of their worth.
inline constexpr double chain_optimism = 0.75;
/// A victim tries no mode with more regret than this, in units of `Modes::unit`.
inline constexpr double chain_regret = 0.5;
/// At most: jobs to rehouse, modes for each, machines for each of those, and payers to compare.
inline constexpr int chain_links = 4;
inline constexpr int chain_modes = 32;
inline constexpr int chain_machines = 8;
inline constexpr int chain_payers = 8;

// Ruin and recreate. All are set.

/// The most strings, and the most jobs in each.
inline constexpr int ruin_strings = 3;
inline constexpr int ruin_length = 6;
/// Draws of jobs that were left out: by time, or among neighbours.
inline constexpr int recreate_candidates = 40;
inline constexpr int recreate_neighbours = 30;
/// The most blur on a job's rank and on an opening, and the most mean lengths added to its room.
inline constexpr double recreate_blur = 1;
inline constexpr double recreate_noise = 1;
inline constexpr double recreate_padding = 2;

// Lists

/// The chances of sorting the list as penalties adapt, of drawing another critical path, and of
/// shifting a job of that path. Set.
inline constexpr double list_sorting = 0.1;
inline constexpr double path_renewal = 0.05;
inline constexpr double critical_shifts = 0.7;
/// The most jobs of a critical path, and the most that one passes in a tabu step. Set.
inline constexpr int longest_path = 200;
inline constexpr int tabu_reach = 10;
/// The least steps for which an order is kept, and the steps until a return to the record.
/// Measured.
inline constexpr int tabu_tenure = 6;
inline constexpr int tabu_patience = 1500;
/// The chance of giving the record up instead. Set.
inline constexpr double tabu_forgetting = 0.3;

// Dispatching and filling. All are set.

/// What urgency counts for beside dearness, and the dearness beyond which a job is left out.
inline constexpr double haste = 0.7;
inline constexpr double dearest = 1.3;
/// The jobs that a machine looks at, and the share of its length that it would wait for the first.
inline constexpr int candidates = 8;
inline constexpr double patience = 0.1;
/// Once there is a schedule, the largest part of a stage that a pass may take.
inline constexpr double dispatching_share = 0.1;
/// The most numbers of machines to begin with.
inline constexpr int bisections = 4;
/// The modes that are ranked together, and the machines that each tries.
inline constexpr int fill_chunk = 4000;
inline constexpr int fill_machines = 64;

// Staying near an earlier schedule. All are set.

/// The work of a repair, and the most for the finish.
inline constexpr Work least_repair = 300'000;
inline constexpr Work repair_per_job = 3000;
inline constexpr Work finish_per_job = 2'000'000;
/// The energy of a moved job: where the loss must not rise, and else in last temperatures.
inline constexpr double tie_energy = 0.01;
inline constexpr double warm_move_energy = 2;
/// The warm rounds, and the factor for that energy after one that misses the best value.
inline constexpr int warm_rounds = 6;
inline constexpr double warm_relenting = 0.5;

}  // namespace slotwise::search::tuning::plan
