// On one machine, Smith's exchange argument, pair by pair. On several, Hall, Schulz, Shmoys and
// Wein, end of §3.1.
#include <algorithm>

#include "papers/completion/tasks.hpp"
#include "support/order.hpp"
#include "why/proofs.hpp"

namespace slotwise::why {
namespace {

using Tasks = std::vector<completion::Task>;

/// What the jobs cost one another by waiting, if they run in this order on one machine.
double waiting(const Tasks& tasks, const std::vector<int>& order) {
  double sum = 0;
  double work = 0;
  for (const int job : order) {
    sum += real(tasks[job].weight) * work;
    work += real(tasks[job].length);
  }
  return sum;
}

void prove_for_one(Sheet& sheet, const Tasks& tasks, const std::vector<int>& list, double own) {
  const auto bar = [&](int job) { return sheet.bottom[run_of(sheet.runs, job)]; };
  const double delays = waiting(tasks, list);
  sheet
      .line(
          "With no idle time, the cost is each job’s weight times its own length, plus one delay "
          "for each pair: the first job’s length times the second’s weight.",
          Unit::value, sheet.value, own + delays,
          sheet.say("The jobs’ own lengths cost {v} in any order. The delays in Smith’s order "
                    "cost {v}.",
                    own, delays))
      .sum = sheet.say("{v} ≤ {v} + {v}", sheet.value, own, delays);

  sheet.each("By length over weight, every pair is in its cheaper order: a swap never helps.",
             Unit::value, Cases::tightest);
  for (int i = 1; i < count(list); ++i) {
    const completion::Task& first = tasks[list[i - 1]];
    const completion::Task& second = tasks[list[i]];
    const double kept = real(first.length * second.weight);
    const double swapped = real(second.length * first.weight);
    Fact& fact = sheet.item(sheet.say("{j}, {j}", list[i - 1], list[i]), kept, swapped,
                            sheet.say("Waiting for {j} costs {j} {v}. The other way round, the "
                                      "wait would cost {v}.",
                                      list[i - 1], list[i], kept, swapped));
    fact.sum = sheet.say("{l} × {w} ≤ {l} × {w}", first.length, second.weight, second.length,
                         first.weight);
    fact.lit = {bar(list[i - 1]), bar(list[i])};
  }

  std::vector<Time> ends(tasks.size());
  for (const Run& run : sheet.best) ends[run.job] = std::max(ends[run.job], run.end);
  const double theirs =
      waiting(tasks, sorted_by(indices(count(tasks)), [&](int job) { return real(ends[job]); }));
  Fact& pairs = sheet.line(
      "So the delays add up to no more than in the order in which the optimum ends its jobs.",
      Unit::value, delays, theirs,
      "Where two arrows cross, the optimum has that pair the other way round, which gains it "
      "nothing.");
  for (int o = 0; o < sheet.top.size; ++o)
    pairs.arrows.push_back({sheet.top[o], bar(sheet.best[o].job)});
  sheet
      .line("A job of the optimum waits at least for those that end before it.", Unit::value,
            own + theirs, sheet.optimum,
            "Idle time or an interruption could only add to the cost of that order.")
      .sum = sheet.say("{v} + {v} ≤ {v}", own, theirs, sheet.optimum);
  sheet.conclude("So Smith’s order is optimal.", 1);
}

}  // namespace

void prove_smith(Sheet& sheet) {
  const Tasks tasks = completion::tasks_of(sheet.instance);
  const std::vector<int> list = completion::ratio_order(tasks);
  const double m = sheet.instance.machines;
  sheet.show_weights(sheet.top, sheet.best);
  sheet.show_weights(sheet.bottom, sheet.runs);
  double own = 0;
  for (const completion::Task& task : tasks) own += real(task.weight * task.length);
  if (m == 1) return prove_for_one(sheet, tasks, list, own);

  sheet.why.title = sheet.say("Why smith is within a factor of {f}", 2 - 1 / m);
  sheet.why.note =
      "This is the short proof of 2 − 1/m. The sharper (1 + √2)/2 is a theorem of Kawaguchi and "
      "Kyan, whose proof is not drawn here.";
  sheet.each("Until a job starts, every machine is busy with jobs before it in the list.",
             Unit::length, Cases::tightest);
  double work = 0;
  std::vector<int> earlier;
  for (const int job : list) {
    const int i = run_of(sheet.runs, job);
    const double start = real(sheet.runs[i].start);
    Fact& fact = sheet.item(
        sheet.bottom[i], start, work / m,
        sheet.say("The jobs before {j} hold {l} of work, and it starts at {t}.", job, work, start));
    fact.sum = sheet.say("{l} ≤ {l} / {n}", start, work, m);
    fact.lit = earlier;
    fact.spans = {{0, start, "all busy"}};
    earlier.push_back(sheet.bottom[i]);
    work += real(tasks[job].length);
  }
  const double fast = (own + waiting(tasks, list)) / m;
  sheet
      .line(
          "So the schedule costs at most what the list costs on one machine that is m times as "
          "fast, plus 1 − 1/m of the jobs’ weights times their own lengths.",
          Unit::value, sheet.value, fast + (1 - 1 / m) * own,
          sheet.say("On the fast machine the list costs {v}. The jobs’ own lengths cost {v}.", fast,
                    own))
      .sum = sheet.say("{v} ≤ {v} + {f} × {v}", sheet.value, fast, 1 - 1 / m, own);
  sheet.line("The fast machine can imitate the optimum, and on it Smith’s order is the best.",
             Unit::value, fast, sheet.optimum,
             "It takes the optimum’s jobs in the order of their ends, and ends none later.");
  sheet
      .line("No job of the optimum ends before its own length.", Unit::value, own, sheet.optimum,
            sheet.say("Even with a machine for every job, the cost would be {v}.", own))
      .lit = sheet.top.all();
  sheet.conclude("So the schedule costs at most 2 − 1/m times the optimum.", 2 - 1 / m);
}

}  // namespace slotwise::why
