#include "search/moves/move.hpp"
#include "search/tuning/plan.hpp"
#include "support/order.hpp"

namespace slotwise::search {
namespace {

class RuinAndRecreate {
 public:
  explicit RuinAndRecreate(Layout& layout)
      : layout_(layout),
        modes_(layout.modes),
        random_(layout.random),
        by_release_(sorted_by(indices(count(modes_.all())),
                              [&](int mode) { return modes_.all()[mode].release; })) {}

  bool operator()(double tolerance) {
    const int seed = layout_.draw_job();
    layout_.work += 20;
    if (modes_.of(seed).empty()) return false;
    layout_.begin();
    ruin(seed);
    add_jobs_left_out();
    recreate();
    const bool accepted = layout_.energy() <= tolerance;
    if (!accepted) layout_.undo();
    return accepted;
  }

 private:
  /// Around where the job is, and where it could be.
  void ruin(int seed) {
    jobs_.clear();
    machines_.clear();
    const bool placed = layout_.mode_of(seed) != nullptr;
    for (int strings = 1 + random_.below(tuning::plan::ruin_strings); strings > 0; --strings) {
      int machine = 0;
      if (placed && machines_.empty()) {
        machine = layout_.machine_of(seed);
        time_ = layout_.start_of(seed);
      } else if (const int near = layout_.has_neighbours() ? layout_.draw_neighbour(seed) : seed;
                 layout_.mode_of(near) != nullptr && near != seed) {
        machine = layout_.machine_of(near);
        time_ = layout_.start_of(near);
      } else {
        const Mode& mode = modes_.draw(seed, random_);
        machine = modes_.draw_machine(mode, random_);
        const Time latest = std::min(mode.latest_start(), modes_.instance.horizon);
        time_ = random_.between(mode.release, std::max(mode.release, latest));
      }
      const int taken = count(jobs_);
      layout_.add_jobs_around(machine, time_, 1 + random_.below(tuning::plan::ruin_length), jobs_);
      for (int i = count(jobs_) - 1; i >= taken; --i) layout_.take_out(jobs_[i]);
      if (std::find(machines_.begin(), machines_.end(), machine) == machines_.end())
        machines_.push_back(machine);
    }
    removed_ = count(jobs_);
    if (!placed) jobs_.push_back(seed);
  }

  /// All, if they are few. Otherwise some at random, and some that are released near the ruin.
  void add_jobs_left_out() {
    const std::vector<int>& out = layout_.left_out().jobs();
    if (removed_ > 0 && layout_.has_neighbours()) {
      for (int tries = 0; tries < tuning::plan::recreate_neighbours; ++tries) {
        const int job = layout_.draw_neighbour(jobs_[random_.below(count(jobs_))]);
        if (layout_.mode_of(job) == nullptr &&
            std::find(jobs_.begin(), jobs_.end(), job) == jobs_.end())
          jobs_.push_back(job);
      }
      layout_.work += 15 * tuning::plan::recreate_neighbours;
      return;
    }
    if (count(out) <= tuning::plan::recreate_candidates + removed_) {
      // Those that were just removed are the last of them.
      jobs_.resize(removed_);
      jobs_.insert(jobs_.end(), out.begin(), out.end() - removed_);
      return;
    }
    const auto is_released = [&](int mode) { return modes_.all()[mode].release <= time_; };
    const auto rank =
        static_cast<int>(std::partition_point(by_release_.begin(), by_release_.end(), is_released) -
                         by_release_.begin());
    for (int tries = 0; tries < tuning::plan::recreate_candidates; ++tries) {
      const int reach = 8 << random_.below(8);
      const int near =
          std::clamp(rank + reach / 4 - random_.below(reach), 0, count(by_release_) - 1);
      const int job =
          tries % 4 == 0 ? layout_.left_out().draw(random_) : modes_.all()[by_release_[near]].job;
      if (layout_.mode_of(job) == nullptr) jobs_.push_back(job);
    }
    layout_.work += 12 * tuning::plan::recreate_candidates;
  }

  /// By weight for the room that a job would take now. One that fits nowhere now is not tried
  /// again.
  void recreate() {
    order_.clear();
    const double blur = random_.fraction() * tuning::plan::recreate_blur;
    const double padding =
        random_.fraction() * tuning::plan::recreate_padding * modes_.mean_length + 1e-9;
    for (int i = 0; i < count(jobs_); ++i) {
      if (!find_place(i)) continue;
      const double stake = modes_.instance.must_run(jobs_[i]) ? 1e30 : real(opening_.mode->weight);
      const double room = std::max(0.0, opening_.room) + padding;
      order_.emplace_back(-stake / room * (1 + blur * random_.fraction()), i);
    }
    std::sort(order_.begin(), order_.end());
    layout_.work += 40 * Work{count(order_)};
    for (const auto& [key, i] : order_) {
      if (layout_.mode_of(jobs_[i]) == nullptr && find_place(i)) layout_.enter(opening_);
    }
  }

  /// A job that was out already can only fit where the ruin made room.
  bool find_place(int index) {
    const int job = jobs_[index];
    const bool anywhere = index < removed_;
    opening_.mode = nullptr;
    opening_.energy = 0;
    const double noise = tuning::plan::recreate_noise * layout_.temperature;
    const int size = count(modes_.of(job));
    if (anywhere) {
      for (int rank = 0; rank < std::min(size, tuning::plan::chain_modes); ++rank) {
        layout_.find_opening_anywhere(modes_.ranked(job, rank), tuning::plan::chain_machines, false,
                                      noise, opening_);
      }
    }
    if (!anywhere || size > tuning::plan::chain_modes ||
        modes_.machines > tuning::plan::chain_machines) {
      for (const int machine : machines_) {
        const Mode* mode = modes_.near(job, machine, time_);
        layout_.work += size > 1 ? 20 : 2;
        if (mode != nullptr) layout_.find_opening(*mode, machine, false, noise, opening_);
      }
    }
    return opening_.mode != nullptr && layout_.affords(opening_.machine, opening_.mode->cost);
  }

  Layout& layout_;
  const Modes& modes_;
  Random& random_;
  std::vector<int> by_release_;
  /// The machines that were ruined, and the time of the last string.
  std::vector<int> machines_;
  Time time_ = 0;
  /// The jobs to place: first those that were removed.
  std::vector<int> jobs_;
  int removed_ = 0;
  std::vector<std::pair<double, int>> order_;
  Opening opening_;
};

}  // namespace

Move ruin_and_recreate(Layout& layout) { return RuinAndRecreate(layout); }

}  // namespace slotwise::search
