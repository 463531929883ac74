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
  Dispatcher(const Instance& instance, const std::vector<int>& list, Trace& trace, int line)
      : instance_(instance),
        list_(list),
        trace_(trace),
        line_(line),
        ranks_(ranks_in(list)),
        next_(successors(instance)),
        waiting_(list.size()),
        current_(list.size()) {
    for (int machine = 0; machine < instance.machines; ++machine) idle_.push(machine);
    for (const int job : list) {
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
        running_.contains(ranks_[job]) ? finish(job) : arrive(job);
      }
      while (!available_.empty() && (!idle_.empty() || available_.top() < *running_.rbegin())) {
        const int job = list_[available_.top()];
        available_.pop();
        if (idle_.empty()) interrupt(list_[*running_.rbegin()], job);
        start(job);
      }
    }
    return std::move(schedule_);
  }

 private:
  void announce(int job) {
    events_.emplace(std::max(now_, instance_.windows[current_[job].window].release), job);
  }

  void arrive(int job) {
    Run& run = current_[job];
    if (run.end > run.start) return available_.push(ranks_[job]);
    run.start = run.end = now_;
    finish(job);
  }

  void start(int job) {
    Run& run = current_[job];
    run = {job, run.window, idle_.top(), now_, now_ + run.end - run.start};
    idle_.pop();
    running_.insert(ranks_[job]);
    events_.emplace(run.end, job);
    if (!trace_) return;
    trace_.add({.line = line_,
                .reason = text(
                    "At ", instance_.units.time(now_), ", give ", instance_.name(job), " a turn",
                    instance_.on_machine(run.machine),
                    ": it is the first job of the list that is available and not running, and has ",
                    instance_.units.length(run.end - now_), " to go."),
                .runs = {piece(run)},
                .now = now_});
  }

  /// Records the job's run up to now, and frees its machine.
  Run close(int job) {
    Run done = current_[job];
    current_[job].start = done.end = now_;
    if (running_.erase(ranks_[job]) > 0) idle_.push(done.machine);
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
    available_.push(ranks_[job]);
    if (!trace_) return;
    trace_piece(done, line_ + 1,
                text("At ", instance_.units.time(now_), ", interrupt ", instance_.name(job), ": ",
                     instance_.name(by), " has become available, and comes earlier in the list."));
  }

  void trace_piece(const Run& run, int line, std::string reason) {
    trace_.add({.kind = StepKind::place,
                .line = line,
                .reason = std::move(reason),
                .runs = {piece(run)},
                .now = now_});
  }

  const Instance& instance_;
  const std::vector<int>& list_;
  Trace& trace_;
  int line_;
  std::vector<int> ranks_;
  Neighbours next_;
  std::vector<int> waiting_;
  /// For each job, a run as long as the work that it has left.
  std::vector<Run> current_;
  /// When a job will end or, if it is not running, become available.
  std::set<std::pair<Time, int>> events_;
  /// Both hold ranks.
  MinHeap<int> available_;
  std::set<int> running_;
  MinHeap<int> idle_;
  Time now_ = 0;
  Schedule schedule_;
};

}  // namespace

Schedule schedule_preemptively(const Instance& instance, const std::vector<int>& list, Trace& trace,
                               int line) {
  return Dispatcher(instance, list, trace, line).run();
}

}  // namespace slotwise::completion
