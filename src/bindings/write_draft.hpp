// A generated instance as JSON, in the plainest form that says it.
#pragma once

#include <string>

#include "model/draft.hpp"

namespace slotwise::bindings {

class JsonOut;

void write_draft(JsonOut& out, const Draft& draft);
std::string write_draft(const Draft& draft);

}  // namespace slotwise::bindings
