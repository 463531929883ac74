// How the portfolio divides the work. Chosen on the baseline's classes, unless a line says
// otherwise.
#pragma once

#include <array>

#include "algorithm/speed.hpp"

namespace slotwise::search::tuning::portfolio {

/// The first stage ends with the default limit, less what reading and answering usually take.
inline constexpr double first_stage_seconds = 0.95;
inline constexpr double least_stage_seconds = 0.1;
inline constexpr double overhead_seconds_per_job = 4.7e-6;
inline constexpr double overhead_seconds_per_window = 1.2e-6;
inline constexpr int stage_growth = 4;

/// The first round gives each method a few passes over the jobs.
inline constexpr Work first_round = 200'000;
inline constexpr Work first_round_per_job = 3000;
inline constexpr Work longest_first_round = 60'000'000;
/// A round is then about a quarter of all the work so far.
inline constexpr double round_growth = 1.3;

/// What is left of a method's gain and work after its next turn.
inline constexpr double memory = 0.6;
/// A pace that would close less of the gap than this, in all the work so far, earns little.
inline constexpr double slow_gain = 0.05;
/// The weight of a method that gains nothing, where the fastest has 1. A local search gains only
/// as it cools and a proof only as it ends, whereas a relaxation gains steadily or not at all.
inline constexpr double idle_schedule = 0.7;
inline constexpr double idle_bound = 0.2;
inline constexpr double idle_proof = 0.3;
inline constexpr double idle_proof_in_exact = 1;

/// What each of several workers multiplies the weights by; the last line is for all further ones.
/// Bounds and proofs come out the same on every worker, so one works at each. The others need some
/// prices too, to steer by.
struct Favours {
  double schedule;
  double bound;
  double proof;
};
inline constexpr std::array<Favours, 5> favours{{
    {1, 0.3, 0.05},
    {0.4, 1, 1},
    {1, 0.3, 0.05},
    {0.1, 0.3, 1},
    {1, 0.3, 0.05},
}};
/// Workers hear each other only between turns, so their rounds are no longer than this, or than
/// one part in so many of the work so far.
inline constexpr Work shared_round = work_in(0.03);
inline constexpr int shared_rounds = 16;

/// Of the time, for moving few jobs where there is an earlier schedule. A judgement.
inline constexpr double finishing_share = 0.15;

/// Of the time, for the fast paper algorithms together, and of that for each but the first.
inline constexpr double starters_share = 0.35;
inline constexpr double starter_share = 0.6;
/// What one of them takes, measured at 100,000 jobs.
inline constexpr Work starter_work_per_window = 1650;

}  // namespace slotwise::search::tuning::portfolio
