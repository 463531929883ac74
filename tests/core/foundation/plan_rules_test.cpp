// The rules of real plans, through the commands: what is refused, checked and reported.
#include <doctest/doctest.h>

#include "bindings/commands.hpp"
#include "catalogue/catalogue.hpp"
#include "model/text.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::plan_rules_test {
namespace {

std::string plan(const std::string& top, const std::string& jobs) {
  return text("{", top, top.empty() ? "" : ",", R"("jobs": [)", jobs, "]}");
}

void check_says(const std::string& answer, std::initializer_list<const char*> words) {
  for (const char* word : words) CHECK_MESSAGE(answer.find(word) != std::string::npos, answer);
}

void check_refused(const std::string& instance, std::initializer_list<const char*> words) {
  const std::string answer = bindings::call("describe", instance, "");
  check_says(answer, {R"("kind":"input")"});
  check_says(answer, words);
}

struct Piece {
  const char* job;
  int start;
  int end;
  int machine = 0;
};

std::string schedule(std::initializer_list<Piece> pieces) {
  std::string list;
  for (const Piece& piece : pieces) {
    list += text(list.empty() ? "" : ",", R"({"job":")", piece.job, R"(","machine":)",
                 piece.machine, R"(,"start":)", piece.start, R"(,"end":)", piece.end, "}");
  }
  return text(R"({"schedule":[)", list, "]}");
}

std::string verdict(const std::string& instance, std::initializer_list<Piece> pieces) {
  return bindings::call("check", instance, schedule(pieces));
}

const std::string a = R"({"id": "a", "release": 2, "deadline": 20, "length": 4)";
const std::string b = R"({"id": "b", "deadline": 20, "length": 3)";
const std::string lunch = R"("closed": [{"start": 8, "end": 10}])";
const std::string paints = R"("changeover": {"kinds": ["a", "b"], "times": [[0, 5], [1, 0]], )"
                           R"("first": [3, 0]})";

std::string pinned(const std::string& job, const char* pin) {
  return text(job, R"(, "pin": {)", pin, "}}");
}

TEST_CASE("a pin that cannot hold is refused with its place and its mend") {
  check_refused(plan("", pinned(a, R"("start": 1)")), {"at 1, before its release at 2"});
  check_refused(plan("", pinned(a, R"("start": 17)")), {"ends at 21, after its deadline at 20"});
  check_refused(plan(lunch, pinned(a, R"("start": 9)")), {"at 9", "from 8 to 10", "open time"});
  check_refused(plan(lunch, pinned(a, R"("start": 6)")), {"from 8 to 10", "resumable"});
  check_refused(plan("", pinned(a, R"("machine": "Mill")")), {"pin", "Mill", "index"});
  check_refused(plan("", pinned(a, "")), {"pins nothing"});
  check_refused(
      plan(R"("machines": 2)", pinned(R"({"deadline": 5, "length": [1, null])", R"("machine": 1)")),
      {"machine 2, where it cannot run"});
  const std::string first = pinned(a, R"("start": 3)") + ",";
  check_refused(plan("", first + pinned(b, R"("start": 6)")), {"a is pinned there from 3 to 7"});
  check_refused(plan(paints, first + pinned(b, R"("start": 7)")), {"the changeover takes 5"});
  check_refused(plan(R"("objective": "machines")", pinned(a, R"("machine": 0)")), {"identical"});
  CHECK(from_json(plan(R"("capacity": 2)", first + pinned(b, R"("start": 6)"))).shape.heights);
}

TEST_CASE("faults in closed time, hours and changeovers are refused") {
  const auto refused = [](const std::string& top, std::initializer_list<const char*> words) {
    check_refused(plan(top, a + "}"), words);
  };
  refused(R"("closed": [{"start": 5, "end": 3}])", {"entry 1", "before its start, 5"});
  refused(R"("closed": [{"start": 5}])", {"end", "missing"});
  refused(R"("closed": [{"start": 1, "end": 3, "machine": 4}])", {"entry 1", "is 4"});
  refused(R"("hours": [{"start": "08:00", "end": "17:00"}])", {"plain numbers"});
  refused(R"("changeover": "15 min")", {"15 min", "plain numbers"});
  refused(R"("changeover": -1)", {"negative"});
  refused(R"("changeover": {"kinds": ["a", "b"], "times": [[0, 1]]})", {"2 rows of 2"});
  refused(R"("changeover": {"kinds": ["a", "b"], "times": [[0, 1], [2]]})", {"a list of 2"});
  refused(R"("changeover": {"kinds": ["x"], "times": [[1]]})", {"kind", "missing", "which are x"});
  refused(R"("changeover": 1, "capacity": 2)", {"capacity", "one job at a time"});
  refused(R"("objective": "coverage", )" + lunch, {"closed", "coverage"});
  refused(R"("objective": "completion", "preemptive": true, )" + lunch, {"closed", "preemptive"});
  refused(R"("objective": "makespan", "preemptive": true)", {"preemptive", "makespan"});
  check_refused(plan(paints, a + R"(, "kind": "c"})"), {"kind", "a and b"});
}

TEST_CASE("check values a makespan and due dates") {
  const auto worth = [](const char* objective) {
    return verdict(plan(text(R"("objective": ")", objective, "\""),
                        R"({"id": "a", "length": 4, "deadline": -1, "weight": 2},
                           {"id": "b", "length": 3, "deadline": 6}, {"id": "c", "length": 1})"),
                   {{"a", 0, 4}, {"b", 5, 8}, {"c", 90, 91}});
  };
  check_says(worth("makespan"), {R"("value":91,)"});
  check_says(worth("tardiness"), {R"("value":12,)"});
  check_says(worth("lateness"), {R"("value":5,)"});
}

TEST_CASE("check judges pieces, closed time, changeovers, pins and required jobs") {
  const std::string whole = plan(lunch, a + "}");
  check_says(verdict(whole, {{"a", 4, 8}}), {R"("valid":true)"});
  check_says(verdict(whole, {{"a", 5, 9}}), {"the time from 8 to 10 is closed"});
  check_says(verdict(whole, {{"a", 6, 8}, {"a", 10, 12}}), {"more than once"});

  const std::string pausing = plan(lunch + R"(, "resumable": true, "machines": 2)", a + "}");
  check_says(verdict(pausing, {{"a", 10, 12}, {"a", 6, 8}}), {R"("valid":true,"value":1,)"});
  check_says(verdict(pausing, {{"a", 6, 8}, {"a", 11, 13}}), {"pauses from 8 to 11"});
  check_says(verdict(pausing, {{"a", 5, 7}, {"a", 10, 12}}), {"pauses from 7 to 10"});
  check_says(verdict(pausing, {{"a", 6, 8}, {"a", 10, 12, 1}}), {"one machine"});
  check_says(verdict(pausing, {{"a", 6, 8}, {"a", 10, 11}}), {"runs for 3"});

  const std::string painted = plan(paints, a + "}," + b + "}");
  check_says(verdict(painted, {{"b", 0, 3}, {"a", 4, 8}}), {R"("valid":true)"});
  check_says(verdict(painted, {{"a", 2, 6}}), {"first job", "until 3"});
  check_says(verdict(painted, {{"a", 3, 7}, {"b", 11, 14}}), {"the changeover takes 5"});

  const std::string fixed = plan(R"("machines": 2)", pinned(a, R"("start": 3, "machine": 1)") +
                                                         "," + b + R"(, "required": true})");
  check_says(verdict(fixed, {{"a", 3, 7, 1}, {"b", 0, 3}}), {R"("valid":true)"});
  check_says(verdict(fixed, {{"a", 4, 8}}),
             {"starts at 4, but is pinned to 3", "pinned to machine 2", "missing: it is required"});
}

TEST_CASE("a job that closed time leaves no room is no error, and says why") {
  const std::string job = R"({"id": "a", "deadline": 15, "length": 9)";
  check_says(bindings::call("solve", plan(lunch, job + "}"), "{}"),
             {R"("status":"optimal")", "the longest shift", "is 8", "resumable"});
  check_says(bindings::call("solve", plan(lunch, job + R"(, "required": true})"), "{}"),
             {R"("status":"infeasible")", "resumable"});
}

TEST_CASE("no paper's algorithm runs on a rule that it does not declare") {
  int refusals = 0;
  for (const char* objective : {"throughput", "completion", "machines"}) {
    const std::string top = text(R"("objective": ")", objective, "\"");
    std::vector<std::string> plans{plan(text(top, ",", lunch), a + "}"),
                                   plan(top + R"(, "changeover": 1)", a + "}")};
    // With the fewest machines a pin only narrows a window.
    if (objective[0] != 'm') plans.push_back(plan(top, pinned(a, R"("start": 3)")));
    for (const std::string& json : plans) {
      const Instance instance = from_json(json);
      for (const Algorithm* algorithm : all_algorithms()) {
        if (algorithm->objective != instance.objective) continue;
        const std::string options = text(R"({"algorithm": ")", algorithm->id, "\"}");
        check_says(bindings::call("solve", json, options), {"refused", "outside its model"});
        ++refusals;
      }
    }
  }
  CHECK(refusals > 60);
}

TEST_CASE("a paper's algorithm runs where a rule reduces exactly to its model") {
  const auto value = [](const char* algorithm, const std::string& json) {
    const Instance instance = from_json(json);
    return value_of(instance, run(algorithm, instance));
  };
  CHECK(value("greedy",
              plan(lunch + R"(, "changeover": {"kinds": [1, 2], "times": [[0, 0], [0, 0]]})",
                   R"({"deadline": 8}, {"intervals": [[7, 9], [10, 12]]})")) == 2);
  CHECK(value("smith", plan(R"("objective": "completion")", b + R"(, "required": true})")) == 3);
  CHECK(value("first-fit", plan(R"("objective": "machines")",
                                pinned(a, R"("start": 3)") + "," + pinned(b, R"("start": 4)"))) ==
        2);
}

TEST_CASE("an earlier result may name what is gone, and moved lists what differs") {
  const std::string json =
      plan("", R"({"id": "a", "deadline": 2}, {"id": "b", "release": 2, "deadline": 4},
                  {"id": "c", "release": 4, "deadline": 6}, {"id": "d", "deadline": 9},
                  {"id": "e", "release": 6, "deadline": 7})");
  const std::string from =
      schedule({{"a", 0, 2}, {"b", 3, 5}, {"d", 0, 9}, {"e", 6, 7, 5}, {"gone", 0, 1}});
  check_says(bindings::call("solve", json, text(R"({"from":)", from, "}")),
             {R"("moved":["b","c","d","e"])"});
  check_says(bindings::call("solve", json, R"({"from": {}})"), {"from", "no list"});
}

TEST_CASE("a set of jobs that cannot be placed is named") {
  const Instance instance = from_json(plan(paints, a + "}," + b + "}"));
  CHECK(conclude(instance, {.conflict = {1, 0}}, false).left_out.at(1).reason ==
        "a and b must run, but cannot both be placed.");
  check_says(conclude(instance, {.conflict = {0}}, false).left_out.at(0).reason,
             {"no schedule has a place for it", "until 3"});
}

TEST_CASE("a finer grid of interruptions does better, says so, and passes check") {
  const std::string json =
      plan(R"("objective": "completion", "machines": 2, "preemptive": true)",
           R"({"length": 2, "weight": 0}, {"length": 2, "weight": 0}, {"length": 2, "weight": 0},
              {"length": 2, "after": [1, 2, 3]})");
  check_says(bindings::call("solve", json, R"({"algorithm": "exact"})"),
             {R"("value":6,)", R"("step":2,)", "only at multiples of 2"});
  std::string finer =
      bindings::call("solve", json, R"({"algorithm": "exact", "params": {"grid": 2}})");
  check_says(finer, {R"("value":5,)", R"("step":1,)", "only at multiples of 1"});
  check_says(bindings::call("check", json, finer), {R"("valid":true,"value":5,)"});
  finer.replace(finer.find(R"("step":1)"), 8, R"("step":2)");
  check_says(bindings::call("check", json, finer), {"only at multiples of 2"});
  check_says(bindings::call("solve", json, R"({"params": {"grid": 3}})"), {"decimal places"});
}

}  // namespace
}  // namespace slotwise::testing::plan_rules_test
