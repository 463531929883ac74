// A bound for any instance, in one pass over its windows, so that every answer has one.
#pragma once

#include "model/instance.hpp"

namespace slotwise {

/// Where all jobs must run, each has a window.
Value simple_bound(const Instance& instance);

}  // namespace slotwise
