#include "algorithm/lagrangian.hpp"

#include <algorithm>
#include <cmath>

#include "algorithm/totals.hpp"
#include "model/text.hpp"
#include "support/order.hpp"

namespace slotwise::lagrangian {
namespace {

struct Item {
  Weight weight;
  Cost cost;
};

/// In the schedule's order. It has runs or edges, never both.
std::vector<Item> items_of(const Instance& instance, const Schedule& schedule) {
  std::vector<Item> items;
  for (const Run& run : schedule.runs)
    items.push_back({instance.windows[run.window].weight, instance.windows[run.window].cost});
  for (const int edge : schedule.edges)
    items.push_back({instance.edges[edge].weight, instance.edges[edge].cost});
  return items;
}

/// Shows a schedule that is only tried, and may be over the budget.
Step tried(const Schedule& schedule, int line, std::string reason) {
  return {.kind = schedule.edges.empty() ? StepKind::fractional : StepKind::consider,
          .line = line,
          .reason = std::move(reason),
          .runs = pieces(schedule.runs),
          .jobs = schedule.edges};
}

struct Trial {
  double lambda = 0;
  Schedule schedule;
  Value value = 0;
};

class Bisection {
 public:
  Bisection(const Instance& instance, const Problem& problem, Stop& stop, Trace& trace)
      : instance_(instance), problem_(problem), stop_(stop), trace_(trace) {}

  /// Until the two prices are at most `width` apart.
  void narrow(double width) {
    if (stop_.requested()) return;
    attempt(0, problem_.lines.free);
    if (!over || stop_.requested()) return;
    attempt(problem_.top_ratio, problem_.lines.bisect);
    while (within.lambda - over->lambda > width) {
      const double middle = (over->lambda + within.lambda) / 2;
      if (middle <= over->lambda || middle >= within.lambda || stop_.requested()) return;
      attempt(middle, problem_.lines.bisect);
    }
  }

  std::string price(double lambda) const { return decimal(in_user_units(lambda), 6); }

  /// S₁, absent where the budget does not bind, and S₂.
  std::optional<Trial> over;
  Trial within;
  std::optional<double> bound;

 private:
  double in_user_units(double lambda) const {
    return instance_.units.values.to_user(lambda) / instance_.units.costs.to_user(1);
  }

  void attempt(double lambda, int line) {
    Priced priced = problem_.solve(lambda);
    const Value value = priced.value.value_or(weight_of(instance_, priced.schedule));
    const Cost cost = cost_of(instance_, priced.schedule);
    if (priced.limit) {
      const double limit = *priced.limit + lambda * real(problem_.budget);
      bound = std::min(limit, bound.value_or(limit));
    }
    Trial trial{lambda, std::move(priced.schedule), value};
    if (trace_) trace_trial(trial, cost, line);
    if (cost > problem_.budget) {
      over = std::move(trial);
    } else if (!stop_.fired() || value > within.value) {
      within = std::move(trial);
    }
  }

  void trace_trial(const Trial& trial, Cost cost, int line) {
    const Units& units = instance_.units;
    const bool fits = cost <= problem_.budget;
    const char* next = trial.lambda == 0 ? ", so cost needs no price." : ", so try a lower price.";
    Step step = tried(
        trial.schedule, line,
        text("At the price λ = ", price(trial.lambda), " per unit of cost, the answer is worth ",
             units.value(trial.value), " and costs ", units.cost(cost), ". That is ",
             fits ? "within" : "over", " the budget of ", units.cost(problem_.budget),
             fits ? next : ", so the price must rise."));
    step.figures = {{"λ", in_user_units(trial.lambda)},
                    {"value", units.values.to_user(real(trial.value))},
                    {"cost", units.costs.to_user(real(cost))}};
    trace_.add(std::move(step));
  }

  const Instance& instance_;
  const Problem& problem_;
  Stop& stop_;
  Trace& trace_;
};

/// The items by falling weight per cost, up to the first that the budget cannot pay for.
Schedule affordable_prefix(const Instance& instance, const Schedule& schedule, Cost budget) {
  const std::vector<Item> items = items_of(instance, schedule);
  const auto cost_per_weight = [&](int index) {
    return real(items[index].cost) / real(std::max<Weight>(items[index].weight, 1));
  };
  Schedule prefix;
  for (const int index : sorted_by(indices(count(items)), cost_per_weight)) {
    budget -= items[index].cost;
    if (budget < 0) break;
    if (schedule.edges.empty()) {
      prefix.runs.push_back(schedule.runs[index]);
    } else {
      prefix.edges.push_back(schedule.edges[index]);
    }
  }
  return prefix;
}

double cost_of_all(const Instance& instance) {
  double total = 0;
  for (const Edge& edge : instance.edges) total += real(edge.cost);
  for (int job = 0; job < count(instance.jobs); ++job) {
    Cost dearest = 0;
    for (const Window& window : instance.windows_of(job)) dearest = std::max(dearest, window.cost);
    total += real(dearest);
  }
  return total;
}

}  // namespace

Price::Price(double lambda, Weight total) : lambda_(lambda) {
  while (scale_ * real(std::max<Weight>(total, 1)) < 0x1p56) scale_ *= 2;
}

Weight Price::reduced(Weight weight, Cost cost) const {
  // Compared as `top_ratio` is computed, so that at that price nothing with a cost is left.
  if (cost > 0 && real(weight) / real(cost) <= lambda_) return 0;
  return static_cast<Weight>(
      std::ceil(std::max(0.0, real(weight) - lambda_ * real(cost)) * scale_));
}

Answer repaired(const Instance& instance, const Problem& problem, double epsilon, Stop& stop,
                Trace& trace, Bracket* bracket) {
  const Weight heaviest = weight_of(instance, problem.heaviest);
  Bisection search(instance, problem, stop, trace);
  search.narrow(epsilon * real(heaviest) / real(std::max<Cost>(problem.budget, 1)));

  Answer best{.bound = search.bound};
  const auto weigh = [&](const Schedule& schedule, Value value, const std::string& what) {
    if (trace) {
      trace.add(tried(schedule, problem.lines.choose,
                      text(what, " is worth ", instance.units.value(value), " and costs ",
                           instance.units.cost(cost_of(instance, schedule)), ".")));
    }
    if (value <= best.value) return;
    best.schedule = schedule;
    best.value = value;
  };
  weigh(search.within.schedule, search.within.value,
        text("The answer within the budget, at λ = ", search.price(search.within.lambda), ","));
  if (bracket != nullptr)
    *bracket = {.high = search.within.lambda, .within = search.within.schedule};
  if (search.over) {
    const Schedule prefix = affordable_prefix(instance, search.over->schedule, problem.budget);
    if (bracket != nullptr) {
      bracket->low = search.over->lambda;
      bracket->over = search.over->schedule;
      bracket->prefix = prefix;
    }
    weigh(prefix, weight_of(instance, prefix),
          text("Take the answer over the budget, at λ = ", search.price(search.over->lambda),
               ", by falling weight per cost while the budget lasts. That part"));
  }
  weigh(problem.heaviest, heaviest, "The heaviest affordable choice, on its own,");
  return best;
}

Answer as_printed(const Instance& instance, const Problem& problem, double epsilon, double rho,
                  Stop& stop, Trace& trace) {
  Bisection search(instance, problem, stop, trace);
  search.narrow(epsilon / (std::max(cost_of_all(instance), 1.0) * (rho + epsilon)));
  const Trial& within = search.within;
  if (trace && search.over) {
    const Cost unspent = problem.budget - cost_of(instance, within.schedule);
    trace.add(
        tried(within.schedule, problem.lines.choose,
              text("The prices have met at λ = ", search.price(within.lambda),
                   ". The answer on the affordable side is worth ",
                   instance.units.value(within.value), " and leaves ", instance.units.cost(unspent),
                   " of the budget unspent. The paper's analysis also counts λ times that, ",
                   instance.units.value_near(within.lambda * real(unspent)),
                   ", which the answer does not earn.")));
  }
  return {within.schedule, within.value, search.bound};
}

}  // namespace slotwise::lagrangian
