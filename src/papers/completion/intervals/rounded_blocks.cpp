#include "papers/completion/intervals/rounded_blocks.hpp"

#include "algorithm/phrases.hpp"
#include "algorithm/proof.hpp"
#include "model/text.hpp"
#include "papers/completion/intervals/doubling.hpp"
#include "papers/completion/precedence_order.hpp"
#include "papers/completion/rules/lists.hpp"
#include "papers/completion/tasks.hpp"
#include "support/order.hpp"

namespace slotwise::completion {
namespace {

enum Line { take_out, solve, state_bound, round, reserve, start_job };

class Blocks {
 public:
  Blocks(const Instance& instance, const IntervalSolution& lp, Loads loads, Trace& trace)
      : instance_(instance), lp_(lp), trace_(trace), intervals_(interval_count(instance)) {
    std::vector<double> work(machines_in_use(instance) * intervals_);
    for (const BinShare& fraction : lp.fractions)
      work[fraction.bin] += fraction.share * real(fraction.length);
    double so_far = 0;
    for (int bin = 0; bin < count(work); ++bin) {
      const Time end = interval_end(bin % intervals_);
      if (bin % intervals_ == 0) so_far = 0;
      // The paper's τ̄, rounded down: the jobs take a whole number of ticks, so they still fit.
      const auto after = [](Time time, double load) {
        return time + static_cast<Time>(load + 1e-6);
      };
      blocks_.push_back(loads == Loads::each_interval
                            ? Block{2 * end, 4 * end}
                            : Block{after(end, so_far), after(2 * end, so_far + work[bin])});
      so_far += work[bin];
    }
  }

  void trace_lp() {
    trace_.add({.kind = StepKind::fractional,
                .line = solve,
                .reason =
                    "The LP shares each job among machines and doubling intervals. A share is "
                    "drawn at the end of its interval, and charged as if it ended at the start.",
                .runs = overlay(indices(count(lp_.fractions)), false),
                .spans = interval_spans(instance_)});
    trace_.add(
        bound_step(instance_, lp_.bound, state_bound,
                   text("No job ends before its interval starts, so no schedule costs less than ",
                        describe(instance_, lp_.bound), ".")));
  }

  void trace_rounding(const std::vector<int>& chosen) {
    Step step{.kind = StepKind::fractional, .line = round, .runs = overlay(chosen, true)};
    double cost = 0;
    int split = 0;
    for (const int index : chosen) {
      const BinShare& fraction = lp_.fractions[index];
      cost += fraction.cost;
      split += fraction.share < 1 - 1e-6 ? 1 : 0;
      step.labels.push_back({fraction.job, text("interval ", fraction.bin % intervals_ + 1)});
    }
    step.reason =
        text("The LP split ", counted(split, "job"),
             ". The cheapest matching of jobs to slots makes all whole at a charge of ",
             instance_.units.value_near(cost), ", and overloads no interval by more than one job.");
    trace_.add(std::move(step));
  }

  void fill(const std::vector<int>& chosen, Timetable& timetable) {
    std::vector<int> choice(instance_.jobs.size(), -1);
    std::vector<Task> tasks(instance_.jobs.size());
    for (const int index : chosen) {
      const Window& way = instance_.windows[lp_.windows[index]];
      choice[way.job] = index;
      tasks[way.job] = {way.release, way.length, way.weight};
    }
    const std::vector<int> ranks = ranks_in(ratio_order(tasks));
    const auto place_in_line = [&](int job) {
      const int bin = choice[job] < 0 ? -1 : lp_.fractions[choice[job]].bin;
      return std::pair(bin < 0 ? -1 : bin % intervals_ * instance_.machines + bin / intervals_,
                       ranks[job]);
    };
    // The LP knows no precedence: a job that has to wait for another leaves its block.
    for (const int job :
         respecting_precedence(instance_, sorted_by(indices(count(tasks)), place_in_line))) {
      if (choice[job] < 0) continue;
      const int bin = lp_.fractions[choice[job]].bin;
      const Run run =
          timetable.earliest_on(lp_.windows[choice[job]], bin / intervals_, blocks_[bin].start);
      if (trace_ && !blocks_[bin].shown) trace_block(bin);
      if (trace_)
        trace_.add(timetable.step(
            run, start_job,
            text("By length over weight, next in its block is ", instance_.name(job), ".")));
      timetable.add(run);
    }
  }

 private:
  struct Block {
    Time start;
    Time end;
    bool shown = false;
  };

  std::vector<Piece> overlay(const std::vector<int>& which, bool whole) const {
    std::vector<Piece> runs;
    for (const int index : which) {
      const BinShare& fraction = lp_.fractions[index];
      const int interval = fraction.bin % intervals_;
      runs.push_back({fraction.job, fraction.bin / intervals_,
                      interval_end(interval) - fraction.length, interval_end(interval),
                      whole ? 1 : fraction.share, interval});
    }
    return runs;
  }

  void trace_block(int bin) {
    Block& block = blocks_[bin];
    block.shown = true;
    const int machine = bin / intervals_;
    const std::string name = text("interval ", bin % intervals_ + 1);
    spans_.push_back({block.start, block.end, name, machine});
    trace_.add({.kind = spans_.size() == 1 ? StepKind::phase : StepKind::consider,
                .line = reserve,
                .reason = text("The jobs of ", name, instance_.on_machine(machine),
                               " get the block ", instance_.units.during(block.start, block.end),
                               ", by whose start all are released."),
                .spans = spans_});
  }

  const Instance& instance_;
  const IntervalSolution& lp_;
  Trace& trace_;
  int intervals_;
  std::vector<Block> blocks_;
  std::vector<Span> spans_;
};

/// Each share as a run that ends with its interval.
void keep_for_proof(const Instance& instance, const IntervalSolution& lp, Proof& proof) {
  const int intervals = interval_count(instance);
  for (int i = 0; i < count(lp.fractions); ++i) {
    const BinShare& part = lp.fractions[i];
    const Time start = interval_end(part.bin % intervals) - part.length;
    proof.fractions.push_back(
        {run_at(instance, lp.windows[i], part.bin / intervals, start), part.share});
    proof.intervals.push_back(part.bin % intervals);
  }
}

}  // namespace

Outcome schedule_rounded_blocks(const Instance& instance, Loads loads, Context& context) {
  Trace& trace = context.trace;
  Timetable timetable(instance);
  const std::vector<bool> instant = take_out_instant_jobs(instance, timetable, trace, take_out);
  const IntervalSolution lp = solve_interval_lp(instance, instant, loads, context.stop);
  const auto by_ratio = [&] {
    return Outcome{schedule_by_ratio(instance, tasks_with_raised_releases(instance)), lp.bound};
  };
  if (context.stop.fired()) return by_ratio();
  if (context.proof) keep_for_proof(instance, lp, *context.proof);
  Blocks blocks(instance, lp, loads, trace);
  if (trace && !lp.fractions.empty()) blocks.trace_lp();
  const std::vector<int> chosen = round_assignment(lp.fractions, Cover::every_job, context.stop);
  if (context.stop.fired()) return by_ratio();
  if (trace && !chosen.empty()) blocks.trace_rounding(chosen);
  blocks.fill(chosen, timetable);
  return {timetable.take(), lp.bound};
}

std::vector<std::string_view> rounded_blocks_pseudocode(std::string_view lp,
                                                        std::string_view block) {
  return {"take out the jobs that can end at time 0",
          lp,
          "bound ← the LP's value",
          "round: pour the shares into slots, and match jobs to slots",
          block,
          "  run its jobs there, by length / weight"};
}

bool suits_rounded_blocks(const Instance& instance) {
  return !instance.shape.precedence && instance.shape.weight_per_job;
}

}  // namespace slotwise::completion
