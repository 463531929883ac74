// Random instances and results, half sound and half absurd, through the core's readers.
// SLOTWISE_FUZZ_ROUNDS sets how many; the sanitizers do most of the checking.
#include <doctest/doctest.h>

#include <cstdlib>
#include <functional>

#include "bindings/commands.hpp"
#include "model/objective.hpp"
#include "model/text.hpp"
#include "support/random.hpp"

namespace slotwise::testing::fuzz_test {
namespace {

using Choices = std::initializer_list<const char*>;

class Writer {
 public:
  explicit Writer(int seed) : random_(seed), wildness_(0.002 * (1 << random_.below(8))) {}

  std::string instance() {
    const std::string objective(objective_facts[random_.below(count(objective_facts))].name);
    is_plan_ = objective != "coverage" && objective != "matching" && random_.chance(0.6);
    machines_ = objective == "machines" ? 1 : 1 + random_.below(3);
    std::string json =
        text(R"({"objective":")", objective, R"(","machines":)", or_absurd(text(machines_)));
    const bool chooses = chooses_jobs(*objective_named(objective));
    json += maybe(chooses, "budget", per_machine());
    json += maybe(chooses && !is_plan_, "capacity", number());
    json += maybe(objective == "completion" && !is_plan_, "preemptive", "true");
    json += maybe(false, "version", "1");
    const std::string clock = maybe(true, "$clock",
                                    text(R"({"dates":)", pick({"true", "false"}), R"(,"shifts":[[)",
                                         number(), ",", number(), "]]}"));
    json += clock + (is_plan_ ? rules(!clock.empty()) : "");
    json += objective == "matching" ? R"(,"edges":)" + list([&] { return edge(); })
                                    : R"(,"jobs":)" + list([&] { return job(objective); });
    return damaged(json + "}");
  }

  std::string result() {
    const auto entry = [&] {
      return text(R"({"job":)", id(), R"(,"machine":)", id(), R"(,"start":)", number(),
                  R"(,"end":)", number(), maybe(true, "window", id()), "}");
    };
    return damaged(text(R"({"schedule":)", list(entry), R"(,"chosen":)", list([&] { return id(); }),
                        maybe(true, "value", number()), "}"));
  }

 private:
  const char* pick(Choices choices) {
    return choices.begin()[random_.below(static_cast<int>(choices.size()))];
  }

  std::string or_absurd(const std::string& sound) {
    if (!random_.chance(wildness_)) return sound;
    return pick({"null", "true", "[]", "{}", "[[]]", "[null]", R"("")", R"("x\u0000\ud83d\ude00")",
                 R"("1e999")", "-1", "-0.0", "1e30", "1e-320", "2147483648",
                 "9223372036854775808"});
  }

  std::string number() {
    if (!random_.chance(2 * wildness_)) return or_absurd(text(random_.below(6)));
    return pick({"0.5", "0.000001", "0.3333333333", R"("2")", "1e9", "3999999999.999999", "4e15",
                 "-4e15", "1e15", "253402300799", "-62167219201"});
  }

  std::string id() { return or_absurd(text(random_.below(4))); }

  std::string list(const std::function<std::string()>& item, int size = -1) {
    std::string json;
    for (int left = size < 0 ? random_.below(5) : size; left > 0; --left)
      json += "," + or_absurd(item());
    return or_absurd(text("[", json.empty() ? json : json.substr(1), "]"));
  }

  std::string per_machine() {
    return machines_ > 1 && random_.chance(0.2) ? list([&] { return number(); }, machines_)
                                                : number();
  }

  /// A field that is `allowed` is often there, and any other now and then.
  std::string maybe(bool allowed, const char* field, const std::string& value) {
    return random_.chance(allowed ? 0.35 : wildness_) ? text(",\"", field, "\":", or_absurd(value))
                                                      : "";
  }

  std::string machine() { return maybe(machines_ > 1, "machine", or_absurd("1")); }

  std::string rules(bool has_clock) {
    const auto period = [&](const char* end) {
      return text(R"({"start":)", number(), R"(,"end":)", or_absurd(end), machine(), "}");
    };
    const auto row = [&] { return list([&] { return number(); }, 4); };
    const std::string matrix =
        text(R"({"kinds":[1,2,3,4],"times":)", list(row, 4), maybe(true, "first", row()), "}");
    std::string json = maybe(true, "closed", list([&] { return period("6"); }));
    json += maybe(has_clock, "hours", list([&] { return period("3600"); }));
    json += maybe(true, "changeover", random_.chance(0.5) ? matrix : number());
    return json + maybe(true, "resumable", "true");
  }

  std::string timing() {
    std::string json = R"("length":)" + per_machine();
    json += R"(,"deadline":)" + (random_.chance(0.7) ? text(5 + random_.below(9)) : per_machine());
    for (const char* field : {"release", "weight", "cost"})
      json += maybe(true, field, per_machine());
    return json;
  }

  std::string job(const std::string& objective) {
    const bool windowed = !values_ends(*objective_named(objective));
    const auto window = [&] {
      return text("{", timing(), maybe(objective != "machines", "machine", or_absurd("0")), "}");
    };
    const auto interval = [&] { return text("[", number(), ",", or_absurd("7"), "]"); };
    std::string json = windowed && random_.chance(0.2)
                           ? R"("intervals":)" + list(interval)
                           : timing() + maybe(windowed, "windows", list(window));
    json += maybe(false, "id", id()) +
            maybe(objective == "throughput" && !is_plan_, "height", number());
    json += maybe(is_plan_, "required", "true") + maybe(is_plan_, "kind", "1");
    json += maybe(is_plan_ && random_.chance(0.3), "pin",
                  text(R"({"start":)", number(), machine(), "}"));
    return text("{", json, maybe(!windowed, "after", list([&] { return or_absurd("1"); }, 1)), "}");
  }

  std::string edge() {
    return text(R"({"from":)", id(), R"(,"to":)", or_absurd(text(4 + random_.below(3))),
                maybe(true, "weight", number()), maybe(true, "cost", number()), "}");
  }

  std::string damaged(std::string json) {
    if (random_.chance(wildness_))
      json[random_.below(static_cast<int>(json.size()))] = static_cast<char>(random_.below(256));
    return json;
  }

  Random random_;
  double wildness_;
  int machines_ = 1;
  bool is_plan_ = false;
};

TEST_CASE("any instance is understood or refused, and never crashes the core") {
  const char* const asked = std::getenv("SLOTWISE_FUZZ_ROUNDS");
  const int rounds = asked == nullptr ? 1000 : std::stoi(asked);
  int understood = 0;
  for (int seed = 0; seed < rounds; ++seed) {
    Writer writer(seed);
    const std::string instance = writer.instance();
    const std::string result = writer.result();
    CAPTURE(instance);
    CAPTURE(result);
    const auto survives = [&](const char* command, const std::string& detail) {
      const std::string answer = bindings::call(command, instance, detail);
      CAPTURE(answer);
      REQUIRE_FALSE(answer.starts_with(R"({"error":{"kind":"crash")"));
      return !answer.starts_with(R"({"error")");
    };
    if (!survives("describe", "")) continue;
    ++understood;
    survives("check", result);
    survives("explain", R"({"id": 1, "schedule": []})");
  }
  CHECK(understood > rounds / 4);
  CHECK(understood < rounds);
}

}  // namespace
}  // namespace slotwise::testing::fuzz_test
