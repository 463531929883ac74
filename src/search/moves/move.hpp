// A move makes one random change to the solution that it was made for.
#pragma once

#include <functional>

#include "search/plan/job_list.hpp"
#include "search/plan/plan.hpp"

namespace slotwise::search {

/// It keeps the change, and returns true, if that adds no more than the tolerance to the energy.
using Move = std::function<bool(double tolerance)>;

/// Moves one to three jobs in a row to another machine, or one job to another mode.
Move relocate(Plan& plan);
/// Exchanges one or two jobs in a row with one or two of another machine.
Move swap_jobs(Plan& plan);
/// Exchanges all that two machines do from some time on.
Move swap_tails(Plan& plan);
/// Exchanges two stretches of one sequence, or reverses one.
Move reorder(Plan& plan);
/// Puts a job that is left out in place of up to two others, or leaves one out.
Move insert_or_eject(Plan& plan);

/// Puts a job into one of its modes and ejects the jobs in its way. Each of those takes its best
/// opening, if that is a gain, and may eject others in turn.
Move ejection_chain(Layout& layout);
/// Takes out strings of jobs that are near each other on a few machines, and fills the room
/// greedily. After Christiaens and Vanden Berghe's slack induction by string removals.
Move ruin_and_recreate(Layout& layout);

/// Moves a job along the list, perhaps into another mode or onto another machine.
Move shift_in_list(JobList& list);
/// Reorders jobs that follow each other on one machine along a critical path.
Move reorder_critical(JobList& list);
/// A step of tabu search on a critical path, where the list has tails. It ignores the tolerance.
Move tabu_step(JobList& list);

/// Each takes a job back to its anchor.
Move restore_in_plan(Plan& plan);
Move restore_in_list(JobList& list);

}  // namespace slotwise::search
