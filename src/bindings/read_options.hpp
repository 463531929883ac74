// Reads the options of a call.
#pragma once

#include <cstdint>
#include <string>

#include "algorithm/settings.hpp"
#include "bindings/json_in.hpp"

namespace slotwise::bindings {

struct Options {
  std::string algorithm = "auto";
  double time_limit = 1;
  /// What went on the instance before the core got it.
  double caller_seconds = 0;
  std::uint64_t seed = 1;
  /// Which of several workers this is, from 0.
  std::optional<int> worker;
  bool trace = false;
  bool proof = false;
  Settings settings;
  /// An earlier result. It points into the options' JSON.
  const Json* from = nullptr;
};

Options read_options(const Json& json);

}  // namespace slotwise::bindings
