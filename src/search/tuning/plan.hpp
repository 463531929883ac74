// The constants of dispatching and of the local search.
#pragma once

#include "algorithm/speed.hpp"

namespace slotwise::search::tuning::plan {

/// The first and last temperature, in units of `Modes::unit`, and each move's share of the work.
struct Mix {
  double hot = 0;
  double cold = 0;
  double relocate = 0;
  double swap_jobs = 0;
  double swap_tails = 0;
  double reorder = 0;
  double insert_or_eject = 0;
  double ejection_chain = 0;
  double ruin_and_recreate = 0;
  double shift_in_list = 0;
};

inline constexpr Mix choosing{0.1, 0.012, 0.1, 0.1, 0.05, 0.1, 0.1, 1, 0.1};
inline constexpr Mix routing{0.3, 0.03, 0.3, 0.3, 0.1, 0.3, 0.3, 0.3, 1};
inline constexpr Mix assigning{0.1, 0.01, 0.5, 1, 0.02, 0.1, 0.05, 0.05, 0};
inline constexpr Mix stacking{0.1, 0.012, 0, 0, 0, 0, 0, 1, 0.1};
inline constexpr Mix squeezing{0.012, 0.0004, 0.3, 1, 0.2, 0.2};
inline constexpr Mix sums{0.7, 0.015, 0.5, 1, 0.2, 0.6};
inline constexpr Mix sums_with_changeovers{2, 0.1, 0.5, 0.5, 0.2, 1};
inline constexpr Mix list_of_sums{0.7, 0.015, 0, 0, 0, 0, 0, 0, 0, 0.3};
inline constexpr Mix list_of_maxima{0.4, 0.06, 0, 0, 0, 0, 0, 0, 0, 0.02};

inline constexpr double squeeze_time_rate = 0.02;
inline constexpr double least_worth = 0.05;
inline constexpr double first_absence = 2;
inline constexpr double absence_step = 0.05;
inline constexpr double penalty_step = 0.1;
inline constexpr double least_penalty = 0.01;
inline constexpr double most_penalty = 1e4;
inline constexpr double tolerated_breaches = 0.3;
inline constexpr int adaptations = 4000;
inline constexpr int push_in_tries = 20;
inline constexpr int most_positions = 32;
inline constexpr int most_victims = 64;
inline constexpr double focus_on_late_jobs = 0.4;
inline constexpr int short_tails = 50;
inline constexpr int string_doublings = 5;
inline constexpr int reach_doublings = 7;
inline constexpr double swap_share = 0.35;
inline constexpr double reversal_share = 0.3;
inline constexpr double eject_share = 0.15;
inline constexpr double chains_from_outside = 0.3;
inline constexpr double chain_noise = 3;
inline constexpr double chain_optimism = 0.75;
inline constexpr int chain_links = 4;
inline constexpr int chain_modes = 32;
inline constexpr int chain_machines = 8;
inline constexpr int chain_payers = 8;
inline constexpr int ruin_strings = 3;
inline constexpr int ruin_length = 6;
inline constexpr int recreate_candidates = 40;
inline constexpr double recreate_blur = 1;
inline constexpr double recreate_noise = 1;
inline constexpr double list_sorting = 0.1;
inline constexpr double path_renewal = 0.05;
inline constexpr int longest_path = 200;
inline constexpr double critical_shifts = 0.7;
inline constexpr double leisurely_work = 50000;
inline constexpr int charge_steps = 16;
inline constexpr double first_charged_share = 0.5;
inline constexpr double last_charged_share = 0.2;
inline constexpr double turn_of_a_move = 3000;
inline constexpr Work first_round = 100000;
inline constexpr Work first_round_per_job = 4000;
inline constexpr Work longest_slice = 200000;
inline constexpr Work set_up_per_window = 300;
inline constexpr double cold_by = 0.97;
inline constexpr int last_round_stretch = 5;
inline constexpr double hotter_squeeze = 6;
inline constexpr double squeeze_growth = 1.5;
inline constexpr double round_growth = 3;
inline constexpr double haste = 0.7;
inline constexpr double dearest = 1.3;
inline constexpr double patience = 0.1;
inline constexpr int candidates = 8;
inline constexpr Work dispatch_per_window = 400;
inline constexpr int bisections = 4;

}  // namespace slotwise::search::tuning::plan
