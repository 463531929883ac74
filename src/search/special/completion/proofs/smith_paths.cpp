#include "search/special/completion/proofs/smith_paths.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace slotwise::completion::anytime {
namespace {

constexpr double unreached = __builtin_inf();

}  // namespace

/// Lets a vertex follow all those collected before it, with one edge for each and not for each
/// pair.
class SmithPaths::Chain {
 public:
  explicit Chain(SmithPaths& graph, int hub = -1) : graph_(graph), hub_(hub) {}

  void collect(int vertex) {
    if (hub_ < 0) {
      hub_ = vertex;
      return;
    }
    if (sealed_) {
      graph_.edges_.push_back({hub_, graph_.vertices_});
      hub_ = graph_.vertices_++;
      sealed_ = false;
    }
    graph_.edges_.push_back({vertex, hub_});
  }

  void feed(int vertex) {
    if (hub_ >= 0) graph_.edges_.push_back({hub_, vertex});
    sealed_ = true;
  }

  /// Follows all that has been collected, or is -1.
  int hub() const { return hub_; }

 private:
  SmithPaths& graph_;
  int hub_;
  /// No more may lead to the hub.
  bool sealed_ = true;
};

SmithPaths::SmithPaths(const Problem& problem, std::span<const Placement> placements)
    : problem_(problem), vertices_(count(placements)) {
  for (int from = 0, to = 0; from < count(placements); from = to) {
    while (to < count(placements) && placements[to].track == placements[from].track) ++to;
    track_of_.resize(to, count(tracks_));
    add_track(placements, from, to);
  }
  for (const Placement& placement : placements) {
    const Window& window = problem.windows[placement.window];
    job_.push_back(window.job);
    cost_.push_back(real(window.weight * (placement.start + window.length)));
  }
  own_.resize(vertices_);
  before_.resize(vertices_);
  previous_.resize(vertices_);
}

void SmithPaths::add_junction(std::span<const Placement> placements, std::span<int> ending,
                              std::span<int> starting, Chain& idle) {
  const auto release = [&](int at) { return problem_.windows[placements[at].window].release; };
  const auto rank = [&](int at) { return placements[at].rank; };
  const auto start = [&](int at) { return placements[at].start; };
  Time first_start = end_of_time;
  for (const int at : ending) first_start = std::min(first_start, start(at));

  Chain by_rank(*this);
  int collected = 0;
  int fresh = 0;
  for (const int at : starting) {
    if (start(at) == release(at)) continue;
    for (; collected < count(ending) && rank(ending[collected]) < rank(at); ++collected) {
      by_rank.collect(ending[collected]);
    }
    by_rank.feed(at);
  }
  for (; collected < count(ending); ++collected) by_rank.collect(ending[collected]);
  if (by_rank.hub() >= 0) idle.collect(by_rank.hub());
  for (const int at : starting) {
    if (start(at) == release(at)) {
      idle.feed(at);
    } else if (release(at) > first_start) {
      starting[fresh++] = at;
    }
  }
  if (fresh == 0) return;

  std::sort(starting.begin(), starting.begin() + fresh,
            [&](int a, int b) { return std::pair(release(a), a) < std::pair(release(b), b); });
  // Placements are numbered in the order of their starts.
  std::sort(ending.begin(), ending.end());
  Chain by_start(*this);
  collected = 0;
  for (const int at : starting.first(fresh)) {
    for (; collected < count(ending) && start(ending[collected]) < release(at); ++collected) {
      by_start.collect(ending[collected]);
    }
    by_start.feed(at);
  }
}

void SmithPaths::add_track(std::span<const Placement> placements, int from, int to) {
  // Nothing follows a job of no length on its track.
  const bool timeless = problem_.windows[placements[from].window].length == 0;
  std::vector<std::tuple<Time, int, int>> ends;
  for (int at = from; at < to; ++at) {
    const Time end = placements[at].start + problem_.windows[placements[at].window].length;
    ends.emplace_back(timeless ? end_of_time : end, placements[at].rank, at);
  }
  std::sort(ends.begin(), ends.end());

  const int source = vertices_++;
  Chain idle(*this, source);
  std::vector<int> ending;
  std::vector<int> starting;
  for (int started = from, ended = 0; ended < count(ends);) {
    const Time next_start = started < to ? placements[started].start : end_of_time;
    const Time now = std::min(next_start, std::get<0>(ends[ended]));
    ending.clear();
    starting.clear();
    for (; ended < count(ends) && std::get<0>(ends[ended]) == now; ++ended) {
      ending.push_back(std::get<2>(ends[ended]));
    }
    while (started < to && placements[started].start == now) starting.push_back(started++);
    add_junction(placements, ending, starting, idle);
  }
  tracks_.push_back({source, idle.hub(), problem_.unrelated || timeless ? 1 : problem_.machines});
}

double SmithPaths::solve(std::span<const double> job_prices, std::span<double> slope) {
  for (int at = 0; at < count(job_); ++at) own_[at] = cost_[at] - job_prices[job_[at]];
  std::fill(before_.begin(), before_.end(), unreached);
  for (const Track& track : tracks_) before_[track.source] = 0;
  for (const Edge& edge : edges_) {
    const double cost = before_[edge.from] + own_[edge.from];
    const double known = before_[edge.to];
    // Without a branch, which could not be predicted.
    previous_[edge.to] += static_cast<int>(cost < known) * (edge.from - previous_[edge.to]);
    before_[edge.to] = std::min(known, cost);
  }

  double bound = 0;
  double magnitude = 0;
  for (int job = 0; job < problem_.jobs; ++job) {
    bound += job_prices[job];
    magnitude += std::abs(job_prices[job]);
    slope[job] = 1;
  }
  taken_.clear();
  for (const Track& track : tracks_) {
    bound += before_[track.sink] * track.machines;
    magnitude -= before_[track.sink] * track.machines;
    for (int vertex = track.sink; vertex != track.source; vertex = previous_[vertex]) {
      if (vertex >= count(job_)) continue;
      taken_.push_back(vertex);
      slope[job_[vertex]] -= track.machines;
    }
  }
  // Rounding keeps order, so only the sums along a real schedule's paths can mislead: one for each
  // job, of numbers no larger than its value and the prices.
  return bound - (magnitude + std::abs(bound)) * 1e-14 * (problem_.jobs + problem_.machines);
}

std::vector<double> SmithPaths::bounds_through(std::span<const double> job_prices) {
  std::vector<double> slope(problem_.jobs);
  const double bound = solve(job_prices, slope);
  std::vector<double> after(vertices_, unreached);
  for (const Track& track : tracks_) after[track.sink] = 0;
  for (auto edge = edges_.rbegin(); edge != edges_.rend(); ++edge) {
    after[edge->from] = std::min(after[edge->from], own_[edge->to] + after[edge->to]);
  }
  std::vector<double> through;
  for (int at = 0; at < count(job_); ++at) {
    const double detour = before_[at] + own_[at] + after[at] - before_[tracks_[track_of_[at]].sink];
    through.push_back(bound + detour * (1 - 1e-9));
  }
  return through;
}

}  // namespace slotwise::completion::anytime
