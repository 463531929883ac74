#include "search/portfolio.hpp"

#include <algorithm>
#include <cassert>

#include "search/proofs/conflict.hpp"
#include "search/tuning/portfolio.hpp"

namespace slotwise::search {
namespace {

namespace tuned = tuning::portfolio;

/// Far more than any run does, and far from overflow.
constexpr Work most_work = Work{1} << 52;

Work first_stage(const Instance& instance) {
  const double overhead = tuned::overhead_seconds_per_job * instance.item_count() +
                          tuned::overhead_seconds_per_window * count(instance.windows);
  return work_in(std::max(tuned::first_stage_seconds - overhead, tuned::least_stage_seconds));
}

/// Anything less is worth a moment past the limit. A paper algorithm that was cut short may have
/// chosen only a few jobs.
bool has_fair_answer(const Search& search) {
  const std::optional<Value> value = search.incumbent.value();
  const std::optional<Value> bound = search.incumbent.bound();
  return value && bound && (!maximises(search.instance.objective) || *value >= *bound / 2);
}

double idle_weight(Role role, Aim aim) {
  if (role == Role::schedule) return tuned::idle_schedule;
  if (role == Role::bound) return tuned::idle_bound;
  return aim == Aim::proof ? tuned::idle_proof_in_exact : tuned::idle_proof;
}

double favour_of(int worker, Role role) {
  const auto& favours = tuned::favours[std::min(worker, count(tuned::favours) - 1)];
  if (role == Role::schedule) return favours.schedule;
  return role == Role::bound ? favours.bound : favours.proof;
}

}  // namespace

Portfolio::Portfolio(const Instance& instance, Context& context, Incumbent& incumbent, Aim aim,
                     std::span<const MethodType* const> types, std::optional<int> worker)
    : context_(context),
      search_{instance, incumbent, context.random, aim, first_stage(instance), context.earlier},
      worker_(worker),
      round_(std::min(tuned::first_round + tuned::first_round_per_job * instance.item_count(),
                      tuned::longest_first_round)) {
  for (const MethodType* type : types) {
    if (type->applies_to(instance)) types_.push_back(type);
  }
  std::stable_sort(types_.begin(), types_.end(), [](auto a, auto b) { return a->role < b->role; });
  // No seed fixes the answer of several workers, so they may as well plan for a short limit.
  if (worker)
    search_.planned = std::clamp<Work>(work_in(context.stop.seconds_allowed()), round_,
                                       std::max(round_, search_.planned));
  if (search_.earlier) {
    whole_time_ = context.stop;
    context.stop = whole_time_->slice(1 - tuned::finishing_share);
  }

  run_once(Role::start, most_work);
  if (!incumbent.value() && chooses_jobs(instance.objective) &&
      !instance.features.has(Feature::required))
    incumbent.offer({}, "Choosing no job");
  if (!incumbent.bound() && !incumbent.closed() && !maximises(instance.objective))
    incumbent.tighten(0, "The objective's definition");
  for (const MethodType* type : types_) {
    if (type->role == Role::start || type->role == Role::finish || incumbent.done()) continue;
    entries_.push_back({type, type->make(search_)});
  }
  next_ = count(entries_);
}

void Portfolio::run_once(Role role, Work work) {
  Incumbent& incumbent = search_.incumbent;
  for (const MethodType* type : types_) {
    if (type->role != role || incumbent.closed()) continue;
    if (role == Role::start && !search_.earlier && has_fair_answer(search_) && incumbent.done())
      return;
    Effort effort(search_.incumbent, work);
    if (const std::unique_ptr<Method> method = type->make(search_)) method->run(effort);
    search_.spent += effort.spent();
  }
}

bool Portfolio::take_turn() {
  if (search_.incumbent.done()) return false;
  if (next_ == count(entries_)) begin_round();
  if (entries_.empty()) {
    // No method is left to close the gap, so the answer is that of a run that was stopped.
    search_.incumbent.stop_now();
    return false;
  }
  Entry& entry = entries_[next_++];
  if (entry.credit > 0) run(entry);
  return true;
}

void Portfolio::begin_round() {
  std::erase_if(entries_, [](const Entry& entry) { return !entry.method; });
  double best_pace = tuned::slow_gain / real(search_.spent + 1);
  for (const Entry& entry : entries_)
    best_pace = std::max(best_pace, entry.gain / (entry.work + 1));
  double total = 0;
  for (const Entry& entry : entries_) total += weight_of(entry, best_pace);
  for (Entry& entry : entries_) {
    const Work part = total > 0 ? share_of(round_, weight_of(entry, best_pace) / total) : 0;
    entry.credit = std::min(entry.credit + part, most_work);
  }
  round_ = std::min(share_of(round_, tuned::round_growth),
                    std::max(round_, share_of(search_.spent, tuned::round_growth - 1)));
  if (worker_)
    round_ = std::min(round_, std::max(tuned::shared_round, search_.spent / tuned::shared_rounds));
  next_ = 0;
}

double Portfolio::weight_of(const Entry& entry, double best_pace) const {
  const double idle = idle_weight(entry.type->role, search_.aim);
  const double pace = entry.work > 0 ? entry.gain / (entry.work + 1) / best_pace : 0;
  const double favour = worker_ ? favour_of(*worker_, entry.type->role) : 1;
  return favour * entry.method->share() * (idle + (1 - idle) * pace);
}

void Portfolio::run(Entry& entry) {
  const std::optional<Value> before = gap();
  Effort effort(search_.incumbent, entry.credit);
  if (!entry.method->run(effort)) entry.method.reset();
  entry.credit -= effort.spent();
  search_.spent += effort.spent();
  while (search_.planned <= search_.spent) search_.planned *= tuned::stage_growth;
  if (effort.spent() == 0) return;

  // A first schedule counts as closing the whole gap.
  const std::optional<Value> after = gap();
  assert(!before || !after || *after <= *before);
  const double gain = !after ? 0 : before ? 1 - real(*after) / real(*before) : 1;
  entry.gain = tuned::memory * entry.gain + gain;
  entry.work = tuned::memory * entry.work + real(effort.spent());
}

std::optional<Value> Portfolio::gap() const {
  const Incumbent& incumbent = search_.incumbent;
  if (!incumbent.value() || !incumbent.bound()) return std::nullopt;
  return std::abs(*incumbent.value() - *incumbent.bound());
}

void Portfolio::finish() {
  Incumbent& incumbent = search_.incumbent;
  entries_.clear();
  const bool stopped = context_.stop.fired();
  if (whole_time_) context_.stop = *whole_time_;
  if (search_.earlier && incumbent.value()) {
    incumbent.seek_ties(true);
    run_once(Role::finish, share_of(search_.planned, tuned::finishing_share));
    incumbent.seek_ties(false);
  }
  if (!incumbent.outcome().conflict.empty()) proofs::shrink_conflict(search_);
  if (stopped) incumbent.stop_now();
}

void run_portfolio(const Instance& instance, Context& context, Incumbent& incumbent, Aim aim) {
  Portfolio portfolio(instance, context, incumbent, aim);
  while (portfolio.take_turn()) {
  }
  portfolio.finish();
}

}  // namespace slotwise::search
