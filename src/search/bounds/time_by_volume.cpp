// Looks for prices of time by the volume algorithm, for every goal but throughput: on a few wide
// cells first, where steps are cheap and go far, then on cells of half the width, and so on down to
// single ticks or to the limit of memory.
#include "search/bounds/loss.hpp"
#include "search/bounds/price_grids.hpp"
#include "search/bounds/pricing.hpp"
#include "search/bounds/rest_bound.hpp"
#include "search/bounds/time_relaxation.hpp"
#include "search/make_method.hpp"
#include "search/tuning/bounds.hpp"

namespace slotwise::bounds {
namespace {

/// Where a grid was halved, each price moves a quarter of the way to its neighbour's.
void smooth(const TimeRelaxation& relaxation, std::vector<double>& multipliers) {
  const std::vector<double> rough = multipliers;
  for (int index = 0; index < relaxation.first_account(); ++index) {
    if (relaxation.rooms[index] == 0) continue;
    const auto beside = [&](int other) {
      return other >= 0 && relaxation.rooms[other] > 0 ? rough[other] : rough[index];
    };
    multipliers[index] = (beside(index - 1) + 2 * rough[index] + beside(index + 1)) / 4;
  }
}

class TimeByVolume final : public Pricing {
 public:
  explicit TimeByVolume(search::Search& run)
      : Pricing(run, takes_leads(run.instance), "Pricing the machines' time") {}

  double share() const override { return refined_ ? tuned::volume_share : tuned::first_share; }

 private:
  std::optional<Links> choose_links() {
    const Instance& instance = search.instance;
    if (!instance.shape.precedence && !pools_->preemptive) return std::nullopt;
    if (relaxation_) return relaxation_->linked->links();
    std::vector<Time> ends(instance.jobs.size());
    for (int job = 0; job < count(ends); ++job) ends[job] = best().jobs()[job].end;
    if (search.incumbent.value()) {
      for (const Run& run : search.incumbent.schedule().runs)
        ends[run.job] = std::max(ends[run.job], run.end);
    }
    return Links(instance, best().jobs().order(), ends);
  }

  /// For one cell of the grid.
  Work numbers(const std::optional<Links>& links) const {
    const Work rows = count(pools_->all) + (links ? count(links->priced) : 0);
    return 12 * rows + (links ? 3 * count(search.instance.jobs) : 0);
  }

  bool begin_stage(Effort& effort) override {
    const std::shared_ptr<const Pools> old_pools = std::exchange(pools_, question->pools());
    std::optional<Links> links = choose_links();
    const Work affordable = tuned::most_numbers / numbers(links);
    const Time busy = busy_time(*pools_);
    const bool even = links || pools_->losses_vary();
    if (width_ == 0) {
      for (width_ = 1; busy / width_ > (even ? tuned::first_cells : tuned::first_fineness);)
        width_ *= 2;
    }
    const Work fineness = std::max<Work>(1, busy / width_);
    if (!effort.begin(even ? 10 * fineness * numbers(links) : 200 * pools_->windows)) return false;
    std::vector<search::TimeGrid> grids =
        even ? even_grids(*pools_, width_) : grids_by_windows(*pools_, static_cast<int>(fineness));
    const Work cells = even ? grids[0].cells() : fineness;
    finished = cells > 2 * affordable;
    if (finished) return false;
    const Work most_cells =
        even ? std::min(tuned::most_cells, tuned::most_cells_per_job * count(search.instance.jobs))
             : tuned::most_fineness;
    at_finest_ = width_ == 1 || 2 * cells > affordable || 2 * fineness > most_cells;

    TimeRelaxation next(*pools_, std::move(grids), std::move(links));
    ascent_.emplace(carry_over(next), next.scales());
    relaxation_.emplace(std::move(next));
    return true;
  }

  /// The best multipliers so far, on the next grid.
  std::vector<double> carry_over(const TimeRelaxation& next) {
    if (!relaxation_) return next.multipliers_like(best().prices().time, best().prices().cost);
    const std::vector<double>& old = ascent_->multipliers.best();
    relaxation_->set_prices(old);
    std::vector<double> start =
        next.multipliers_like(relaxation_->prices.time, relaxation_->prices.cost);
    const search::TimeGrid& from = relaxation_->prices.time[0].grid;
    const search::TimeGrid& to = next.prices.time[0].grid;
    for (int index = next.first_link(); index < next.size(); ++index) {
      const int link = (index - next.first_link()) / to.cells();
      const int cell = (index - next.first_link()) % to.cells();
      const int before = from.cell(std::max(to.begin(cell), from.begin(0)));
      if (cell < to.last())
        start[index] = old[relaxation_->first_link() + link * from.cells() + before];
    }
    if (std::exchange(halved_, false)) smooth(next, start);
    return start;
  }

  bool step(Effort& effort) override {
    TimeRelaxation& relaxed = *relaxation_;
    if (!relaxed.solve(ascent_->multipliers.trial(), effort)) return false;
    if (!question->conclude(relaxed.prices, effort)) return false;
    const std::span<double> slope = relaxed.slope(question->factor(relaxed.prices));
    average(ascent_->update(*question, relaxed.prices, slope));
    effort.spend(8 * Work{relaxed.size()} + count(search.instance.windows));
    improved_ |= ascent_->improved;

    const bool has_next = !at_finest_ || question->asks_fit();
    const bool slow = ascent_->is_slow(*question, tuned::steps_between_reviews);
    if (!ascent_->multipliers.settled() && !(slow && has_next)) return true;
    end_turn(effort);
    ++best().cycles;
    refined_ = true;
    if (question->give_up(effort)) return false;
    finished = at_finest_ && ++restarts_ > tuned::restarts;
    halved_ = !at_finest_;
    if (halved_) width_ /= 2;
    return false;
  }

  void average(double share) {
    // A new grid's first solution does not replace the average.
    share = middles_.empty() ? 1 : std::min(share, 0.5);
    middles_.resize(search.instance.jobs.size());
    shares_.resize(search.instance.windows.size());
    for (double& each : shares_) each *= 1 - share;
    for (int job = 0; job < count(middles_); ++job) {
      const Choice& choice = relaxation_->prices.choices[job];
      if (choice.pool < 0) continue;
      const PoolWindow& window = pools_->all[choice.pool].windows[choice.rank];
      const double middle = real(choice.start) + real(window.length) / (pools_->preemptive ? 1 : 2);
      middles_[job] += share * (middle - middles_[job]);
      shares_[window.index] += share;
    }
  }

  void end_turn(Effort& effort) override {
    if (!std::exchange(improved_, false) || pools_ != question->pools()) return;
    search.hints.middles = middles_;
    search.hints.shares = shares_;
    ++search.hints.version;
    if (!ascent_->improved && !relaxation_->solve(ascent_->multipliers.best(), effort)) return;
    if (question->asks_fit()) return best().keep_as_start(relaxation_->prices);
    best().offer(relaxation_->prices, relaxation_->linked.has_value(), effort);
    best().progress = {width_, at_finest_};
    if (!relaxation_->linked) return;
    const std::shared_ptr<const RestBound>& rest = search.hints.rest;
    if (wants_rest_bound(*pools_) &&
        (!rest || real(pools_->base) - relaxation_->prices.total() > rest->root()))
      search.hints.rest =
          std::make_shared<RestBound>(*pools_, relaxation_->prices, *relaxation_->linked);
    best().progress->links = relaxation_->linked->links();
    best().progress->multipliers = ascent_->multipliers.best();
  }

  std::shared_ptr<const Pools> pools_;
  std::optional<TimeRelaxation> relaxation_;
  std::optional<Ascent> ascent_;
  /// Running averages for the hints.
  std::vector<double> middles_;
  std::vector<double> shares_;
  Time width_ = 0;
  bool at_finest_ = false;
  bool halved_ = false;
  /// The first grid is behind it.
  bool refined_ = false;
  /// Since the prices were last shared.
  bool improved_ = false;
  int restarts_ = 0;
};

}  // namespace
}  // namespace slotwise::bounds

namespace slotwise::search {

extern const MethodType time_by_volume{
    .name = "time by volume",
    .role = Role::bound,
    .objectives = bounds::linear_sums | bounds::latest_ends |
                  Objectives{Objective::machines, Objective::coverage},
    .supports = bounds::every_feature,
    .make = make_method<bounds::TimeByVolume>};

}  // namespace slotwise::search
