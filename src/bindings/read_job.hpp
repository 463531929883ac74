// Reads one job, turning every way of saying where it can run into a list of windows.
#pragma once

#include <unordered_map>

#include "bindings/read_fields.hpp"
#include "model/draft.hpp"

namespace slotwise::bindings {

/// An item's own id, or else its position from 1. Throws unless the item is an object.
Id read_id(const Json& item, int position, const char* noun);

/// What the reading of all jobs shares. `draft` must have its objective, machines and budgets.
struct JobContext {
  JobContext(const Draft& draft, FieldRules& rules);

  const Draft& draft;
  FieldRules& rules;
  std::unordered_map<std::string_view, int> machine_by_name;
  /// So far, against `limits::windows`.
  int windows = 0;
};

DraftJob read_job(const Json& json, int position, JobContext& context);

}  // namespace slotwise::bindings
