// What a run's relaxations share: the pools, and the best prices so far. `Search::shared` holds it.
#pragma once

#include <memory>
#include <optional>
#include <string_view>

#include "search/bounds/heads_tails.hpp"
#include "search/bounds/linked_jobs.hpp"
#include "search/method.hpp"

namespace slotwise::bounds {

class BestPrices {
 public:
  /// Takes a pass or two over the windows, even if time is up.
  explicit BestPrices(search::Search& search);

  /// About the work of making it, or nothing if the pools would be too large.
  static std::optional<Work> work_for(const search::Search& search);

  const HeadsAndTails& jobs() { return search_.shared<HeadsAndTails>(); }
  /// For the schedules whose value is at most `limit`, if there is one.
  std::shared_ptr<const Pools> pools_for(std::optional<Value> limit, bool leads);
  const Pools& pools() const { return *pools_; }
  /// For a goal that is a sum, they are settled. Otherwise only `time` is of use, as a start.
  const Prices& prices() const { return prices_; }

  /// Keeps prices for `pools()` if they are better. Those of linked jobs are settled again as if
  /// there were no links.
  bool offer(const Prices& prices, bool linked, Effort& effort);
  void keep_as_start(const Prices& prices) { prices_.time = prices.time; }
  /// Brings the hints up to date.
  void publish(Effort& effort);

  /// How many times pricing time has run its course. Paths start from what it found.
  int cycles = 0;
  /// Paths have given better prices than that.
  bool paths_lead = false;

  /// Where the volume algorithm stands, for the branch and bounds that go on from it.
  struct Progress {
    /// Of the `even_grids`.
    Time width = 0;
    bool at_finest = false;
    std::optional<Links> links;
    /// Only with links.
    std::vector<double> multipliers;
  };
  std::optional<Progress> progress;

 private:
  search::Search& search_;
  std::vector<Period> busy_;
  std::vector<Time> free_from_;
  std::shared_ptr<const Pools> pools_;
  Prices prices_;
  double best_total_;
  bool published_ = true;
};

/// Without slack the networks are small, and even a few steps on them beat pricing time by its
/// loads.
bool starts_with_paths(const Instance& instance);

/// Whether a branch and bound could use a `RestBound`.
bool wants_rest_bound(const Pools& pools);

}  // namespace slotwise::bounds
