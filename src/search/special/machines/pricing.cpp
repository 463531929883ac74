#include "papers/machines/prices/time_prices.hpp"
#include "search/make_method.hpp"
#include "search/special/machines/fleet.hpp"

namespace slotwise::machines {
namespace {

class Pricing : public search::Method {
 public:
  explicit Pricing(search::Search& search) : search_(search) {}

  bool run(Effort& effort) override {
    if (!search_.incumbent.has_time_for(2 * fleet_.pass())) return true;
    if (!prices_ || outgrown(size_, effort, prices_->settled() ? 30 : 1000))
      prices_.emplace(search_.instance, fleet_.windows(), size_);
    search_.incumbent.tighten(prices_->raise(fleet_.value(), effort), "A price on time");
    return true;
  }
  double share() const override { return 2; }

 private:
  search::Search& search_;
  Fleet& fleet_ = search_.shared<Fleet>();
  std::int64_t size_ = std::max<std::int64_t>(10'000, 6 * Work{fleet_.jobs});
  std::optional<TimePrices> prices_;
};

}  // namespace
}  // namespace slotwise::machines

namespace slotwise::search {

extern const MethodType machines_prices{
    .name = "machines prices",
    .role = Role::bound,
    .objectives = {Objective::machines},
    .supports = {},
    .make = make_method<machines::Pricing>,
};

}  // namespace slotwise::search
