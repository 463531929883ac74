#include "bindings/read_machine.hpp"

#include "model/text.hpp"

namespace slotwise::bindings {

MachineReader::MachineReader(const Draft& draft) : draft_(draft) {
  for (int machine = 0; machine < count(draft.machine_names); ++machine)
    by_name_.emplace(draft.machine_names[machine], machine);
}

void MachineReader::require_given_machines(std::string_view field, const Json& json,
                                           const Place& place) const {
  if (draft_.objective != Objective::machines) return;
  place.refuse(field, json,
               "The objective \"machines\" counts identical machines, so nothing may be given for "
               "one in particular.");
}

int MachineReader::read(const Json* json, const Place& place) const {
  if (json == nullptr) return any_machine;
  require_given_machines("machine", *json, place);
  const std::vector<std::string>& names = draft_.machine_names;
  if (json->IsString()) {
    const auto named = by_name_.find(text_of(*json));
    if (named != by_name_.end()) return named->second;
  }
  const double index = number_in(*json).value_or(-1);
  if (index >= 0 && index < draft_.machines && index == static_cast<int>(index))
    return static_cast<int>(index);
  place.refuse("machine", *json,
               text("Use an index from 0 to ", draft_.machines - 1,
                    names.empty() ? ", or list more under \"machines\"."
                                  : text(", or one of the names ", listed(names), ".")));
}

}  // namespace slotwise::bindings
