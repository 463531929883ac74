// What an algorithm is: a plain function of an instance and a context, and its description. The
// menus, the command's list and the guide are all made from the descriptions.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "algorithm/settings.hpp"
#include "model/bound.hpp"
#include "model/trace.hpp"
#include "support/random.hpp"
#include "support/stop.hpp"

namespace slotwise {

struct Guarantee {
  /// At least 1; absent where only an order of growth is proven.
  std::optional<double> ratio;
  /// On average over the algorithm's random choices, and not in the worst case.
  bool expected = false;
  /// The order of growth, where there is no ratio.
  std::string text;
};

struct Outcome {
  /// Absent only where a stop came before any schedule, or where there is none.
  std::optional<Schedule> schedule;
  /// It must hold after a stop too.
  std::optional<Bound> bound;
  /// For a guarantee that the run itself settles, and that outlasts a stop. Most leave it to
  /// `Algorithm::guarantee`.
  std::optional<Guarantee> earned;
  /// Jobs that must run and are proven not to fit together. If there are any, nothing else is set.
  std::vector<int> conflict;
};

struct Proof;

struct Context {
  Settings settings;
  Stop stop;
  Random random{1};
  Trace trace;
  /// If set, hears of better outcomes on the way, so that stopping from outside can keep one.
  std::function<void(const Outcome&)> report;
  /// The schedule to start from and to stay near, with at most one entry for each job.
  std::optional<std::vector<EarlierRun>> earlier;
  /// If set, the algorithm leaves here what the proof of its ratio speaks of.
  Proof* proof = nullptr;
};

struct Paper {
  std::string_view authors;
  std::string_view title;
  std::string_view venue;
  int year = 0;
};

struct Algorithm {
  std::string_view id;
  std::string_view title;
  /// Absent for one that serves every objective.
  std::optional<Objective> objective;
  /// It runs on no instance with another feature. The methods of `auto` and `exact` have their own.
  Features supports;
  /// In three sentences.
  std::string_view idea;
  /// Two spaces of indent for each level.
  std::vector<std::string_view> pseudocode;
  Paper paper;
  std::string_view section;
  /// What is proven, and on which class, in words.
  std::string_view promise;
  /// Where the printed algorithm breaks a claim of its paper, and the repair.
  std::string_view erratum;
  /// Any other way in which this differs from the printed algorithm.
  std::string_view note;
  std::vector<Parameter> parameters;
  /// The id of the example that shows its idea.
  std::string_view example;
  /// The id of the example that shows it at its worst.
  std::string_view worst_case;
  /// Near enough to O(n log n) for `auto` to start from it.
  bool fast = false;

  /// Why it cannot run on an instance of its objective, naming an algorithm that can. Left out
  /// for one that always can. What shows only during the run is thrown as a `Refusal`.
  std::optional<std::string> (*obstacle)(const Instance&, const Settings&) = nullptr;
  /// Nothing outside its class. Left out for one that never has a guarantee.
  std::optional<Guarantee> (*guarantee)(const Instance&, const Settings&) = nullptr;
  /// Where all jobs must run, each has a window. There may be no jobs at all.
  Outcome (*run)(const Instance&, Context&) = nullptr;
};

/// Why the algorithm does not apply, if it does not.
std::optional<std::string> obstacle_for(const Algorithm& algorithm, const Instance& instance,
                                        const Settings& settings);
std::optional<Guarantee> guarantee_for(const Algorithm& algorithm, const Instance& instance,
                                       const Settings& settings);

/// The step that announces a bound.
Step bound_step(const Instance& instance, const Bound& bound, int line, std::string reason);

}  // namespace slotwise
