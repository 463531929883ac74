// A proof as JSON.
#pragma once

#include "bindings/json_out.hpp"
#include "model/instance.hpp"
#include "why/why.hpp"

namespace slotwise::bindings {

/// Adds `proof` and `why` to the open object.
void write_why(JsonOut& out, const Instance& instance, const why::Why& why);

}  // namespace slotwise::bindings
