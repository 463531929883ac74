// Jobs as the relaxations see them, and the orders that the rules take them in.
#pragma once

#include <vector>

#include "model/instance.hpp"

namespace slotwise::completion {

/// A job with the least of its releases, lengths and weights. A bound for these on identical
/// machines holds on unrelated ones too.
struct Task {
  Time release = 0;
  Time length = 0;
  Weight weight = 0;
};

std::vector<Task> tasks_of(const Instance& instance);
/// The same, with no job released before its predecessors can end.
std::vector<Task> tasks_with_raised_releases(const Instance& instance);

/// Smith's order: by length over weight, with length 0 first, weight 0 last, and ties by index.
std::vector<int> ratio_order(const std::vector<Task>& tasks);
/// For each item, its place in `order`.
std::vector<int> ranks_in(const std::vector<int>& order);

/// One machine or identical ones, and no precedence.
bool independent_on_identical(const Instance& instance);

}  // namespace slotwise::completion
