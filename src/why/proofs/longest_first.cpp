// Naor, Shachnai and Tamir, Theorems 3.1 and 3.4.
#include "algorithm/runs.hpp"
#include "why/proofs.hpp"

namespace slotwise::why {
namespace {

/// Why the algorithm lacks a run of the optimum.
enum Cause { taken_elsewhere, shut_out, out_of_budget };

struct Charge {
  Cause cause = out_of_budget;
  int payer = -1;
};

int longest_in_the_way(const Sheet& sheet, const Run& run) {
  int found = -1;
  for (int i = 0; i < sheet.bottom.size; ++i) {
    const double least = found < 0 ? length_of(run) : length_of(sheet.runs[found]) + 1;
    if (overlap(sheet.runs[i], run) && length_of(sheet.runs[i]) >= least) found = i;
  }
  return found;
}

std::vector<Charge> charges_of(const Sheet& sheet) {
  std::vector<Charge> charges(sheet.best.size());
  std::vector<bool> paying(sheet.runs.size());
  for (int o = 0; o < sheet.top.size; ++o) {
    const int own = sheet.ratio > 3 ? run_of(sheet.runs, sheet.best[o].job) : -1;
    const int rival = longest_in_the_way(sheet, sheet.best[o]);
    if (own >= 0) {
      charges[o] = {taken_elsewhere, own};
    } else if (rival >= 0) {
      charges[o] = {shut_out, rival};
      paying[rival] = true;
    }
  }
  const bool shared = !sheet.instance.shape.budget_per_machine;
  for (int o = 0; o < sheet.top.size; ++o) {
    const Run& run = sheet.best[o];
    for (int i = 0; i < sheet.bottom.size && charges[o].payer < 0 && run.start < run.end; ++i) {
      if (paying[i] || (!shared && sheet.runs[i].machine != run.machine)) continue;
      charges[o].payer = i;
      paying[i] = true;
    }
  }
  return charges;
}

void list_charges(Sheet& sheet, const std::vector<Charge>& charges, Cause cause, const char* claim,
                  const char* sentence) {
  sheet.each(claim, Unit::length, Cases::summed);
  for (int o = 0; o < sheet.top.size; ++o) {
    const Run& run = sheet.best[o];
    if (charges[o].cause != cause || run.start == run.end) continue;
    const Run& payer = sheet.runs.at(charges[o].payer);
    sheet
        .item(sheet.top[o], length_of(run), length_of(payer),
              sheet.say(sentence, run.job, length_of(run), payer.job, length_of(payer)))
        .arrows = {{sheet.top[o], sheet.bottom[charges[o].payer]}};
  }
}

}  // namespace

void prove_longest_first(Sheet& sheet) {
  const std::vector<Charge> charges = charges_of(sheet);
  if (sheet.ratio > 3)
    list_charges(sheet, charges, taken_elsewhere,
                 "A job of the optimum that the algorithm also takes pays for itself.",
                 "The optimum runs {j} for {l}, and the algorithm runs {j} for {l} too.");
  list_charges(sheet, charges, shut_out,
               "Long jobs come first. So where a run of the optimum was not free, it overlaps a "
               "chosen job that is no shorter, and is charged to it.",
               "The optimum’s run of {j}, of length {l}, overlaps {j}, of length {l}.");
  list_charges(
      sheet, charges, out_of_budget,
      "A run of the optimum that was free came after the budget was spent on jobs no "
      "shorter. The optimum has no more jobs, so one that shuts out nothing is left for it.",
      "No budget was left for {j}, of length {l}. It is charged to {j}, of length {l}.");
  sheet.each(
      "A chosen job shuts out one run at each end, and at most its own length in between. So it "
      "pays at most 3 times its length for runs shut out or unaffordable.",
      Unit::length, Cases::summed);
  for (int i = 0; i < sheet.bottom.size; ++i) {
    const Run& run = sheet.runs[i];
    double paid = 0;
    std::vector<Arrow> arrows;
    for (int o = 0; o < sheet.top.size; ++o) {
      if (charges[o].payer != i || charges[o].cause == taken_elsewhere) continue;
      paid += length_of(sheet.best[o]);
      arrows.push_back({sheet.top[o], sheet.bottom[i]});
    }
    Fact& fact = sheet.item(sheet.bottom[i], paid, 3 * length_of(run),
                            sheet.say("With its length of {l}, {j} pays {l} for {#such run}.",
                                      length_of(run), run.job, paid, count(arrows)));
    fact.sum = sheet.say("{l} ≤ 3 × {l}", paid, length_of(run));
    fact.arrows = arrows;
    fact.spans = {{real(run.start), real(run.end)}};
  }
  sheet.conclude(sheet.ratio > 3
                     ? "With once more for its own job, each pays at most 4 times its "
                       "length, and weight goes by length."
                     : "Every run of the optimum is paid for, and weight goes by length.",
                 sheet.ratio);
}

}  // namespace slotwise::why
