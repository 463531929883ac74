// Putting single jobs into a plan and taking them out again.
#include <array>

#include "search/plan/plan.hpp"
#include "search/tuning/plan.hpp"

namespace slotwise::search {

void Plan::push_in(int job) {
  if (modes.of(job).empty()) return;
  std::array<const Mode*, 1> best_mode{};
  Splice best;
  double least = infinite_energy;
  for (int tries = 0; tries < tuning::plan::push_in_tries; ++tries) {
    const std::array mode{&modes.draw(job, random)};
    const int sequence = sequence_for(*mode[0], modes.draw_machine(*mode[0], random));
    const Time first = mode[0]->release;
    const Time until = std::min(mode[0]->latest_start(), at(sequence, last(sequence) - 1).end);
    const int position = position_at(sequence, random.between(first, std::max(first, until)));
    const double energy = price({sequence, position, position, mode}, least);
    if (energy >= least) continue;
    least = energy;
    best_mode = mode;
    best = {sequence, position, position, best_mode};
  }
  apply(best);
}

void Plan::find_opening(const Mode& mode, int machine, bool may_eject, double noise,
                        Opening& best) {
  const double own = -worth(mode);
  work += 6;
  if (mode.length == 0) {
    if (own < best.energy) best = {&mode, machine, 1, {}, own};
    return;
  }
  const Timing& timing = modes.timing;
  const std::vector<Visit*>& visits = sequences_[machine];
  const int final = last(machine);
  const Time latest = own_latest(mode, machine);
  int position = position_at(machine, mode.release);
  // Of a wider window, a random stretch is searched.
  if (const int far = position + tuning::plan::most_positions;
      far < final && visits[far]->end <= latest)
    position += random.below(std::max(1, position_at(machine, latest) - far + 2));
  const int stop = std::min(final, position + tuning::plan::most_positions - 1);
  int best_from = 0;
  int best_to = 0;
  work += 20;
  for (; position <= stop && visits[position - 1]->end <= latest; ++position) {
    const Visit& before = *visits[position - 1];
    // Most positions fail this quick test.
    work += 2;
    if (!may_eject && std::max(before.end, mode.release) + mode.length > visits[position]->latest)
      continue;
    const Timed timed = time_after(before.end, before.kind, mode, latest, machine);
    work += timing.closes() ? 30 : 8;
    if (timed.warp > 0) continue;
    double energy = own + modes.changeover_energy * real(timed.changeover);
    int to = position;
    for (;; ++to, work += 4) {
      const Visit& next = *visits[to];
      const Time changeover = timing.changeover(mode.kind, next.kind);
      if (timed.period.end + changeover <= next.latest) {
        energy += modes.changeover_energy * real(changeover - next.changeover);
        break;
      }
      energy += worth(*next.mode) - modes.changeover_energy * real(next.changeover);
      if (!may_eject || energy >= best.energy || has_entered(next.job)) {
        energy = infinite_energy;
        break;
      }
    }
    if (energy >= best.energy) continue;
    energy += noise * random.fraction();
    if (energy >= best.energy) continue;
    best.energy = energy;
    best_from = position;
    best_to = to;
  }
  if (best_from == 0) return;
  best.mode = &mode;
  best.machine = machine;
  best.spot = best_from;
  best.room =
      real(timing.changeover(visits[best_from - 1]->kind, mode.kind) + mode.length +
           timing.changeover(mode.kind, visits[best_to]->kind) - visits[best_to]->changeover);
  best.victims.clear();
  for (position = best_from; position < best_to; ++position)
    best.victims.push_back(visits[position]->job);
}

void Plan::put_in(const Opening& opening) {
  const auto from = static_cast<int>(opening.spot);
  edit({sequence_for(*opening.mode, opening.machine), from, from + count(opening.victims),
        std::span(&opening.mode, 1)});
}

void Plan::take_out(int job) {
  const int position = position_of(job);
  edit({visits_[job].sequence, position, position + 1, {}});
}

void Plan::edit(const Splice& splice) {
  undos_.push_back(
      {splice.sequence, splice.from, splice.from + count(splice.modes), count(undone_modes_)});
  for (int position = splice.from; position < splice.to; ++position)
    undone_modes_.push_back(at(splice.sequence, position).mode);
  apply(splice);
}

void Plan::undo() {
  for (; !undos_.empty(); undos_.pop_back()) {
    const Undo& step = undos_.back();
    apply({step.sequence, step.from, step.to, std::span(undone_modes_).subspan(step.first_mode)});
    undone_modes_.resize(step.first_mode);
  }
}

void Plan::forget_edits() {
  undos_.clear();
  undone_modes_.clear();
}

int Plan::draw_job_on(int machine) {
  if (count(sequences_) > modes.machines && random.chance(0.5)) machine += modes.machines;
  return last(machine) == 1 ? no_job : at(machine, 1 + random.below(last(machine) - 1)).job;
}

void Plan::add_jobs_around(int machine, Time time, int most, std::vector<int>& jobs) {
  const int size = std::min(most, last(machine) - 1);
  const int from =
      std::clamp(position_at(machine, time) - random.below(most), 1, last(machine) - size);
  for (int position = from; position < from + size; ++position)
    jobs.push_back(at(machine, position).job);
  work += 20;
}

}  // namespace slotwise::search
