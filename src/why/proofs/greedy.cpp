// Bar-Noy, Guha, Naor and Schieber, Proposition 3.1 and Theorems 3.2 and 3.4.
#include "why/proofs.hpp"

namespace slotwise::why {
namespace {

/// An arrow from a run of the optimum to each of greedy's on this machine that ends during it.
std::vector<Arrow> ends_inside(const Sheet& sheet, int missed, int machine) {
  std::vector<Arrow> arrows;
  for (int i = 0; i < sheet.bottom.size; ++i) {
    const Run& run = sheet.runs[i];
    if (run.machine == machine && ends_during(run, sheet.best[missed]))
      arrows.push_back({sheet.top[missed], sheet.bottom[i], real(run.end)});
  }
  return arrows;
}

void prove_for_identical(Sheet& sheet) {
  const int machines = sheet.instance.machines;
  std::vector<int> taken(machines);
  for (const Run& run : sheet.runs) ++taken[run.machine];
  sheet.each("Take the machines in turn. A job of the optimum that this one takes pays for itself.",
             Unit::number, Cases::summed);
  for (int machine = 0; machine < machines; ++machine) {
    std::vector<Arrow> arrows;
    for (int o = 0; o < sheet.top.size; ++o) {
      const int own = run_of(sheet.runs, sheet.best[o].job);
      if (own >= 0 && sheet.runs[own].machine == machine)
        arrows.push_back({sheet.top[o], sheet.bottom[own]});
    }
    sheet
        .item(sheet.say("{M}", machine), count(arrows), taken[machine],
              sheet.say("Greedy puts {#job} on {M}, and the optimum has {n} of them.",
                        taken[machine], machine, count(arrows)))
        .arrows = arrows;
  }
  sheet.each(sheet.say("Each job of the optimum that is still free after that holds the end of "
                       "one of this machine’s jobs. An end lies in at most {n} of them.",
                       machines),
             Unit::number, Cases::tightest);
  for (int machine = 0; machine < machines; ++machine) {
    std::vector<Arrow> arrows;
    int missed = 0;
    for (int o = 0; o < sheet.top.size; ++o) {
      const int own = run_of(sheet.runs, sheet.best[o].job);
      if (own >= 0 && sheet.runs[own].machine <= machine) continue;
      ++missed;
      arrows.push_back(ends_inside(sheet, o, machine).at(0));
    }
    Fact& fact = sheet.item(
        sheet.say("{M}", machine), missed, machines * taken[machine],
        sheet.say("Filling {M}, greedy passed over {#job} of the optimum, each time for one of "
                  "its own {n} that ended no later.",
                  machine, missed, taken[machine]));
    fact.sum = sheet.say("{n} ≤ {f} × {n}", missed, machines, taken[machine]);
    fact.arrows = arrows;
  }
  conclude_machine_by_machine(sheet);
}

}  // namespace

void prove_greedy(Sheet& sheet) {
  if (sheet.instance.shape.machines == Machines::identical) return prove_for_identical(sheet);
  sheet.why.title = "Why greedy is never below half";
  sheet.why.places = 2;
  const int taken = sheet.bottom.size;
  std::vector<Arrow> shared;
  std::vector<int> missed;
  for (int o = 0; o < sheet.top.size; ++o) {
    const int own = run_of(sheet.runs, sheet.best[o].job);
    if (own >= 0) shared.push_back({sheet.top[o], sheet.bottom[own]});
    if (own < 0) missed.push_back(o);
  }
  sheet
      .line("A job of the optimum that greedy also takes pays for itself.", Unit::number,
            count(shared), taken,
            sheet.say("Greedy takes {#job}, and the optimum has {n} of them too.", taken,
                      count(shared)))
      .arrows = shared;

  sheet.line(
      "For each other job of the optimum, one of greedy’s jobs ends during its run, and pays for "
      "it.",
      Unit::number, 0, 0, "Here there is no other: greedy takes every job of this optimum.");
  std::vector<Arrow> ends;
  for (const int o : missed) {
    const Run& run = sheet.best[o];
    const std::vector<Arrow> inside = ends_inside(sheet, o, run.machine);
    const Bar payer = sheet.why.bars[inside.at(0).to];
    sheet
        .item(sheet.top[o], 1, count(inside),
              sheet.say("Greedy passed over {j}, which could have ended at {t}. So one of greedy’s "
                        "jobs ends during that run, and pays for it: {j}, at {t}.",
                        run.job, run.end, payer.job, payer.end))
        .arrows = {inside[0]};
    ends.insert(ends.end(), inside.begin(), inside.end());
  }
  Fact& once = sheet.line(
      "The optimum’s runs on a machine do not overlap, so each end lies in at most one of them.",
      Unit::number, count(ends), taken,
      sheet.say(
          "Greedy’s jobs have {#end}, and the runs of the optimum that it missed hold {n} of them.",
          taken, count(ends)));
  for (const Arrow& end : ends) {
    once.lit.push_back(end.to);
    once.spans.push_back({sheet.why.bars[end.to].end, sheet.why.bars[end.to].end,
                          sheet.say("ends at {t}", sheet.why.bars[end.to].end)});
  }
  Fact& last = sheet.conclude("So each of greedy’s jobs pays for at most two.", 2);
  if (sheet.optimum == sheet.top.size && sheet.instance.units.values.to_user(1) == 1)
    last.sum =
        sheet.say("{n} = {n} + {n} ≤ 2 × {n}", sheet.top.size, count(shared), count(missed), taken);
}

}  // namespace slotwise::why
