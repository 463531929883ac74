#include "examples/random_instance.hpp"

#include <algorithm>
#include <cmath>

#include "examples/example.hpp"
#include "examples/random_rules.hpp"
#include "model/text.hpp"
#include "support/random.hpp"

namespace slotwise::examples {
namespace {

class Generator {
 public:
  Generator(const Recipe& recipe, std::uint64_t seed) : recipe_(recipe), random_(seed) {}

  Draft make() {
    const bool one_lane = is(Objective::machines) || is(Objective::matching);
    draft_ = {.objective = recipe_.objective,
              .machines = one_lane ? 1 : recipe_.machines,
              .capacity = is(Objective::throughput) ? recipe_.capacity : 1.0,
              .preemptive = is(Objective::completion) && recipe_.preemptive};
    for (int item = 0; item < recipe_.jobs; ++item) {
      total_cost_ += is(Objective::matching) ? add_edge(item) : add_random_job(item);
    }
    const int budgets = recipe_.budget_per_machine ? draft_.machines : 1;
    for (int i = 0; i < budgets && has_budget(); ++i) {
      const double spread = budgets == 1 ? 1 : 0.5 + random_.fraction();
      draft_.budgets.push_back(std::ceil(recipe_.budget_share * total_cost_ * spread / budgets));
    }
    add_random_rules(recipe_, random_, draft_);
    return draft_;
  }

 private:
  bool is(Objective objective) const { return recipe_.objective == objective; }
  bool ends_count() const { return values_ends(recipe_.objective); }
  bool has_budget() const { return recipe_.budget_share > 0 && chooses_jobs(recipe_.objective); }
  double draw(int low, int high) { return real(random_.between(low, high)); }
  double length() { return draw(recipe_.shortest, recipe_.longest); }
  double cost() { return has_budget() ? draw(recipe_.cheapest, recipe_.dearest) : 1; }
  double weight() {
    const bool weighted = !is(Objective::coverage) && !is(Objective::machines) &&
                          !is(Objective::makespan) && !is(Objective::lateness);
    return weighted ? draw(recipe_.lightest, recipe_.heaviest) : 1;
  }

  double add_edge(int edge) {
    const int from = random_.below(recipe_.vertices);
    const int to = (from + 1 + random_.below(recipe_.vertices - 1)) % recipe_.vertices;
    draft_.edges.push_back(
        {{text("E", edge + 1)}, text("V", from + 1), text("V", to + 1), weight(), cost()});
    return draft_.edges.back().cost;
  }

  /// Draws again what may differ between a job's windows.
  void vary(DraftWindow& window) {
    if (recipe_.weights_differ && !ends_count()) window.weight = weight();
    if (recipe_.weight_is_length) window.weight = *window.length;
    if (recipe_.costs_differ) window.cost = cost();
  }

  void add_window(DraftWindow window, std::vector<DraftWindow>& windows) {
    const bool timed = !is(Objective::completion) && !is(Objective::makespan);
    window.release = draw(0, recipe_.last_release);
    if (recipe_.lengths_differ) window.length = length();
    const double span = *window.length + draw(0, recipe_.most_slack);
    if (timed) window.deadline = window.release + span;
    vary(window);
    if (!recipe_.unrelated || draft_.machines == 1) return windows.push_back(window);

    const int home = random_.below(draft_.machines);
    for (int machine = 0; machine < draft_.machines; ++machine) {
      DraftWindow there = window;
      there.machine = machine;
      if (machine != home) {
        if (random_.chance(0.2)) continue;
        if (recipe_.most_slack > 0 || !timed) there.length = length();
        if (recipe_.releases_differ) there.release = draw(0, recipe_.last_release);
        if (timed) there.deadline = there.release + span;
        vary(there);
      }
      windows.push_back(there);
    }
  }

  double add_random_job(int position) {
    const DraftWindow common{.length = length(), .weight = weight(), .cost = cost()};
    std::vector<DraftWindow> windows;
    const int choices = ends_count() ? 1 : 1 + random_.below(recipe_.choices);
    for (int choice = 0; choice < choices; ++choice) add_window(common, windows);
    DraftJob& job = add_next_job(draft_, std::move(windows));
    if (draft_.capacity > 1)
      job.height = draw(1, recipe_.tallest > 0 ? recipe_.tallest : recipe_.capacity);
    if (ends_count() && position > 0) {
      for (int i = static_cast<int>(recipe_.predecessors + random_.fraction()); i > 0; --i) {
        const std::string& earlier = draft_.jobs[random_.below(position)].id.text;
        if (std::count(job.after.begin(), job.after.end(), earlier) == 0)
          job.after.push_back(earlier);
      }
    }
    return common.cost;
  }

  const Recipe& recipe_;
  Random random_;
  Draft draft_;
  double total_cost_ = 0;
};

}  // namespace

Draft random_draft(const Recipe& recipe, std::uint64_t seed) {
  return Generator(recipe, seed).make();
}

}  // namespace slotwise::examples
