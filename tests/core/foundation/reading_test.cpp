#include <doctest/doctest.h>

#include "model/errors.hpp"
#include "support/promises.hpp"

namespace slotwise::testing::reading_test {
namespace {

void check_refused(const std::string& json, std::initializer_list<const char*> words) {
  std::string message;
  try {
    from_json(json);
  } catch (const InputError& error) {
    message = error.what();
  }
  INFO(json, " gives: ", message);
  for (const char* word : words) CHECK(message.find(word) != std::string::npos);
}

std::string job(const std::string& fields, const std::string& top = "") {
  return "{" + top + R"("jobs": [{"id": "a", )" + fields + "}]}";
}

const std::string completion = R"("objective": "completion", )";
const std::string machines = R"("objective": "machines", )";

TEST_CASE("times become whole ticks, exactly") {
  const Instance instance = from_json(R"({"jobs": [
      {"release": -0.3, "deadline": "0.3", "length": 0.2, "weight": 1.5},
      {"release": 0.1, "deadline": 0.7, "weight": 6}]})");
  CHECK(instance.horizon == 5);
  CHECK(instance.windows[0].length == 1);
  CHECK(instance.windows[1].length == 3);
  CHECK(instance.windows[1].weight == 4);
  CHECK(instance.units.time(0) == "-0.3");
  CHECK(instance.units.time(5) == "0.7");
  CHECK(instance.units.value(5) == "7.5");
  CHECK(instance.warnings.empty());
}

TEST_CASE("large times keep every digit") {
  const Instance instance = from_json(
      job(R"("release": 1773432000.000001, "deadline": 1773432000.000004, "length": 0.000002)"));
  CHECK(instance.windows[0].slack() == 1);
  CHECK(instance.units.time(0) == "1773432000.000001");
}

TEST_CASE("more than six decimal places are rounded, with one warning") {
  const Instance instance =
      from_json(job(R"("deadline": 0.30000000000000004, "length": 0.1234567)"));
  CHECK(instance.units.time(instance.horizon) == "0.3");
  CHECK(instance.units.length(instance.windows[0].length) == "0.123457");
  CHECK(instance.warnings.size() == 1);
}

TEST_CASE("every form of a job becomes windows") {
  const Instance instance = from_json(R"({"machines": ["N", "S"], "jobs": [
      {"deadline": 10, "length": [4, 4]},
      {"deadline": 9, "length": [3, null]},
      {"intervals": [[0, 2], [6, 8]]},
      {"weight": 2, "length": 2, "windows": [{"deadline": 1}, {"deadline": 7, "machine": "S"}]}]})");
  REQUIRE(instance.windows.size() == 5);
  CHECK(instance.windows[0].machine == any_machine);
  CHECK(instance.windows[1].machine == 0);
  CHECK(instance.windows[3].release == 6);
  CHECK(instance.windows[4].machine == 1);
  CHECK(instance.windows[4].listed == 1);
  CHECK(instance.windows[4].weight == 2);
  CHECK(instance.misfits.size() == 1);
}

TEST_CASE("a pin to a machine leaves identical machines identical") {
  const auto with_length = [](const std::string& length) {
    return from_json(R"({"objective": "makespan", "machines": 2, "jobs": [{"length": )" + length +
                     R"(}, {"length": 3, "pin": {"machine": 1}}]})");
  };
  CHECK(summary(with_length("2")) == "2 identical machines, pinned jobs");
  CHECK(notation(with_length("2")) == "P2 | pinned | C_max");
  CHECK(summary(with_length("[2, 5]")) == "2 unrelated machines, pinned jobs");
}

TEST_CASE("the class is given in three-field notation") {
  const auto class_of = [](const std::string& json) { return notation(from_json(json)); };
  CHECK(class_of(R"({"jobs": [{"deadline": 4, "length": 1}, {"release": 1, "deadline": 3}]})") ==
        "1 | r_j, d_j | Σ (1 − U_j)");
  CHECK(class_of(job(R"("deadline": 4, "length": [1, 2])",
                     R"("machines": 2, "budget": [1, 1], )")) == "R2 | d_j, B_i | Σ (1 − U_j)");
  CHECK(class_of(R"({"objective": "completion", "machines": 3, "preemptive": true, "jobs": [
      {"length": 1, "release": 2}, {"length": 2, "weight": 3, "after": [1]}]})") ==
        "P3 | r_j, prec, pmtn | Σ w_j C_j");
  CHECK(class_of(job(R"("intervals": [[0, 1], [2, 3]])", machines)) == "P | intervals | min m");
}

TEST_CASE("a fault is refused with its job, field and value") {
  check_refused(job(R"("deadline": 2, "length": -1)"), {"\"a\"", "length", "-1"});
  check_refused(job(R"("deadline": "soon")"), {"\"a\"", "deadline", "soon"});
  check_refused(job(R"("deadline": "0x10")"), {"0x10"});
  check_refused(job(R"("release": 5, "deadline": 2)"), {"\"a\"", "deadline", "2", "5"});
  check_refused(job(R"("length": 2)"), {"\"a\"", "deadline"});
  check_refused(job(R"("weight": 2)", completion), {"\"a\"", "length"});
  check_refused(job(R"("deadline": 1e30)"), {"\"a\"", "1e+30", "too large"});
  check_refused(job(R"("deadline": 2, "length": [1, 2])"), {"\"a\"", "length", "machines"});
  check_refused(job(R"("length": 1, "intervals": [[0, 1]])"), {"\"a\"", "intervals", "length"});
  check_refused(job(R"("intervals": [[3, 1]])"), {"\"a\"", "[3, 1]"});
  check_refused(job(R"("windows": [{"deadline": 1, "machine": "X"}])"),
                {"window 1", "machine", "X"});
  check_refused(job(R"("length": 1, "after": ["ghost"])", completion), {"\"a\"", "ghost"});
  check_refused(job(R"("length": 1e12, "weight": 1e12}, {"length": 1)", completion), {"too large"});
  check_refused(R"({"jobs": [{"id": 1, "deadline": 1}, {"id": "1", "deadline": 1}]})", {"twice"});
  check_refused(R"({"version": 2, "jobs": []})", {"version", "2"});
  check_refused(R"({"machines": 0, "jobs": []})", {"machines", "0"});
  check_refused(R"({"objective": "matching", "edges": [{"from": "u", "to": "u"}]})",
                {"Edge 1", "\"u\""});
  check_refused(R"({"jobs": [})", {"broken JSON"});
  check_refused("[]", {"object"});
}

TEST_CASE("a cycle is refused with the jobs on it, and no others") {
  const std::string json = R"({"objective": "completion", "jobs": [
      {"id": "chick", "length": 1, "after": ["egg"]},
      {"id": "hen", "length": 1, "after": ["egg"]}, {"id": "egg", "length": 1, "after": ["hen"]}]})";
  check_refused(json, {"through egg and hen,"});
}

TEST_CASE("each objective refuses the fields that it cannot honour") {
  check_refused(job(R"("deadline": 1, "after": ["a"])"), {"after", "completion"});
  check_refused(job(R"("deadline": 1)", R"("preemptive": true, )"), {"preemptive"});
  check_refused(job(R"("intervals": [[0, 1]])", completion), {"intervals"});
  check_refused(job(R"("length": 1)", completion + R"("budget": 3, )"), {"budget"});
  check_refused(job(R"("length": 1, "release": -1)", completion), {"release", "-1"});
  check_refused(job(R"("deadline": 1, "height": 2)", machines), {"height"});
  check_refused(job(R"("deadline": 1, "length": [1])", machines), {"length"});
  check_refused(job(R"("deadline": 1)", machines + R"("machines": ["x"], )"), {"machines"});
}

TEST_CASE("a field that does not count gets one warning, and one at its default gets none") {
  const Instance warned = from_json(R"({"objective": "coverage", "jobs": [
      {"deadline": 1, "weight": 2, "wieght": 1}, {"deadline": 1, "weight": 3, "wieght": 1}]})");
  REQUIRE(warned.warnings.size() == 2);
  CHECK(warned.warnings[0].find("Did you mean \"weight\"") != std::string::npos);
  CHECK(warned.shape.equal_weights);
  CHECK(from_json(job(R"("deadline": 1, "weight": 1, "height": 1, "cost": 1, "after": [])",
                      machines + R"("preemptive": false, "capacity": 1, )"))
            .warnings.empty());
}

}  // namespace
}  // namespace slotwise::testing::reading_test
