#include "papers/throughput/small_windows/chain.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "algorithm/window_lists.hpp"

namespace slotwise::throughput {
namespace {

constexpr int most_jobs = 1000;
constexpr int most_starts_in_chain = 50'000;
constexpr int most_starts = 5'000'000;
/// Of `estimated_work`, which overstates the real work many times over.
constexpr double most_work = 1e13;

/// A job starts at its release or at another's end. Returns the number of starts, and gives up
/// once that is too many.
int find_starts(Chain& chain) {
  // For each time, the fewest jobs that run back to back up to it.
  std::map<Time, int> ends;
  for (const ChainJob& job : chain) ends.emplace(job.window.release, count(chain));
  int total = 0;
  for (auto at = ends.begin(); at != ends.end() && total <= most_starts_in_chain; ++at) {
    const auto [time, jobs_before] = *at;
    for (ChainJob& job : chain) {
      const Window& window = job.window;
      if (window.release > time) break;
      const int before = time == window.release ? 0 : jobs_before;
      if (time > window.latest_start() || before >= count(chain)) continue;
      job.starts.push_back(time);
      ++total;
      int& fewest = ends.emplace(time + window.length, before + 1).first->second;
      fewest = std::min(fewest, before + 1);
    }
  }
  return total;
}

/// In how many ways the job can split the shorter ones: a start, and a side for each that fits
/// both.
double splits(const Chain& chain, const ChainJob& job) {
  double ways = 0;
  for (const Time start : job.starts) {
    const auto fits_both = [&](const ChainJob& other) {
      return shorter(other, job) && other.window.release + other.window.length <= start &&
             start + job.window.length <= other.window.latest_start();
    };
    ways += std::ldexp(1, static_cast<int>(std::count_if(chain.begin(), chain.end(), fits_both)));
  }
  return ways;
}

/// An entry with longest job j has a split by a longer job, or none, on each side. Only the longer
/// jobs that reach j through a chain of shorter ones make a difference.
double estimated_work(const Chain& chain) {
  std::vector<double> ways;
  for (const ChainJob& job : chain) ways.push_back(splits(chain, job));
  double work = 0;
  for (int j = 0; j < count(chain); ++j) {
    const Window& own = chain[j].window;
    Time from = 0;
    Time to = 0;
    int size = 0;
    for (int i = 0; i < count(chain); ++i) {
      const Window& window = chain[i].window;
      if (shorter(chain[j], chain[i])) continue;
      if (window.release >= to && i > j) break;
      if (window.release >= to) {
        from = window.release;
        size = 0;
      }
      to = std::max(to, window.deadline);
      ++size;
    }
    double left = 1;
    double right = 1;
    for (int i = 0; i < count(chain); ++i) {
      const Window& window = chain[i].window;
      if (!shorter(chain[j], chain[i]) || window.deadline <= from || window.release >= to) continue;
      if (window.release + window.length <= own.latest_start()) left += ways[i];
      if (own.release + own.length <= window.latest_start()) right += ways[i];
    }
    work += left * right * ways[j] * size;
  }
  return work;
}

}  // namespace

std::optional<std::vector<Chain>> chains_of(const Instance& instance, std::vector<int> windows) {
  std::vector<Chain> chains;
  Time reach = 0;
  for (const int index : sorted_by_release(instance, std::move(windows))) {
    const Window& window = instance.windows[index];
    if (window.release >= reach) chains.emplace_back();
    reach = std::max(reach, window.deadline);
    chains.back().push_back({index, window});
    if (count(chains.back()) > most_jobs) return std::nullopt;
  }
  int total = 0;
  for (Chain& chain : chains) {
    const int starts = find_starts(chain);
    total += starts;
    if (starts > most_starts_in_chain || total > most_starts || estimated_work(chain) > most_work)
      return std::nullopt;
  }
  return chains;
}

}  // namespace slotwise::throughput
