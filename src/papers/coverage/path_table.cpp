#include "papers/coverage/path_table.hpp"

#include <algorithm>
#include <numeric>

namespace slotwise::coverage {
namespace {

/// In all, about 200 MB.
constexpr int most_paths = 1 << 22;
constexpr std::size_t most_references = 25'000'000;

/// Merges two lists of increasing cost and length into one, without the items that are beaten.
template <class Item, class PathOf>
std::vector<Item> unbeaten(const std::vector<Item>& a, const std::vector<Item>& b, PathOf path_of) {
  std::vector<Item> all(a.size() + b.size());
  std::merge(a.begin(), a.end(), b.begin(), b.end(), all.begin(),
             [&](const Item& x, const Item& y) {
               return std::pair(path_of(x).cost, -path_of(x).length) <
                      std::pair(path_of(y).cost, -path_of(y).length);
             });
  std::vector<Item> kept;
  for (const Item& item : all) {
    if (kept.empty() || path_of(item).length > path_of(kept.back()).length) kept.push_back(item);
  }
  kept.shrink_to_fit();
  return kept;
}

}  // namespace

bool PathTable::add_vertex(int window) {
  const Window& job = instance_.windows[window];
  std::vector<Path> found;
  int earlier = count(vertices_);
  for (; earlier > 0; --earlier) {
    const Window& other = instance_.windows[vertices_[earlier - 1]];
    if (other.deadline <= job.release) break;
    if (stop_.requested_after(1)) return true;
    if (other.deadline < job.deadline && other.release <= job.release)
      follow_edge(ending_at_[earlier - 1], job.deadline - other.deadline, window, found);
  }
  // The edges from the source and from all the jobs that end by its release have one length.
  follow_edge(so_far_[earlier], job.length, window, found);

  references_ += found.size() + so_far_.back().size();
  if (count(paths_) + count(found) > most_paths || references_ > most_references) return false;
  vertices_.push_back(window);
  std::vector<int>& own = ending_at_.emplace_back(found.size());
  std::iota(own.begin(), own.end(), count(paths_));
  for (const Path& path : found) paths_.push_back(path);
  so_far_.push_back(
      unbeaten(so_far_.back(), own, [&](int path) -> const Path& { return paths_[path]; }));
  return true;
}

void PathTable::follow_edge(const std::vector<int>& paths, Time length, int window,
                            std::vector<Path>& found) {
  const bool budget = instance_.shape.budget;
  std::vector<Path> longer;
  for (const int path : paths) {
    const Cost cost = budget ? paths_[path].cost + instance_.windows[window].cost : 0;
    if (budget && cost > instance_.budgets[0]) break;
    longer.push_back({cost, paths_[path].length + length / unit_ * unit_, path, window});
  }
  found = unbeaten(found, longer, [](const Path& path) -> const Path& { return path; });
  stop_.requested_after(20 + 10 * count(found));
}

std::vector<Run> PathTable::runs_of(const Path& path) const {
  std::vector<Run> runs;
  for (const Path* at = &path; at->window >= 0; at = &paths_[at->before])
    runs.push_back(run_at(instance_, at->window, 0, instance_.windows[at->window].release));
  std::reverse(runs.begin(), runs.end());
  return runs;
}

}  // namespace slotwise::coverage
