#include "search/make_method.hpp"
#include "search/special/throughput/prices.hpp"
#include "search/special/throughput/sweep/sweep.hpp"
#include "search/tuning/throughput.hpp"

namespace slotwise::throughput {
namespace {

namespace tuned = search::tuning::throughput;

/// Beyond what memory would allow.
constexpr double most_width = 1e6;

/// Sweeps again whenever it has saved the work for a much greater width.
class Widening : public search::Method {
 public:
  explicit Widening(search::Search& search) : search_(search) {}

  bool run(Effort& effort) override {
    const auto& shared = search_.shared<BestPrices>();
    Incumbent& incumbent = search_.incumbent;
    if (!agenda_) {
      if (!effort.begin(tuned::agenda_work_per_window * Work{count(search_.instance.windows)}))
        return true;
      agenda_ = Agenda::of(shared.pools());
      if (!agenda_) return false;
      work_per_width_ = tuned::sweep_work_per_item * count(agenda_->items) + 1;
    }
    const Work work = effort.left();
    const auto width =
        static_cast<int>(std::min(real(work) * optimism_ / work_per_width_, most_width));
    if (width < std::min(tuned::sweep_growth * width_, most_width)) return true;

    effort.run_over();
    const Work began = effort.spent();
    const SweepOutcome outcome = sweep(shared.pools(), *agenda_, shared.prices(), width,
                                       tuned::sweep_overrun * work, incumbent, effort);
    value_ = std::max(value_, outcome.value);
    const double rate = real(effort.spent() - began + 1) / std::max(outcome.progress, 0.05) / width;
    if (2 * width_ >= tuned::sweep_trial_width)
      optimism_ = std::clamp(work_per_width_ / rate / 1.5, 1.0, tuned::most_optimism);
    work_per_width_ = rate;
    width_ = width;
    return !outcome.is_widest;
  }

  double share() const override {
    const Value value = search_.incumbent.value().value_or(0);
    const Value gap = search_.incumbent.bound().value_or(0) - value;
    if (width_ < tuned::sweep_trial_width) return 1;
    if (value_ >= value) return tuned::sweep_leading_share;
    const bool near = real(value - value_) < tuned::sweep_near * real(gap);
    return near || search_.aim == Aim::proof ? 1 : tuned::sweep_trailing_share;
  }

 private:
  search::Search& search_;
  std::optional<Agenda> agenda_;
  int width_ = 2;
  double work_per_width_ = 0;
  /// Above 1 once the sweep's work grows more slowly than its width: it is then nearly exact.
  double optimism_ = 1;
  /// The best that a sweep has found.
  Value value_ = 0;
};

}  // namespace
}  // namespace slotwise::throughput

namespace slotwise::search {

extern const MethodType time_sweep{
    .name = "time sweep",
    .role = Role::schedule,
    .objectives = {Objective::throughput},
    .supports = {Feature::unrelated, Feature::heights, Feature::budget},
    .make = make_method<throughput::Widening>,
};

}  // namespace slotwise::search
