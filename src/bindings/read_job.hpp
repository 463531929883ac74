// Reads one job, turning every way of saying where it can run into a list of windows.
#pragma once

#include "bindings/read_fields.hpp"

namespace slotwise::bindings {

/// An item's own id, or else its position from 1. Throws unless the item is an object.
Id read_id(const Json& item, int position, const char* noun);

/// `draft` must have its objective, machines and budgets.
DraftJob read_job(const Json& json, int position, const Draft& draft, FieldRules& rules);

}  // namespace slotwise::bindings
