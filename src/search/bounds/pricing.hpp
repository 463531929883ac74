// What the methods that look for prices have in common.
#pragma once

#include "algorithm/multipliers.hpp"
#include "search/bounds/question.hpp"

namespace slotwise::bounds {

/// The volume algorithm, aimed by a question.
class Ascent {
 public:
  Ascent(std::vector<double> start, search::Multipliers::Scales scales)
      : multipliers(std::move(start), search::Multipliers::Goal::raise, std::move(scales)) {}

  /// The slope is that of demand − factor × supply. Returns the share that this solution should get
  /// in a running average.
  double update(const Question& question, const Balance& balance, std::span<double> slope);

  /// Looks once in so many steps, after the first so many: whether those closed little of the way
  /// to the target.
  bool is_slow(const Question& question, int steps_between);

  search::Multipliers multipliers;
  int steps = 0;
  double best_score = 0;
  /// The last update's balance was the best so far.
  bool improved = false;

 private:
  /// Factors are multiplied by this, the first supply, so that slopes keep their size.
  double unit_ = 1;
  double reviewed_score_ = 0;
};

/// A method that improves a relaxation step by step.
class Pricing : public search::Method {
 public:
  bool run(Effort& effort) final;

 protected:
  Pricing(search::Search& run, bool leads, std::string_view source)
      : search(run), leads_(leads), source_(source) {}

  /// Sets up for the question's pools. False if it must wait for more work, or has `finished`.
  virtual bool begin_stage(Effort& effort) = 0;
  /// False if that ends the stage.
  virtual bool step(Effort& effort) = 0;
  virtual void end_turn(Effort& /*effort*/) {}

  BestPrices& best() { return search.shared<BestPrices>(); }

  search::Search& search;
  std::optional<Question> question;
  bool finished = false;

 private:
  bool leads_;
  std::string_view source_;
  Work set_up_ = 0;
  bool in_stage_ = false;
};

}  // namespace slotwise::bounds
