#include "catalogue/break_it.hpp"

#include <limits>

#include "catalogue/anytime.hpp"
#include "catalogue/solve.hpp"
#include "examples/mutation.hpp"
#include "model/build.hpp"
#include "model/errors.hpp"
#include "model/text.hpp"

namespace slotwise {
namespace {

constexpr int seeds_for_a_mean = 8;
/// A climb ends after this many changes in a row that made nothing worse.
constexpr int patience = 250;

int size_of(const BadCase& found) { return count(found.draft.jobs) + count(found.draft.edges); }

bool breaks_guarantee(const BadCase& found) {
  const std::optional<Guarantee>& promised = found.guarantee;
  return promised && promised->ratio && !promised->expected &&
         found.ratio > *promised->ratio + 1e-9;
}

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
    note(current);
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
      note(current);
    }
  }

  /// Of two cases that are equally bad, the smaller teaches more.
  void note(const BadCase& found) {
    const bool record = !worst_ || breaks_guarantee(found) || found.ratio > worst_->ratio ||
                        (found.ratio == worst_->ratio && size_of(found) < size_of(*worst_));
    if (!record) return;
    worst_ = found;
    if (on_worse_) on_worse_(found);
  }

  std::optional<double> value_under(const Algorithm& algorithm, const Instance& instance,
                                    const Settings& settings, int seed) {
    Context own{.settings = settings,
                .stop = Stop::after_seconds(context_.stop.seconds_left()),
                .random = Random(seed)};
    const Result result = solve(instance, algorithm, own);
    if (result.stopped || !result.value) return std::nullopt;
    return instance.units.values.to_user(real(*result.value));
  }

  std::optional<BadCase> measure(const Instance& instance) {
    const Settings& settings = context_.settings;
    BadCase found{.guarantee = guarantee_for(algorithm_, instance, settings)};
    if (in_class_only_ && !found.guarantee) return std::nullopt;
    const int seeds = found.guarantee && found.guarantee->expected ? seeds_for_a_mean : 1;
    for (int seed = 1; seed <= seeds; ++seed) {
      const std::optional<double> value = value_under(algorithm_, instance, settings, seed);
      if (!value) return std::nullopt;
      found.value += *value / seeds;
    }
    const std::optional<double> optimum = value_under(exact, instance, {}, 1);
    if (!optimum) return std::nullopt;
    found.optimum = *optimum;
    found.tried = ++tried_;
    if (found.value == found.optimum) return found;
    found.ratio =
        maximises(instance.objective) ? found.optimum / found.value : found.value / found.optimum;
    // An answer of 0 ends all comparison, so it counts only against a guarantee.
    const bool endless = found.ratio == std::numeric_limits<double>::infinity();
    return endless && !breaks_guarantee(found) ? std::nullopt : std::optional(found);
  }

  /// Nothing for what is no instance, or none that the algorithm takes.
  std::optional<BadCase> judge(Draft draft) {
    try {
      std::optional<BadCase> found = measure(build(draft));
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
