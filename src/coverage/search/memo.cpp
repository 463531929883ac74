#include "coverage/search/memo.hpp"

#include <algorithm>

#include "support/random.hpp"

namespace slotwise::coverage {
namespace {

/// 128 MB.
constexpr std::size_t most_words = std::size_t{1} << 24U;

}  // namespace

std::size_t Memo::bucket_of(const std::int64_t* key, std::size_t size) const {
  std::uint64_t hash = 0;
  for (std::size_t i = 0; i < size; ++i)
    hash = Random(hash ^ static_cast<std::uint64_t>(key[i])).next();
  return hash & (buckets_.size() - 1);
}

bool Memo::holds(std::size_t record, const Key& key) const {
  return words_[record + key_size] == count(key) &&
         std::equal(key.begin(), key.end(), &words_[record + header]);
}

void Memo::link(std::size_t record) {
  std::uint32_t& first = buckets_[bucket_of(&words_[record + header], words_[record + key_size])];
  words_[record + next] = first;
  first = record;
}

std::optional<Value> Memo::find(const Key& key, Cost left) const {
  std::optional<Value> least;
  for (std::size_t record = buckets_[bucket_of(key.data(), key.size())]; record != 0;
       record = words_[record + next]) {
    const Value limit = words_[record + most];
    if (words_[record + money] >= left && (!least || limit < *least) && holds(record, key))
      least = limit;
  }
  return least;
}

void Memo::store(const Key& key, Cost left, Value limit) {
  for (std::size_t record = buckets_[bucket_of(key.data(), key.size())]; record != 0;
       record = words_[record + next]) {
    if (words_[record + money] > left || words_[record + most] < limit || !holds(record, key))
      continue;
    words_[record + money] = left;
    words_[record + most] = limit;
    return;
  }
  const std::size_t size = header + key.size();
  if (words_.size() + size > most_words) {
    words_.resize(1);
    std::fill(buckets_.begin(), buckets_.end(), 0);
  }
  if (words_.size() + size > 8 * buckets_.size()) {
    while (words_.size() + size > 8 * buckets_.size()) buckets_.resize(2 * buckets_.size());
    std::fill(buckets_.begin(), buckets_.end(), 0);
    words_.reserve(8 * buckets_.size());
    for (std::size_t record = 1; record < words_.size();
         record += header + words_[record + key_size])
      link(record);
  }
  words_.insert(words_.end(), {0, left, limit, count(key)});
  words_.insert(words_.end(), key.begin(), key.end());
  link(words_.size() - size);
}

}  // namespace slotwise::coverage
