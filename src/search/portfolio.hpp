// Gives turns to the methods that apply to an instance, in rounds that grow. A method's part of a
// round rises with the part of the gap that it has lately closed for its work.
//
// On one worker, no decision looks at the clock or at the time limit. So a run with a longer limit
// begins as the run with a shorter one does, and cannot end worse.
#pragma once

#include <span>

#include "search/method.hpp"

namespace slotwise::search {

/// Those of `methods.inc`.
std::span<const MethodType* const> all_methods();

class Portfolio {
 public:
  /// Runs the methods that start. They leave a bound even if time is up. `worker` counts from 0
  /// where several search side by side; each then favours other roles.
  Portfolio(const Instance& instance, Context& context, Incumbent& incumbent, Aim aim,
            std::span<const MethodType* const> types = all_methods(),
            std::optional<int> worker = {});
  Portfolio(const Portfolio&) = delete;

  /// False once value meets bound, the jobs are proven not to fit, or time is up.
  bool take_turn();
  /// Runs the methods that finish. Call it once, after the last turn.
  void finish();

 private:
  struct Entry {
    const MethodType* type = nullptr;
    /// Null once it has no more to give.
    std::unique_ptr<Method> method;
    /// Work that it has been given and has not spent. Negative after a turn that ran over.
    Work credit = 0;
    /// The part of the gap that it has closed, and its work, with older turns fading.
    double gain = 0;
    double work = 0;
  };

  void run_once(Role role, Work work);
  void begin_round();
  double weight_of(const Entry& entry, double best_pace) const;
  void run(Entry& entry);
  std::optional<Value> gap() const;

  Context& context_;
  Search search_;
  std::optional<int> worker_;
  /// Those that apply, by role.
  std::vector<const MethodType*> types_;
  std::vector<Entry> entries_;
  int next_ = 0;
  Work round_;
  /// The caller's stop, while the turns run on a part of its time.
  std::optional<Stop> whole_time_;
};

/// All the turns, and the finish.
void run_portfolio(const Instance& instance, Context& context, Incumbent& incumbent, Aim aim);

}  // namespace slotwise::search
