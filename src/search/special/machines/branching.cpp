#include "search/special/machines/branching.hpp"

#include <algorithm>
#include <map>

#include "papers/machines/quick_bound.hpp"
#include "papers/machines/workload.hpp"
#include "search/make_method.hpp"
#include "search/special/machines/fleet.hpp"
#include "support/order.hpp"

namespace slotwise::machines {

Branching::Branching(const Instance& instance, const std::vector<int>& windows, int machines)
    : instance_(instance), free_(machines) {
  const std::vector<Outline> outlines = outlines_of(instance, windows);
  const std::vector<int> offsets = job_offsets(instance, windows);
  jobs_ = count(outlines);
  done_.resize(jobs_ / 64 + 1);
  std::map<Time, int> last_of_length;
  std::vector<Ramp> ramps;
  for (const int job : sorted_by(indices(jobs_), [&](int j) { return outlines[j].latest_start; })) {
    for (int i = offsets[job]; i < offsets[job + 1]; ++i) {
      const Window& window = instance.windows[windows[i]];
      options_.push_back({windows[i], job, window.release, window.latest_start(), window.length});
    }
    const Outline& outline = outlines[job];
    if (offsets[job + 1] == offsets[job] + 1) {
      int& last = last_of_length.try_emplace(outline.shortest, -1).first->second;
      options_.back().twin = std::exchange(last, count(options_) - 1);
    }
    ramps.push_back({outline.latest_start, job, 1});
    ramps.push_back({outline.latest_start + outline.shortest, job, -1});
  }
  for (const int i : sorted_by(indices(count(ramps)), [&](int i) { return ramps[i].time; })) {
    ramps_.push_back(ramps[i]);
  }
  enter(0);
}

/// Adds a node to the path, unless it has no schedule.
void Branching::enter(Time floor) {
  const Time now = std::max(floor, free_[0]);
  Node node{INT64_MAX, INT64_MAX};
  Time last_start = 0;
  for (const Option& option : options_) {
    if (is_done(option.job) || option.latest_start < now) continue;
    const Time start = std::max(now, option.release);
    node.now = std::min(node.now, start);
    last_start = std::max(last_start, option.latest_start);
    node.first_end = std::min(node.first_end, start + option.length);
  }
  if (work_fits(node.now, last_start) && !is_dead_end(node.now)) path_.push_back(node);
}

/// A machine that is busy until after the last start of any job is of no more use.
bool Branching::work_fits(Time now, Time last_start) const {
  // The machine time to spare until `now`, and how fast it grows.
  Wide spare = 0;
  int slope = 0;
  const auto advance = [&](Time time) {
    spare += Wide{slope} * (time - now);
    now = time;
    return spare >= 0;
  };
  int machine = 0;
  for (const Ramp& ramp : ramps_) {
    if (is_done(ramp.job)) continue;
    if (ramp.time < now) return false;
    const Time in_use = std::min(ramp.time, last_start);
    for (; machine < machines() && free_[machine] <= in_use; ++machine, ++slope) {
      if (!advance(std::max(now, free_[machine]))) return false;
    }
    if (!advance(ramp.time)) return false;
    slope -= ramp.change;
  }
  return true;
}

/// No machine counts as free before `now`. The newest records are the likeliest to help.
bool Branching::is_dead_end(Time now) {
  const auto no_sooner = [&](Time free, Time failed) { return std::max(free, now) >= failed; };
  const search::Word* failed = dead_ends_.newest(done_);
  for (int left = 200; failed != nullptr && left > 0; failed = dead_ends_.older(failed), --left) {
    ++compared_;
    if (std::equal(free_.begin(), free_.end(), failed, no_sooner)) return true;
  }
  return false;
}

void Branching::note_dead_end(Time now) {
  failed_.clear();
  for (const Time free : free_) failed_.push_back(std::max(free, now));
  dead_ends_.add(done_, failed_);
}

bool Branching::next_option(Node& node) const {
  while (++node.option < count(options_)) {
    const Option& option = options_[node.option];
    const Time start = start_of(node);
    if (is_done(option.job) || start > option.latest_start || start >= node.first_end) continue;
    int twin = option.twin;
    while (twin >= 0 && (is_done(options_[twin].job) || options_[twin].release > start)) {
      twin = options_[twin].twin;
    }
    if (twin < 0) return true;
  }
  return false;
}

void Branching::take(Node& node) {
  const Option& option = options_[node.option];
  const Time end = start_of(node) + option.length;
  search::flip_bit(done_, option.job);
  node.replaced = free_.front();
  free_.erase(free_.begin());
  free_.insert(std::lower_bound(free_.begin(), free_.end(), end), end);
}

void Branching::undo(const Node& node) {
  const Option& option = options_[node.option];
  search::flip_bit(done_, option.job);
  free_.erase(std::lower_bound(free_.begin(), free_.end(), start_of(node) + option.length));
  free_.insert(free_.begin(), node.replaced);
}

Verdict Branching::decide(Effort& effort) {
  while (!path_.empty()) {
    const int work = 100 + 8 * count(options_) + 4 * machines();
    if (!effort.spend(work + 15 * std::exchange(compared_, 0))) return Verdict::open;
    Node& node = path_.back();
    if (node.option >= 0) undo(node);
    if (!next_option(node)) {
      note_dead_end(node.now);
      path_.pop_back();
      continue;
    }
    take(node);
    if (count(path_) == jobs_) return Verdict::fits;
    enter(start_of(node));
  }
  return Verdict::does_not_fit;
}

std::vector<Run> Branching::runs() const {
  std::vector<Run> runs;
  runs.reserve(path_.size());
  for (const Node& node : path_) {
    runs.push_back(run_at(instance_, options_[node.option].window, 0, start_of(node)));
  }
  return runs;
}

namespace {

class BranchingTurns : public search::Method {
 public:
  explicit BranchingTurns(search::Search& search) : search_(search) {}

  bool run(Effort& effort) override {
    if (!search_.incumbent.has_time_for(2 * fleet_.pass())) return true;
    // A node costs a pass over the windows: wait for a turn that can reach a leaf.
    if (effort.left() < Work{fleet_.jobs} * count(fleet_.windows())) return true;
    while (!effort.done()) {
      if (!branching_ || branching_->machines() != fleet_.bound())
        branching_.emplace(search_.instance, fleet_.windows(), fleet_.bound());
      const Verdict verdict = branching_->decide(effort);
      if (verdict == Verdict::open) break;
      if (verdict == Verdict::fits) fleet_.offer(branching_->runs(), "Branching");
      if (verdict == Verdict::does_not_fit)
        search_.incumbent.tighten(fleet_.bound() + 1, "Branching");
    }
    return true;
  }
  double share() const override {
    return fleet_.jobs <= 60 ? 2 : search_.aim == Aim::proof ? 0.7 : 0.15;
  }

 private:
  search::Search& search_;
  Fleet& fleet_ = search_.shared<Fleet>();
  std::optional<Branching> branching_;
};

}  // namespace
}  // namespace slotwise::machines

namespace slotwise::search {

extern const MethodType machines_branching{
    .name = "machines branching",
    .role = Role::proof,
    .objectives = {Objective::machines},
    .supports = {},
    .make = make_method<machines::BranchingTurns>,
};

}  // namespace slotwise::search
