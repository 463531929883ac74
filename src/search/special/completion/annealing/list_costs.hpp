// The cost of a list, worked out again after a change to a stretch of it.
#pragma once

#include <memory>
#include <optional>

#include "algorithm/effort.hpp"
#include "search/special/completion/lists/list.hpp"

namespace slotwise::completion::anytime {

class ListCosts {
 public:
  virtual ~ListCosts() = default;

  /// The list differs from the last one kept only at the positions [from, to); the first call must
  /// cover them all. Returns the change in cost and keeps the list, unless that is, or looks set to
  /// be, above the tolerance.
  virtual std::optional<Value> change(const List& list, int from, int to, Value tolerance,
                                      Effort& effort) = 0;
};

/// By the rule of `PreemptiveList` or of `schedule_list`, as suits the shop. The second keeps a
/// number for each job and machine.
std::unique_ptr<ListCosts> list_costs(const Shop& shop);

}  // namespace slotwise::completion::anytime
