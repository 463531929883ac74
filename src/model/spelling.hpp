// Suggestions for mistyped names.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace slotwise {

/// The known word that takes the fewest edits to reach, whatever the letter case.
std::string_view nearest_word(std::string_view word, std::span<const std::string_view> known);

}  // namespace slotwise
