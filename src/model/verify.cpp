#include "model/verify.hpp"

#include <algorithm>
#include <queue>
#include <stdexcept>
#include <tuple>

#include "model/text.hpp"

namespace slotwise {
namespace {

constexpr int most_problems = 100;

class Verifier {
 public:
  Verifier(const Instance& instance, const Schedule& schedule)
      : instance_(instance), units_(instance.units), runs_(schedule.runs), edges_(schedule.edges) {}

  Verdict judge() {
    if (instance_.objective == Objective::matching) {
      check_matching();
    } else if (std::all_of(runs_.begin(), runs_.end(), [&](const Run& r) { return is_known(r); })) {
      check_jobs();
      check_precedence();
      check_machines();
    }
    check_budgets();
    if (value_ > INT64_MAX) object("The value is too large to compute: the jobs end too late.");
    return {problems_.empty() ? static_cast<Value>(value_) : 0, problems_};
  }

 private:
  /// What all the runs of one job add up to.
  struct Progress {
    const Run* first = nullptr;
    Time start = 0;
    Time end = 0;
    Wide done = 0;
  };

  void object(std::string problem) {
    if (count(problems_) < most_problems) problems_.push_back(std::move(problem));
  }

  std::string who(int job) const { return place_of(instance_.jobs[job].id); }

  bool is_known(const Run& run) {
    if (run.window < 0 || run.window >= count(instance_.windows) ||
        instance_.windows[run.window].job != run.job) {
      object("A run names a window that is not its job's.");
      return false;
    }
    const bool any_number = instance_.objective == Objective::machines;
    if (run.machine < 0 || (run.machine >= instance_.machines && !any_number)) {
      object(text(who(run.job), " is on machine index ", run.machine, ", which does not exist."));
      return false;
    }
    return true;
  }

  void check_run(const Run& run) {
    const Window& window = instance_.windows[run.window];
    if (window.machine != any_machine && window.machine != run.machine) {
      object(text(who(run.job), " cannot run on ", instance_.machine_name(run.machine), "."));
    }
    if (run.end < run.start) object(text(who(run.job), " ends before it starts."));
    if (run.start < window.release) {
      object(text(who(run.job), " starts at ", units_.time(run.start), ", before its release at ",
                  units_.time(window.release), "."));
    }
    if (instance_.objective != Objective::completion && run.end > window.deadline) {
      object(text(who(run.job), " ends at ", units_.time(run.end), ", after its deadline at ",
                  units_.time(window.deadline), "."));
    }
  }

  /// `run` is a later piece of a job that has started.
  void check_resumption(const Run& run, const Progress& so_far) {
    const Time step = instance_.preemption_step;
    if (!instance_.preemptive) {
      object(text(who(run.job), " is scheduled more than once."));
    } else if (run.window != so_far.first->window) {
      object(text(who(run.job), " resumes on a machine that is not identical to its first."));
    } else if (run.start < so_far.end) {
      object(text(who(run.job), " runs twice at once, at ", units_.time(run.start), "."));
    } else if (so_far.end % step != 0 || run.start % step != 0) {
      object(text(who(run.job), " is interrupted ", units_.during(so_far.end, run.start),
                  ", but may be only at multiples of ", units_.length(step), "."));
    }
  }

  void check_jobs() {
    std::sort(runs_.begin(), runs_.end(), [](const Run& a, const Run& b) {
      if (a.start != b.start) return a.start < b.start;
      return std::tie(a.end, a.job, a.machine) < std::tie(b.end, b.job, b.machine);
    });
    progress_.resize(instance_.jobs.size());
    for (const Run& run : runs_) {
      check_run(run);
      Progress& job = progress_[run.job];
      if (job.first == nullptr) {
        job = {.first = &run, .start = run.start};
      } else {
        check_resumption(run, job);
      }
      job.end = run.end;
      if (instance_.preemptive || job.first == &run) job.done += run.end - run.start;
    }
    for (int job = 0; job < count(progress_); ++job) account_for(job);
  }

  void account_for(int job) {
    const Progress& progress = progress_[job];
    if (progress.first == nullptr) {
      if (!chooses_jobs(instance_.objective))
        object(text(who(job), " is missing: every job must run."));
      return;
    }
    const Window& window = instance_.windows[progress.first->window];
    if (progress.done != window.length) {
      object(text(who(job), " runs for ", units_.length(static_cast<Time>(progress.done)),
                  ", but its length is ", units_.length(window.length), "."));
    }
    spend(progress.first->machine, window.cost);
    if (instance_.objective == Objective::throughput) value_ += window.weight;
    if (instance_.objective == Objective::completion) value_ += Wide{window.weight} * progress.end;
  }

  void check_precedence() {
    for (int job = 0; job < count(progress_); ++job) {
      for (const int earlier : instance_.jobs[job].after) {
        if (progress_[job].first == nullptr || progress_[earlier].end <= progress_[job].start)
          continue;
        object(text(who(job), " starts at ", units_.time(progress_[job].start), ", before ",
                    instance_.name(earlier), " ends at ", units_.time(progress_[earlier].end),
                    "."));
      }
    }
  }

  /// Uses up the runs, so it comes last.
  void check_machines() {
    std::vector<Run> lasting = std::move(runs_);
    std::erase_if(lasting, [](const Run& run) { return run.end <= run.start; });
    const auto by_machine = [](const Run& a, const Run& b) { return a.machine < b.machine; };
    if (!std::is_sorted(lasting.begin(), lasting.end(), by_machine))
      std::stable_sort(lasting.begin(), lasting.end(), by_machine);
    for (int from = 0, to = 0; from < count(lasting); from = to) {
      while (to < count(lasting) && lasting[to].machine == lasting[from].machine) ++to;
      const auto lane = std::span<const Run>(lasting).subspan(from, to - from);
      if (instance_.objective == Objective::machines) ++value_;
      if (instance_.objective == Objective::coverage) {
        add_covered_time(lane);
      } else {
        check_load(lane);
      }
    }
  }

  void add_covered_time(std::span<const Run> lane) {
    Time reached = lane.front().start;
    for (const Run& run : lane) {
      value_ += std::max<Time>(0, run.end - std::max(reached, run.start));
      reached = std::max(reached, run.end);
    }
  }

  void check_load(std::span<const Run> lane) {
    using Ending = std::pair<Time, int>;
    std::priority_queue<Ending, std::vector<Ending>, std::greater<>> running;
    Wide load = 0;
    for (const Run& run : lane) {
      for (; !running.empty() && running.top().first <= run.start; running.pop()) {
        load -= instance_.jobs[running.top().second].height;
      }
      load += instance_.jobs[run.job].height;
      if (load > instance_.capacity && !running.empty()) {
        object(
            text(who(run.job), " overlaps ", instance_.name(running.top().second),
                 instance_.on_machine(run.machine), " at ", units_.time(run.start),
                 instance_.shape.heights
                     ? text(", which takes the load to ", units_.height(static_cast<Height>(load)),
                            ", over the capacity of ", units_.height(instance_.capacity), ".")
                     : "."));
      }
      running.emplace(run.end, run.job);
    }
  }

  void check_matching() {
    std::vector<int> taken_by(instance_.vertices.size(), -1);
    for (const int chosen : edges_) {
      if (chosen < 0 || chosen >= count(instance_.edges)) return object("An edge does not exist.");
      const Edge& edge = instance_.edges[chosen];
      for (const int end : {edge.from, edge.to}) {
        if (taken_by[end] >= 0) {
          object(text(place_of(edge.id, "Edge"), " shares the end ",
                      in_quotes(instance_.vertices[end]), " with ", instance_.name(taken_by[end]),
                      "."));
        }
        taken_by[end] = chosen;
      }
      spend(0, edge.cost);
      value_ += edge.weight;
    }
  }

  void spend(int machine, Cost cost) {
    if (!spent_.empty()) spent_[spent_.size() > 1 ? machine : 0] += cost;
  }

  void check_budgets() {
    for (int i = 0; i < count(spent_); ++i) {
      if (spent_[i] <= instance_.budgets[i]) continue;
      object(text("The cost", spent_.size() > 1 ? instance_.on_machine(i) : "", " is ",
                  units_.cost(static_cast<Cost>(spent_[i])), ", over the budget of ",
                  units_.cost(instance_.budgets[i]), "."));
    }
  }

  const Instance& instance_;
  const Units& units_;
  std::vector<Run> runs_;
  const std::vector<int>& edges_;
  std::vector<Progress> progress_;
  std::vector<Wide> spent_ = std::vector<Wide>(instance_.budgets.size());
  Wide value_ = 0;
  std::vector<std::string> problems_;
};

}  // namespace

Verdict verify(const Instance& instance, const Schedule& schedule) {
  return Verifier(instance, schedule).judge();
}

Value verified_value(const Instance& instance, const Schedule& schedule) {
  const Verdict verdict = verify(instance, schedule);
  if (!verdict.valid())
    throw std::logic_error("a schedule failed its check: " + verdict.problems[0]);
  return verdict.value;
}

}  // namespace slotwise
