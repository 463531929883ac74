// The LPs, as their papers write them, with the rows that the run's solution has a part in.
#pragma once

#include "why/sheet.hpp"

namespace slotwise::why {

class Rows {
 public:
  /// Without `solved`, only the formulas are written.
  Rows(Sheet& on, bool solved) : sheet(on), solved_(solved) {}

  /// Returns whether rows are wanted.
  bool begin(const char* name, bool maximises, const char* objective, const char* symbols);
  void constraint(const char* formula, const char* over, const char* meaning, Relation relation);

  /// Adds a term to the next row, and lights its bar if it has one.
  void term(double coefficient, const char* symbol, std::string index, double value, int bar = -1);
  /// The share of the proof's fraction, by its job and start.
  void share(Drawn drawn, int fraction);
  /// Ends a row of the last constraint. One with no terms is left out, and gives null.
  Fact* row(std::string label, double limit, std::string written = {});

  /// Σ x over each job's fractions, against 1.
  void job_rows(Drawn drawn);
  /// Σ x over the fractions that run at each start, against the load. Other instants have no more.
  void load_rows(Drawn drawn, const char* written = "");

  /// Says which band holds the solution, what it is worth, and which rows are shown.
  void end(Drawn drawn, Unit unit, double value, const char* note = "");

  double length(double ticks) const { return sheet.in_user_units(Unit::length, ticks); }

  Sheet& sheet;

 private:
  Program& program() { return sheet.why.program.value(); }

  bool solved_;
  Row next_;
};

void write_interval_lp(Rows& rows);
void write_slot_lp(Rows& rows);
void write_configuration_lp(Rows& rows);
void write_covering_lp(Rows& rows);
void write_covering_dual(Rows& rows);
void write_completion_lp(Rows& rows);
void write_release_lp(Rows& rows);
void write_busy_time_lp(Rows& rows);
void write_ordering_lp(Rows& rows);
void write_time_indexed_lp(Rows& rows);
void write_doubling_lp(Rows& rows);
void write_cumulative_doubling_lp(Rows& rows);
void write_assignment_lp(Rows& rows);
void write_lp1(Rows& rows);
void write_lp3(Rows& rows);

}  // namespace slotwise::why
