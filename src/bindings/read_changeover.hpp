// Reads `changeover`: one duration, or a matrix over kinds of job.
#pragma once

#include "bindings/read_fields.hpp"

namespace slotwise::bindings {

void read_changeover(const Json& json, Draft& draft, FieldRules& rules);

}  // namespace slotwise::bindings
