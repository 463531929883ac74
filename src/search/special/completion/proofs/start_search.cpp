#include "search/special/completion/proofs/start_search.hpp"

#include <algorithm>

#include "search/make_method.hpp"
#include "search/special/completion/bounds/price_ascent.hpp"
#include "search/special/completion/lists/list.hpp"

namespace slotwise::completion::anytime {

StartSearch::StartSearch(const Shop& shop, const Schedule& guide)
    : shop_(shop),
      started_(shop.jobs / 64 + 1),
      end_(shop.jobs, -1),
      waiting_(shop.jobs),
      free_(shop.machines),
      heaviest_(shop.jobs) {
  const List list = list_of(shop, guide);
  for (const int job : list.order) {
    waiting_[job] = count(shop.predecessors(job));
    choices_.push_back(list.window[job]);
    for (int way = shop.first_window(job); way < shop.end_window(job); ++way) {
      heaviest_[job] = std::max(heaviest_[job], shop.windows[way].weight);
      if (way != list.window[job]) choices_.push_back(way);
    }
  }
}

Time StartSearch::ready(int job) const {
  Time ready = std::max(clock_, shop_.least[job].release);
  for (const int earlier : shop_.predecessors(job)) ready = std::max(ready, end_[earlier]);
  return ready;
}

Run StartSearch::earliest(int way, int machine) const {
  const Window& window = shop_.windows[way];
  if (window.machine != any_machine) machine = window.machine;
  const Time start =
      std::max({ready(window.job), window.release, window.length > 0 ? free_[machine] : 0});
  return {window.job, way, machine, start, start + window.length};
}

std::optional<StartSearch::Step> StartSearch::next_step(Choice from) const {
  const auto first_free =
      static_cast<int>(std::min_element(free_.begin(), free_.end()) - free_.begin());
  const auto can_start = [&](int job) { return end_[job] < 0 && waiting_[job] == 0; };
  Run soonest{.end = INT64_MAX};
  for (const int way : choices_) {
    const Window& window = shop_.windows[way];
    if (!can_start(window.job) || window.weight > shop_.least[window.job].weight) continue;
    const Run run = earliest(way, first_free);
    if (run.end < soonest.end) soonest = run;
  }
  for (Choice choice = from; choice.index < count(choices_); choice = {choice.index + 1, 0}) {
    const int way = choices_[choice.index];
    const Window& window = shop_.windows[way];
    if (!can_start(window.job)) continue;
    // Of identical machines, the first to come free is as good as any.
    const bool tries_each = shop_.unrelated && window.machine == any_machine && window.length > 0;
    for (; choice.machine < (tries_each ? shop_.machines : 1); ++choice.machine) {
      const Run run = earliest(way, tries_each ? choice.machine : first_free);
      if (run.start < soonest.end || run == soonest)
        return Step{run, clock_, free_[run.machine], choice};
    }
  }
  return std::nullopt;
}

void StartSearch::start(const Step& step) {
  const Run& run = step.run;
  steps_.push_back(step);
  untried_ = {};
  search::flip_bit(started_, run.job);
  end_[run.job] = run.end;
  for (const int later : shop_.successors(run.job)) --waiting_[later];
  if (run.end > run.start) free_[run.machine] = run.end;
  clock_ = run.start;
  cost_ += shop_.windows[run.window].weight * run.end;
}

void StartSearch::take_back() {
  const Step& step = steps_.back();
  const Run& run = step.run;
  untried_ = {step.choice.index, step.choice.machine + 1};
  search::flip_bit(started_, run.job);
  end_[run.job] = -1;
  for (const int later : shop_.successors(run.job)) ++waiting_[later];
  free_[run.machine] = step.free_before;
  clock_ = step.clock_before;
  cost_ -= shop_.windows[run.window].weight * run.end;
  steps_.pop_back();
}

bool StartSearch::hopeless(const PriceRelaxation* prices, Value best) const {
  const Time first_free = *std::min_element(free_.begin(), free_.end());
  Value alone = cost_;
  double priced = real(cost_);
  for (int job = 0; job < shop_.jobs; ++job) {
    if (end_[job] >= 0) continue;
    const Shop::Least& least = shop_.least[job];
    const Time start = std::max(ready(job), least.length > 0 ? first_free : 0);
    alone += least.weight * std::max(least.end, start + least.length);
    if (prices == nullptr) continue;
    const int parent = prices->links().parent[job];
    if (parent < 0 || end_[parent] >= 0) priced += prices->subtree_cost(job, start);
  }
  if (alone >= best || prices == nullptr) return alone >= best;

  for (int link = 0; link < count(prices->links().tolled); ++link) {
    const auto [from, to] = prices->links().tolled[link];
    if (end_[from] >= 0 && end_[to] < 0) priced += prices->toll(link, std::max(clock_, end_[from]));
  }
  const PriceGrid& grid = prices->grid();
  for (int machine = 0; machine < shop_.machines; ++machine) {
    priced -= grid.remaining(grid.row_of(machine), std::max(clock_, free_[machine]));
  }
  return whole_bound(priced * (1 - 1e-12 * shop_.jobs) - prices->rounding_error()) >= best;
}

bool StartSearch::dominated(Effort& effort) {
  state_ = {cost_, clock_};
  for (const Time free : free_) state_.push_back(std::max(free, clock_));
  if (!shop_.unrelated) std::sort(state_.begin() + 2, state_.end());
  Weight to_come = 0;
  const auto waits = [&](int job) { return end_[job] < 0; };
  for (int job = 0; job < shop_.jobs; ++job) {
    const std::span<const int> next = shop_.successors(job);
    if (waits(job)) {
      to_come += heaviest_[job];
    } else if (std::any_of(next.begin(), next.end(), waits)) {
      state_.push_back(std::max(end_[job], clock_));
    }
  }

  const int width = count(state_);
  Work work = 100;
  const search::Word* other = searched_.newest(started_);
  for (; other != nullptr; other = searched_.older(other)) {
    work += 2 * width;
    if (other[0] > cost_) continue;
    Time later = 0;
    for (int i = 1; i < width; ++i) later = std::max<Time>(later, other[i] - state_[i]);
    if (other[0] + later * to_come <= cost_) break;
  }
  effort.spend(work);
  if (other == nullptr) searched_.add(started_, state_);
  return other != nullptr;
}

void StartSearch::run(const PriceRelaxation* prices, Effort& effort, Incumbent& incumbent) {
  while (effort.lasts()) {
    effort.spend(30 + 5 * count(choices_) + 10 * (shop_.jobs + shop_.machines));
    const std::optional<Step> step = next_step(untried_);
    if (!step && steps_.empty()) {
      incumbent.tighten(*incumbent.value(), "Branch and bound on the starts");
      return;
    }
    if (step) start(*step);
    if (count(steps_) == shop_.jobs && cost_ < *incumbent.value()) {
      Schedule schedule;
      for (const Step& taken : steps_) schedule.runs.push_back(taken.run);
      incumbent.offer(schedule, "Branch and bound on the starts");
    }
    if (!step || hopeless(prices, *incumbent.value()) || dominated(effort)) take_back();
  }
}

namespace {

class StartTurns : public search::Method {
 public:
  explicit StartTurns(search::Search& search) : search_(search) {}

  bool run(Effort& effort) override {
    Incumbent& incumbent = search_.incumbent;
    if (!incumbent.has_time_for(2 * shop_.pass())) return true;
    if (shop_.preemptive) return false;
    if (!starts_ && effort.left() < 1000 * Work{shop_.jobs} && shop_.jobs > few_jobs) return true;
    if (!starts_) starts_.emplace(shop_, incumbent.schedule());
    starts_->run(prices_.relaxation(), effort, incumbent);
    return true;
  }
  double share() const override {
    if (shop_.enumerable()) return 2;
    return search_.aim == Aim::proof && !prices_.has_paths ? 0.5 : 0.1;
  }

 private:
  search::Search& search_;
  const Shop& shop_ = search_.shared<Shop>();
  SharedAscent& prices_ = search_.shared<SharedAscent>();
  std::optional<StartSearch> starts_;
};

}  // namespace
}  // namespace slotwise::completion::anytime

namespace slotwise::search {

extern const MethodType start_search{
    .name = "start search",
    .role = Role::proof,
    .objectives = {Objective::completion},
    .supports = {Feature::unrelated, Feature::precedence, Feature::preemption},
    .make = make_method<completion::anytime::StartTurns>,
};

}  // namespace slotwise::search
