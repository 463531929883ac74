#include "search/moves/move.hpp"

namespace slotwise::search {

Move restore_in_plan(Plan& plan) {
  return [&plan](double tolerance) {
    plan.work += 20;
    if (plan.displaced().empty()) return false;
    const int job = plan.displaced().draw(plan.random);
    const Mode* anchor = plan.modes.anchor(job);
    const int sequence = plan.sequence_for(*anchor, anchor->machine);
    const std::span modes(&anchor, 1);
    const bool placed = plan.mode_of(job) != nullptr;
    if (placed && plan.visit_of(job).sequence == sequence && plan.random.chance(0.7)) {
      const int position = plan.position_of(job);
      return plan.try_splice({sequence, position, position + 1, modes}, tolerance);
    }
    plan.begin();
    if (placed) plan.take_out(job);
    const int position = plan.position_at(sequence, anchor->release);
    if (plan.try_splice({sequence, position, position, modes}, tolerance - plan.energy()))
      return true;
    plan.undo();
    return false;
  };
}

Move restore_in_list(JobList& list) {
  return [&list, edit = ListEdit()](double tolerance) mutable {
    list.work += 20;
    if (list.displaced().empty()) return false;
    const int job = list.displaced().draw(list.random);
    const Mode& anchor = *list.modes.anchor(job);
    const int position = list.task(job).position;
    const int direction = anchor.release < list.task(job).period.start ? -1 : 1;
    const auto is_on_the_way = [&](int at) {
      return at >= 0 && at < list.size() &&
             direction * (anchor.release - list.task(list.job_at(at)).period.start) > 0;
    };
    int target = position;
    if (list.random.chance(0.5)) {
      while (is_on_the_way(target + direction)) target += direction;
    }
    list.open(std::min(position, target), std::max(position, target), edit);
    list.drag(edit, job, direction, false);
    edit.mode = &anchor;
    edit.machine = anchor.machine;
    return list.try_edit(edit, tolerance);
  };
}

}  // namespace slotwise::search
