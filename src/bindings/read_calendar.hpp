// Reads `closed` and `hours`.
#pragma once

#include "bindings/read_fields.hpp"

namespace slotwise::bindings {

void read_closed(const Json& json, Draft& draft, FieldRules& rules);
void read_hours(const Json& json, Draft& draft, FieldRules& rules);

}  // namespace slotwise::bindings
