// What is in the way of a job that a schedule leaves out.
#pragma once

#include <string>

#include "model/draft.hpp"

namespace slotwise::bindings {

/// `source` is a result with the job's `id` added. Returns `{job, blockers, reason}`, where `job`
/// is its position. Throws an `InputError` unless the schedule is valid and leaves the job out.
std::string explain_job(const Draft& draft, std::string source);

}  // namespace slotwise::bindings
