#include "search/special/machines/sequences.hpp"

namespace slotwise::machines {

int Sequence::position_at(Time time) const {
  int low = 0;
  for (int size = last(); size > 1; size -= size / 2) {
    low += visits_[low + size / 2].end <= time ? size / 2 : 0;
  }
  return low + 1;
}

void Sequence::replace(int from, int to, std::span<const Visit> middle) {
  const int end = from + count(middle);
  if (end < to) visits_.erase(visits_.begin() + end, visits_.begin() + to);
  if (end > to) visits_.insert(visits_.begin() + to, end - to, Visit{});
  std::copy(middle.begin(), middle.end(), visits_.begin() + from);

  // Beyond the new visits, a time that has not changed changes none after it.
  for (int i = from; i < last(); ++i) {
    Visit& visit = visits_[i];
    const Time start = std::clamp(visits_[i - 1].end, visit.release, visit.latest_start);
    if (i >= end && visit.end == start + visit.length) break;
    visit.end = start + visit.length;
  }
  for (int i = end - 1; i > 0; --i) {
    Visit& visit = visits_[i];
    const Time due =
        std::clamp(visits_[i + 1].due - visit.length, visit.release, visit.latest_start);
    if (i < from && visit.due == due) break;
    visit.due = due;
  }
}

}  // namespace slotwise::machines
