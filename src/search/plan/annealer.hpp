// Simulated annealing, on the kind of solution and with the moves that suit the instance. It keeps
// the best feasible schedule that it has met.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "algorithm/effort.hpp"
#include "search/moves/move.hpp"
#include "search/plan/cooling.hpp"

namespace slotwise::search {

struct WeightedMove {
  Move move;
  /// Its part of the work is in proportion to this.
  double share = 0;
};

/// A kind of solution, the moves that change it, and the temperatures at which they work.
struct Neighbourhood {
  /// The one place that says which instance gets what.
  Neighbourhood(const Modes& modes, Random& random);

  std::unique_ptr<Solution> solution;
  std::vector<WeightedMove> moves;
  /// In units of `Modes::unit`.
  double hot = 0;
  double cold = 0;
  /// The share of the charges that counts at first.
  double charged = 0;
  bool restarts = false;
};

/// One round of annealing.
struct Cooling {
  Work length = 0;
  /// The first and the last temperature.
  double hot = 0;
  double cold = 0;
  /// The share of the charges that counts at first.
  double charged = 0;
  /// The energy of a job that has moved.
  double move_energy = 0;
};

class Annealer {
 public:
  Annealer(Modes modes, const std::vector<Run>& spans, Random& random);

  /// With the temperatures that suit the neighbourhood.
  Cooling usual_cooling(Work length) const;
  void begin(const Cooling& cooling);
  /// Makes moves for about this much work, at the temperature for that part of the round, from 0
  /// to 1. It stops early once its best schedule is as good as `enough`. Returns the work that it
  /// took.
  Work advance(Work amount, double progress, Score enough);

  /// A whole round at once, unless the search is over first.
  void cool(const Cooling& cooling, Score enough, Effort& effort);
  /// Takes up the latest prices.
  void follow(const Hints& hints);
  bool restarts() const { return neighbourhood_.restarts; }
  const Modes& modes() const { return modes_; }
  const Solution& solution() const { return *neighbourhood_.solution; }
  /// Absent until a feasible schedule has been met.
  std::optional<Score> best_score() const { return best_score_; }
  const std::vector<Run>& best() const { return best_; }
  bool has_reached(Score score) const { return best_score_ && !(score < *best_score_); }

  /// Copying takes long, so during a round a record may go unnoticed for a while.
  void keep_if_best();

 private:
  Modes modes_;
  Neighbourhood neighbourhood_;
  Cooling cooling_;
  std::optional<Annealing> annealing_;
  /// The step of the round for which the charges were last weighed.
  int weighed_ = 0;
  /// Whose turn it is, and what work each move has left over or owes.
  int turn_ = 0;
  std::vector<double> credits_;
  Work until_adapting_ = 0;
  /// The work that may go into copying best schedules.
  Work copying_credit_ = 0;
  std::optional<Score> best_score_;
  std::vector<Run> best_;
};

}  // namespace slotwise::search
