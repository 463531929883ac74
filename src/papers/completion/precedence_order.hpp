// Bends a list of the jobs as little as precedence requires.
#pragma once

#include <vector>

#include "model/precedence.hpp"

namespace slotwise::completion {

/// Each time, the first job of `order` whose predecessors have all been taken.
std::vector<int> respecting_precedence(const Instance& instance, const Neighbours& successors,
                                       std::vector<int> order);

inline std::vector<int> respecting_precedence(const Instance& instance, std::vector<int> order) {
  return respecting_precedence(instance, successors(instance), std::move(order));
}

}  // namespace slotwise::completion
