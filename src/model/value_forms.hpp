// Made from the tables in scripts/fields by `npm run fields`.
// clang-format off
#pragma once

#include "model/objective.hpp"

namespace slotwise {

constexpr bool objective_is(int at, std::string_view name, bool maximises, bool values_ends) {
  const ObjectiveFacts& facts = objective_facts[at];
  return facts.name == name && facts.maximises == maximises && facts.values_ends == values_ends;
}

// The table and `objective_facts` must agree.
static_assert(objective_facts.size() == 8);
static_assert(objective_is(0, "throughput", true, false));
static_assert(objective_is(1, "coverage", true, false));
static_assert(objective_is(2, "completion", false, true));
static_assert(objective_is(3, "machines", false, false));
static_assert(objective_is(4, "matching", true, false));
static_assert(objective_is(5, "makespan", false, true));
static_assert(objective_is(6, "tardiness", false, true));
static_assert(objective_is(7, "lateness", false, true));

enum class ValueUnit { machines, weight, time, weighted_time };

/// What an objective's value is counted in, and how Graham's notation writes it.
struct ValueForm {
  ValueUnit unit;
  const char* notation;
  const char* weighted_notation;
};

inline constexpr std::array value_forms{
    ValueForm{ValueUnit::weight, "Σ (1 − U_j)", "Σ w_j(1 − U_j)"},
    ValueForm{ValueUnit::time, "max covered time", "max covered time"},
    ValueForm{ValueUnit::weighted_time, "Σ C_j", "Σ w_j C_j"},
    ValueForm{ValueUnit::machines, "min m", "min m"},
    ValueForm{ValueUnit::weight, "max Σ w_e", "max Σ w_e"},
    ValueForm{ValueUnit::time, "C_max", "C_max"},
    ValueForm{ValueUnit::weighted_time, "Σ T_j", "Σ w_j T_j"},
    ValueForm{ValueUnit::time, "T_max", "T_max"},
};

constexpr const ValueForm& value_form(Objective objective) {
  return value_forms[static_cast<int>(objective)];
}

}  // namespace slotwise
