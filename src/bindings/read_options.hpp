// Reads the options of a call.
#pragma once

#include <cstdint>
#include <string>

#include "algorithm/settings.hpp"

namespace slotwise::bindings {

struct Options {
  std::string algorithm = "auto";
  double time_limit = 1;
  /// What went on the instance before the core got it.
  double caller_seconds = 0;
  std::uint64_t seed = 1;
  bool trace = false;
  Settings settings;
};

Options read_options(std::string source);

}  // namespace slotwise::bindings
