// With heights, jobs run side by side on a machine and have no order. Each then has a start of its
// own, and each machine a profile of its load, which never passes the capacity.
#pragma once

#include <vector>

#include "search/plan/layout.hpp"

namespace slotwise::search {

class Stacks final : public Layout {
 public:
  Stacks(const Modes& modes, Random& random);

  /// Leaves out the spans for which there is no room.
  void load(const std::vector<Run>& spans) override;
  std::vector<Run> spans() const override;

  void find_opening(const Mode& mode, int machine, bool may_eject, double noise,
                    Opening& best) override;
  void take_out(int job) override;
  void undo() override;
  int machine_of(int job) const override { return blocks_[job].machine; }
  Time start_of(int job) const override { return blocks_[job].start; }
  int draw_job_on(int machine) override;
  void add_jobs_around(int machine, Time time, int most, std::vector<int>& jobs) override;

 private:
  struct Block {
    Time start = 0;
    Time end = 0;
    Height height = 0;
    int machine = 0;
  };

  /// The load from this time until the next step.
  struct Step {
    Time begin;
    Height load;
    /// How many blocks start or end here.
    int edges;
  };

  struct Machine {
    std::vector<Step> steps{{-1, 0, 1}, {end_of_time, 0, 1}};
    /// In order of start.
    std::vector<int> jobs;
    Time longest = 0;
  };

  struct Edit {
    const Mode* mode;
    Block block;
    bool added;
  };

  Height height_of(const Mode& mode) const {
    return mode.length > 0 ? modes.instance.jobs[mode.job].height : 0;
  }
  static int step_at(const Machine& machine, Time time);
  std::vector<int>::const_iterator starting_from(const Machine& machine, Time time) const;
  void add(const Mode& mode, int machine, Time start);
  void remove(int job);
  void add_load(const Block& block, Height height);
  std::optional<Time> find_room(const Mode& mode, int machine, int first, int last);
  void find_overloads(const Machine& machine, Time start, Time end, Height height);
  void make_room(const Mode& mode, int machine, Time start, double noise, Opening& best);
  int take_suspect(double noise);
  void put_in(const Opening& opening) override;
  void forget_edits() override { edits_.clear(); }

  std::vector<Block> blocks_;
  std::vector<Machine> machines_;
  std::vector<Edit> edits_;
  /// While room is made: where the load is too high and by how much, and the jobs that are there.
  std::vector<Block> overloads_;
  std::vector<int> suspects_;
  std::vector<int> victims_;
};

}  // namespace slotwise::search
