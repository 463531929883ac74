#include "search/special/completion/proofs/path_search.hpp"

#include <algorithm>
#include <cmath>

#include "model/verify.hpp"
#include "search/make_method.hpp"
#include "search/plan/polish.hpp"
#include "search/special/completion/lists/list.hpp"
#include "search/tuning/completion.hpp"

namespace slotwise::completion::anytime {
namespace {

namespace tuned = search::tuning::completion;

using search::Multipliers;

constexpr std::string_view source = "Branch and bound on each machine's best path";

}  // namespace

PathSearch::PathSearch(const Problem& problem, std::vector<Placement> placements,
                       const bounds::BestPrices& best)
    : problem_(problem), slope_(problem.jobs) {
  Node root{.placements = std::make_shared<const std::vector<Placement>>(std::move(placements))};
  root.allowed.assign(problem.jobs, {{0, 0}, {INT32_MAX, 0}});
  for (int job = 0; job < problem.jobs; ++job)
    root.job_prices.push_back(real(best.pools().least_loss[job]) - best.prices().job[job]);
  open_.push_back(std::move(root));
}

// The next dive starts from the node of least bound, as long as the open nodes fit in memory.
void PathSearch::close_top_node() {
  open_.pop_back();
  ascent_.reset();
  Work bytes = 0;
  for (const Node& node : open_) {
    bytes += 40 * problem_.jobs + 32 * Work{count(*node.placements)} / node.placements.use_count();
  }
  if (open_.empty() || bytes > tuned::most_bytes) return;
  const auto lower = [](const Node& a, const Node& b) { return a.bound < b.bound; };
  std::iter_swap(std::min_element(open_.rbegin(), open_.rend(), lower), open_.rbegin());
}

void PathSearch::open_top_node(Effort& effort) {
  const Node& node = open_.back();
  live_.clear();
  for (const Placement& placement : *node.placements) {
    const auto& [first, last] = node.allowed[problem_.windows[placement.window].job];
    const Place place{placement.track, placement.start};
    if (first <= place && place <= last)
      live_.push_back({placement.window, placement.track, placement.rank, placement.start});
  }
  paths_.emplace(problem_, live_);
  ascent_.emplace(node.job_prices, Multipliers::Goal::raise, Multipliers::Domain::free);
  steps_ = 0;
  fading_ = 1;
  history_.clear();
  effort.spend(15 * paths_->work());
}

void PathSearch::step(Value value) {
  const double bound = paths_->solve(ascent_->trial(), slope_);
  const double share = std::min(0.5, ascent_->update(bound, slope_, real(value)));
  fading_ *= 1 - share;
  const double added = share / fading_ * (problem_.unrelated ? 1 : problem_.machines);
  for (const int taken : paths_->taken()) live_[taken].share += added;
  open_.back().bound = std::max(open_.back().bound, whole_bound(bound));
  ++steps_;
}

bool PathSearch::drop_placements(Value value, Effort& effort) {
  const std::vector<double> through = paths_->bounds_through(ascent_->best());
  effort.spend(4 * paths_->work());
  std::vector<Placement> kept;
  std::vector<bool> placed(problem_.jobs);
  for (int at = 0; at < count(live_); ++at) {
    live_[at].share *= fading_;
    if (whole_bound(through[at]) >= value) continue;
    kept.push_back(live_[at]);
    placed[problem_.windows[live_[at].window].job] = true;
  }
  fading_ = 1;
  if (count(kept) < tuned::rebuild_below * count(live_)) {
    live_ = std::move(kept);
    paths_.emplace(problem_, live_);
    effort.spend(15 * paths_->work());
  }
  return std::find(placed.begin(), placed.end(), false) == placed.end();
}

void PathSearch::round(Random& random, Effort& effort, Incumbent& incumbent) const {
  List list{.window = std::vector<int>(problem_.jobs)};
  std::vector<double> starts(problem_.jobs);
  std::vector<double> shares(problem_.jobs);
  std::vector<double> greatest(problem_.jobs, -1);
  std::vector<double> likeliest(problem_.jobs);
  for (const Placement& placement : live_) {
    const int job = problem_.windows[placement.window].job;
    starts[job] += (placement.share + 1e-9) * real(placement.start);
    shares[job] += placement.share + 1e-9;
    if (placement.share <= greatest[job]) continue;
    greatest[job] = placement.share;
    list.window[job] = placement.window;
    likeliest[job] = real(placement.start);
  }
  for (int job = 0; job < problem_.jobs; ++job) starts[job] /= shares[job];
  list.order = order_by(problem_, random.chance(0.5) ? starts : likeliest);
  const Schedule schedule = schedule_list(problem_, list);
  offer_if_better(problem_, schedule, source, incumbent);

  const Work polish =
      std::min(paths_->work() * steps_ / 4, tuned::polish_per_job * Work{problem_.jobs});
  search::polish(search::Losses(problem_.instance), {}, schedule.runs, polish, random, effort,
                 incumbent);
}

// The cut that parts a job's shares most evenly and furthest, for its weight.
PathSearch::Split PathSearch::best_split() const {
  std::vector<std::vector<std::pair<Place, double>>> places(problem_.jobs);
  for (const Placement& placement : live_) {
    places[problem_.windows[placement.window].job].push_back(
        {{placement.track, placement.start}, placement.share + 1e-9});
  }
  Split best;
  for (int job = 0; job < problem_.jobs; ++job) {
    std::sort(places[job].begin(), places[job].end());
    double total = 0;
    double moment = 0;
    for (const auto& [place, share] : places[job]) {
      total += share;
      moment += share * real(place.second);
    }
    const Problem::Least& least = problem_.least[job];
    double first = 0;
    double first_moment = 0;
    for (int at = 0; at + 1 < count(places[job]); ++at) {
      const auto& [place, share] = places[job][at];
      const Place& next = places[job][at + 1].first;
      first += share;
      first_moment += share * real(place.second);
      if (next == place) continue;
      const double spread = std::abs(first * moment - total * first_moment);
      // On unrelated machines, the choice of machine settles far more than the choice of start.
      const double apart =
          tuned::machine_distance * first * (total - first) * real(least.length + 1);
      const double score =
          real(least.weight + 1) * (next.first == place.first ? spread : apart) / (total * total);
      if (score > best.score) best = {job, place, score, 2 * first >= total};
    }
  }
  return best;
}

void PathSearch::branch(const Split& split) {
  Node first = std::move(open_.back());
  open_.pop_back();
  first.job_prices = ascent_->best();
  at_root_ = false;
  if (count(live_) < tuned::copy_below * count(*first.placements)) {
    first.placements = std::make_shared<const std::vector<Placement>>(live_);
  }
  Node second = first;
  first.allowed[split.job].second = split.place;
  second.allowed[split.job].first = {split.place.first, split.place.second + 1};
  if (split.first_is_likelier) std::swap(first, second);
  open_.push_back(std::move(first));
  open_.push_back(std::move(second));
}

bool PathSearch::stalled(Value value) const {
  const int patience = at_root_ ? tuned::root_reviews : tuned::node_reviews;
  if (count(history_) <= patience) return false;
  const double gain = history_.back() - history_[count(history_) - 1 - patience];
  return gain <= tuned::least_gain * (real(value - 1) - history_.back()) || ascent_->settled();
}

void PathSearch::review(Random& random, Effort& effort, Incumbent& incumbent) {
  const Value value = *incumbent.value();
  if (open_.back().bound >= value || !drop_placements(value, effort)) {
    return close_top_node();
  }
  history_.push_back(ascent_->best_bound());
  const bool splits = stalled(value);
  if (splits || (at_root_ && count(history_) % 4 == 0)) round(random, effort, incumbent);
  if (!splits) return;
  const Split split = best_split();
  if (split.job >= 0) {
    branch(split);
    return ascent_.reset();
  }
  offer_only_choice(incumbent);
  close_top_node();
}

void PathSearch::offer_only_choice(Incumbent& incumbent) const {
  Schedule schedule{.runs = std::vector<Run>(problem_.jobs, {.job = -1})};
  for (const Placement& placement : live_) {
    const Window& window = problem_.windows[placement.window];
    Run& run = schedule.runs[window.job];
    // Windows of no length may share a place.
    if (run.job >= 0 && problem_.windows[run.window].weight <= window.weight) continue;
    const int machine = window.length > 0 ? placement.track : std::max(window.machine, 0);
    run = run_at(problem_.instance, placement.window, machine, placement.start);
  }
  if (problem_.unrelated) {
    if (verify(problem_.instance, schedule).valid()) incumbent.offer(schedule, source);
  } else {
    incumbent.offer(schedule_list(problem_, list_of(problem_, schedule)), source);
  }
}

void PathSearch::run(Random& random, Effort& effort, Incumbent& incumbent) {
  while (effort.lasts() && !open_.empty()) {
    if (open_.back().bound >= *incumbent.value()) {
      close_top_node();
      continue;
    }
    if (!ascent_) open_top_node(effort);
    step(*incumbent.value());
    effort.spend(paths_->work());
    if (steps_ % tuned::steps_per_review == 0) review(random, effort, incumbent);
  }
  Value bound = *incumbent.value();
  for (const Node& node : open_) bound = std::min(bound, node.bound);
  incumbent.tighten(bound, source);
}

namespace {

class PathTurns : public search::Method {
 public:
  explicit PathTurns(search::Search& search) : search_(search) {}

  bool run(Effort& effort) override {
    Incumbent& incumbent = search_.incumbent;
    if (!incumbent.try_begin(2 * problem_.pass())) return true;
    if (problem_.preemptive || problem_.jobs > tuned::most_path_jobs) return false;
    if (effort.left() < least_) return true;
    const auto& best = search_.shared<bounds::BestPrices>();
    if (!best.progress) return true;
    // Placements go tick by tick, and only fine prices rule out enough of them.
    if (!paths_ && best.progress->width <=
                       (best.progress->at_finest ? tuned::widest_cell : tuned::narrow_cell)) {
      least_ = effort.left();
      auto placements = placements_left(problem_, best, *incumbent.value(), effort);
      if (placements) paths_.emplace(problem_, std::move(*placements), best);
      if (placements) least_ = 0;
    }
    if (paths_) paths_->run(search_.random, effort, incumbent);
    return true;
  }
  double share() const override { return problem_.enumerable() ? 1 : tuned::path_share; }

 private:
  search::Search& search_;
  const Problem& problem_ = search_.shared<Problem>();
  std::optional<PathSearch> paths_;
  Work least_ = 0;
};

}  // namespace
}  // namespace slotwise::completion::anytime

namespace slotwise::search {

extern const MethodType completion_paths{
    .name = "completion paths",
    .role = Role::proof,
    .objectives = {Objective::completion},
    .supports = {Feature::unrelated, Feature::preemption},
    .make = make_method<completion::anytime::PathTurns>,
};

}  // namespace slotwise::search
