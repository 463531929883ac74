#include "papers/completion/online/packing.hpp"

#include <numeric>
#include <set>
#include <utility>

namespace slotwise::completion {
namespace {

class PatternSearch {
 public:
  PatternSearch(const std::vector<Time>& sizes, int machines, Time capacity, Stop& stop)
      : sizes_(sizes),
        machines_(machines),
        capacity_(capacity),
        stop_(stop),
        homes_(sizes.size(), -1) {}

  Packing solve() {
    const Wide spare =
        Wide{capacity_} * machines_ - std::accumulate(sizes_.begin(), sizes_.end(), Time{0});
    return open(0, spare) ? Packing(homes_) : std::nullopt;
  }

 private:
  /// The largest job that is left has to go somewhere, so it goes on the next machine.
  bool open(int machine, Wide spare) {
    int largest = 0;
    while (largest < count(homes_) && homes_[largest] >= 0) ++largest;
    if (largest == count(homes_)) return true;
    if (machine == machines_ || spare < 0) return false;
    homes_[largest] = machine;
    if (fill(machine, largest + 1, capacity_ - sizes_[largest], capacity_ + 1, spare)) return true;
    homes_[largest] = -1;
    return false;
  }

  /// A pattern that has room for a job that it passed over need not be tried.
  bool fill(int machine, int from, Time room, Time passed_over, Wide spare) {
    if (stop_.requested_after(count(homes_))) return false;
    for (int job = from; job < count(homes_); ++job) {
      if (homes_[job] >= 0 || sizes_[job] > room || sizes_[job] == passed_over) continue;
      homes_[job] = machine;
      if (fill(machine, job + 1, room - sizes_[job], passed_over, spare)) return true;
      homes_[job] = -1;
      passed_over = sizes_[job];
    }
    return passed_over > room && room <= spare && open(machine + 1, spare - room);
  }

  const std::vector<Time>& sizes_;
  int machines_;
  Time capacity_;
  Stop& stop_;
  std::vector<int> homes_;
};

}  // namespace

Packing pack_by_best_fit(const std::vector<Time>& sizes, int machines, Time capacity) {
  std::set<std::pair<Time, int>> rooms;
  std::vector<int> homes;
  for (const Time size : sizes) {
    auto tightest = rooms.lower_bound({size, 0});
    if (tightest == rooms.end()) {
      if (count(rooms) == machines) return std::nullopt;
      tightest = rooms.emplace(capacity, count(rooms)).first;
    }
    auto entry = rooms.extract(tightest);
    entry.value().first -= size;
    homes.push_back(entry.value().second);
    rooms.insert(std::move(entry));
  }
  return homes;
}

Packing pack_by_patterns(const std::vector<Time>& sizes, int machines, Time capacity, Stop& stop) {
  return PatternSearch(sizes, machines, capacity, stop).solve();
}

}  // namespace slotwise::completion
