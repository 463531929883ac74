// Every algorithm and every example, by id.
#pragma once

#include <string_view>
#include <vector>

#include "algorithm/algorithm.hpp"
#include "examples/example.hpp"

namespace slotwise {

const std::vector<const Algorithm*>& all_algorithms();
const std::vector<const examples::Example*>& all_examples();

/// These throw an `InputError` that names the nearest id.
const Algorithm& find_algorithm(std::string_view id);
const examples::Example& find_example(std::string_view id);

}  // namespace slotwise
