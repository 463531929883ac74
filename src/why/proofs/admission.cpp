// Bar-Noy, Guha, Naor and Schieber, Theorem 4.6, with its induction summed along each chain.
#include <algorithm>
#include <numbers>

#include "algorithm/runs.hpp"
#include "why/proofs.hpp"

namespace slotwise::why {
namespace {

constexpr double beta = 1 + std::numbers::sqrt2;

struct Accepted {
  Run run;
  int bar = 0;
  /// The later one that preempted it, or -1.
  int preemptor = -1;
  /// The weight of the optimum that is charged to it.
  double charged = 0;
  std::vector<Arrow> charges;
};

/// In the order of the scan.
bool is_seen_by(const Run& run, const Run& other) {
  if (run.start == run.end) return true;
  if (run.machine != other.machine) return run.machine < other.machine;
  return run.end != other.end ? run.end < other.end : run.window <= other.window;
}

std::vector<Accepted> history(Sheet& sheet) {
  std::vector<Accepted> all;
  for (const Run& run : sheet.runs) {
    if (run.start == run.end) all.push_back({run});
  }
  for (const Run& run : sheet.proof.held) {
    for (Accepted& earlier : all) {
      if (earlier.preemptor < 0 && overlap(earlier.run, run)) earlier.preemptor = count(all);
    }
    all.push_back({run});
  }
  std::vector<Run> lost;
  for (Accepted& each : all) {
    each.bar = each.preemptor < 0 ? sheet.bottom[run_of(sheet.runs, each.run.job)]
                                  : count(sheet.why.bars) + count(lost);
    if (each.preemptor >= 0) lost.push_back(each.run);
  }
  if (!lost.empty()) sheet.show_weights(sheet.draw("Accepted, then preempted", lost), lost);
  return all;
}

/// Those that stood accepted when the scan came to this run, and have its job or else overlap it.
std::vector<Accepted*> in_the_way(std::vector<Accepted>& all, const Run& run) {
  std::vector<Accepted*> found;
  for (Accepted& each : all) {
    if (!is_seen_by(each.run, run)) continue;
    if (each.preemptor >= 0 && is_seen_by(all[each.preemptor].run, run)) continue;
    if (each.run.job == run.job) return {&each};
    if (overlap(each.run, run)) found.push_back(&each);
  }
  return found;
}

/// Charges the runs of the optimum whose job stood accepted, or the others.
void charge(Sheet& sheet, std::vector<Accepted>& all, bool own) {
  for (int o = 0; o < sheet.top.size; ++o) {
    const Run& run = sheet.best[o];
    const std::vector<Accepted*> payers = in_the_way(all, run);
    if (own != (payers.at(0)->run.job == run.job)) continue;
    double theirs = 0;
    for (const Accepted* payer : payers) theirs += sheet.weight(payer->run);
    const double weight = sheet.weight(run);
    Fact& fact = sheet.item(
        sheet.top[o], weight, own ? theirs : beta * theirs,
        sheet.say(own ? "The optimum runs {j} until {t}. At that point of the scan the job, of "
                        "weight {w}, stood accepted, and so it pays {w} for itself."
                      : "The scan rejected {j} ending at {t}: its weight, {w}, was no more than β "
                        "times the {w} in its way. Those runs share the charge by weight.",
                  run.job, run.end, weight, theirs));
    if (!own) fact.sum = sheet.say("{w} ≤ {f} × {w}", weight, beta, theirs);
    for (Accepted* payer : payers) {
      if (theirs > 0) payer->charged += weight * sheet.weight(payer->run) / theirs;
      fact.arrows.push_back({sheet.top[o], payer->bar});
      if (!own) fact.arrows.back().at = real(payer->run.end);
      payer->charges.push_back(fact.arrows.back());
    }
  }
}

void sum_chains(Sheet& sheet, const std::vector<Accepted>& all) {
  sheet.each(
      "A run preempts less than 1/β of its weight, and those less again. So with all that went "
      "before it, a run that stays weighs at most β/(β − 1) times its own weight.",
      Unit::weight, Cases::summed);
  std::vector<double> chain(all.size());
  std::vector<std::vector<Arrow>> arrows(all.size());
  for (int i = 0; i < count(all); ++i) {
    const double weight = sheet.weight(all[i].run);
    chain[i] += weight;
    if (const int next = all[i].preemptor; next >= 0) {
      chain[next] += chain[i];
      arrows[next].insert(arrows[next].end(), arrows[i].begin(), arrows[i].end());
      arrows[next].push_back({all[i].bar, all[next].bar});
      continue;
    }
    Fact& fact = sheet.item(all[i].bar, chain[i], beta / (beta - 1) * weight,
                            sheet.say("The weight of {j} is {w}, and the runs that made way for "
                                      "it, directly or not, weigh {w}.",
                                      all[i].run.job, weight, chain[i] - weight));
    fact.sum = sheet.say("{w} ≤ {f} × {w}", chain[i], beta / (beta - 1), weight);
    fact.arrows = arrows[i];
  }
}

}  // namespace

void prove_admission(Sheet& sheet) {
  sheet.show_weights(sheet.top, sheet.best);
  sheet.show_weights(sheet.bottom, sheet.runs);
  std::vector<Accepted> all = history(sheet);
  sheet.each("A run of the optimum whose job stood accepted is charged to that accepted run.",
             Unit::weight, Cases::summed);
  charge(sheet, all, true);
  sheet.each(
      "Any other run of the optimum was rejected, so it weighs at most β = 1 + √2 times the "
      "accepted runs that it overlapped. It is charged to them.",
      Unit::weight, Cases::summed);
  charge(sheet, all, false);
  sheet.each(
      "An accepted run is charged once for its job, and once by the run of the optimum that holds "
      "its end: at most 1 + β times its weight.",
      Unit::weight, Cases::summed);
  for (const Accepted& each : all) {
    const double weight = sheet.weight(each.run);
    Fact& fact = sheet.item(
        each.bar, each.charged, (1 + beta) * weight,
        sheet.say("The run of {j} that ends at {t} weighs {w}, and is charged "
                  "{w} by {#run} of the optimum.",
                  each.run.job, each.run.end, weight, each.charged, count(each.charges)));
    fact.sum = sheet.say("{w} ≤ {f} × {w}", each.charged, 1 + beta, weight);
    fact.arrows = each.charges;
  }
  sum_chains(sheet, all);
  sheet.conclude("So the optimum weighs at most (1 + β) β/(β − 1) = 3 + 2√2 times the schedule.",
                 sheet.ratio);
}

}  // namespace slotwise::why
