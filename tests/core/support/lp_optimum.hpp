// For the tests that write an LP out in full, to compare an algorithm's bound with.
#pragma once

#include <doctest/doctest.h>

#include "lp/program.hpp"

namespace slotwise::testing {

inline double lp_optimum(lp::Program& program) {
  Stop never;
  REQUIRE(program.solve(never) == lp::Status::optimal);
  return program.objective_value();
}

}  // namespace slotwise::testing
