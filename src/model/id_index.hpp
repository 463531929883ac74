// Finds jobs, edges or vertices by id. One flat table, since `std::unordered_map` allocates for
// each entry, which shows when a large instance is read.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace slotwise {

/// Numbers the ids from 0, as they come. It refers to their text.
class IdIndex {
 public:
  /// For at most `most` different ids.
  explicit IdIndex(int most);

  /// The id's number, which is a new one unless it was added before.
  int add(std::string_view id);
  std::optional<int> find(std::string_view id) const;

 private:
  static constexpr int vacant = -1;

  /// The slot that holds the id, or else the vacant one where it belongs.
  std::size_t slot_of(std::string_view id) const;

  std::vector<std::string_view> ids_;
  std::vector<int> slots_;
};

}  // namespace slotwise
