#include "model/spelling.hpp"

#include <algorithm>
#include <cctype>
#include <numeric>
#include <vector>

#include "model/types.hpp"

namespace slotwise {
namespace {

/// Insertions and deletions only, so that two swapped letters count no more than one wrong one.
int edits(std::string_view typed, std::string_view known) {
  std::vector<int> row(known.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : typed) {
    int diagonal = row[0]++;
    for (int j = 1; j <= count(known); ++j) {
      const bool same = std::tolower(static_cast<unsigned char>(letter)) ==
                        std::tolower(static_cast<unsigned char>(known[j - 1]));
      const int best = same ? diagonal : 1 + std::min(row[j], row[j - 1]);
      diagonal = row[j];
      row[j] = best;
    }
  }
  return row.back();
}

}  // namespace

std::string_view nearest_word(std::string_view word, std::span<const std::string_view> known) {
  const std::string_view start = word.substr(0, 64);
  return *std::min_element(known.begin(), known.end(), [&](auto a, auto b) {
    // Relative to the lengths, or the shortest word would be nearest to everything unlike.
    return edits(start, a) * (start.size() + b.size()) <
           edits(start, b) * (start.size() + a.size());
  });
}

}  // namespace slotwise
