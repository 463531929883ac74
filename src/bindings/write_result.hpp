// A result as JSON.
#pragma once

#include <string>

#include "bindings/json_out.hpp"
#include "catalogue/solve.hpp"
#include "why/why.hpp"

namespace slotwise::bindings {

/// `began` is the time on `clock_seconds` at which the call began.
std::string write_result(const Instance& instance, std::string_view algorithm, const Result& result,
                         const Trace* trace, double began, const why::Why* why = nullptr);

void write_guarantee(JsonOut& out, const std::optional<Guarantee>& guarantee);

}  // namespace slotwise::bindings
