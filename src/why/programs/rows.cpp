#include <cmath>
#include <utility>

#include "model/text.hpp"
#include "why/programs.hpp"

namespace slotwise::why {

bool Rows::begin(const char* name, bool maximises, const char* objective, const char* symbols) {
  sheet.why.program = {name, maximises, objective, symbols};
  return solved_;
}

void Rows::constraint(const char* formula, const char* over, const char* meaning,
                      Relation relation) {
  program().constraints.push_back({formula, over, meaning, relation});
}

void Rows::term(double coefficient, const char* symbol, std::string index, double value, int bar) {
  if (!solved_ || coefficient == 0) return;
  next_.fact.left += coefficient * value;
  next_.terms.push_back(
      {coefficient, symbol, std::move(index), sheet.in_user_units(Unit::number, value)});
  if (bar >= 0) next_.fact.lit.push_back(bar);
}

void Rows::share(Drawn drawn, int fraction) {
  const auto& [run, share] = sheet.proof.fractions[fraction];
  const bool unrelated = sheet.why.bands[drawn.band].lanes.size() > 1;
  term(1, "x",
       sheet.say("{j}, {t}", run.job, run.start) +
           (unrelated ? sheet.say(", {M}", run.machine) : ""),
       share, drawn[fraction]);
}

Fact* Rows::row(std::string label, double limit, std::string written) {
  Row row = std::exchange(next_, {});
  if (row.terms.empty()) return nullptr;
  Fact& fact = row.fact;
  fact.label = std::move(label);
  fact.right = sheet.in_user_units(Unit::number, limit);
  const bool tight = is_at_most(fact.left, limit) && is_at_most(limit, fact.left);
  fact.left = tight ? fact.right : sheet.in_user_units(Unit::number, fact.left);
  row.limit = written.empty() ? decimal(limit) : std::move(written);
  return &program().constraints.back().rows.emplace_back(std::move(row)).fact;
}

void Rows::job_rows(Drawn drawn) {
  for (int job = 0; job < count(sheet.instance.jobs) && solved_; ++job) {
    for (int i = 0; i < drawn.size; ++i) {
      if (sheet.proof.fractions[i].run.job == job) share(drawn, i);
    }
    row(sheet.say("{j}", job), 1);
  }
}

void Rows::load_rows(Drawn drawn, const char* written) {
  const std::vector<Fraction>& fractions = sheet.proof.fractions;
  const int lanes = count(sheet.why.bands[drawn.band].lanes);
  for (int lane = 0; lane < lanes && solved_; ++lane) {
    for (Time now = -1;;) {
      Time next = end_of_time;
      for (const auto& [run, part] : fractions) {
        if (run.machine == lane && run.start > now && run.start < next) next = run.start;
      }
      if ((now = next) == end_of_time) break;
      for (int i = 0; i < drawn.size; ++i) {
        const Run& run = fractions[i].run;
        if (run.machine == lane && run.start <= now && now < run.end) share(drawn, i);
      }
      const std::string label = sheet.say("t = {t}", now);
      if (Fact* fact =
              row(label + (lanes > 1 ? sheet.say("{m}", lane) : ""), sheet.proof.load, written))
        fact->spans = {{real(now), real(now), label}};
    }
  }
}

void Rows::end(Drawn drawn, Unit unit, double value, const char* note) {
  if (!solved_) return;
  program().value = sheet.in_user_units(unit, value);
  program().bands = {drawn.band, sheet.bottom.band};
  if (drawn.band == sheet.bottom.band) program().bands.pop_back();
  program().note = text("Variables that are 0 are left out.", *note != 0 ? " " : "", note);
}

}  // namespace slotwise::why
