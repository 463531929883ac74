// The core's whole interface: JSON text in, JSON text out.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "bindings/read_instance.hpp"

namespace slotwise::bindings {

using Listener = std::function<void(const std::string& result)>;

/// | command    | subject           | detail  |
/// |------------|-------------------|---------|
/// | solve      | instance          | options |
/// | resume     | workers' news     |         |
/// | conclude   | workers' news     |         |
/// | algorithms | instance, or none | options |
/// | check      | instance          | result  |
/// | explain    | instance          | result, with the job's `id` |
/// | describe   | instance          |         |
/// | examples   |                   |         |
/// | example    | its id            | options |
/// | break      |                   | options |
///
/// A failure is returned as `{error: {kind, message, job, field}}`. `on_interim`, if set, gets the
/// results that `solve` and `break` find on the way. `more` continues the instance.
std::string call(std::string_view command, std::string subject, std::string detail,
                 const Listener& on_interim = {}, const Batches& more = {});

}  // namespace slotwise::bindings
