// The call `solve`: from a draft and options to a result, within the time limit.
#pragma once

#include "bindings/commands.hpp"
#include "bindings/read_options.hpp"

namespace slotwise::bindings {

/// `read` gives the instance. The time that it takes counts against the limit.
std::string solve_command(const std::function<Draft()>& read, const Options& options,
                          const Listener& on_interim);

// With the option `worker`, `auto` and `exact` rest every few milliseconds, and return a letter and
// their news in place of a result: G if they can go on, T if time is up, and P for a proof.

/// Hears the other workers' news, and goes on with the solve that is resting.
std::string resume_command(const std::vector<std::string>& news, const Listener& on_interim);
/// Hears the last news, and gives that solve's result.
std::string conclude_command(const std::vector<std::string>& news);
/// Frees it.
void forget_resting_solve();

}  // namespace slotwise::bindings
