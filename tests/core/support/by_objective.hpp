// One objective's part of the catalogue.
#pragma once

#include <doctest/doctest.h>

#include <vector>

#include "catalogue/catalogue.hpp"

namespace slotwise::testing {

/// Of `all_algorithms()` or `all_examples()`. There must be some.
template <class Entry>
std::vector<const Entry*> those_for(Objective objective, std::vector<const Entry*> entries) {
  std::erase_if(entries, [&](const Entry* entry) { return entry->objective != objective; });
  REQUIRE_FALSE(entries.empty());
  return entries;
}

}  // namespace slotwise::testing
