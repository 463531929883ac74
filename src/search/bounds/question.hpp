// What a relaxation is asked, and what follows from its answer.
//
// For a goal that is a sum, it is asked for the sum. For the others it is asked whether the jobs
// fit: gains are 0, and demand ÷ supply is the factor by which the machines must be multiplied.
// That is a bound on the fewest machines. For makespan and lateness the windows are cut to a limit
// on the value, and a factor above 1 refutes that limit; the next is then tried.
#pragma once

#include "search/bounds/best_prices.hpp"

namespace slotwise::bounds {

class Question {
 public:
  /// `source` begins a sentence of the trace.
  Question(search::Search& search, bool leads, std::string_view source);

  const std::shared_ptr<const Pools>& pools() const { return pools_; }
  bool asks_fit() const { return asks_fit_; }
  /// How many times its machines the answer needs: 1 for a sum.
  double factor(const Balance& balance) const;
  /// The higher the better.
  double score(const Balance& balance) const;
  /// A score to aim at from the best so far.
  double target(double best) const;

  /// Notes the bound. Returns whether the question stands; otherwise there are new pools, or it is
  /// `over`.
  bool conclude(const Balance& balance, Effort& effort);
  /// The same, and required jobs that cannot pay for their room are named.
  bool conclude(const Prices& prices, Effort& effort);
  /// The limit could not be refuted, so a lower one is tried. False if none is left, or there are
  /// no limits: the next attempt must then be a better one.
  bool give_up(Effort& effort);
  bool over() const { return over_; }
  /// Tells the incumbent. Each better bound is a step of the trace, so once a turn is enough.
  void report();

 private:
  void choose_limit(Effort* effort);

  search::Search& search_;
  const Instance& instance_;
  bool leads_;
  std::string_view source_;
  bool asks_fit_;
  std::shared_ptr<const Pools> pools_;
  /// On the loss.
  std::optional<Value> bound_;
  /// The limit in hand, and the least that was given up.
  Value limit_ = 0;
  Value ceiling_ = INT64_MAX;
  bool over_ = false;
};

}  // namespace slotwise::bounds
