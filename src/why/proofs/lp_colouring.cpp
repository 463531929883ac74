// Bar-Noy, Guha, Naor and Schieber, Theorems 4.1, 4.2, 4.4 and 4.5.
#include <algorithm>

#include "why/proofs.hpp"

namespace slotwise::why {
namespace {

/// What one machine coloured.
struct Round {
  int machine = 0;
  Drawn fractions;
  Drawn colours;
  double offered = 0;
  double shares = 0;
  /// The colours' weights, each times its share.
  double carried = 0;
  double gain = 0;
  /// The bars of the heaviest colour, and of the machine's schedule.
  std::vector<int> chosen;
};

Round draw_round(Sheet& sheet, int machine) {
  const std::vector<Fraction>& own = sheet.proof.coloured[machine];
  Round round{.machine = machine, .offered = sheet.weight(own)};
  round.fractions = sheet.draw(sheet.say("The LP’s shares{m}", machine), own);
  round.colours = sheet.draw_parts("Colours, with their shares", "colour", machine);
  double heaviest = -1;
  int bar = round.colours.first;
  for (const Proof::Part& part : sheet.proof.parts) {
    if (part.owner != machine) continue;
    const double weight = sheet.weight(part.runs);
    round.shares += part.share;
    round.carried += part.share * weight;
    if (weight > heaviest) round.chosen = Drawn{0, bar, count(part.runs)}.all();
    heaviest = std::max(heaviest, weight);
    bar += count(part.runs);
  }
  for (int i = 0; i < sheet.bottom.size; ++i) {
    if (sheet.runs[i].machine != machine) continue;
    round.gain += sheet.weight(sheet.runs[i]);
    round.chosen.push_back(sheet.bottom[i]);
  }
  return round;
}

void bar_colours(Sheet& sheet, const Round& round, double most) {
  const std::vector<Fraction>& own = sheet.proof.coloured[round.machine];
  for (int i = 0; i < count(own); ++i) {
    const Run& run = own[i].run;
    double load = 0;
    double job = 0;
    std::vector<int> rivals;
    for (int other = 0; other < count(own); ++other) {
      const Run& rival = own[other].run;
      const bool running = rival.start <= run.start && run.start < rival.end;
      if (running) load += own[other].share;
      if (rival.job == run.job) job += own[other].share;
      if (running || rival.job == run.job) rivals.push_back(round.fractions[other]);
    }
    Fact& fact =
        sheet.item(sheet.say("{j} at {t}{m}", run.job, run.start, round.machine), load + job, most,
                   sheet.say("At {t}, where this share of {j} starts, the LP has a load "
                             "of {n}. All shares of the job come to {n}.",
                             run.start, run.job, load, job));
    fact.sum = sheet.say("{n} + {n} ≤ {n}", load, job, most);
    fact.lit = rivals;
    fact.spans = {{real(run.start), real(run.start)}};
  }
}

void bound_by_lps(Sheet& sheet, const std::vector<Round>& rounds) {
  sheet.each(
      "For each machine the LP is solved on the jobs that are left. The optimum, without the jobs "
      "already placed, is one of its solutions.",
      Unit::weight, Cases::tightest);
  double lacking = sheet.optimum;
  for (const Round& round : rounds) {
    sheet
        .item(sheet.say("{M}", round.machine), lacking, round.offered,
              sheet.say("Before {M} is filled, at least {w} of the optimum is left, and the LP "
                        "reaches {w}.",
                        round.machine, lacking, round.offered))
        .bands = {sheet.top.band, round.fractions.band, sheet.bottom.band};
    lacking -= round.gain;
  }
}

}  // namespace

void prove_lp_colouring(Sheet& sheet) {
  const Machines kind = sheet.instance.shape.machines;
  const double most = kind == Machines::identical ? sheet.instance.machines + 1 : 2;
  const double lp = sheet.weight(sheet.proof.fractions);
  sheet.show_weights(sheet.top, sheet.best);
  sheet.show_weights(sheet.bottom, sheet.runs);
  const Drawn whole = sheet.draw("The LP’s shares", sheet.proof.fractions);
  const std::vector<int> with_lp = sheet.shown;
  std::vector<Round> rounds;
  rounds.reserve(sheet.proof.coloured.size());
  for (int machine = 0; machine < count(sheet.proof.coloured); ++machine)
    rounds.push_back(draw_round(sheet, machine));
  const auto show = [&](const Round& round) {
    sheet.shown = {sheet.top.band, round.fractions.band, round.colours.band, sheet.bottom.band};
    return sheet.say("{M}", round.machine);
  };

  sheet.shown = with_lp;
  if (kind == Machines::identical) {
    bound_by_lps(sheet, rounds);
  } else {
    sheet
        .line(
            "The optimum is a solution of the LP, with shares of 0 and 1. So the LP is worth "
            "at least as much.",
            Unit::weight, sheet.optimum, lp,
            sheet.say("The LP takes parts of {#run}, which weigh {w} together.", whole.size, lp))
        .lit = whole.all();
  }
  sheet.each(sheet.say("Colour the shares by start. A share is barred only from the colours that "
                       "run at its start or hold its job, and the LP limits those to {n} and 1.",
                       most - 1),
             Unit::number, Cases::tightest);
  for (const Round& round : rounds) {
    show(round);
    bar_colours(sheet, round, most);
  }
  sheet.each(sheet.say("So colours whose shares add up to {n} are enough.", most), Unit::number,
             Cases::tightest);
  for (const Round& round : rounds) {
    sheet
        .item(show(round), round.shares, most,
              sheet.say("The shares of the colours{m} add up to {n}. Each colour is a real "
                        "schedule.",
                        round.machine, round.shares))
        .lit = round.colours.all();
  }
  sheet.each(
      "The colours carry all the weight of the shares, and none weighs more than the one that is "
      "run.",
      Unit::weight, kind == Machines::identical ? Cases::tightest : Cases::summed);
  double offered = 0;
  for (const Round& round : rounds) {
    Fact& fact = sheet.item(show(round), round.offered, round.shares * round.gain,
                            sheet.say("Each times its share, the colours{m} weigh {w}. The "
                                      "heaviest weighs {w}.",
                                      round.machine, round.carried, round.gain));
    fact.sum = sheet.say("{w} ≤ {f} × {w}", round.offered, round.shares, round.gain);
    fact.lit = round.chosen;
    offered += round.offered;
  }
  sheet.shown = with_lp;
  if (kind == Machines::identical) return conclude_machine_by_machine(sheet);
  if (kind == Machines::one) {
    sheet.conclude("So the heaviest colour has at least half the weight of the LP.", 2);
    return;
  }
  sheet.line(
      "A machine discards only the shares of jobs that are placed already, and a job’s shares add "
      "up to at most 1.",
      Unit::weight, lp - offered, sheet.value,
      sheet.say("Of the LP’s {w}, the machines colour {w}.", lp, offered));
  sheet.conclude("So the LP is worth at most 2 + 1 times the schedule.", 3);
}

}  // namespace slotwise::why
