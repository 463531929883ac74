#include "search/plan/priorities.hpp"

#include <limits>

#include "model/precedence.hpp"
#include "search/plan/flat_rates.hpp"
#include "search/tuning/plan.hpp"

namespace slotwise::search {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

/// For objectives with deadlines.
void rank_windows(const Instance& instance, Rule rule, Priorities& priorities) {
  const FlatRates rates(instance);
  double width = 1;
  for (const Window& window : instance.windows) width += real(window.deadline - window.release);
  // A job that can wait for a typical window's width may give way to one that is this much dearer.
  const double haste = tuning::plan::haste * count(instance.windows) / width;
  // Money that is spent on a poor job is gone, whereas idle time cannot be saved up.
  const double dearest = rule == Rule::urgency ? 1 : rates.cost > 0 ? 1.05 : tuning::plan::dearest;
  double room = 0;
  double weight = 1e-9;
  for (const Window& window : instance.windows) {
    room += rates.room_taken(window);
    weight += real(window.weight);
  }
  for (int job = 0; job < count(instance.jobs); ++job) {
    Time latest = 0;
    for (const Window& window : instance.windows_of(job))
      latest = std::max(latest, rule == Rule::urgency ? window.latest_start() : window.deadline);
    const bool fixed =
        instance.jobs[job].window_count == 1 && instance.windows_of(job)[0].slack() == 0;
    if (instance.must_run(job))
      priorities.passes[job] =
          fixed && chooses_jobs(instance.objective) ? Pass::fixed : Pass::bound;
    for (const Window& window : instance.windows_of(job)) {
      const double own = real(window.weight) + 1e-9;
      const double dearness = rates.charge(window) / own;
      double rank = real(window.deadline);
      if (rule == Rule::density) {
        rank = (rates.time + rates.cost > 0
                    ? dearness
                    : rates.room_taken(window) / own * weight / (room + 1e-9)) +
               haste * real(window.latest_start());
      }
      if (dearness > dearest) rank = never;
      priorities.ranks.push_back(instance.must_run(job) ? real(latest) : rank);
    }
  }
}

/// For objectives that value ends. A job inherits urgency or density from those that wait for it.
void rank_jobs(const Losses& losses, Rule rule, Priorities& priorities) {
  const Instance& instance = losses.instance;
  const Neighbours later = successors(instance);
  const std::vector<int> order = topological_order(instance);
  struct Chain {
    double latest_start = 0;
    double weight = 0;
    double length = 0;
  };
  std::vector<Chain> chains(order.size());
  priorities.ranks.resize(instance.windows.size());
  for (auto at = order.rbegin(); at != order.rend(); ++at) {
    const int job = *at;
    const std::span<const Window> windows = instance.windows_of(job);
    const Window& best = *std::min_element(windows.begin(), windows.end(),
                                           [](auto& a, auto& b) { return a.length < b.length; });
    const bool pinned = instance.jobs[job].pin.start.has_value();
    Pass& pass = priorities.passes[job];
    for (const int next : later(job)) {
      if (priorities.passes[next] != Pass::rest) pass = Pass::bound;
    }
    const Chain own{0, real(losses.slope(best, instance.horizon)), real(best.length) + 1e-9};
    Chain& chain = chains[job] = own;
    double due = real(std::min(best.due, pinned ? best.deadline : instance.horizon));
    for (const int next : later(job)) {
      const Chain& rest = chains[next];
      if (pass == Pass::rest || priorities.passes[next] != Pass::rest)
        due = std::min(due, rest.latest_start);
      if ((own.weight + rest.weight) * chain.length > chain.weight * (own.length + rest.length))
        chain = {0, own.weight + rest.weight, own.length + rest.length};
    }
    chain.latest_start = due - own.length;
    if (pinned) pass = Pass::fixed;
    const double urgency = best.due < end_of_time ? due : chain.latest_start;
    std::fill_n(
        priorities.ranks.begin() + instance.jobs[job].first_window, windows.size(),
        rule == Rule::urgency || pass != Pass::rest ? urgency : -chain.weight / chain.length);
  }
}

}  // namespace

Priorities::Priorities(const Losses& losses, Rule rule)
    : passes(losses.instance.jobs.size(), Pass::rest) {
  values_ends(losses.instance.objective) ? rank_jobs(losses, rule, *this)
                                         : rank_windows(losses.instance, rule, *this);
}

}  // namespace slotwise::search
