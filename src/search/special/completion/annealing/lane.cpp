#include "search/special/completion/annealing/lane.hpp"

namespace slotwise::completion::anytime {
namespace {

/// Runs a job from `now`, which it advances, and returns its cost.
Value run(const Lane::Slot& slot, Time& now) {
  now = std::max(now, slot.release) + slot.length;
  return slot.weight * now;
}

Value cost_of(const Lane::Slot& slot) { return slot.weight * slot.end; }

}  // namespace

int Lane::ended_by(Time time) const {
  const auto ended = [&](const Slot& slot) { return slot.end <= time; };
  return static_cast<int>(std::partition_point(slots_.begin(), slots_.end(), ended) -
                          slots_.begin());
}

int Lane::slide(const Slot& slot, int position, Work& work) const {
  const auto goes_first = [&](const Slot& other) {
    const Time start = other.end - other.length;
    return slot.release <= start && slot.denser_than(other);
  };
  const auto goes_after = [&](int at) {
    const Slot& other = slots_[at];
    if (slot.release >= other.end) return true;
    return other.release <= free_before(at) && other.denser_than(slot);
  };
  const int from = position;
  while (position > 0 && goes_first(slots_[position - 1])) --position;
  while (position < size() && goes_after(position)) ++position;
  work += 3 * std::abs(position - from);
  return position;
}

Value Lane::rerun(int from, int to, Time& now) const {
  Value change = 0;
  for (int at = from; at < to; ++at) change += run(slots_[at], now) - cost_of(slots_[at]);
  return change;
}

Value Lane::shift_cost(int position, Time now, Work& work) const {
  Value change = 0;
  for (int at = position; at < size(); ++at) {
    const Slot& slot = slots_[at];
    change += run(slot, now) - cost_of(slot);
    if (now == slot.end || std::min(now, slot.end) >= last_release_) {
      work += 2 * (at - position);
      return change + (now - slot.end) * (slots_.back().weight_so_far - slot.weight_so_far);
    }
  }
  work += 2 * (size() - position);
  return change;
}

Value Lane::edit_cost(const Edit& edit, Work& work) const {
  const int out = edit.out;
  const int in = edit.in;
  const bool out_first = in < 0 || (out >= 0 && out < in);
  Time now = free_before(out_first ? out : in);
  Value change = out < 0 ? 0 : -cost_of(slots_[out]);
  if (out_first && in >= 0) change += rerun(out + 1, in, now);
  if (in >= 0) change += run(edit.slot, now);
  if (!out_first && out >= 0) change += rerun(in, out, now);
  if (in >= 0 && out >= 0) work += 2 * std::abs(in - out);
  return change + shift_cost(std::max(out + 1, in), now, work);
}

Value Lane::swap_cost(int first, int second, Work& work) const {
  Time now = free_before(first);
  Value change = run(slots_[second], now) - cost_of(slots_[second]);
  change += rerun(first + 1, second, now);
  change += run(slots_[first], now) - cost_of(slots_[first]);
  work += 2 * (second - first);
  return change + shift_cost(second + 1, now, work);
}

void Lane::refresh(int from, int to, Work& work) {
  Time now = free_before(from);
  Weight weight = from == 0 ? 0 : slots_[from - 1].weight_so_far;
  for (int at = from; at < size(); ++at) {
    Slot& slot = slots_[at];
    run(slot, now);
    weight += slot.weight;
    if (at >= to && slot.end == now && slot.weight_so_far == weight) break;
    slot.end = now;
    slot.weight_so_far = weight;
    work += 3;
  }
}

void Lane::apply(const Edit& edit, Work& work) {
  const auto at = [&](int position) { return slots_.begin() + position; };
  if (edit.in < 0) {
    slots_.erase(at(edit.out));
  } else if (edit.out < 0) {
    slots_.insert(at(edit.in), edit.slot);
  } else if (edit.out < edit.in) {
    *std::move(at(edit.out + 1), at(edit.in), at(edit.out)) = edit.slot;
  } else {
    std::move_backward(at(edit.in), at(edit.out), at(edit.out + 1));
    slots_[edit.in] = edit.slot;
  }
  const int last = std::max(edit.in, edit.out);
  const int first = std::min(edit.in, edit.out);
  refresh(first < 0 ? last : first, last + 1, work);
}

void Lane::swap(int first, int second, Work& work) {
  std::swap(slots_[first], slots_[second]);
  refresh(first, second + 1, work);
}

void Lane::swap_tails(int position, Lane& other, int other_position, Work& work) {
  const std::vector<Slot> tail(slots_.begin() + position, slots_.end());
  slots_.resize(position);
  slots_.insert(slots_.end(), other.slots_.begin() + other_position, other.slots_.end());
  other.slots_.resize(other_position);
  other.slots_.insert(other.slots_.end(), tail.begin(), tail.end());
  refresh(position, size(), work);
  other.refresh(other_position, other.size(), work);
  work += 100;
}

}  // namespace slotwise::completion::anytime
