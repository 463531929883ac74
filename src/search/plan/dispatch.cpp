#include "search/plan/dispatch.hpp"

#include <cmath>
#include <deque>

#include "algorithm/budgets_left.hpp"
#include "model/precedence.hpp"
#include "search/plan/priorities.hpp"
#include "search/plan/timing.hpp"
#include "search/tuning/plan.hpp"
#include "support/order.hpp"

namespace slotwise::search {
namespace {

class Dispatcher {
 public:
  Dispatcher(const Losses& losses, const Hints& hints, Rule rule, int machines)
      : instance_(losses.instance),
        opens_machines_(losses.counts_machines),
        timing_(instance_),
        priorities_(losses, hints, rule),
        successors_(successors(instance_)),
        budgets_left_(instance_),
        jobs_(instance_.jobs.size()),
        machines_(opens_machines_ ? machines : instance_.machines) {
    // A job with a fixed start does not wait for its predecessors: they must make way.
    for (int job = 0; job < count(jobs_); ++job) {
      if (priorities_.passes[job] != Pass::fixed)
        jobs_[job].waiting = count(instance_.jobs[job].after);
    }
  }

  Dispatched run() {
    for (const Pass pass : {Pass::fixed, Pass::bound, Pass::rest}) run_pass(pass);
    Dispatched result;
    for (int job = 0; job < count(jobs_); ++job) {
      if (jobs_[job].placed) result.spans.push_back(jobs_[job].span);
      if (!jobs_[job].placed && instance_.must_run(job)) result.valid = false;
      for (const int earlier : instance_.jobs[job].after) {
        if (jobs_[earlier].span.end > jobs_[job].span.start) result.valid = false;
      }
    }
    return result;
  }

 private:
  using Queue = MinHeap<std::pair<double, int>>;

  struct JobState {
    Run span;
    bool placed = false;
    /// Its predecessors that have yet to start, and when those that have will end.
    int waiting = 0;
    Time ready = 0;
    int windows_left = 0;
    /// For a job of an earlier pass: the start that leaves room for the jobs behind it.
    Time latest = 0;
  };

  struct Machine {
    /// The jobs so far, and those of earlier passes that are still to come, last first.
    std::vector<int> jobs;
    std::vector<int> reserved;
    Time free = 0;
    bool idle = false;
    /// The released windows that are for this machine only.
    Queue queue;

    int last() const { return jobs.empty() ? no_job : jobs.back(); }
  };

  void run_pass(Pass pass) {
    pass_ = pass;
    for (int job = 0; job < count(jobs_); ++job) {
      if (jobs_[job].waiting <= 0 && is_in_pass(job)) announce(job);
    }
    if (announced_.empty()) return;
    // Sorting these at once is several times quicker than the heap.
    std::vector<std::pair<std::int64_t, int>> sorted = std::exchange(announced_, {});
    sort_ranked(sorted);
    for (int machine = count(machines_) - 1; machine >= 0; --machine) reserve(machine);
    for (auto next = sorted.begin();
         next != sorted.end() || !releases_.empty() || !turns_.empty();) {
      const Time released = releases_.empty() ? end_of_time : releases_.top().first;
      const Time turn = turns_.empty() ? end_of_time : turns_.top().first;
      if (next != sorted.end() && next->first <= std::min(released, turn)) {
        release(next->second, next->first);
        ++next;
      } else if (released <= turn) {
        const int window = releases_.top().second;
        releases_.pop();
        release(window, released);
      } else {
        const int machine = turns_.top().second;
        turns_.pop();
        serve(machine, turn);
        if (!shared_.empty()) wake_any(turn);
      }
      for (const auto& [time, window] : announced_) releases_.emplace(time, window);
      announced_.clear();
    }
    for (int machine = 0; machine < count(machines_); ++machine) {
      while (!machines_[machine].reserved.empty()) start_reserved(machine);
    }
  }

  bool is_in_pass(int job) const { return !jobs_[job].placed && priorities_.passes[job] <= pass_; }

  /// Makes the machine idle at time 0, with its jobs so far still to come.
  void reserve(int index) {
    Machine& machine = machines_[index];
    machine.reserved.assign(machine.jobs.rbegin(), machine.jobs.rend());
    machine.jobs.clear();
    machine.free = 0;
    rest(index);
    int next = no_job;
    for (const int job : machine.reserved) {
      const Window& window = instance_.windows[jobs_[job].span.window];
      Time end = window.deadline;
      if (next != no_job) end = std::min(end, jobs_[next].latest - timing_.ready(job, 0, next));
      jobs_[job].latest = values_ends(instance_.objective)
                              ? jobs_[job].span.start
                              : timing_.latest_start(window, index, end);
      next = job;
    }
  }

  void announce(int job) {
    const Job& own = instance_.jobs[job];
    jobs_[job].windows_left = own.window_count;
    const Time from =
        std::max(jobs_[job].ready, priorities_.delays.empty() ? 0 : priorities_.delays[job]);
    for (int window = own.first_window; window < own.end_window(); ++window) {
      if (!std::isinf(priorities_.ranks[window]))
        announced_.emplace_back(std::max(instance_.windows[window].release, from).get(), window);
    }
  }

  void release(int index, Time now) {
    const Window& window = instance_.windows[index];
    if (jobs_[window.job].placed) return;
    if (window.length == 0) {
      const int machine = std::max(window.machine, 0);
      const Time start = std::max(window.release, jobs_[window.job].ready);
      if (budgets_left_.affords(machine, window.cost) && start <= deadline(window))
        place({window.job, index, machine, start, start});
    } else if (window.machine == any_machine) {
      shared_.emplace(priorities_.ranks[index], index);
      wake_any(now);
    } else {
      machines_[window.machine].queue.emplace(priorities_.ranks[index], index);
      if (std::exchange(machines_[window.machine].idle, false)) turns_.emplace(now, window.machine);
    }
  }

  void rest(int machine) {
    machines_[machine].idle = true;
    idle_.push_back(machine);
  }

  void wake_any(Time now) {
    for (; !idle_.empty(); idle_.pop_back()) {
      if (!std::exchange(machines_[idle_.back()].idle, false)) continue;
      turns_.emplace(now, idle_.back());
      return;
    }
  }

  Time deadline(const Window& window) const {
    const bool binds = !values_ends(instance_.objective) || instance_.jobs[window.job].pin.start;
    return binds ? window.deadline : end_of_time;
  }

  /// The job as the machine's next, if it keeps its deadline and leaves room for those reserved.
  std::optional<Run> fit(int index, int machine) const {
    const Window& window = instance_.windows[index];
    const Machine& here = machines_[machine];
    const Time ready = timing_.ready(here.last(), here.free, window.job);
    const Period period =
        timing_.earliest(window, machine, std::max(ready, jobs_[window.job].ready));
    if (period.end > deadline(window) || !budgets_left_.affords(machine, window.cost))
      return std::nullopt;
    if (!here.reserved.empty()) {
      const int next = here.reserved.back();
      if (timing_.ready(window.job, period.end, next) > jobs_[next].latest) return std::nullopt;
    }
    return Run{window.job, index, machine, period.start, period.end};
  }

  void serve(int index, Time now) {
    Machine& machine = machines_[index];
    while (!machine.reserved.empty() && jobs_[machine.reserved.back()].latest <= now)
      start_reserved(index);
    Time open = std::max(now, machine.free);
    if (timing_.closes()) open = instance_.calendar_of(index).earliest_fit(open, 1);
    if (open > now) return turns_.emplace(open, index);
    take_candidates(machine, now);
    if (candidates_.empty()) return rest(index);

    // A job gives way to a later one that can start clearly sooner.
    std::optional<Run> best;
    double least = 0;
    double handicap = 0;
    for (const int window : candidates_) {
      if (const std::optional<Run> run = fit(window, index)) {
        const double wait = real(std::max(run->start, now)) + handicap;
        if (!best || wait < least) std::tie(best, least) = std::pair(run, wait);
        handicap += tuning::plan::patience * real(instance_.windows[window].length);
      }
    }
    const bool gives_up = !best && machines_[index].reserved.empty();
    for (int i = gives_up ? 1 : 0; i < count(candidates_); ++i) {
      const bool own = instance_.windows[candidates_[i]].machine != any_machine;
      (own ? machines_[index].queue : shared_)
          .emplace(priorities_.ranks[candidates_[i]], candidates_[i]);
    }
    if (best) {
      place(on_best_machine(*best));
    } else {
      gives_up ? give_up(candidates_[0], now) : start_reserved(index);
    }
    turns_.emplace(std::max(now, machines_[index].free), index);
  }

  /// Takes the first few windows that are still of use off the machine's queues.
  void take_candidates(Machine& machine, Time now) {
    const bool choosy =
        timing_.closes() || instance_.changeovers.kinds > 1 || !machine.reserved.empty();
    candidates_.clear();
    while (count(candidates_) < (choosy ? tuning::plan::candidates : 1)) {
      const bool own =
          !machine.queue.empty() && (shared_.empty() || machine.queue.top() < shared_.top());
      Queue& queue = own ? machine.queue : shared_;
      if (queue.empty()) return;
      const int index = queue.top().second;
      queue.pop();
      const Window& window = instance_.windows[index];
      if (jobs_[window.job].placed) continue;
      deadline(window) - window.length < now ? give_up(index, now) : candidates_.push_back(index);
    }
  }

  /// A job that must run goes to another of its own machines, if it is clearly better off there.
  Run on_best_machine(Run best) const {
    const Job& job = instance_.jobs[best.job];
    const auto burden = [&](const Run& run) {
      return run.end + 2 * instance_.windows[run.window].length;
    };
    for (int index = job.first_window; index < job.end_window() && instance_.must_run(best.job);
         ++index) {
      const Window& window = instance_.windows[index];
      if (window.machine == any_machine || window.length == 0 ||
          std::isinf(priorities_.ranks[index]))
        continue;
      const std::optional<Run> run = fit(index, window.machine);
      if (run && burden(*run) < burden(best)) best = *run;
    }
    return best;
  }

  void give_up(int index, Time now) {
    if (--jobs_[instance_.windows[index].job].windows_left > 0 || !opens_machines_) return;
    machines_.emplace_back();
    const std::optional<Run> run = fit(index, count(machines_) - 1);
    if (!run) return machines_.pop_back();
    place(*run);
    turns_.emplace(std::max(now, run->end), run->machine);
  }

  void start_reserved(int index) {
    Machine& machine = machines_[index];
    const int job = machine.reserved.back();
    machine.reserved.pop_back();
    Run& span = jobs_[job].span;
    const Time ready = std::max(timing_.ready(machine.last(), machine.free, job), span.start);
    const Period period = timing_.earliest(instance_.windows[span.window], index, ready);
    span.start = period.start;
    span.end = machine.free = period.end;
    machine.jobs.push_back(job);
  }

  void place(const Run& span) {
    jobs_[span.job].span = span;
    jobs_[span.job].placed = true;
    budgets_left_.spend(span.machine, instance_.windows[span.window].cost);
    if (span.end > span.start) {
      machines_[span.machine].jobs.push_back(span.job);
      machines_[span.machine].free = span.end;
    }
    for (const int later : successors_(span.job)) {
      JobState& state = jobs_[later];
      state.ready = std::max(state.ready, span.end);
      if (--state.waiting == 0 && is_in_pass(later)) announce(later);
    }
  }

  const Instance& instance_;
  const bool opens_machines_;
  const Timing timing_;
  const Priorities priorities_;
  const Neighbours successors_;
  BudgetsLeft budgets_left_;
  std::vector<JobState> jobs_;
  /// Opening one more must not move the others.
  std::deque<Machine> machines_;
  Pass pass_ = Pass::fixed;
  /// The releases and windows of jobs that have just stopped waiting for others.
  std::vector<std::pair<std::int64_t, int>> announced_;
  /// By time: such windows that are still to be released, and the machines that will look for a
  /// job.
  MinHeap<std::pair<Time, int>> releases_;
  MinHeap<std::pair<Time, int>> turns_;
  /// The released windows that suit any machine.
  Queue shared_;
  /// It may hold machines that are no longer idle.
  std::vector<int> idle_;
  std::vector<int> candidates_;
};

}  // namespace

Dispatched dispatch(const Losses& losses, const Hints& hints, Rule rule, int machines) {
  return Dispatcher(losses, hints, rule, machines).run();
}

bool can_be_planned(const Instance& instance) {
  for (int job = 0; job < count(instance.jobs); ++job) {
    if (instance.jobs[job].window_count == 0 && instance.must_run(job)) return false;
  }
  return !instance.windows.empty();
}

}  // namespace slotwise::search
