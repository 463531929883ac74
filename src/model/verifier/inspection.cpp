#include "model/verifier/inspection.hpp"

#include <algorithm>
#include <tuple>

namespace slotwise::verifier {

Inspection::Inspection(const Instance& instance, const Schedule& schedule)
    : instance(instance),
      units(instance.units),
      edges(schedule.edges),
      runs(schedule.runs),
      progress(instance.jobs.size()) {
  std::sort(runs.begin(), runs.end(), [](const Run& a, const Run& b) {
    if (a.start != b.start) return a.start < b.start;
    return std::tie(a.end, a.job, a.machine) < std::tie(b.end, b.job, b.machine);
  });
  by_machine_.reserve(runs.size());
  for (const Run& run : runs) {
    Progress& job = progress[run.job];
    if (job.first == nullptr) job.first = &run;
    job.end = run.end;
    if (job.first == &run || instance.preemptive || instance.resumable)
      job.done += run.end - run.start;
    if (run.end > run.start) by_machine_.push_back(run);
  }
  const auto by_machine = [](const Run& a, const Run& b) { return a.machine < b.machine; };
  if (!std::is_sorted(by_machine_.begin(), by_machine_.end(), by_machine))
    std::stable_sort(by_machine_.begin(), by_machine_.end(), by_machine);
  for (int from = 0, to = 0; from < count(by_machine_); from = to) {
    while (to < count(by_machine_) && by_machine_[to].machine == by_machine_[from].machine) ++to;
    lanes.emplace_back(&by_machine_[from], to - from);
  }
}

void Inspection::object(std::string problem) {
  constexpr int most_problems = 100;
  if (count(problems) < most_problems) problems.push_back(std::move(problem));
}

}  // namespace slotwise::verifier
