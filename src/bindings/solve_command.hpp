// The call `solve`: from a draft and options to a result, within the time limit.
#pragma once

#include "bindings/commands.hpp"
#include "bindings/read_options.hpp"

namespace slotwise::bindings {

/// `read` gives the instance. The time that it takes counts against the limit.
std::string solve_command(const std::function<Draft()>& read, const Options& options,
                          const Listener& on_interim);

}  // namespace slotwise::bindings
