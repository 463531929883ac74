// Hall, Schulz, Shmoys and Wein, Lemmas 2.1, 2.2 and 2.5 on one machine, and 3.2 and 3.3 on m.
#include "papers/completion/by_ends.hpp"

#include <algorithm>

#include "why/proofs.hpp"

namespace slotwise::why {
namespace {

/// The set S of a job and those before it in the LP's order.
struct Prefix {
  int job = 0;
  /// The job's own.
  double length = 0;
  double lp_end = 0;
  double end = 0;
  double work = 0;
  double squares = 0;
  /// Σ p C̄.
  double moment = 0;
  double last_release = 0;
  std::vector<int> in_lp;
  std::vector<int> in_schedule;
};

std::vector<Prefix> prefixes_of(const Sheet& sheet, Drawn lp) {
  const std::vector<completion::Task> tasks = completion::tasks_of(sheet.instance);
  Trace off;
  std::vector<Prefix> all;
  Prefix set;
  for (const int job : completion::order_by_ends(sheet.instance, {sheet.proof.ends}, off)) {
    const int i = run_of(sheet.runs, job);
    set.job = job;
    set.length = real(tasks[job].length);
    set.lp_end = sheet.proof.ends[job];
    set.end = real(sheet.runs[i].end);
    set.work += set.length;
    set.squares += set.length * set.length;
    set.moment += set.length * set.lp_end;
    set.last_release = std::max(set.last_release, real(tasks[job].release));
    set.in_lp.push_back(lp[job]);
    set.in_schedule.push_back(sheet.bottom[i]);
    all.push_back(set);
  }
  return all;
}

Fact& item(Sheet& sheet, const Prefix& set, double left, double right, std::string sentence) {
  Fact& fact = sheet.item(sheet.say("{j}", set.job), left, right, std::move(sentence));
  fact.lit = set.in_lp;
  fact.spans = {{set.lp_end, set.lp_end, sheet.say("C̄ = {t}", set.lp_end)}};
  return fact;
}

void bound_the_work(Sheet& sheet, const std::vector<Prefix>& sets, double factor) {
  const double m = sheet.instance.machines;
  sheet.each(
      "Take a job j, and the set S of it and the jobs before it by C̄. The LP’s constraint "
      "for S keeps their mean end, weighted by length, above half their work per machine.",
      Unit::length, Cases::tightest);
  for (const Prefix& set : sets) {
    if (set.work == 0) continue;
    const double least = (set.work * set.work + set.squares) / (2 * m * set.work);
    item(sheet, set, least, set.moment / set.work,
         sheet.say("Up to {j}, S has {#job} and {l} of work. The constraint asks for a mean end of "
                   "{t}, and the LP has {t}.",
                   set.job, count(set.in_lp), set.work, least, set.moment / set.work));
  }
  sheet.each(factor < 2 ? "No job of S ends after j in the LP. So the work of S is at most 2C̄_j, "
                          "and with n jobs at most (2 − 2/(n + 1)) C̄_j."
                        : "No job of S ends after j in the LP. So the work of S per machine is at "
                          "most 2C̄_j.",
             Unit::length, Cases::tightest);
  for (const Prefix& set : sets) {
    Fact& fact = item(sheet, set, set.work / m, factor * set.lp_end,
                      sheet.say("The LP ends {j} at {t}, and the jobs up to it hold {l} of work.",
                                set.job, set.lp_end, set.work));
    fact.sum = sheet.say("{l} ≤ {f} × {l}", set.work / m, factor, set.lp_end);
    fact.spans.push_back({0, set.work / m, "work of S"});
  }
}

}  // namespace

void prove_by_ends(Sheet& sheet) {
  const double m = sheet.instance.machines;
  const bool waits = sheet.ratio >= 3;
  const Drawn drawn = sheet.draw_ends(sheet.proof.ends);
  const std::vector<Prefix> sets = prefixes_of(sheet, drawn);
  double lp = 0;
  for (const Run& run : sheet.runs) lp += sheet.weight(run) * sheet.proof.ends[run.job];
  sheet
      .line("The optimum’s ends satisfy the LP, so the LP’s own ends C̄ cost no more.", Unit::value,
            lp, sheet.optimum,
            sheet.say("In the LP, where jobs may overlap, the ends cost {v}.", lp))
      .lit = drawn.all();
  bound_the_work(sheet, sets, waits ? 2 : sheet.ratio);

  if (waits) {
    sheet.each(
        "The LP ends no job before its release plus its length. So neither the last release "
        "in S nor the length of j exceeds C̄_j.",
        Unit::length, Cases::tightest);
    for (const Prefix& set : sets) {
      Fact& fact =
          item(sheet, set, std::max(set.last_release, set.length), set.lp_end,
               sheet.say("The jobs up to {j} are all released by {t}, and its own length is {l}.",
                         set.job, set.last_release, set.length));
      if (set.last_release > 0) fact.spans.push_back({0, set.last_release, "releases"});
    }
  }
  sheet.each(waits ? "From the last release in S until j starts, every machine is busy with the "
                     "other jobs of S."
                   : "The schedule runs the jobs in that order with no idle time, so j ends once "
                     "the work of S is done.",
             Unit::length, Cases::tightest);
  for (const Prefix& set : sets) {
    const double others = (set.work - set.length) / m;
    Fact& fact = item(sheet, set, set.end, set.last_release + others + set.length,
                      sheet.say("The schedule ends {j} at {t}, and the {#job} before it in the "
                                "order come to {l} for each machine.",
                                set.job, set.end, count(set.in_lp) - 1, others));
    if (waits)
      fact.sum = sheet.say("{l} ≤ {l} + {l} + {l}", set.end, set.last_release, others, set.length);
    fact.lit = set.in_schedule;
    const double start = set.end - set.length;
    if (set.last_release < start) fact.spans = {{set.last_release, start, "busy"}};
  }
  sheet.each(sheet.say("Together, each job ends by {f} times its C̄.", sheet.ratio), Unit::length,
             Cases::tightest);
  for (const Prefix& set : sets) {
    Fact& fact = item(sheet, set, set.end, sheet.ratio * set.lp_end,
                      sheet.say("The LP ends {j} at {t}, and the schedule at {t}.", set.job,
                                set.lp_end, set.end));
    fact.sum = sheet.say("{l} ≤ {f} × {l}", set.end, sheet.ratio, set.lp_end);
    fact.lit.clear();
    fact.arrows = {{set.in_lp.back(), set.in_schedule.back()}};
  }
  sheet.conclude(sheet.say("Summed with the weights, the schedule costs at most {f} times the LP, "
                           "which costs at most the optimum.",
                           sheet.ratio),
                 sheet.ratio);
}

}  // namespace slotwise::why
