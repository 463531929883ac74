// Branch and bound from left to right, which is complete.
//
// Some optimal schedule is an order of pieces, each as early and as long as it can be (see
// `sequences.hpp`). So the machine that is furthest behind either starts a piece at once, or waits
// for the next release. What can follow depends only on the machines' times, the budget left, and
// which of the jobs still open are used; a limit proven for such a state is remembered. `Prices`
// limit the other states.
//
// Where all jobs share one window and no budget, the machines are bins: each is filled before the
// next, begins with the longest job that is left, and ends with the shortest that fills it.
#pragma once

#include <optional>
#include <tuple>
#include <vector>

#include "algorithm/budgets_left.hpp"
#include "algorithm/effort.hpp"
#include "search/proofs/memo.hpp"
#include "search/special/coverage/open_windows.hpp"
#include "search/special/coverage/prices.hpp"

namespace slotwise::coverage {

class Branching {
 public:
  Branching(const Instance& instance, Incumbent& incumbent);

  /// Goes on while the effort lasts. It rules out the values just under the bound
  /// first, since those are the cheapest; what it has learnt carries over to the next call.
  void prove(const Prices& prices, Effort& effort);

 private:
  static constexpr int wait = -1;
  /// The words of a record in the memo.
  enum Field { budget, most };

  /// Takes a machine to `end`, with a piece of a window or by waiting.
  struct Move {
    /// How much it lowers the bound.
    Amount loss = -1;
    Time deadline = 0;
    int window = wait;
    Time end = 0;

    auto rank() const { return std::tie(loss, deadline, window); }
  };

  /// A state on the path, and the move from it that is being explored.
  struct Frame {
    /// By the prices, the most that can follow.
    Wide bound = 0;
    /// The most that can follow by the moves explored so far.
    Value limit = 0;
    Move move;
    Time time = 0;
    int machine = 0;
  };

  std::optional<Value> rule_out(Value target, Effort& effort);
  std::optional<Value> enter(Value target);
  std::optional<Move> next_move(const Frame& frame);
  /// Narrows `open_` for a bin that is filled up to this time.
  void keep_best_for_bin(Time time);
  void apply(const Frame& frame, int sign);
  Wide describe_state();
  /// The least limit that is known for `key_`, with at least the budget that is left.
  std::optional<Value> recall();
  void remember(Value limit);
  Cost shared_budget() const { return instance_.budgets.size() == 1 ? budgets_left_.left(0) : 0; }
  Value gain_of(const Frame& frame) const {
    return frame.move.window == wait ? 0 : frame.move.end - frame.time;
  }
  void offer_path();

  const Instance& instance_;
  Incumbent& incumbent_;
  OpenWindows windows_;
  bool fills_bins_;
  /// The jobs are ranked by their last deadlines, which these are.
  std::vector<Time> closing_;
  std::vector<int> rank_of_;
  /// For each state, pairs of the shared budget left and the most that can follow with it.
  search::Memo memo_{128};
  /// How far under the bound to aim.
  Value reach_ = 0;

  const Prices* prices_ = nullptr;
  /// The profits of the jobs from each rank on.
  std::vector<Wide> profits_from_;
  /// Not yet handed to the effort.
  Work work_ = 0;

  std::vector<Frame> path_;
  /// Of machines that are alike, no more are needed than there are jobs.
  std::vector<Time> times_;
  /// The price of the time of all machines from their times on.
  Wide time_left_ = 0;
  BudgetsLeft budgets_left_;
  Value covered_ = 0;
  std::vector<bool> used_;
  /// In increasing order.
  std::vector<int> used_ranks_;
  std::vector<search::Word> key_;
  std::vector<int> open_;
};

}  // namespace slotwise::coverage
