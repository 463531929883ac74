// Remembers, for states of the search, the most that can still be covered from them.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "model/types.hpp"

namespace slotwise::coverage {

/// Keys are stored whole, so a collision cannot spoil a proof. When it is full it starts afresh.
class Memo {
 public:
  using Key = std::vector<std::int64_t>;

  /// The least limit stored for this key with at least this much money left.
  std::optional<Value> find(const Key& key, Cost left) const;
  void store(const Key& key, Cost left, Value limit);

 private:
  /// A record is these words, and then its key.
  enum Field { next, money, most, key_size, header };

  std::size_t bucket_of(const std::int64_t* key, std::size_t size) const;
  bool holds(std::size_t record, const Key& key) const;
  void link(std::size_t record);

  /// No record starts at 0.
  std::vector<std::int64_t> words_{0};
  std::vector<std::uint32_t> buckets_ = std::vector<std::uint32_t>(256);
};

}  // namespace slotwise::coverage
