// The dominance and symmetry rules of the branch and bound, and the features under which each has
// been shown to hold. An instance with any other feature is searched without the rule.
#pragma once

#include "model/features.hpp"
#include "model/objective.hpp"

namespace slotwise::search::proofs::rules {

/// Machines with the same windows and calendar are interchangeable while they are empty.
inline constexpr Features symmetric_machines{
    Feature::unrelated,   Feature::heights,   Feature::budget,
    Feature::precedence,  Feature::required,  Feature::pinned_starts,
    Feature::closed_time, Feature::resumable, Feature::changeovers};

/// Such machines form one pool, and a job can take whichever of them is free first.
inline constexpr Features pooled_machines{
    Feature::unrelated,     Feature::budget,      Feature::precedence, Feature::required,
    Feature::pinned_starts, Feature::closed_time, Feature::resumable};

/// Jobs that are equal in every field are interchangeable.
inline constexpr Features symmetric_jobs{
    Feature::unrelated,   Feature::heights,   Feature::budget,
    Feature::precedence,  Feature::required,  Feature::pinned_starts,
    Feature::closed_time, Feature::resumable, Feature::changeovers};

/// No machine stays idle for so long that a job could move there at no loss. Changeovers must obey
/// the triangle inequality, so that the job is not missed where it was.
inline constexpr Features active_schedules{
    Feature::unrelated,     Feature::heights,     Feature::precedence, Feature::required,
    Feature::pinned_starts, Feature::closed_time, Feature::resumable,  Feature::changeovers};

/// A job can move to the front of its machine, past jobs that are due after it ends. Their order
/// must not change when the last one ends: they share a shift or pause, and all changeovers are
/// equal.
inline constexpr Features due_date_order{
    Feature::unrelated,     Feature::budget,      Feature::precedence, Feature::required,
    Feature::pinned_starts, Feature::closed_time, Feature::resumable,  Feature::changeovers};

/// Of two states with the same jobs to come, one that is no later and has lost no more is as good.
inline constexpr Features earlier_state{
    Feature::unrelated,   Feature::heights,   Feature::budget,
    Feature::precedence,  Feature::required,  Feature::pinned_starts,
    Feature::closed_time, Feature::resumable, Feature::changeovers};

/// So is a later state that has saved what it would cost to put off all the jobs to come.
inline constexpr Features later_state{Feature::unrelated, Feature::precedence,
                                      Feature::changeovers};
/// The objectives in which a tick's delay costs a job at most its weight.
inline constexpr Objectives later_state_objectives{Objective::completion, Objective::tardiness};

}  // namespace slotwise::search::proofs::rules
