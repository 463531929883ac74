// The value and the bound of `auto` after a fixed amount of counted work, which are the same on
// every machine. No class may become clearly worse than its record.
//
// BASELINE=PART prints the table for the classes whose names hold PART, or for "all".
// BASELINE_LONG=1 allows the work of a second, and not of a tenth. BASELINE_SEED seeds the search.
// BASELINE_WITHOUT lists methods to leave out, by name and with commas. BASELINE_WORKERS=2
// simulates that many workers, each with BASELINE_SHARE of the time.
#include <doctest/doctest.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <deque>
#include <map>

#include "algorithm/speed.hpp"
#include "baseline/classes.hpp"
#include "bindings/news.hpp"
#include "catalogue/anytime.hpp"
#include "catalogue/solve.hpp"
#include "model/build.hpp"
#include "model/text.hpp"
#include "support/counted_clock.hpp"

namespace slotwise::testing::baseline {
namespace {

struct Figures {
  Value value = 0;
  Value bound = 0;
};

struct Record {
  std::string_view name;
  Figures tenth;
  Figures second;
};

const std::vector<Record> records{
#include "baseline/records.inc"
};

/// Figures after a tenth of a second that are known to be clearly worse than their record. They may
/// not get worse still.
const std::map<std::string_view, Figures> losses{
    {"throughput-intervals", {64383, 68772}},
    {"machines-large", {60, 58}},
};

std::string setting(const char* name) {
  const char* const given = std::getenv(name);  // NOLINT(concurrency-mt-unsafe): one thread.
  return given == nullptr ? "" : given;
}

double number(const char* name) { return setting(name).empty() ? 1 : std::stod(setting(name)); }

std::vector<const search::MethodType*> chosen_methods() {
  const std::string without = text(",", setting("BASELINE_WITHOUT"), ",");
  std::vector<const search::MethodType*> methods;
  for (const search::MethodType* type : search::all_methods()) {
    if (without.find(text(",", type->name, ",")) == std::string::npos) methods.push_back(type);
  }
  return methods;
}

/// It has a clock of its own, which runs only during its turns.
struct Worker {
  Worker(const Instance& instance, double seconds, std::optional<int> index)
      : ends(clock_seconds() + seconds),
        context{
            .stop = Stop::after_seconds(seconds),
            .random = Random(static_cast<int>(number("BASELINE_SEED")) + 1000 * index.value_or(0))},
        run(instance, context, Aim::small_gap, index, chosen_methods()),
        news(instance, run.incumbent()),
        left(ends - clock_seconds()) {}

  void take_turn() {
    ends = clock_seconds() + left;
    context.stop = Stop::after_seconds(left);
    left = run.take_turn() ? ends - clock_seconds() : -1;
  }

  double ends;
  Context context;
  AnytimeRun run;
  bindings::News news;
  double left;
  /// The messages that it has heard.
  int heard = 0;
};

Figures measure(const Instance& instance, double seconds) {
  const CountedClock clock(work_per_second / work_per_operation);
  const auto team = static_cast<int>(number("BASELINE_WORKERS"));
  std::deque<Worker> workers;
  for (int index = 0; index < team; ++index)
    workers.emplace_back(instance, seconds * number("BASELINE_SHARE"),
                         team > 1 ? std::optional(index) : std::nullopt);
  // By the time that was left when each was sent, the earliest first.
  std::multimap<double, std::string, std::greater<>> messages;
  for (;;) {
    Worker& next =
        *std::max_element(workers.begin(), workers.end(),
                          [](const Worker& a, const Worker& b) { return a.left < b.left; });
    auto message = std::next(messages.begin(), next.heard);
    for (; message != messages.end() && message->first >= next.left; ++message, ++next.heard)
      next.news.hear(message->second);
    if (next.left <= -1) {
      const Result result = conclude(instance, next.run.finish(), true);
      return {result.value.value(), result.bound.value().whole};
    }
    next.take_turn();
    std::string told = team > 1 ? next.news.tell() : "";
    if (!told.empty()) messages.emplace(next.left, std::move(told));
  }
}

/// What another seed may lose: 0.2% and a third of the recorded gap, rounded up.
Value tolerance(const Figures& record) {
  return record.value / 500 + (std::abs(record.value - record.bound) + 2) / 3;
}

/// Gains over the record are positive. Seconds far above the limit show work that is not counted.
void print_row(const Record& record, const Figures& old, const Figures& now, int sign,
               double seconds) {
  const auto percent = [&](Value part) { return 100 * real(part) / real(old.value); };
  std::printf("%-30s value %11.0f %+6.2f%%  bound %11.0f %+6.2f%%  gap %5.2f%% (%5.2f%%)  %.2f s\n",
              std::string(record.name).c_str(), real(now.value),
              percent(sign * (now.value - old.value)), real(now.bound),
              percent(sign * (old.bound - now.bound)), percent(std::abs(now.value - now.bound)),
              percent(std::abs(old.value - old.bound)), seconds);
}

TEST_CASE("no class is clearly worse than its record, or than a loss that is listed") {
  const std::string wanted = setting("BASELINE");
  const bool is_long = !setting("BASELINE_LONG").empty();
  REQUIRE(records.size() == classes().size());
  for (int i = 0; i < count(records); ++i) {
    const Class& kind = classes()[i];
    REQUIRE(records[i].name == kind.name);
    if (wanted != "all" && kind.name.find(wanted) == std::string_view::npos) continue;
    INFO(std::string(kind.name));
    Draw draw(1);
    const Instance instance = build(kind.make(draw, kind.jobs));
    const std::clock_t began = std::clock();
    const Figures now = measure(instance, is_long ? 1 : 0.1);
    const Figures& old = is_long ? records[i].second : records[i].tenth;
    const int sign = maximises(instance.objective) ? 1 : -1;
    if (!wanted.empty())
      print_row(records[i], old, now, sign, real(std::clock() - began) / CLOCKS_PER_SEC);
    const auto loss = losses.find(kind.name);
    const Figures& accepted = is_long || loss == losses.end() ? old : loss->second;
    CHECK(sign * (accepted.value - now.value) <= tolerance(old));
    CHECK(sign * (now.bound - accepted.bound) <= tolerance(old));
    // Each run's schedule tests the other's bound.
    CHECK(sign * (now.bound - records[i].second.value) >= 0);
    CHECK(sign * (records[i].second.bound - now.value) >= 0);
  }
}

}  // namespace
}  // namespace slotwise::testing::baseline
