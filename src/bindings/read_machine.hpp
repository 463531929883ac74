// Finds the machine that a window, a pin, closed time or working hours name.
#pragma once

#include <unordered_map>

#include "bindings/json_in.hpp"

namespace slotwise::bindings {

class MachineReader {
 public:
  /// It refers to the draft, which must have its objective and its machines.
  explicit MachineReader(const Draft& draft);

  /// From a name or an index; any machine where there is neither.
  int read(const Json* json, const Place& place) const;
  /// Refuses a value for one machine in particular where their number is the objective.
  void require_given_machines(std::string_view field, const Json& json, const Place& place) const;

 private:
  const Draft& draft_;
  std::unordered_map<std::string_view, int> by_name_;
};

}  // namespace slotwise::bindings
