// What an edit of a plan would change in the energy.
#include "search/plan/plan.hpp"

namespace slotwise::search {

/// Up to the tail.
Plan::Walk Plan::walk_through(const Splice& splice) {
  const int sequence = splice.sequence;
  const Visit& before = at(sequence, splice.from - 1);
  Walk walk{sequence, before.end, before.kind};
  Time changeovers = 0;
  Time warp = 0;
  Value loss = 0;
  for (int position = splice.from; position < splice.to; ++position) {
    const Visit& visit = at(sequence, position);
    walk.energy += worth(*visit.mode);
    changeovers -= visit.changeover;
    warp -= visit.warp;
    loss -= visit.loss;
  }
  for (const Mode* mode : splice.modes) {
    const Timed timed =
        time_after(walk.end, walk.kind, *mode, own_latest(*mode, sequence), sequence);
    walk.end = timed.period.end;
    walk.kind = mode->kind;
    walk.energy -= worth(*mode);
    changeovers += timed.changeover;
    warp += timed.warp;
    loss += loss_at(*mode, walk.end);
  }
  walk.energy += energy_of(sequence, changeovers, warp, loss);
  work +=
      12 + 2 * (splice.to - splice.from) + (modes.timing.closes() ? 40 : 6) * count(splice.modes);
  return walk;
}

double Plan::price_budgets(const Splice& first, const Splice* second) const {
  const auto more = [&](const Splice& splice) {
    Cost sum = 0;
    for (int position = splice.from; position < splice.to; ++position)
      sum -= at(splice.sequence, position).mode->cost;
    for (const Mode* mode : splice.modes) sum += mode->cost;
    return sum;
  };
  if (second == nullptr) return price_spending(first.sequence, more(first));
  if (account(first.sequence) == account(second->sequence))
    return price_spending(first.sequence, more(first) + more(*second));
  return price_spending(first.sequence, more(first)) +
         price_spending(second->sequence, more(*second));
}

/// For the tail to follow the walk, in constant time. Without closed time this is exact for warp,
/// and a lower bound for a loss that is convex in the end.
inline double Plan::estimate_tail(const Walk& walk, Cut tail) const {
  const Visit& next = at(tail.sequence, tail.position);
  if (next.job == no_job || tail.sequence >= modes.machines) return 0;
  const Time changeover = modes.timing.changeover(walk.kind, next.kind);
  const Time ready = walk.end + changeover;
  const Time was_ready = at(tail.sequence, tail.position - 1).end + next.changeover;
  if (!sums_ends_) {
    return modes.changeover_energy * real(changeover - next.changeover) +
           warp_penalty_[walk.sequence] * real(std::max<Time>(0, ready - next.latest)) -
           warp_penalty_[tail.sequence] * real(std::max<Time>(0, was_ready - next.latest));
  }
  // The slopes know nothing of warp that may go, or of a shift that a job may now fit into.
  if (ready < was_ready && (late_visits_[tail.sequence] > 0 || modes.timing.closes()))
    return -infinite_energy;
  const Time start = std::min(std::max(ready, next.mode->release), next.own_latest);
  return next.slope *
         real(modes.timing.closes() ? std::max<Time>(0, start - next.start) : start - next.start);
}

/// The walk's energy with the exact change along the tail.
double Plan::follow_tail(Walk walk, Cut tail, double limit) {
  if (tail.sequence >= modes.machines) return walk.energy;
  int position = tail.position;
  for (; position < last(tail.sequence); ++position) {
    const Visit& visit = at(tail.sequence, position);
    const Timed timed =
        time_after(walk.end, walk.kind, *visit.mode, visit.own_latest, walk.sequence);
    walk.end = timed.period.end;
    walk.kind = visit.kind;
    walk.energy += energy_of(walk.sequence, timed.changeover - visit.changeover,
                             timed.warp - visit.warp, loss_at(*visit.mode, walk.end) - visit.loss);
    // A delay can only add to the energy further on.
    if (walk.end == visit.end || (walk.end > visit.end && walk.energy > limit)) break;
    if (!sums_ends_ && std::max(timed.period.start, visit.start) <= visit.latest &&
        late_visits_[tail.sequence] == 0)
      break;
  }
  work += (position - tail.position + 1) * (modes.timing.closes() ? 25 : 6);
  return walk.energy;
}

double Plan::price(const Splice& splice, double limit) {
  Walk walk = walk_through(splice);
  if (has_budget()) walk.energy += price_budgets(splice, nullptr);
  const Cut tail{splice.sequence, splice.to};
  const double estimate = walk.energy + estimate_tail(walk, tail);
  return estimates_are_exact_ || estimate > limit ? estimate : follow_tail(walk, tail, limit);
}

double Plan::price(const Splice& first, const Splice& second, double limit) {
  Walk walk = walk_through(first);
  if (has_budget()) walk.energy += price_budgets(first, &second);
  return price_ends(walk, {first.sequence, first.to}, walk_through(second),
                    {second.sequence, second.to}, limit);
}

double Plan::price_tails(Cut first, Cut second, double limit) {
  const auto walk_to = [&](Cut cut) {
    const Visit& before = at(cut.sequence, cut.position - 1);
    return Walk{cut.sequence, before.end, before.kind};
  };
  work += 20;
  return price_ends(walk_to(first), second, walk_to(second), first, limit);
}

double Plan::price_ends(const Walk& first, Cut first_tail, const Walk& second, Cut second_tail,
                        double limit) {
  const double least_first = first.energy + estimate_tail(first, first_tail);
  const double least_second = second.energy + estimate_tail(second, second_tail);
  if (estimates_are_exact_ || least_first + least_second > limit) return least_first + least_second;
  // The one that may gain goes first, so that the other can be given up early.
  if (least_first <= least_second) {
    const double energy = follow_tail(first, first_tail, limit - least_second);
    if (energy + least_second > limit) return infinite_energy;
    return energy + follow_tail(second, second_tail, limit - energy);
  }
  const double energy = follow_tail(second, second_tail, limit - least_first);
  if (energy + least_first > limit) return infinite_energy;
  return energy + follow_tail(first, first_tail, limit - energy);
}

/// Lets the visits at [from, to) follow the walk. The first is timed, and the rest shift with it.
/// Returns the shift.
inline Time Plan::estimate_stretch(Walk& walk, int from, int to) const {
  if (from == to) return 0;
  const Visit& first = at(walk.sequence, from);
  const Visit& final = at(walk.sequence, to - 1);
  const Visit& next = at(walk.sequence, to);
  const Mode& mode = *first.mode;
  const Time ready = walk.end + modes.timing.changeover(walk.kind, first.kind);
  const Time shift = std::max(ready, mode.release) - first.start;
  if (to == from + 1) {
    walk.energy += real(modes.losses.of_job(mode, first.end + shift) - first.loss);
  } else {
    const bool goes_on = next.job != no_job && next.busy_until == first.busy_until;
    walk.energy += (first.slope - (goes_on ? next.slope : 0)) * real(shift);
  }
  walk.end = final.end + (final.busy_until == first.busy_until ? shift : 0);
  walk.kind = final.kind;
  return shift;
}

/// Adds what the slopes miss, for the visits at [from, to) that shift across their due dates.
inline double Plan::add_bends(int sequence, int from, int to, Time shift, double energy,
                              double limit) {
  const Visit* const* visits = sequences_[sequence].data();
  const Time busy_until = visits[from]->busy_until;
  int at = from;
  for (; at < to && energy <= limit && visits[at]->busy_until == busy_until; ++at) {
    const Visit& visit = *visits[at];
    if ((visit.end < visit.due) == (visit.end + shift < visit.due)) continue;
    const double slope = visit.slope - (visit.end < busy_until ? visits[at + 1]->slope : 0);
    energy += real(modes.losses.of_job(*visit.mode, visit.end + shift) - visit.loss) -
              slope * real(shift);
    work += 8;
  }
  work += 4 + 2 * (at - from);
  return energy;
}

double Plan::estimate(const Exchange& exchange, double limit) {
  const auto [sequence, a, b, c, d, reverses] = exchange;
  const Visit* const* visits = sequences_[sequence].data();
  if (sums_ends_) {
    Walk walk{sequence, visits[a - 1]->end, visits[a - 1]->kind};
    const Time advance = estimate_stretch(walk, c, d);
    const Time middle = estimate_stretch(walk, b, c);
    const Time delay = estimate_stretch(walk, a, b);
    double energy = walk.energy + estimate_tail(walk, {sequence, d});
    work += 18;
    if (energy > limit || !has_due_dates_) return energy;
    if (b - a > 1) energy = add_bends(sequence, a, b, delay, energy, limit);
    if (d - c > 1) energy = add_bends(sequence, c, d, advance, energy, limit);
    if (c - b > 1) energy = add_bends(sequence, b, c, middle, energy, limit);
    const Visit& next = *visits[d];
    if (next.job == no_job) return energy;
    const Time ready = walk.end + modes.timing.changeover(walk.kind, next.kind);
    const Time shift = std::max(ready, next.mode->release) - next.start;
    return shift == 0 ? energy : add_bends(sequence, d, last(sequence), shift, energy, limit);
  }
  const auto link = [&](int from, int to) {
    return modes.timing.changeover(visits[from]->kind, visits[to]->kind);
  };
  Time change = -visits[a]->changeover - visits[d]->changeover;
  if (reverses) {
    change += link(a - 1, d - 1) + link(a, d);
  } else {
    change += link(a - 1, c) + link(b - 1, d) - visits[c]->changeover;
    change += b == c ? link(d - 1, a) : link(d - 1, b) + link(c - 1, a) - visits[b]->changeover;
  }
  work += 6;
  return modes.changeover_energy * real(change);
}

}  // namespace slotwise::search
