// The catalogue as JSON.
#pragma once

#include <string>

#include "algorithm/settings.hpp"
#include "model/instance.hpp"

namespace slotwise::bindings {

/// Without an instance, every algorithm applies and none has a guarantee.
std::string write_algorithms(const Instance* instance, const Settings& settings);
std::string write_examples();

}  // namespace slotwise::bindings
