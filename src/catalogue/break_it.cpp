#include "catalogue/break_it.hpp"

#include <array>
#include <cmath>

#include "catalogue/anytime.hpp"
#include "catalogue/build_for.hpp"
#include "catalogue/solve.hpp"
#include "examples/mutation.hpp"
#include "model/errors.hpp"
#include "model/text.hpp"

namespace slotwise {
namespace {

/// The climb compares means over a few fixed seeds, and so comes to fit those. What it finds is
/// measured again on fresh seeds: on a few, and on many if it still looks like a record.
constexpr int climbing_seeds = 8;
constexpr std::array checking_seeds{24, 400};
constexpr int tries_between_checks = 100;
/// A climb ends after this many changes in a row that made nothing worse.
constexpr int patience = 250;

int size_of(const BadCase& found) { return count(found.draft.jobs) + count(found.draft.edges); }

bool breaks_guarantee(const BadCase& found) {
  const std::optional<Guarantee>& promised = found.guarantee;
  return promised && promised->ratio && !promised->expected &&
         found.ratio > *promised->ratio + 1e-9;
}

bool is_random(const BadCase& found) { return found.guarantee && found.guarantee->expected; }

class Breaker {
 public:
  Breaker(const Algorithm& algorithm, Context& context,
          const std::function<void(const BadCase&)>& on_worse)
      : algorithm_(algorithm), context_(context), on_worse_(on_worse) {}

  std::optional<BadCase> search() {
    for (int starts = 0; !finished(); ++starts) {
      // Some algorithms have no guarantee at all, or none at these sizes and parameters.
      if (starts == 300 && !worst_) in_class_only_ = false;
      const examples::Recipe recipe =
          examples::random_recipe(*algorithm_.objective, context_.random);
      if (auto start = judge(examples::random_draft(recipe, context_.random.next()))) {
        climb(std::move(*start), recipe);
      }
    }
    if (worst_) worst_->tried = tried_;
    return worst_;
  }

 private:
  bool finished() { return (worst_ && breaks_guarantee(*worst_)) || context_.stop.requested(); }

  void climb(BadCase current, const examples::Recipe& recipe) {
    if (!worst_ || !is_random(current)) note(current);
    int checked_at = tried_;
    for (int idle = 0; idle < (current.ratio > 1 ? patience : patience / 10) && !finished();
         ++idle) {
      Draft changed = current.draft;
      do {
        examples::mutate(changed, recipe, context_.random);
      } while (context_.random.chance(0.4));
      std::optional<BadCase> next = judge(std::move(changed));
      if (!next || next->ratio < current.ratio) continue;
      if (next->ratio > current.ratio) idle = 0;
      current = std::move(*next);
      if (is_random(current) && tried_ < checked_at + tries_between_checks) continue;
      checked_at = tried_;
      note(current);
    }
    note(current);
  }

  /// Of two cases that are equally bad, the smaller teaches more.
  bool is_record(const BadCase& found) const {
    return !worst_ || breaks_guarantee(found) || found.ratio > worst_->ratio ||
           (found.ratio == worst_->ratio && size_of(found) < size_of(*worst_));
  }

  /// A case that depends on chance gets the value that fresh seeds give it.
  void note(BadCase& found) {
    if (!is_record(found)) return;
    if (is_random(found)) {
      const Instance instance = build_for(algorithm_, context_.settings, found.draft);
      for (const int seeds : checking_seeds) {
        const std::optional<Sample> again = sample(instance, context_.random.next(), seeds);
        if (!again) return;
        set_value(found, again->mean);
        if (!is_record(found) || std::isinf(found.ratio)) return;
        if (again->constant && found.ratio == 1) break;
      }
    }
    worst_ = found;
    if (on_worse_) on_worse_(found);
  }

  struct Sample {
    double mean = 0;
    bool constant = true;
  };

  std::optional<Sample> sample(const Instance& instance, std::uint64_t first_seed, int seeds) {
    Sample all;
    double sum = 0;
    for (int i = 0; i < seeds; ++i) {
      const std::optional<double> value =
          value_under(algorithm_, instance, context_.settings, first_seed + i);
      if (!value) return std::nullopt;
      all.constant &= i == 0 || *value == all.mean;
      sum += *value;
      all.mean = all.constant ? *value : sum / (i + 1);
    }
    return all;
  }

  std::optional<double> value_under(const Algorithm& algorithm, const Instance& instance,
                                    const Settings& settings, std::uint64_t seed) {
    Context own{.settings = settings,
                .stop = Stop::after_seconds(context_.stop.seconds_left()),
                .random = Random(seed)};
    const Result result = solve(instance, algorithm, own);
    if (result.stopped || !result.value) return std::nullopt;
    return instance.units.values.to_user(real(*result.value));
  }

  void set_value(BadCase& found, double value) const {
    found.value = value;
    found.ratio = maximises(*algorithm_.objective) ? found.optimum / value : value / found.optimum;
    if (value == found.optimum) found.ratio = 1;
  }

  std::optional<BadCase> measure(const Instance& instance) {
    const Settings& settings = context_.settings;
    BadCase found{.guarantee = guarantee_for(algorithm_, instance, settings)};
    if (in_class_only_ && !found.guarantee) return std::nullopt;
    const std::optional<Sample> values = sample(instance, 1, is_random(found) ? climbing_seeds : 1);
    if (!values) return std::nullopt;
    const std::optional<double> optimum = value_under(exact, instance, {}, 1);
    if (!optimum) return std::nullopt;
    found.optimum = *optimum;
    found.tried = ++tried_;
    set_value(found, values->mean);
    // An answer of 0 ends all comparison, so it counts only against a guarantee.
    return std::isinf(found.ratio) && !breaks_guarantee(found) ? std::nullopt
                                                               : std::optional(found);
  }

  /// Nothing for what is no instance, or none that the algorithm takes.
  std::optional<BadCase> judge(Draft draft) {
    try {
      std::optional<BadCase> found = measure(build_for(algorithm_, context_.settings, draft));
      if (found) found->draft = std::move(draft);
      return found;
    } catch (const InputError&) {
      return std::nullopt;
    } catch (const Refusal&) {
      return std::nullopt;
    }
  }

  const Algorithm& algorithm_;
  Context& context_;
  const std::function<void(const BadCase&)>& on_worse_;
  bool in_class_only_ = algorithm_.guarantee != nullptr;
  int tried_ = 0;
  std::optional<BadCase> worst_;
};

}  // namespace

std::optional<BadCase> break_it(const Algorithm& algorithm, Context& context,
                                const std::function<void(const BadCase&)>& on_worse) {
  context.settings.validate(algorithm.id, algorithm.parameters);
  if (!algorithm.objective) {
    throw Refusal(text(algorithm.id,
                       " proves small instances optimal, so none of them can break it. "
                       "Use one of the papers' algorithms."));
  }
  return Breaker(algorithm, context, on_worse).search();
}

}  // namespace slotwise
