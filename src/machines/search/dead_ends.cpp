#include "machines/search/dead_ends.hpp"

#include <algorithm>

#include "support/random.hpp"

namespace slotwise::machines {
namespace {

/// 64 MB.
constexpr std::size_t most_words = 1 << 23;
/// The newest entries of a bucket are the likeliest to help.
constexpr int most_compared = 200;

}  // namespace

std::size_t DeadEnds::bucket_of(const Jobs& done) const {
  std::uint64_t hash = 0;
  for (const std::uint64_t word : done) hash = Random(hash ^ word).next();
  return static_cast<std::size_t>(hash & (buckets_.size() - 1));
}

void DeadEnds::add(const Jobs& done, const std::vector<Time>& free, Time now) {
  const std::size_t words = entries_.size() + 1 + done.size() + free.size();
  // It starts small, since most searches are.
  if (words > 16 * buckets_.size()) {
    buckets_.assign(std::clamp<std::size_t>(8 * buckets_.size(), 1024, most_words / 16), 0);
    entries_.assign(1, 0);
    entries_.reserve(16 * buckets_.size());
  }
  entries_.push_back(std::exchange(buckets_[bucket_of(done)], count(entries_)));
  entries_.insert(entries_.end(), done.begin(), done.end());
  for (const Time time : free) entries_.push_back(std::max(time, now));
}

bool DeadEnds::covers(const Jobs& done, const std::vector<Time>& free, Time now) {
  if (buckets_.empty()) return false;
  const auto no_sooner = [&](Time time, std::uint64_t failed) {
    return std::max(time, now) >= static_cast<Time>(failed);
  };
  int place = buckets_[bucket_of(done)];
  for (int compared = 0; place > 0 && compared < most_compared; ++compared) {
    const std::uint64_t* jobs = &entries_[place + 1];
    work_ += 15;
    if (std::equal(done.begin(), done.end(), jobs) &&
        std::equal(free.begin(), free.end(), jobs + done.size(), no_sooner)) {
      return true;
    }
    place = static_cast<int>(entries_[place]);
  }
  return false;
}

}  // namespace slotwise::machines
