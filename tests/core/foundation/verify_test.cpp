// Through the `check` command, as a user's own schedule reaches the verifier.
#include <doctest/doctest.h>

#include <string>

#include "bindings/commands.hpp"
#include "model/text.hpp"

namespace slotwise::testing::verify_test {
namespace {

struct Entry {
  const char* job;
  double start;
  double end;
  int machine = 0;
};

std::string verdict(const char* instance, std::initializer_list<Entry> entries,
                    const char* claims = "") {
  std::string list;
  for (const Entry& entry : entries) {
    list += text(list.empty() ? "" : ",", R"({"job":")", entry.job, R"(","machine":)",
                 entry.machine, R"(,"start":)", entry.start, R"(,"end":)", entry.end, "}");
  }
  return bindings::call("check", instance, text("{", claims, R"("schedule":[)", list, "]}"));
}

void check_worth(const std::string& answer, const char* value) {
  CHECK(answer == text(R"({"valid":true,"value":)", value, R"(,"problems":[]})"));
}

void check_broken(const std::string& answer, const char* problem) {
  CHECK(answer.starts_with(R"({"valid":false)"));
  CHECK_MESSAGE(answer.find(problem) != std::string::npos, answer);
}

TEST_CASE("throughput: windows, machines and overlaps") {
  const char* const instance = R"({"machines": 2, "jobs": [
      {"id": "a", "release": 2, "deadline": 10, "length": 4, "weight": 3},
      {"id": "b", "deadline": 10, "length": [2, null]},
      {"id": "c", "intervals": [[0, 2], [6, 8]]},
      {"id": "z", "deadline": 10, "length": 0}]})";
  check_worth(verdict(instance, {{"a", 2, 6}, {"b", 0, 2}, {"c", 6, 8}, {"z", 4, 4}}), "6");
  check_worth(verdict(instance, {{"a", 2.5, 6.5}}), "3");
  check_broken(verdict(instance, {{"a", 1, 5}}), "before its release");
  check_broken(verdict(instance, {{"a", 7, 11}}), "after its deadline");
  check_broken(verdict(instance, {{"a", 2, 5}}), "its length is 4");
  check_broken(verdict(instance, {{"a", 2, 6}, {"b", 5.5, 7.5}}), "overlaps a");
  check_broken(verdict(instance, {{"b", 0, 2, 1}}), "cannot run on");
  check_broken(verdict(instance, {{"a", 2, 6, 2}}), "does not exist");
  check_broken(verdict(instance, {{"c", 0, 2}, {"c", 6, 8}}), "more than once");
  check_broken(verdict(instance, {{"c", 3, 5}}), "after its deadline");
  check_broken(verdict(instance, {{"x", 0, 1}}), "not in the instance");
  check_broken(verdict(instance, {{"a", 2, 6}}, R"("value":4,)"), "is worth 3");
  check_broken(verdict(instance, {{"a", 2, 6}}, R"("bound":2,)"), "bound of 2");
}

TEST_CASE("throughput: heights and budgets") {
  const char* const instance = R"({"machines": 2, "capacity": 1, "budget": [9, 2], "jobs": [
      {"id": "a", "deadline": 2, "height": 0.7, "cost": 2}, {"id": "b", "deadline": 2, "height": 0.3},
      {"id": "c", "deadline": 2, "height": 0.1}]})";
  check_worth(verdict(instance, {{"a", 0, 2}, {"b", 0, 2}, {"c", 0, 2, 1}}), "3");
  check_broken(verdict(instance, {{"a", 0, 2}, {"b", 0, 2}, {"c", 0, 2}}), "load to 1.1");
  check_broken(verdict(instance, {{"a", 0, 2, 1}, {"b", 0, 2, 1}}), "over the budget of 2");
}

TEST_CASE("coverage counts overlapping time once on each machine") {
  const char* const instance = R"({"objective": "coverage", "machines": 2, "jobs": [
      {"id": "a", "deadline": 5}, {"id": "b", "deadline": 9, "length": 2}, {"id": "c", "deadline": 3}]})";
  check_worth(verdict(instance, {{"a", 0, 5}, {"b", 4, 6}, {"c", 0, 3}}), "6");
  check_worth(verdict(instance, {{"a", 0, 5}, {"b", 1, 3}, {"c", 0, 3, 1}}), "8");
}

TEST_CASE("completion: every job, precedence and preemption") {
  const char* const instance =
      R"({"objective": "completion", "machines": 2, "preemptive": true, "jobs": [
      {"id": "a", "length": 4, "weight": 0.5}, {"id": "b", "length": 2, "after": ["a"]}]})";
  check_worth(verdict(instance, {{"a", 0, 2}, {"a", 4, 6, 1}, {"b", 6, 8}}), "11");
  check_broken(verdict(instance, {{"a", 0, 4}}), "is missing");
  check_broken(verdict(instance, {{"a", 0, 4}, {"b", 2, 4, 1}}), "before a ends");
  check_broken(verdict(instance, {{"a", 0, 2}, {"a", 0, 2, 1}, {"b", 6, 8}}), "twice at once");
  check_broken(verdict(instance, {{"a", 0, 1}, {"a", 3, 6}, {"b", 6, 8}}), "multiples of 2");
}

TEST_CASE("fewest machines counts those that a job takes up") {
  const char* const instance = R"({"objective": "machines", "jobs": [
      {"id": "a", "deadline": 2}, {"id": "b", "deadline": 2}, {"id": "z", "deadline": 0}]})";
  check_worth(verdict(instance, {{"a", 0, 2}, {"b", 0, 2, 7}, {"z", 0, 0, 3}}), "2");
  check_broken(verdict(instance, {{"a", 0, 2}, {"b", 0, 2}, {"z", 0, 0}}), "overlaps");
}

TEST_CASE("matching: shared ends and the budget") {
  const auto chosen = [](const char* edges) {
    return bindings::call("check", R"({"objective": "matching", "budget": 3, "edges": [
        {"from": "u", "to": "v", "weight": 4}, {"from": "v", "to": "w"}, {"from": "x", "to": "y", "cost": 2},
        {"from": "p", "to": "q"}]})",
                          text(R"({"chosen":)", edges, "}"));
  };
  check_worth(chosen("[1, 3]"), "5");
  check_broken(chosen("[1, 2]"), "shares the end");
  check_broken(chosen("[1, 1]"), "shares the end");
  check_broken(chosen("[1, 3, 4]"), "over the budget");
}

}  // namespace
}  // namespace slotwise::testing::verify_test
