// The branch and bound, and the search for conflicts.
#pragma once

#include "algorithm/incumbent.hpp"

namespace slotwise::search::tuning::proofs {

/// Shortest paths between this many kinds take about 10 ms.
inline constexpr int most_kinds_for_paths = 200;
/// The tables for sets of this many kinds take about 0.1 ms.
inline constexpr int most_kinds_for_tours = 8;
/// Edge finding on this many jobs takes about 5 ms, and cannot be interrupted.
inline constexpr int most_tasks_for_edges = 1000;
/// Rounds of propagation at one node. The job shops settle within ten.
inline constexpr int most_rounds = 20;
/// How many beginnings of stretches the root tries. Other nodes try one.
inline constexpr int stretches_at_root = 32;

/// Shifts are filled one by one where the mean window covers this much of one. Chosen by trying
/// both orders on 21 plans of 18 to 30 jobs.
inline constexpr double wide_windows = 0.8;

/// Shaving first tries to cut this part of a job's slack.
inline constexpr int first_cut = 32;
/// A node is shaved once the search below it has taken this much work, times jobs × options.
inline constexpr Work search_per_shaving = 1000;

/// The two together keep a search within what a phone's browser allows.
inline constexpr int memo_megabytes = 64;
inline constexpr unsigned path_megabytes = 96;
/// For one set of jobs. The newest states are the likeliest to help.
inline constexpr int most_states_compared = 300;
/// Windows × machines. A node of this many options takes about 20 ms.
inline constexpr Work most_options = 500'000;

/// Times jobs × windows: about the work of one dive to a leaf.
inline constexpr Work work_to_begin = 20;
/// Up to this many jobs a proof is likely, and gets this share. Beyond, the share is this ÷ jobs.
inline constexpr int few_jobs = 40;
inline constexpr double share_with_few_jobs = 2;
/// Of each turn, for raising the bound on a maximum.
inline constexpr double probing_share = 0.3;
/// After this much work a probe aims lower. It doubles whenever the bound passes such a target.
inline constexpr Work first_patience = 30'000'000;

/// The first size of the groups in which to look for a conflict. Most conflicts that people write
/// are among a handful of jobs.
inline constexpr int first_group = 8;
/// A group is chosen from this many times as many jobs on each side of its seed.
inline constexpr int candidates_per_member = 8;
/// For all the groups of one size: about ten small ones at first, and about two seconds at most.
inline constexpr Work first_work_per_pass = 500'000;
inline constexpr Work most_work_per_pass = 1'200'000'000;
/// About what it takes to set up a tree and propagate at its root.
inline constexpr Work root_work_per_job = 4000;
/// With no schedule in sight, this brings the search for a conflict level with the local search.
inline constexpr double share_without_schedule = 3;
/// For fewest machines, groups have at least this many jobs more for each machine, and at most this
/// many in all. Their search gets this share.
inline constexpr int first_group_per_machine = 3;
inline constexpr int largest_group_for_machines = 400;
inline constexpr double share_of_groups = 0.25;
/// The most work that goes into making a conflict smaller: about two seconds.
inline constexpr Work most_shrinking = 1'200'000'000;

}  // namespace slotwise::search::tuning::proofs
