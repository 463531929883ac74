#include "examples/mutation.hpp"

#include <algorithm>

#include "model/text.hpp"

namespace slotwise::examples {
namespace {

// Small enough to solve exactly at once, and to take in at a glance.
constexpr int most_items = 7;
constexpr double longest_time = 40;
constexpr double largest_amount = 100;

class Mutator {
 public:
  Mutator(Draft& draft, const Recipe& recipe, Random& random)
      : draft_(draft), recipe_(recipe), random_(random) {}

  void change() {
    const int kind = random_.below(12);
    if (kind == 0 && !draft_.budgets.empty()) {
      nudge(pick(draft_.budgets), 1, 4 * largest_amount);
    } else if (draft_.objective == Objective::matching) {
      kind < 4 ? change_list(draft_.edges, fresh().edges, "E") : change_edge(pick(draft_.edges));
    } else {
      kind < 4 ? change_list(draft_.jobs, fresh().jobs, "J") : change_job(pick(draft_.jobs));
    }
  }

 private:
  template <class Item>
  Item& pick(std::vector<Item>& items) {
    return items[random_.below(count(items))];
  }

  Draft fresh() {
    Recipe one = recipe_;
    one.jobs = 1;
    return random_draft(one, random_.next());
  }

  /// Mostly by a little, sometimes by a lot.
  void nudge(double& number, double low, double high) {
    const int reach = random_.chance(0.7) ? 1 : 2 + random_.below(2 + static_cast<int>(number));
    number = std::clamp(number + (random_.chance(0.5) ? reach : -reach), low, high);
  }

  /// Ids stay with the positions, and so does precedence.
  template <class Item>
  void change_list(std::vector<Item>& items, const std::vector<Item>& newcomer,
                   const char* prefix) {
    const int position = random_.below(count(items));
    const int kind = random_.below(4);
    if (kind == 0 && items.size() > 2) {
      items.erase(items.begin() + position);
    } else if (kind <= 2 && items.size() < most_items) {
      const Item added = kind == 2 ? items[position] : newcomer[0];
      items.push_back(added);
    } else {
      std::swap(items[position], pick(items));
    }
    for (int i = 0; i < count(items); ++i) items[i].id = {text(prefix, i + 1)};
  }

  void change_edge(DraftEdge& edge) {
    const int kind = random_.below(3);
    if (kind == 0) edge.to = fresh().edges[0].to;
    if (kind == 1) nudge(edge.weight, 1, largest_amount);
    if (kind == 2 && !draft_.budgets.empty()) nudge(edge.cost, 1, largest_amount);
  }

  void change_job(DraftJob& job) {
    const int kind = random_.below(8);
    if (kind < 5) {
      change_timing(job, kind);
    } else if (kind == 5 && recipe_.heaviest > 1) {
      change_amount(job, &DraftWindow::weight);
    } else if (kind == 6 && recipe_.dearest > 1 && !draft_.budgets.empty()) {
      change_amount(job, &DraftWindow::cost);
    } else if (draft_.capacity > 1) {
      nudge(job.height, 1, draft_.capacity);
    } else if (recipe_.predecessors > 0) {
      const std::string& other = pick(draft_.jobs).id.text;
      if (std::erase(job.after, other) == 0) job.after.push_back(other);
    }
  }

  void change_amount(DraftJob& job, double DraftWindow::*amount) {
    double number = job.windows[0].*amount;
    nudge(number, 1, largest_amount);
    for (DraftWindow& window : job.windows) window.*amount = number;
  }

  /// One window changes, and the job's others follow it as far as the class wants them alike.
  void change_timing(DraftJob& job, int kind) {
    const DraftWindow before = pick(job.windows);
    double release = before.release;
    double length = *before.length;
    double slack = before.deadline ? *before.deadline - release - length : 0;
    if (kind < 2 && recipe_.last_release > 0) nudge(release, 0, longest_time);
    if (kind == 2 && recipe_.most_slack > 0) nudge(slack, 0, longest_time);
    if (kind > 2 && recipe_.longest > 1) nudge(length, 1, longest_time);
    // Half the changes of length keep the end in place.
    if (kind == 4 && recipe_.last_release > 0)
      release = std::max(0.0, release + *before.length - length);

    for (DraftWindow& window : job.windows) {
      const bool same_window = window.listed == before.listed;
      const bool own_length = recipe_.lengths_differ || recipe_.unrelated;
      const double longer = !own_length || (same_window && window.machine == before.machine)
                                ? length - *window.length
                                : 0;
      *window.length += longer;
      if (same_window) window.release = release;
      if (window.deadline)
        window.deadline = same_window ? release + length + slack : *window.deadline + longer;
      if (recipe_.weight_is_length) window.weight = *window.length;
    }
  }

  Draft& draft_;
  const Recipe& recipe_;
  Random& random_;
};

}  // namespace

Recipe random_recipe(Objective objective, Random& random) {
  const auto either = [&](double chance, int yes, int no) {
    return random.chance(chance) ? yes : no;
  };
  const bool ends_count = values_ends(objective);
  Recipe recipe{.objective = objective, .jobs = 2 + random.below(4)};
  recipe.machines = objective == Objective::makespan ? either(0.5, 3, 2) : either(0.3, 2, 1);
  recipe.unrelated = recipe.machines > 1 && objective != Objective::machines && random.chance(0.4);
  recipe.last_release = either(ends_count ? 0.5 : 0.9, 8, 0);
  recipe.longest = either(0.9, 9, 1);
  recipe.most_slack = either(0.6, 5, 0);
  recipe.choices = either(0.25, 2, 1);
  recipe.lengths_differ = recipe.choices > 1 && random.chance(0.3);
  recipe.weight_is_length = objective == Objective::throughput && random.chance(0.25);
  const bool weighted = objective != Objective::coverage && objective != Objective::machines;
  recipe.heaviest = either(weighted && !recipe.weight_is_length ? 0.6 : 0, 9, 1);
  recipe.budget_share = random.chance(0.5) ? 0.8 : 0;
  recipe.dearest = either(0.5, 9, 1);
  recipe.capacity = either(0.15, 4, 1);
  recipe.predecessors = either(ends_count ? 0.3 : 0, 1, 0);
  recipe.preemptive = random.chance(0.15);
  return recipe;
}

void mutate(Draft& draft, const Recipe& recipe, Random& random) {
  Mutator(draft, recipe, random).change();
}

}  // namespace slotwise::examples
