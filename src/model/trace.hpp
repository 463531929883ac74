// What an algorithm did, as steps from one small vocabulary. The views replay them and know no
// algorithm; `web/engine/trace.ts` is this file's twin.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/schedule.hpp"

namespace slotwise {

enum class StepKind {
  phase,       ///< A new stage: clears the overlay, spans, labels, rejections and `now`.
  consider,    ///< `runs` are candidates and `jobs` are in focus, for this step only.
  place,       ///< `runs` join the schedule; for matching, the edges in `jobs` do.
  remove,      ///< `jobs` leave the schedule.
  reject,      ///< `jobs` are passed over, until they are placed; `runs` show what was tried.
  schedule,    ///< `runs` (for matching, `jobs`) become the whole schedule.
  fractional,  ///< `runs` become the whole overlay: an LP's solution, colour classes.
  hold,        ///< `runs` join the overlay: a stack, a colour class that grows.
  drop,        ///< `runs` leave the overlay, matched by job, machine and start.
  cut,         ///< A constraint over `jobs` is added to an LP.
  bound,       ///< A limit on the optimum is proven; `figures` holds it as "bound".
};

/// A run as it is drawn.
struct Piece {
  int job = 0;
  int machine = 0;
  Time start = 0;
  Time end = 0;
  double share = 1;
  /// The colour class, configuration or type, from 0.
  int group = -1;
};

Piece piece(const Run& run, double share = 1, int group = -1);
std::vector<Piece> pieces(const std::vector<Run>& runs);

/// A named stretch of time: a block, a doubling interval or, with no length, a divider.
struct Span {
  Time start = 0;
  Time end = 0;
  std::string label;
  int machine = any_machine;
};

/// A short note beside a job, which stays until it is replaced.
struct Label {
  int job = 0;
  std::string text;
};

/// A number worth plotting over the steps, in the user's units.
struct Figure {
  std::string name;
  double number = 0;
};

struct Step {
  StepKind kind = StepKind::consider;
  /// The line of the algorithm's pseudocode, from 0.
  int line = 0;
  /// A sentence with the actual numbers, from which a student can follow the step.
  std::string reason;
  std::vector<Piece> runs;
  std::vector<int> jobs;
  /// Where the algorithm stands in time. Stays until the next one.
  std::optional<Time> now;
  /// If any, they replace the spans on show.
  std::vector<Span> spans;
  std::vector<Label> labels;
  std::vector<Figure> figures;
};

/// Write `if (trace) trace.add({...})`, so that a step costs nothing when the trace is off or full.
class Trace {
 public:
  Trace() = default;
  explicit Trace(bool on) : on_(on) {}

  explicit operator bool() const { return on_ && !full_; }
  void add(Step step);
  /// Counts work done only for the trace towards its cap, so that tracing never makes a run slow.
  void charge(std::size_t operations);

  /// Ends a trace that was cut short with the result, so that its last frame is always that.
  void close(const Schedule& result, bool stopped);

  bool full() const { return full_; }
  const std::vector<Step>& steps() const { return steps_; }

 private:
  bool on_ = false;
  bool full_ = false;
  std::size_t items_ = 0;
  std::size_t operations_ = 0;
  std::vector<Step> steps_;
};

/// The step that shows a whole schedule.
Step schedule_step(const Schedule& schedule, int line, std::string reason);

}  // namespace slotwise
