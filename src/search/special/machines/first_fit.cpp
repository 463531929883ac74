#include "papers/machines/first_fit.hpp"

#include "papers/machines/quick_bound.hpp"
#include "search/make_method.hpp"
#include "search/special/machines/fleet.hpp"

namespace slotwise::machines {
namespace {

bool start(search::Search& search, Effort& /*effort*/) {
  if (search.incumbent.value() && search.incumbent.bound()) return false;
  const Fleet& fleet = search.shared<Fleet>();
  if (!search.incumbent.value())
    fleet.offer(first_fit_runs(search.instance, fleet.windows()), "First fit");
  search.incumbent.tighten(quick_bound(outlines_of(search.instance, fleet.windows())).machines,
                           "The most crowded stretch of time");
  return false;
}

}  // namespace
}  // namespace slotwise::machines

namespace slotwise::search {

extern const MethodType machines_first_fit{
    .name = "machines first fit",
    .role = Role::start,
    .objectives = {Objective::machines},
    .supports = {},
    .make = make_stateless<machines::start>,
};

}  // namespace slotwise::search
