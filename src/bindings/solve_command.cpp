#include "bindings/solve_command.hpp"

#include "bindings/earlier.hpp"
#include "bindings/news.hpp"
#include "bindings/time_plan.hpp"
#include "bindings/write_result.hpp"
#include "catalogue/anytime.hpp"
#include "catalogue/build_for.hpp"
#include "catalogue/catalogue.hpp"
#include "catalogue/pause_grid.hpp"
#include "catalogue/prove.hpp"
#include "model/build.hpp"
#include "model/errors.hpp"
#include "model/text.hpp"

namespace slotwise::bindings {
namespace {

struct Task {
  Instance instance;
  std::optional<Earlier> earlier;
};

/// With ticks on which jobs can keep their earlier starts, unless those are out of range.
Instance build_near(const Draft& draft, const Earlier& earlier) {
  try {
    return build(draft, earlier.starts());
  } catch (const InputError&) {
    return build(draft);
  }
}

Task task_of(const Draft& draft, const Algorithm& algorithm, const Options& options) {
  Task task;
  if (options.from != nullptr)
    task.earlier.emplace(draft, read_entries(*options.from, draft, "The option \"from\""));
  const bool searches = !algorithm.objective;
  if (!searches) {
    task.instance = build_for(algorithm, options.settings, draft);
  } else if (draft.preemptive) {
    task.instance = build_on_grid(draft, options.settings.whole(pause_grid));
  } else {
    task.instance = task.earlier ? build_near(draft, *task.earlier) : build(draft);
  }
  if (task.earlier && !searches) {
    task.instance.warnings.push_back(
        text(algorithm.id, " starts afresh: only auto and exact stay near an earlier result."));
  }
  return task;
}

/// A worker rests after the first turn that ends this long after its last rest.
constexpr double seconds_between_rests = 0.005;

class Solving {
 public:
  Solving(const std::function<Draft()>& read, const Options& options)
      : algorithm_(find_algorithm(options.algorithm)),
        task_(task_of(read(), algorithm_, options)),
        plan_(plan_time(options, instance_, clock_seconds() - began_)),
        context_{
            .settings = options.settings,
            .stop = Stop::after_seconds(plan_.solving, plan_.expected),
            .random = Random(options.seed + (std::uint64_t{1} << 56) * options.worker.value_or(0)),
            .trace = Trace(options.trace)},
        traced_(options.trace),
        proves_(options.proof) {
    if (proves_) context_.proof = proof_to_fill(instance_, algorithm_, proof_);
    if (task_.earlier) context_.earlier = task_.earlier->runs(instance_);
  }

  /// The listener must outlast the next call.
  void report_to(const Listener& on_interim) {
    context_.report = nullptr;
    if (!on_interim) return;
    context_.report = [this, &on_interim](const Outcome& outcome) {
      // This late it would only hold up the answer itself.
      if (context_.stop.seconds_left() < plan_.answering) return;
      on_interim(write(conclude(instance_, outcome, false), false));
    };
  }

  std::string solve_alone() { return write(solve(instance_, algorithm_, context_), true); }

  /// False where there is nothing to search for.
  bool join_as(int worker) {
    if (algorithm_.objective || !jobs_that_fit_nowhere(instance_).empty()) return false;
    context_.settings.validate(algorithm_.id, algorithm_.parameters);
    run_.emplace(instance_, context_, &algorithm_ == &exact ? Aim::proof : Aim::small_gap, worker);
    news_.emplace(instance_, run_->incumbent());
    return true;
  }

  void hear(const std::vector<std::string>& news) {
    for (const std::string& bytes : news) news_->hear(bytes);
  }

  std::string go_on() {
    const double until = clock_seconds() + seconds_between_rests;
    bool goes_on = run_->take_turn();
    while (goes_on && clock_seconds() < until) goes_on = run_->take_turn();
    return (run_->incumbent().closed() ? "P" : goes_on ? "G" : "T") + news_->tell();
  }

  std::string finish() {
    context_.report = nullptr;
    Outcome outcome = run_->finish();
    const bool stopped = context_.stop.fired();
    context_.trace.close(outcome.schedule.value_or(Schedule{}), stopped);
    return write(conclude(instance_, std::move(outcome), stopped), true);
  }

 private:
  std::string write(Result result, bool final) const {
    if (task_.earlier) {
      result.moved =
          result.value ? task_.earlier->moved(instance_, result.schedule) : std::vector<int>{};
    }
    std::optional<why::Why> why;
    if (final && proves_) why = prove(instance_, algorithm_, context_, result);
    return write_result(instance_, algorithm_.id, result,
                        final && traced_ ? &context_.trace : nullptr, began_,
                        why ? &*why : nullptr);
  }

  const double began_ = clock_seconds();
  const Algorithm& algorithm_;
  const Task task_;
  const Instance& instance_ = task_.instance;
  const TimePlan plan_;
  Context context_;
  const bool traced_;
  const bool proves_;
  Proof proof_;
  std::optional<AnytimeRun> run_;
  std::optional<News> news_;
};

std::unique_ptr<Solving> resting;

/// A failure on the way then leaves no solve behind.
std::unique_ptr<Solving> wake(const std::vector<std::string>& news, const Listener& on_interim) {
  if (!resting) throw InputError("No solve is waiting to go on.");
  std::unique_ptr<Solving> solving = std::move(resting);
  solving->report_to(on_interim);
  solving->hear(news);
  return solving;
}

std::string go_on(std::unique_ptr<Solving> solving) {
  std::string news = solving->go_on();
  resting = std::move(solving);
  return news;
}

}  // namespace

std::string solve_command(const std::function<Draft()>& read, const Options& options,
                          const Listener& on_interim) {
  auto solving = std::make_unique<Solving>(read, options);
  solving->report_to(on_interim);
  if (options.worker && solving->join_as(*options.worker)) return go_on(std::move(solving));
  return solving->solve_alone();
}

std::string resume_command(const std::vector<std::string>& news, const Listener& on_interim) {
  return go_on(wake(news, on_interim));
}

std::string conclude_command(const std::vector<std::string>& news) {
  return wake(news, {})->finish();
}

void forget_resting_solve() { resting.reset(); }

}  // namespace slotwise::bindings
