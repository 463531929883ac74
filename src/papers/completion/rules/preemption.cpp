#include "papers/completion/rules/preemption.hpp"

#include <algorithm>
#include <set>

#include "model/precedence.hpp"
#include "model/text.hpp"
#include "papers/completion/tasks.hpp"
#include "support/order.hpp"

namespace slotwise::completion {
namespace {

class Dispatcher {
 public:
  /// With no ranks, the jobs go by the work that they have left.
  Dispatcher(const Instance& instance, std::vector<int> ranks, Trace& trace, int line)
      : instance_(instance),
        trace_(trace),
        line_(line),
        ranks_(std::move(ranks)),
        next_(successors(instance)),
        waiting_(instance.jobs.size()),
        current_(instance.jobs.size()) {
    for (int machine = 0; machine < instance.machines; ++machine) idle_.push(machine);
    for (int job = 0; job < count(instance.jobs); ++job) {
      current_[job] = run_at(instance, instance.jobs[job].first_window, 0, 0);
      waiting_[job] = count(instance.jobs[job].after);
      if (waiting_[job] == 0) announce(job);
    }
  }

  Schedule run() {
    while (!events_.empty()) {
      now_ = events_.begin()->first;
      while (!events_.empty() && events_.begin()->first == now_) {
        const int job = events_.begin()->second;
        events_.erase(events_.begin());
        running_.contains(running_key(job)) ? finish(job) : arrive(job);
      }
      while (!available_.empty()) {
        const int job = available_.top().second;
        if (idle_.empty() && priority(job) >= priority(running_.rbegin()->second)) break;
        available_.pop();
        if (idle_.empty()) interrupt(running_.rbegin()->second, job);
        start(job);
      }
    }
    return std::move(schedule_);
  }

 private:
  /// A key and a job.
  using Entry = std::pair<Time, int>;

  bool by_list() const { return !ranks_.empty(); }
  /// The running jobs keep their order by work left, which is that of their ends.
  Entry running_key(int job) const { return {by_list() ? ranks_[job] : current_[job].end, job}; }
  Time work_left(int job) const {
    const Run& run = current_[job];
    return run.end - (running_.contains(running_key(job)) ? now_ : run.start);
  }
  /// The least comes first.
  Time priority(int job) const { return by_list() ? ranks_[job] : work_left(job); }

  void announce(int job) {
    events_.emplace(std::max(now_, instance_.windows[current_[job].window].release), job);
  }

  void arrive(int job) {
    Run& run = current_[job];
    if (run.end > run.start) return available_.emplace(priority(job), job);
    run.start = run.end = now_;
    finish(job);
  }

  void start(int job) {
    Run& run = current_[job];
    run = {job, run.window, idle_.top(), now_, now_ + run.end - run.start};
    idle_.pop();
    running_.insert(running_key(job));
    events_.emplace(run.end, job);
    if (!trace_) return;
    trace_.add(
        {.line = line_,
         .reason = text(
             "At ", instance_.units.time(now_), ", give ", instance_.name(job), " a turn",
             instance_.on_machine(run.machine),
             by_list()
                 ? ": it is the first job of the list that is available and not running, and has "
                 : ": of the jobs that are waiting it has the least work left, with ",
             instance_.units.length(run.end - now_), " to go."),
         .runs = {piece(run)},
         .now = now_});
  }

  /// Records the job's run up to now, and frees its machine.
  Run close(int job) {
    Run done = current_[job];
    current_[job].start = done.end = now_;
    if (running_.erase(running_key(job)) > 0) idle_.push(done.machine);
    schedule_.runs.push_back(done);
    return done;
  }

  void finish(int job) {
    const Run done = close(job);
    for (const int later : next_(job)) {
      if (--waiting_[later] == 0) announce(later);
    }
    if (!trace_) return;
    const Units& units = instance_.units;
    const Weight weight = instance_.windows[done.window].weight;
    trace_piece(done, line_,
                text("At ", units.time(now_), ", ", instance_.name(job), " ends, and adds ",
                     units.weight(weight), " × ", units.time(now_), " = ",
                     units.value(weight * now_), "."));
  }

  void interrupt(int job, int by) {
    events_.erase({current_[job].end, job});
    const Run done = close(job);
    available_.emplace(priority(job), job);
    if (!trace_) return;
    trace_piece(done, line_ + 1,
                text("At ", instance_.units.time(now_), ", interrupt ", instance_.name(job), ": ",
                     instance_.name(by), " has become available, and ",
                     by_list() ? "comes earlier in the list."
                               : text("needs only ", instance_.units.length(work_left(by)),
                                      " against ", instance_.units.length(work_left(job)), ".")));
  }

  void trace_piece(const Run& run, int line, std::string reason) {
    trace_.add({.kind = StepKind::place,
                .line = line,
                .reason = std::move(reason),
                .runs = {piece(run)},
                .now = now_});
  }

  const Instance& instance_;
  Trace& trace_;
  int line_;
  std::vector<int> ranks_;
  Neighbours next_;
  std::vector<int> waiting_;
  /// For each job, a run as long as the work that it has left.
  std::vector<Run> current_;
  /// When a job will end or, if it is not running, become available.
  std::set<std::pair<Time, int>> events_;
  MinHeap<Entry> available_;
  std::set<Entry> running_;
  MinHeap<int> idle_;
  Time now_ = 0;
  Schedule schedule_;
};

}  // namespace

Schedule schedule_preemptively(const Instance& instance, const std::vector<int>& list, Trace& trace,
                               int line) {
  return Dispatcher(instance, ranks_in(list), trace, line).run();
}

Schedule schedule_by_work_left(const Instance& instance, Trace& trace, int line) {
  return Dispatcher(instance, {}, trace, line).run();
}

}  // namespace slotwise::completion
