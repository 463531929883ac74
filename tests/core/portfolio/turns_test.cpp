// The portfolio's own rules, on methods that are made up for the purpose.
#include <doctest/doctest.h>

#include <array>

#include "search/make_method.hpp"
#include "search/portfolio.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::turns_test {
namespace {

using search::make_stateless;
using search::MethodType;
using search::Role;
using search::Search;

/// The work that each made-up method has had.
std::array<Work, 3> spent;

template <int Index>
bool idle(Search& /*search*/, Effort& effort) {
  spent[Index] += effort.left();
  effort.spend(effort.left());
  return true;
}

bool gain(Search& search, Effort& effort) {
  search.incumbent.tighten(*search.incumbent.bound() * 9 / 10, "Gaining");
  return idle<0>(search, effort);
}

bool overspend(Search& /*search*/, Effort& effort) {
  spent[0] += 2'000'000;
  effort.spend(2'000'000);
  return true;
}

bool start(Search& search, Effort& /*effort*/) {
  search.incumbent.offer({}, "Nothing");
  search.incumbent.tighten(1'000'000'000'000, "A large number");
  return false;
}

MethodType type_of(Role role, decltype(MethodType::make) make, Features supports = {}) {
  return {"made up", role, {Objective::throughput}, supports, make};
}

struct Trial {
  /// Takes turns until the methods have had this much work, or the search is over.
  void run(const std::vector<MethodType>& types, Work work) {
    spent = {};
    std::vector<const MethodType*> list;
    list.reserve(types.size());
    for (const MethodType& type : types) list.push_back(&type);
    search::Portfolio portfolio(instance, context, incumbent, Aim::small_gap, list);
    while (spent[0] + spent[1] + spent[2] < work && portfolio.take_turn()) {
    }
    portfolio.finish();
  }

  Instance instance = from_json(R"({"jobs": [{"deadline": 2}, {"deadline": 2}]})");
  Context context;
  Incumbent incumbent{instance, context};
  MethodType starting = type_of(Role::start, make_stateless<start>, {Feature::budget});
};

TEST_CASE("a method that gains gets several times the work of one that does not, which gets some") {
  Trial trial;
  trial.run({trial.starting, type_of(Role::bound, make_stateless<gain>),
             type_of(Role::bound, make_stateless<idle<1>>)},
            500'000'000);
  CHECK(spent[0] > 2 * spent[1]);
  CHECK(spent[1] > spent[0] / 10);
}

TEST_CASE("work beyond a turn is repaid") {
  Trial trial;
  trial.run({trial.starting, type_of(Role::bound, make_stateless<overspend>),
             type_of(Role::bound, make_stateless<idle<1>>)},
            10'000'000);
  CHECK(std::abs(spent[0] - spent[1]) <= 3'000'000);
}

TEST_CASE("a method gets no instance with a feature that it does not list") {
  Trial trial{from_json(R"({"budget": 1, "jobs": [{"deadline": 2}, {"deadline": 4}]})")};
  trial.run({trial.starting, type_of(Role::bound, make_stateless<idle<0>>),
             type_of(Role::bound, make_stateless<idle<1>>, {Feature::budget})},
            1'000'000);
  CHECK(spent[0] == 0);
  CHECK(spent[1] > 0);
}

TEST_CASE("when no method is left, the run counts as stopped") {
  Trial trial;
  trial.run({trial.starting}, 1);
  CHECK(trial.context.stop.fired());
  CHECK(trial.incumbent.value() == 0);
}

bool prove(Search& search, Effort& /*effort*/) { return search.incumbent.tighten(0, "A claim"); }

bool finish(Search& /*search*/, Effort& effort) {
  spent[2] = effort.lasts() ? effort.left() : 0;
  return false;
}

TEST_CASE("the finish has its work after a proof, and only with an earlier schedule") {
  for (const bool earlier : {false, true}) {
    Trial trial;
    if (earlier) trial.context.earlier.emplace();
    trial.run({trial.starting, type_of(Role::proof, make_stateless<prove>),
               type_of(Role::finish, make_stateless<finish>)},
              1);
    CHECK((spent[2] > 0) == earlier);
    CHECK(trial.incumbent.closed());
    CHECK_FALSE(trial.context.stop.fired());
  }
}

TEST_CASE("of equal values, the incumbent keeps the one that moves fewer jobs") {
  Trial trial;
  trial.context.earlier = {{{.job = 1}}};
  const auto only = [&](int job) { return Schedule{{run_at(trial.instance, job, 0, 0)}}; };
  CHECK(trial.incumbent.offer(only(0), "One"));
  CHECK(trial.incumbent.offer(only(1), "The other"));
  CHECK_FALSE(trial.incumbent.offer(only(0), "One"));
}

TEST_CASE("a value of 0 is optimal at once") {
  Trial trial{from_json(R"({"objective": "tardiness", "jobs": [{"length": 1, "deadline": 2}]})")};
  trial.incumbent.offer({{run_at(trial.instance, 0, 0, 0)}}, "On time");
  CHECK(trial.incumbent.closed());
}

}  // namespace
}  // namespace slotwise::testing::turns_test
