#include "search/special/throughput/easy/deadline_order.hpp"

#include "search/special/throughput/frontier.hpp"
#include "search/special/throughput/pools.hpp"
#include "support/order.hpp"

namespace slotwise::throughput {
namespace {

std::vector<int> moore_hodgson(const Instance& instance, const std::vector<int>& order) {
  std::priority_queue<std::pair<Time, int>> longest;
  std::vector<bool> dropped(instance.windows.size());
  Time busy = 0;
  for (const int index : order) {
    const Window& window = instance.windows[index];
    longest.emplace(window.length, index);
    busy += window.length;
    if (window.release + busy <= window.deadline) continue;
    busy -= longest.top().first;
    dropped[longest.top().second] = true;
    longest.pop();
  }
  std::vector<int> kept = order;
  std::erase_if(kept, [&](int index) { return dropped[index]; });
  return kept;
}

std::optional<std::vector<int>> lawler_moore(const Instance& instance,
                                             const std::vector<int>& order, Work most,
                                             Effort& effort) {
  constexpr int most_pairs = 1'000'000;
  const Work until = effort.spent() + most;
  Frontier frontier;
  Work left = count(order);
  for (const int index : order) {
    const Window& window = instance.windows[index];
    frontier.extend(window, index, window.weight, window.release);
    const Work each = 20 + 25 * Work{count(frontier.pairs)};
    if (!effort.spend(each) || effort.spent() + --left * each > until ||
        count(frontier.pairs) > most_pairs || !frontier.tidy())
      return std::nullopt;
  }
  return frontier.items_of(frontier.pairs.back());
}

}  // namespace

void solve_in_deadline_order(const Instance& instance, Work most, Incumbent& incumbent,
                             Effort& effort) {
  const ProblemClass& shape = instance.shape;
  if (shape.machines != Machines::one || shape.heights || shape.budget || !shape.window_per_job ||
      !shape.length_per_job || effort.done())
    return;
  Schedule schedule;
  std::vector<int> order;
  const auto times = [&](int index) {
    return std::pair(instance.windows[index].deadline, instance.windows[index].release);
  };
  for (const int index : sorted_by(heaviest_windows(instance), times)) {
    const Window& window = instance.windows[index];
    if (window.length == 0) {
      schedule.runs.push_back(run_at(instance, index, 0, window.release));
      continue;
    }
    if (!order.empty() && window.release < instance.windows[order.back()].release) return;
    order.push_back(index);
  }

  const bool counts = shape.equal_weights &&
                      (order.empty() || times(order[0]).second == times(order.back()).second);
  const std::optional<std::vector<int>> kept =
      counts ? moore_hodgson(instance, order) : lawler_moore(instance, order, most, effort);
  if (!kept) return;
  Time end = 0;
  for (const int index : *kept) {
    schedule.runs.push_back(
        run_at(instance, index, 0, std::max(end, instance.windows[index].release)));
    end = schedule.runs.back().end;
  }
  const char* source = counts ? "Moore and Hodgson's rule" : "Lawler and Moore's dynamic program";
  Value value = 0;
  for (const Run& run : schedule.runs) value += instance.windows[run.window].weight;
  incumbent.offer(schedule, source);
  incumbent.tighten(value, source);
}

}  // namespace slotwise::throughput
