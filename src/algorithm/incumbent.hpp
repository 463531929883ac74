// The best schedule and the tightest bound that `auto` or `exact` has so far.
#pragma once

#include <optional>
#include <string_view>

#include "algorithm/algorithm.hpp"
#include "algorithm/speed.hpp"

namespace slotwise {

/// `auto` wants the smallest gap when its time is up; `exact` wants a proof as soon as it can.
enum class Aim { small_gap, proof };

/// Verifies, traces and reports each improvement.
class Incumbent {
 public:
  /// The lines of the pseudocode of `auto` and `exact`.
  enum Line { start, loop, improve, prove };

  Incumbent(const Instance& instance, Context& context);

  /// Keeps the schedule if it is better, or as good and moves fewer jobs from the earlier one.
  /// It is verified first, in O(n log n), so offer sparingly. A very large one is verified only if
  /// it leaves as a report or as the result. Machines that are counted must be numbered from 0 up.
  /// `source` begins a sentence: "Annealing".
  bool offer(const Schedule& schedule, std::string_view source, Line line = improve);
  /// Keeps the bound if it is tighter. It must be proven; see `Bound::from_real`.
  bool tighten(Value bound, std::string_view source, Line line = prove);
  /// Records a proof that these jobs, which must all run, cannot. A smaller set replaces a larger.
  void refute(std::vector<int> conflict);
  /// Records the guarantee of an algorithm that finished, if it is the best so far.
  void earn(const Guarantee& guarantee);

  /// The value meets the bound, or there is proven to be no schedule.
  bool closed() const { return closed_ && !seeks_ties_; }
  /// While set, the search goes on for schedules of the same value.
  void seek_ties(bool seeks) { seeks_ties_ = seeks; }
  /// Closed, or out of time. Ask often: it also sends a report that was held back.
  bool done();
  /// Before a step that cannot be interrupted: false if the search is over, or if the step would
  /// run past the limit, which then ends the search at once.
  bool try_begin(Work work);
  /// Time is up from now on.
  void stop_now();
  /// Sends a held report, if enough time has passed since the last.
  void report_if_due();
  Stop& stop() { return context_.stop; }

  std::optional<Value> value() const { return value_; }
  std::optional<Value> bound() const;
  /// Only once there is a value.
  const Schedule& schedule() const { return *best_.schedule; }
  const Outcome& outcome() const { return best_; }

 private:
  void record(Step step);

  const Instance& instance_;
  Context& context_;
  Outcome best_;
  std::optional<Value> value_;
  bool closed_ = false;
  bool seeks_ties_ = false;
  double began_ = clock_seconds();
  bool unreported_ = false;
  double next_report_ = 0;
};

}  // namespace slotwise
