#include "papers/completion/time_indexed/tick_by_tick.hpp"

#include <algorithm>

#include "lp/cut_pool.hpp"
#include "lp/load_rows.hpp"
#include "model/text.hpp"
#include "papers/completion/time_indexed/start_shares.hpp"

namespace slotwise::completion {
namespace {

/// The capacity rows (10) come first, then a row for each job.
class TickLp {
 public:
  TickLp(const Instance& instance, Context& context, PrecedenceFrom from)
      : instance_(instance),
        context_(context),
        tasks_(from == PrecedenceFrom::time_zero ? tasks_with_raised_releases(instance)
                                                 : tasks_of(instance)),
        horizon_(static_cast<int>(instance.horizon)) {
    const lp::LoadRows load(program_, horizon_, instance.machines);
    for (int time = 0; time < horizon_; ++time)
      program_.add_column(0, {0, real(instance.machines)}, load.terms(time, time + 1));
    for (int job = 0; job < count(tasks_); ++job) {
      const int whole = program_.add_row(lp::exactly(1));
      first_column_.push_back(program_.column_count());
      for (int start = release(job); start <= last_start(job); ++start) {
        std::vector<lp::Term> terms = load.terms(start, start + length(job));
        terms.push_back({whole, 1});
        program_.add_column(real(tasks_[job].weight * (start + length(job))), lp::at_least(0),
                            terms);
      }
    }
  }

  Relaxation solve() {
    lp::CutPool pool(program_);
    Trace off;
    std::vector<double> ends = mean_ends(instance_, tasks_, {}, 0, off);
    for (int known = -1; known < pool.added() && pool.solve(context_.stop);) {
      known = pool.added();
      ends = mean_ends(instance_, tasks_, read_shares(), known, context_.trace);
      if (context_.proof) keep_shares(instance_, tasks_, read_shares(), *context_.proof);
      for (int job = 0; job < count(tasks_); ++job) {
        for (const int earlier : instance_.jobs[job].after) {
          if (!context_.stop.requested_after(horizon_)) separate(earlier, job, pool);
        }
      }
    }
    return {ends, Bound::from_real(Objective::completion, program_.proven_bound(1))};
  }

 private:
  int release(int job) const { return static_cast<int>(tasks_[job].release); }
  int length(int job) const { return static_cast<int>(tasks_[job].length); }
  int last_start(int job) const { return horizon_ - length(job); }
  int column(int job, int start) const { return first_column_[job] + start - release(job); }

  std::vector<StartShare> read_shares() {
    std::vector<StartShare> shares;
    started_.assign(tasks_.size(), std::vector<double>(horizon_ + 1));
    for (int job = 0; job < count(tasks_); ++job) {
      double so_far = 0;
      for (int start = release(job); start <= last_start(job); ++start) {
        const double share = program_.value(column(job, start));
        if (share > 1e-12) shares.push_back({job, start, share});
        started_[job][start] = so_far += share;
      }
    }
    return shares;
  }

  /// By no time may more of `later` have started than of `earlier` has ended.
  void separate(int earlier, int later, lp::CutPool& pool) {
    double worst = 0;
    int when = -1;
    // Before `earlier` can end, only a raised release keeps `later` from starting.
    for (int time = std::max(release(later), length(earlier)); time <= last_start(later); ++time) {
      const double excess = started_[later][time] - started_[earlier][time - length(earlier)];
      if (excess <= worst + 1e-6) continue;
      worst = excess;
      when = time;
    }
    if (when < 0) return;
    std::vector<lp::Term> terms;
    for (int start = release(later); start <= when; ++start)
      terms.push_back({column(later, start), 1});
    for (int start = release(earlier); start + length(earlier) <= when; ++start)
      terms.push_back({column(earlier, start), -1});
    pool.add(lp::at_most(0), terms);
    if (!context_.trace) return;
    context_.trace.add(
        {.kind = StepKind::cut,
         .line = lp_line::cut,
         .reason = text("By time ", instance_.units.time(when), ", more of ", instance_.name(later),
                        " has started than of its predecessor ", instance_.name(earlier),
                        " has ended, by a share of ", worst, ". Add the cut that forbids this."),
         .jobs = {earlier, later},
         .now = when});
  }

  const Instance& instance_;
  Context& context_;
  std::vector<Task> tasks_;
  int horizon_;
  lp::Program program_{lp::Sense::minimise};
  std::vector<int> first_column_;
  /// For each job and time, the share that has started by then.
  std::vector<std::vector<double>> started_;
};

}  // namespace

Relaxation solve_tick_by_tick(const Instance& instance, Context& context, PrecedenceFrom from) {
  return TickLp(instance, context, from).solve();
}

}  // namespace slotwise::completion
