// `pin`: narrows a job's windows to its machine and its start. Each function throws an `InputError`
// for a pin that cannot hold.
#pragma once

#include <vector>

#include "model/instance.hpp"

namespace slotwise {

/// Of all the windows of a pinned job, keeps those that its pin lies in, released at its start.
void narrow_to_pin(const Instance& instance, int job, std::vector<Window>& windows);

/// Once the calendars are known: makes each window with a pinned start end where its job does.
void close_pinned_windows(Instance& instance);

/// Refuses pins that take the same machine at the same time.
void refuse_colliding_pins(const Instance& instance);

}  // namespace slotwise
