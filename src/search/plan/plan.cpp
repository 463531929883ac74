// Reading and changing a plan. `plan_prices.cpp` prices the edits, and `plan_openings.cpp` serves
// the compound moves.
#include "search/plan/plan.hpp"

#include <cassert>

#include "search/plan/limit.hpp"
#include "search/tuning/plan.hpp"
#include "support/order.hpp"

namespace slotwise::search {

Plan::Plan(const Modes& all_modes, Random& source)
    : Layout(all_modes, source),
      sums_ends_(modes.losses.sums_ends),
      estimates_are_exact_(!sums_ends_ && !modes.timing.closes()),
      sequences_((modes.instance.shape.zero_lengths ? 2 : 1) *
                 static_cast<std::size_t>(modes.machines)),
      late_visits_(sequences_.size()),
      first_warp_penalty_(modes.unit / modes.mean_length) {
  for (const Mode& mode : modes.all()) has_due_dates_ = has_due_dates_ || mode.due < end_of_time;
  visits_.resize(modes.jobs() + 2 * sequences_.size());
  warp_penalty_.assign(sequences_.size(), first_warp_penalty_);
  for (int sequence = 0; sequence < count(sequences_); ++sequence) {
    Visit* ends = &visits_[modes.jobs() + 2 * sequence];
    sequences_[sequence] = {ends, ends + 1};
  }
}

void Plan::load(const std::vector<Run>& spans) {
  std::vector<std::vector<const Mode*>> orders(sequences_.size());
  for (const int i : sorted_by(indices(count(spans)), [&](int run) { return spans[run].start; })) {
    const Mode& mode = modes.of_run(spans[i]);
    if (spans[i].machine < modes.machines)
      orders[sequence_for(mode, spans[i].machine)].push_back(&mode);
  }

  for (int sequence = 0; sequence < count(orders); ++sequence)
    apply({sequence, 1, 1, orders[sequence]});
  for (const int job : std::vector<int>(missing().jobs())) push_in(job);
}

std::vector<Run> Plan::spans() const {
  std::vector<Run> spans;
  spans.reserve(modes.jobs());
  for (int job = 0; job < modes.jobs(); ++job) {
    const Visit& visit = visits_[job];
    if (mode_of(job) != nullptr)
      spans.push_back({job, visit.mode->window, machine_of(job), visit.start, visit.end});
  }
  return spans;
}

void Plan::adapt_penalties(double tolerated) {
  Solution::adapt_penalties(tolerated);
  // With a limit, warp is all that there is to minimise, and it is best weighed alike everywhere.
  if (searches_by_limit(modes.losses)) return;
  for (int sequence = 0; sequence < count(sequences_); ++sequence) {
    adapt(warp_penalty_[sequence], first_warp_penalty_,
          adaptation(late_visits_[sequence] > 0, tolerated));
  }
  work += 4 * Work{count(sequences_)};
}

/// An edit does not renumber the visits behind it, so this looks around where the job last was.
int Plan::position_of(int job) {
  Visit& visit = visits_[job];
  const std::vector<Visit*>& visits = sequences_[visit.sequence];
  const int seen = std::min(visit.position, count(visits) - 1);
  for (int distance = 0;; ++distance, ++work) {
    assert(distance < count(visits));
    if (seen >= distance && visits[seen - distance] == &visit)
      return visit.position = seen - distance;
    if (seen + distance < count(visits) && visits[seen + distance] == &visit)
      return visit.position = seen + distance;
  }
}

int Plan::position_at(int sequence, Time time) const {
  const std::vector<Visit*>& visits = sequences_[sequence];
  // A binary search without branches. The visit at `low` has ended, or is the first.
  int low = 0;
  for (int size = count(visits) - 1; size > 1; size -= size / 2)
    low += visits[low + size / 2]->end <= time ? size / 2 : 0;
  return low + 1;
}

void Plan::apply(const Splice& splice) {
  lift(splice);
  lay(splice);
}

void Plan::apply(const Splice& first, const Splice& second) {
  assert(first.sequence != second.sequence);
  lift(first);
  lift(second);
  lay(first);
  lay(second);
}

bool Plan::try_splice(const Splice& splice, double tolerance) {
  const bool accepted = price(splice, tolerance) <= tolerance;
  if (accepted) apply(splice);
  return accepted;
}

bool Plan::try_splices(const Splice& first, const Splice& second, double tolerance) {
  const bool accepted = price(first, second, tolerance) <= tolerance;
  if (accepted) apply(first, second);
  return accepted;
}

void Plan::lift(const Splice& splice) {
  assert(0 < splice.from && splice.from <= splice.to && splice.to <= last(splice.sequence));
  for (int position = splice.from; position < splice.to; ++position) {
    Visit& visit = *sequences_[splice.sequence][position];
    energy_ -= energy_of(splice.sequence, visit.changeover, visit.warp, visit.loss);
    score_.loss -= std::exchange(visit.loss, 0);
    visit.changeover = 0;
    set_warp(visit, 0);
    unbook(visit.job, splice.sequence);
  }
}

void Plan::lay(const Splice& splice) {
  std::vector<Visit*>& visits = sequences_[splice.sequence];
  const int to = splice.from + count(splice.modes);
  if (to < splice.to) visits.erase(visits.begin() + to, visits.begin() + splice.to);
  if (to > splice.to) visits.insert(visits.begin() + splice.to, to - splice.to, nullptr);
  int position = splice.from;
  for (const Mode* mode : splice.modes) {
    Visit& visit = visits_[mode->job];
    visit.kind = mode->kind;
    visit.job = mode->job;
    visit.mode = mode;
    visit.due = mode->due;
    visit.own_latest = own_latest(*mode, splice.sequence);
    visit.sequence = splice.sequence;
    visit.position = position;
    visits[position++] = &visit;
    book(*mode, splice.sequence);
  }
  const int settled = retime_forward(splice.sequence, splice.from, to);
  retime_backward(splice.sequence, splice.from, sums_ends_ ? settled : to);
  work += 40 + 14 * (to + splice.to - 2 * splice.from) + (to == splice.to ? 0 : count(visits) / 16);
}

void Plan::set_warp(Visit& visit, Time warp) {
  if ((warp > 0) != (visit.warp > 0)) {
    late_visits_[visit.sequence] += warp > 0 ? 1 : -1;
    late_.set(visit.job, warp > 0);
  }
  visit.warp = warp;
}

/// Times the visits at [from, to), and those behind them as far as they change. Returns where that
/// ends.
int Plan::retime_forward(int sequence, int from, int to) {
  const std::vector<Visit*>& visits = sequences_[sequence];
  Time changeovers = 0;
  Time warp = 0;
  Value loss = 0;
  int position = from;
  for (bool settled = false; position < last(sequence) && !settled; ++position) {
    const Visit& before = *visits[position - 1];
    Visit& visit = *visits[position];
    const Timed timed =
        time_after(before.end, before.kind, *visit.mode, visit.own_latest, sequence);
    settled = position >= to && timed.period.end == visit.end;
    changeovers += timed.changeover - std::exchange(visit.changeover, timed.changeover);
    warp += timed.warp - visit.warp;
    set_warp(visit, timed.warp);
    visit.start = timed.period.start;
    visit.end = timed.period.end;
    loss -= visit.loss;
    loss += visit.loss = loss_at(*visit.mode, visit.end);
    if (has_due_dates_) tardy_.set(visit.job, visit.loss > 0);
  }
  score_.loss += loss;
  energy_ += energy_of(sequence, changeovers, warp, loss);
  work += (position - from) * (modes.timing.closes() ? 25 : 6);
  return position;
}

/// Updates what the visits before `to` know of those behind them, down to `from` and on as far as
/// that changes.
void Plan::retime_backward(int sequence, int from, int to) {
  if (sequence >= modes.machines) {
    for (int position = from; position < to; ++position) {
      Visit& visit = *sequences_[sequence][position];
      visit.latest = end_of_time;
      visit.slope = 0;
    }
    return;
  }
  const std::vector<Visit*>& visits = sequences_[sequence];
  int position = to - 1;
  for (bool settled = false; position > 0 && !settled; --position) {
    Visit& visit = *visits[position];
    const Visit& next = *visits[position + 1];
    const Mode& mode = *visit.mode;
    settled = position < from;
    if (sums_ends_) {
      const bool pushes = next.job != no_job && visit.end + next.changeover == next.start &&
                          next.start < next.own_latest;
      const double slope =
          real(modes.losses.of_job(mode, visit.end + 1) - visit.loss) + (pushes ? next.slope : 0);
      const Time busy_until = pushes ? next.busy_until : visit.end;
      settled = settled && slope == visit.slope && busy_until == visit.busy_until;
      visit.slope = slope;
      visit.busy_until = busy_until;
    } else {
      const Time start = modes.timing.latest_start(mode, sequence, next.latest - next.changeover);
      const Time latest = std::max(mode.release, std::min(start, visit.own_latest));
      settled = settled && latest == visit.latest;
      visit.latest = latest;
    }
  }
  work += (to - position) * (modes.timing.closes() && !sums_ends_ ? 22 : 4);
}

}  // namespace slotwise::search
