// Reads one job.
#pragma once

#include <unordered_map>

#include "bindings/read_fields.hpp"
#include "bindings/read_machine.hpp"
#include "model/draft.hpp"

namespace slotwise::bindings {

/// An item's own id, or else its position from 1. Throws unless the item is an object.
Id read_id(const Json& item, int position, const char* noun);

/// What the reading of all jobs shares. `draft` must have all but its jobs.
struct JobContext {
  JobContext(const Draft& draft, FieldRules& rules);

  const Draft& draft;
  FieldRules& rules;
  MachineReader machines;
  std::unordered_map<std::string_view, int> kind_by_name;
  /// So far, against `limits::windows`.
  int windows = 0;
};

DraftJob read_job(const Json& json, int position, JobContext& context);

}  // namespace slotwise::bindings
