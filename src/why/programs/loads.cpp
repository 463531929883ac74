// The LPs that minimise a load z: Chuzhoy, Guha, Khanna and Naor, §2, and Lenstra, Shmoys and
// Tardos.
#include "why/programs.hpp"

namespace slotwise::why {
namespace {

Drawn write_load_lp(Rows& rows, const char* name) {
  rows.begin(name, false, "z",
             "z:the number of machines, which may be a fraction\n"
             "x_{j,s}:the share of job j that starts at s, at least 0\n"
             "p_j:the job’s length");
  const Drawn drawn = rows.sheet.draw("The LP’s shares", rows.sheet.proof.fractions);
  rows.constraint("Σ_s x_{j,s} = 1", "each job j", "A job runs once in all.", Relation::exactly);
  rows.job_rows(drawn);
  rows.constraint("Σ_j Σ_{s ≤ t < s + p_j} x_{j,s} ≤ z", "each instant t",
                  "The shares that run at an instant fit on z machines.", Relation::at_most);
  rows.load_rows(drawn, "z");
  rows.end(drawn, Unit::number, rows.sheet.proof.load,
           "The instants shown are those at which a share starts: no other has more load.");
  return drawn;
}

}  // namespace

void write_lp1(Rows& rows) { write_load_lp(rows, "LP1"); }

void write_lp3(Rows& rows) {
  Sheet& sheet = rows.sheet;
  const Drawn drawn = write_load_lp(rows, "LP3, for all of time");
  sheet.why.program->symbols +=
      "\nm(T):this LP’s value on the jobs whose windows lie inside the stretch T, rounded up";
  const bool printed = sheet.algorithm.id.ends_with("as-printed");
  rows.constraint("Σ_{(j,s) ⊇ T} x_{j,s} ≤ z − m(T)", "each smaller stretch T",
                  printed ? "The shares that run right across T leave m(T) machines free. As "
                            "printed, that counts a job whose window is T twice."
                          : "The shares of other jobs that run right across T leave m(T) machines "
                            "to the jobs inside it.",
                  Relation::at_most);
  for (const Proof::Need& need : sheet.proof.needs) {
    for (int i = 0; i < drawn.size; ++i) {
      const Run& run = sheet.proof.fractions[i].run;
      const Window& window = sheet.instance.windows[run.window];
      const bool inside = need.start <= window.release && window.deadline <= need.end;
      if (run.start <= need.start && need.end <= run.end && (printed || !inside))
        rows.share(drawn, i);
    }
    if (Fact* fact =
            rows.row(sheet.say("{t} to {t}", need.start, need.end),
                     sheet.proof.load - need.machines, sheet.say("z − {n}", need.machines)))
      fact->spans = {{real(need.start), real(need.end), sheet.say("m = {n}", need.machines)}};
  }
}

void write_assignment_lp(Rows& rows) {
  Sheet& sheet = rows.sheet;
  rows.begin("The assignment LP", false, "z",
             "z:the most work on any machine\n"
             "x_{i,j}:the share of job j on machine i; 0 where its length there is above the "
             "deadline that is being tried\n"
             "p_{i,j}:the job’s length on that machine");
  const std::vector<Fraction>& fractions = sheet.proof.fractions;
  const Drawn drawn = sheet.draw("The LP’s split", fractions);
  std::vector<double> loads(sheet.instance.machines);
  const auto term = [&](double coefficient, int i) {
    const auto& [run, share] = fractions[i];
    rows.term(coefficient, "x", sheet.say("{M}, {j}", run.machine, run.job), share, drawn[i]);
  };
  rows.constraint("Σ_i x_{i,j} = 1", "each job j", "A job runs once in all.", Relation::exactly);
  for (int i = 0; i < drawn.size; ++i) {
    const auto& [run, share] = fractions[i];
    Bar& bar = sheet.why.bars[drawn[i]];
    bar.start = loads[run.machine];
    bar.end = loads[run.machine] += share * length_of(run);
    term(1, i);
    if (i + 1 == drawn.size || fractions[i + 1].run.job != run.job)
      rows.row(sheet.say("{j}", run.job), 1);
  }
  rows.constraint("Σ_j p_{i,j} x_{i,j} ≤ z", "each machine i", "No machine has more work than z.",
                  Relation::at_most);
  const double z = sheet.proof.load;
  for (int machine = 0; machine < count(loads); ++machine) {
    for (int i = 0; i < drawn.size; ++i) {
      if (fractions[i].run.machine == machine) term(rows.length(length_of(fractions[i].run)), i);
    }
    if (Fact* fact = rows.row(sheet.say("{M}", machine), rows.length(z), "z"))
      fact->spans = {{z, z, sheet.say("z = {l}", z)}};
  }
  rows.end(drawn, Unit::length, z);
}

}  // namespace slotwise::why
