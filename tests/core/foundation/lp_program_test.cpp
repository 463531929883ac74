#include <doctest/doctest.h>

#include "lp/program.hpp"
#include "support/random.hpp"

namespace slotwise::lp {
namespace {

/// 3x + 2y with x + y ≤ 4 and x + 3y ≤ 6, x ≤ 3: the best is 11, at (3, 1).
void fill_small(Program& program) {
  program.add_column(3, {0, 3});
  program.add_column(2, at_least(0));
  program.add_row(at_most(4), {{0, 1}, {1, 1}});
  program.add_row(at_most(6), {{0, 1}, {1, 3}});
}

void fill_random(Program& program, int size, Range rows, Random& random) {
  for (int row = 0; row < size; ++row) program.add_row(rows);
  for (int column = 0; column < size; ++column) {
    std::vector<Term> terms(size);
    for (int row = 0; row < size; ++row) terms[row] = {row, 0.1 + random.fraction()};
    program.add_column(random.fraction(), at_least(0), terms);
  }
}

TEST_CASE("an LP is solved, and solved again after a cut") {
  Stop never;
  Program program(Sense::maximise);
  fill_small(program);
  REQUIRE(program.solve(never) == Status::optimal);
  CHECK(program.objective_value() == doctest::Approx(11));
  CHECK(program.value(1) == doctest::Approx(1));

  const int cut = program.add_row(at_most(2), {{0, 1}, {1, 1}});
  REQUIRE(program.solve(never, Method::dual) == Status::optimal);
  CHECK(program.objective_value() == doctest::Approx(6));
  CHECK(program.dual(cut) == doctest::Approx(3));

  program.add_row(at_least(5), {{0, 1}});
  CHECK(program.solve(never, Method::dual) == Status::infeasible);
}

TEST_CASE("the proven bound is on the safe side of the optimum, before and after solving") {
  Random random(1);
  Stop never;
  for (int round = 0; round < 40; ++round) {
    const double sign = round % 2 == 0 ? 1 : -1;
    Program program(sign > 0 ? Sense::maximise : Sense::minimise);
    fill_random(program, 8, sign > 0 ? at_most(1) : at_least(1), random);
    const double before = program.proven_bound(10);
    REQUIRE(program.solve(never) == Status::optimal);
    CHECK(sign * before >= sign * program.objective_value());
    CHECK(sign * program.proven_bound(10) >= sign * program.objective_value());
    CHECK(program.proven_bound(10) == doctest::Approx(program.objective_value()));
  }
}

TEST_CASE("a time limit stops GLPK in the middle of a solve") {
  Random random(1);
  Program program(Sense::minimise);
  fill_random(program, 700, at_least(1), random);
  Stop stop = Stop::after_seconds(0.001);
  CHECK(program.solve(stop) == Status::stopped);
  CHECK(stop.fired());
}

TEST_CASE("an error inside GLPK becomes an exception, and the next program works") {
  Stop never;
  Program bystander(Sense::maximise);
  Program broken(Sense::maximise);
  fill_small(broken);
  CHECK_THROWS_WITH_AS(broken.add_row(at_most(1), {{0, 1}, {0, 2}}), doctest::Contains("duplicate"),
                       Error);
  CHECK_THROWS_AS(bystander.solve(never), Error);

  Program next(Sense::maximise);
  fill_small(next);
  REQUIRE(next.solve(never) == Status::optimal);
  CHECK(next.objective_value() == doctest::Approx(11));
}

}  // namespace
}  // namespace slotwise::lp
