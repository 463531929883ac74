#include "search/proofs/detours.hpp"

#include <algorithm>

#include "search/tuning/proofs.hpp"

namespace slotwise::search::proofs {
namespace {

/// The jobs of a kind that can take up a machine.
struct Kind {
  int jobs = 0;
  Time shortest = end_of_time;
};

std::vector<Kind> kinds_of(const Instance& instance) {
  std::vector<Kind> kinds(instance.changeovers.kinds);
  for (int job = 0; job < count(instance.jobs); ++job) {
    Time shortest = end_of_time;
    for (const Window& window : instance.windows_of(job)) {
      if (window.length > 0) shortest = std::min(shortest, window.length);
    }
    Kind& kind = kinds[instance.jobs[job].kind];
    if (shortest < end_of_time) kind = {kind.jobs + 1, std::min(kind.shortest, shortest)};
  }
  return kinds;
}

/// Floyd and Warshall's algorithm.
void take_shortest_paths(const std::vector<Kind>& kinds, Changeovers& changeovers) {
  const int size = changeovers.kinds;
  for (int via = 0; via < size; ++via) {
    if (kinds[via].jobs == 0) continue;
    for (int from = -1; from < size; ++from) {
      Time* const row = from < 0 ? changeovers.first.data() : &changeovers.times[from * size];
      const Time done = row[via] + kinds[via].shortest;
      for (int to = 0; to < size; ++to)
        row[to] = std::min(row[to], done + changeovers.times[via * size + to]);
    }
  }
}

/// A lower bound in quadratic time: any detour has a first job, and a last changeover.
void take_cheapest_steps(const std::vector<Kind>& kinds, const std::vector<Time>& least_into,
                         Changeovers& changeovers) {
  const int size = changeovers.kinds;
  for (int from = -1; from < size; ++from) {
    Time* const row = from < 0 ? changeovers.first.data() : &changeovers.times[from * size];
    Time done = end_of_time;
    for (int via = 0; via < size; ++via) done = std::min(done, row[via] + kinds[via].shortest);
    for (int to = 0; to < size; ++to) row[to] = std::min(row[to], done + least_into[to]);
  }
}

}  // namespace

Detours::Detours(const Instance& instance) : shortest(instance.changeovers) {
  const Changeovers& direct = instance.changeovers;
  if (!direct.any()) return;
  const std::vector<Kind> kinds = kinds_of(instance);
  const auto can_follow = [&](int from, int to) {
    return kinds[from].jobs > (from == to ? 1 : 0) && kinds[to].jobs > 0;
  };
  for (auto row = direct.times.begin(); row != direct.times.end(); row += direct.kinds)
    longest_from.push_back(*std::max_element(row, row + direct.kinds));
  longest_from.push_back(*std::max_element(direct.first.begin(), direct.first.end()));
  for (int to = 0; to < direct.kinds; ++to) {
    Time least = end_of_time;
    for (int from = 0; from < direct.kinds; ++from) {
      if (can_follow(from, to)) least = std::min(least, direct.between(from, to));
    }
    least_into.push_back(least < end_of_time ? least : Time{0});
  }
  if (direct.kinds <= tuning::proofs::most_kinds_for_paths) {
    take_shortest_paths(kinds, shortest);
  } else {
    take_cheapest_steps(kinds, least_into, shortest);
  }
  for (int to = 0; to < direct.kinds; ++to) {
    triangular &= kinds[to].jobs == 0 || shortest.first[to] == direct.first[to];
    for (int from = 0; from < direct.kinds; ++from)
      triangular &= !can_follow(from, to) || shortest.between(from, to) == direct.between(from, to);
  }
}

}  // namespace slotwise::search::proofs
