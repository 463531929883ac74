#include "search/make_method.hpp"
#include "search/special/coverage/shared.hpp"

namespace slotwise::coverage {
namespace {

class Pricing : public search::Method {
 public:
  explicit Pricing(search::Search& search) : search_(search) {}

  bool run(Effort& effort) override {
    auto& shared = search_.shared<Shared>();
    if (!shared.relaxation) {
      if (!effort.begin(2 * shared.pass())) return true;
      shared.relaxation.emplace(search_.instance, search_.incumbent, shared.knapsack.cost_price());
    }
    return shared.relaxation->improve(effort);
  }
  double share() const override { return 2; }

 private:
  search::Search& search_;
};

}  // namespace
}  // namespace slotwise::coverage

namespace slotwise::search {

extern const MethodType coverage_prices{
    .name = "coverage prices",
    .role = Role::bound,
    .objectives = {Objective::coverage},
    .supports = {Feature::unrelated, Feature::budget},
    .make = make_method<coverage::Pricing>,
};

}  // namespace slotwise::search
