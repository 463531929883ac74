#include "search/plan/priorities.hpp"

#include <limits>

#include "model/precedence.hpp"
#include "search/tuning/plan.hpp"

namespace slotwise::search {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

/// For objectives with deadlines.
void rank_windows(const Instance& instance, const Hints& hints, Rule rule, Priorities& priorities) {
  double width = 1;
  double length = 1e-9;
  double weight = 1e-9;
  for (const Window& window : instance.windows) {
    width += real(window.deadline - window.release);
    length += real(window.length);
    weight += real(window.weight);
  }
  // A job that can wait for a typical window's width may give way to one that is this much dearer.
  const double haste = tuning::plan::haste * count(instance.windows) / width;
  // Money that is spent on a poor job is gone, whereas idle time cannot be saved up.
  const double dearest =
      rule == Rule::urgency || instance.shape.budget ? 1.001 : tuning::plan::dearest;
  const bool charged = std::any_of(hints.charges.begin(), hints.charges.end(),
                                   [](double charge) { return charge > 0; });
  for (int job = 0; job < count(instance.jobs); ++job) {
    const Job& own = instance.jobs[job];
    Time latest = 0;
    for (const Window& window : instance.windows_of(job))
      latest = std::max(latest, rule == Rule::urgency ? window.latest_start() : window.deadline);
    if (instance.must_run(job)) {
      const bool fixed =
          own.required && own.window_count == 1 && instance.windows_of(job)[0].slack() == 0;
      priorities.passes[job] =
          fixed && chooses_jobs(instance.objective) ? Pass::fixed : Pass::bound;
      priorities.ranks.resize(own.end_window(), real(latest));
      continue;
    }
    for (int index = own.first_window; index < own.end_window(); ++index) {
      const Window& window = instance.windows[index];
      const double charge = charged ? hints.charges[index] : real(window.length) * weight / length;
      const double dearness = charge / (real(window.weight) + 1e-9);
      const double rank = rule == Rule::urgency ? real(window.deadline)
                                                : dearness + haste * real(window.latest_start());
      priorities.ranks.push_back(charged && dearness > dearest ? never : rank);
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

/// A job keeps only its window with the largest share.
void follow_relaxation(const Instance& instance, const Hints& hints, Priorities& priorities) {
  for (int job = 0; job < count(instance.jobs); ++job) {
    const Job& own = instance.jobs[job];
    int best = own.first_window;
    for (int index = best; index < own.end_window() && !hints.shares.empty(); ++index) {
      if (hints.shares[index] > hints.shares[best]) best = index;
    }
    const bool is_free = priorities.passes[job] == Pass::rest;
    const double middle = std::clamp(hints.middles[job], 0.0, real(instance.horizon));
    priorities.delays.push_back(is_free ? Time{middle} - instance.windows[best].length / 2 : 0);
    for (int index = own.first_window; index < own.end_window() && is_free; ++index) {
      priorities.ranks[index] = middle;
      if (index != best && !hints.shares.empty()) priorities.ranks[index] = never;
    }
  }
}

}  // namespace

Priorities::Priorities(const Losses& losses, const Hints& hints, Rule rule)
    : passes(losses.instance.jobs.size(), Pass::rest) {
  values_ends(losses.instance.objective) ? rank_jobs(losses, rule, *this)
                                         : rank_windows(losses.instance, hints, rule, *this);
  if (rule == Rule::relaxation) follow_relaxation(losses.instance, hints, *this);
}

}  // namespace slotwise::search
