// Negotiation as a start for large instances, and in the portfolio's turns.
#include "papers/machines/first_fit.hpp"
#include "search/make_method.hpp"
#include "search/special/machines/fleet.hpp"
#include "search/special/machines/negotiation.hpp"
#include "search/tuning/negotiation.hpp"

namespace slotwise::machines {
namespace {

namespace tuned = search::tuning::negotiation;

Work first_size(const Fleet& fleet) {
  return std::max(tuned::first_size, tuned::first_size_per_window * count(fleet.windows()));
}

/// Spreads the load, and then takes away one machine at a time.
bool spread_load(search::Search& search, Effort& effort) {
  if (count(search.instance.jobs) <= tuned::many_jobs) return false;
  const Fleet& fleet = search.shared<Fleet>();
  if (!search.incumbent.value())
    fleet.offer(first_fit_runs(search.instance, fleet.windows()), "First fit");
  if (fleet.jobs == 0 || !effort.begin(fleet.pass())) return false;
  Effort own(search.incumbent, tuned::spreading_work_per_job * fleet.jobs);
  Negotiation negotiation(search.instance, fleet.windows(), fleet.best_runs(), first_size(fleet));
  negotiation.level(fleet.bound(), search.random, own);
  std::vector<Run> best;
  for (int peak = negotiation.peak();; peak = negotiation.peak()) {
    if (peak < fleet.value()) best = negotiation.runs();
    if (peak <= fleet.bound() || !negotiation.fit(peak - 1, search.random, own)) break;
  }
  if (!best.empty()) fleet.offer(std::move(best), "Spreading the load");
  return false;
}

class NegotiationTurns : public search::Method {
 public:
  explicit NegotiationTurns(search::Search& search) : search_(search) {}

  bool run(Effort& effort) override {
    if (!search_.incumbent.value() || !search_.incumbent.try_begin(2 * fleet_.pass())) return true;
    const Work larger = std::min(tuned::size_growth * size_, tuned::largest_size);
    const bool grows =
        negotiation_ && larger > size_ && effort.left() >= tuned::passes_to_grow * larger;
    if (grows) size_ = larger;
    if (!negotiation_ || grows)
      negotiation_.emplace(search_.instance, fleet_.windows(), fleet_.best_runs(), size_);
    for (bool fits = true; fits && !effort.done();) {
      stride_ = std::clamp(stride_, 1, std::max(1, (fleet_.value() - fleet_.bound()) / 2));
      fits = negotiation_->fit(fleet_.value() - stride_, search_.random, effort);
      stride_ = fits ? 2 * stride_ : stride_ / 2;
      if (negotiation_->peak() < fleet_.value())
        fleet_.offer(negotiation_->runs(), "Negotiating for time");
    }
    return true;
  }

  double share() const override {
    return search_.instance.shape.no_slack ? tuned::intervals_share : tuned::windows_share;
  }

 private:
  search::Search& search_;
  const Fleet& fleet_ = search_.shared<Fleet>();
  Work size_ = first_size(fleet_);
  std::optional<Negotiation> negotiation_;
  /// How many machines it tries to take away at once.
  int stride_ = 1;
};

}  // namespace
}  // namespace slotwise::machines

namespace slotwise::search {

extern const MethodType load_spreading{
    .name = "load spreading",
    .role = Role::start,
    .objectives = {Objective::machines},
    .make = make_stateless<machines::spread_load>,
};

extern const MethodType negotiation{
    .name = "negotiation",
    .role = Role::schedule,
    .objectives = {Objective::machines},
    .make = make_method<machines::NegotiationTurns>,
};

}  // namespace slotwise::search
