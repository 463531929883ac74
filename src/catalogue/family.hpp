// What the catalogue holds for each objective.
#pragma once

#include <vector>

#include "algorithm/algorithm.hpp"
#include "examples/example.hpp"

namespace slotwise {

struct Family {
  /// In the order of the menus. `auto` starts from the fast ones, in this order.
  std::vector<const Algorithm*> algorithms;
  std::vector<const examples::Example*> examples;
};

Family throughput_family();
Family coverage_family();
Family completion_family();
Family machines_family();
Family matching_family();

}  // namespace slotwise
