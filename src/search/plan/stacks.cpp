#include "search/plan/stacks.hpp"

#include "search/tuning/plan.hpp"
#include "support/order.hpp"

namespace slotwise::search {

Stacks::Stacks(const Modes& all_modes, Random& source)
    : Layout(all_modes, source), blocks_(modes.jobs()), machines_(modes.machines) {}

void Stacks::load(const std::vector<Run>& spans) {
  for (const int i : sorted_by(indices(count(spans)), [&](int run) { return spans[run].start; })) {
    const Run& span = spans[i];
    const Mode& mode = modes.of_run(span);
    const Period period = modes.timing.earliest(mode, span.machine, span.start);
    find_overloads(machines_[span.machine], period.start, period.end, height_of(mode));
    if (overloads_.empty() && period.end <= mode.deadline) add(mode, span.machine, period.start);
  }
}

std::vector<Run> Stacks::spans() const {
  std::vector<Run> spans;
  for (int job = 0; job < modes.jobs(); ++job) {
    const Block& block = blocks_[job];
    if (const Mode* mode = mode_of(job))
      spans.push_back({job, mode->window, block.machine, block.start, block.end});
  }
  return spans;
}

int Stacks::step_at(const Machine& machine, Time time) {
  const auto after = std::partition_point(machine.steps.begin(), machine.steps.end(),
                                          [&](const Step& step) { return step.begin <= time; });
  return static_cast<int>(after - machine.steps.begin()) - 1;
}

std::vector<int>::const_iterator Stacks::starting_from(const Machine& machine, Time time) const {
  return std::partition_point(machine.jobs.begin(), machine.jobs.end(),
                              [&](int job) { return blocks_[job].start < time; });
}

void Stacks::add(const Mode& mode, int machine, Time start) {
  Machine& here = machines_[machine];
  const Block& block = blocks_[mode.job] = {start, start + mode.length, height_of(mode), machine};
  here.jobs.insert(starting_from(here, start + 1), mode.job);
  here.longest = std::max(here.longest, mode.length);
  add_load(block, block.height);
  book(mode, machine);
}

void Stacks::remove(int job) {
  const Block& block = blocks_[job];
  Machine& here = machines_[block.machine];
  here.jobs.erase(std::find(starting_from(here, block.start), here.jobs.cend(), job));
  add_load(block, -block.height);
  unbook(job, block.machine);
}

void Stacks::add_load(const Block& block, Height height) {
  if (height == 0) return;
  Machine& machine = machines_[block.machine];
  std::vector<Step>& steps = machine.steps;
  const auto split = [&](Time time) {
    const int at = step_at(machine, time);
    if (steps[at].begin == time) return at;
    steps.insert(steps.begin() + at + 1, {time, steps[at].load, 0});
    return at + 1;
  };
  const int first = split(block.start);
  const int end = split(block.end);
  for (int at = first; at < end; ++at) steps[at].load += height;
  for (const int at : {end, first}) {
    steps[at].edges += height > 0 ? 1 : -1;
    if (steps[at].edges == 0) steps.erase(steps.begin() + at);
  }
  work += 110 + end - first + (count(steps) - first) / 2;
}

void Stacks::put_in(const Opening& opening) {
  for (const int victim : opening.victims) take_out(victim);
  add(*opening.mode, opening.machine, opening.spot);
  edits_.push_back({opening.mode, {}, true});
}

void Stacks::take_out(int job) {
  edits_.push_back({mode_of(job), blocks_[job], false});
  remove(job);
}

void Stacks::undo() {
  for (; !edits_.empty(); edits_.pop_back()) {
    const Edit& edit = edits_.back();
    edit.added ? remove(edit.mode->job) : add(*edit.mode, edit.block.machine, edit.block.start);
  }
}

int Stacks::draw_job_on(int machine) {
  const std::vector<int>& jobs = machines_[machine].jobs;
  return jobs.empty() ? no_job : jobs[random.below(count(jobs))];
}

void Stacks::add_jobs_around(int machine, Time time, int most, std::vector<int>& jobs) {
  const Machine& here = machines_[machine];
  const int size = std::min(most, count(here.jobs));
  const auto next = static_cast<int>(starting_from(here, time) - here.jobs.begin());
  const auto from =
      here.jobs.begin() + std::clamp(next - random.below(most), 0, count(here.jobs) - size);
  jobs.insert(jobs.end(), from, from + size);
  work += 30;
}

}  // namespace slotwise::search
