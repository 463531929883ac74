#include "search/proofs/memo.hpp"

#include <algorithm>
#include <utility>

namespace slotwise::search {

int Memo::find(std::span<const Word> key) {
  for (int entry = bucket_of(key); entry != 0; entry = static_cast<int>(words_[entry + next])) {
    if (words_[entry + key_size] == count(key) &&
        std::equal(key.begin(), key.end(), &words_[entry + header]))
      return entry;
  }
  return 0;
}

void Memo::double_buckets() {
  const std::vector<int> old = std::exchange(buckets_, std::vector<int>(1 << ++bits_));
  words_.reserve(16 * buckets_.size());
  for (int entry : old) {
    while (entry != 0) {
      int& first =
          bucket_of({&words_[entry + header], static_cast<std::size_t>(words_[entry + key_size])});
      const auto rest = static_cast<int>(std::exchange(words_[entry + next], first));
      first = std::exchange(entry, rest);
    }
  }
}

void Memo::add(std::span<const Word> key, std::span<const Word> record) {
  const int needed = header + count(key) + 1 + count(record);
  if (count(words_) + needed > most_words_) {
    words_.resize(1);
    std::fill(buckets_.begin(), buckets_.end(), 0);
  }
  while (count(words_) + needed > 16 * count(buckets_)) double_buckets();
  int entry = find(key);
  if (entry == 0) {
    entry = count(words_);
    words_.insert(words_.end(), {std::exchange(bucket_of(key), entry), 0, count(key)});
    words_.insert(words_.end(), key.begin(), key.end());
  }
  const Word before = std::exchange(words_[entry + latest], count(words_) + 1);
  words_.push_back(before);
  words_.insert(words_.end(), record.begin(), record.end());
}

}  // namespace slotwise::search
