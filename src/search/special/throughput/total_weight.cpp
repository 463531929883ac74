#include "algorithm/totals.hpp"
#include "search/make_method.hpp"

namespace slotwise::throughput {
namespace {

bool add_up(search::Search& search, Effort& /*effort*/) {
  if (!search.incumbent.value() && !search.instance.features.has(Feature::required))
    search.incumbent.offer({}, "Choosing no job");
  search.incumbent.tighten(total_weight(search.instance), "Adding up the weights");
  return false;
}

}  // namespace
}  // namespace slotwise::throughput

namespace slotwise::search {

extern const MethodType sum_of_weights{
    .name = "sum of weights",
    .role = Role::start,
    .objectives = {Objective::throughput},
    .supports = {Feature::unrelated, Feature::heights, Feature::budget, Feature::required,
                 Feature::closed_time, Feature::resumable, Feature::changeovers},
    .make = make_stateless<throughput::add_up>,
};

}  // namespace slotwise::search
