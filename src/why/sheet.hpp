// What a proof is written on: the run, the schedule that it is measured against, and the lines.
#pragma once

#include <initializer_list>
#include <string>
#include <vector>

#include "algorithm/algorithm.hpp"
#include "algorithm/proof.hpp"
#include "why/why.hpp"

namespace slotwise::why {

/// The letter is the unit's placeholder in `Sheet::say`.
enum class Unit : char { number = 'n', weight = 'w', length = 'l', value = 'v' };

/// How a line's numbers come from those of its cases.
enum class Cases { summed, tightest };

/// A band, whose bars are in the order of the runs that it was drawn from.
struct Drawn {
  int band = 0;
  int first = 0;
  int size = 0;

  int operator[](int run) const { return first + run; }
  std::vector<int> all() const;
};

/// Rounding errors aside.
bool is_at_most(double left, double right);
/// The first run of the job, or -1.
int run_of(const std::vector<Run>& runs, int job);
inline double length_of(const Run& run) { return real(run.end - run.start); }
/// Whether the first ends during the second, on any machine.
inline bool ends_during(const Run& run, const Run& other) {
  return run.start < run.end && other.start < run.end && run.end <= other.end;
}

/// What a proof argues from.
struct Subject {
  const Instance& instance;
  const Algorithm& algorithm;
  const Settings& settings;
  const Proof& proof;
  /// The algorithm's schedule and an optimal one, each by machine and start.
  std::vector<Run> runs;
  std::vector<Run> best;
  double value = 0;
  double optimum = 0;
  double ratio = 1;
};

class Sheet : public Subject {
 public:
  /// Draws the two schedules.
  Sheet(Subject subject, Why& written);

  /// Fills in, from ticks: {t} an instant, {l} a length, {w} a weight, {c} a cost, {v} a value,
  /// {n} a number, {f} a factor that is rounded up, {j} a job, {M} a machine, {m} " on" a machine
  /// if there are several, and
  /// {#noun} a count of that noun.
  template <class... Numbers>
  std::string say(const char* pattern, Numbers... numbers) const {
    return fill(pattern, {static_cast<double>(numbers)...});
  }
  double in_user_units(Unit unit, double ticks) const;

  double weight(const Run& run) const { return real(instance.windows[run.window].weight); }
  double weight(const std::vector<Run>& some) const;
  double weight(const std::vector<Fraction>& fractions) const;

  /// A band with a lane for each machine, shown above the algorithm's schedule from now on.
  Drawn draw(std::string title, const std::vector<Run>& some);
  /// Identical machines are pooled in one lane.
  Drawn draw(std::string title, const std::vector<Fraction>& fractions);
  /// A lane for each part of this owner, or of any.
  Drawn draw_parts(std::string title, const char* noun, int owner = -1);
  /// Each job as it would run if it ended at the LP's completion time.
  Drawn draw_ends(const std::vector<double>& ends);
  /// Writes each bar's weight on it.
  void show_weights(Drawn drawn, const std::vector<Run>& some);

  /// A line. The facts that these return last until the next one is added.
  Fact& line(std::string claim, Unit unit, double left, double right, std::string sentence);
  /// A line that is made of cases. With none, it is 0 ≤ 0.
  void each(std::string claim, Unit unit, Cases cases);
  Fact& item(std::string label, double left, double right, std::string sentence);
  /// A case about a bar, which it lights.
  Fact& item(int bar, double left, double right, std::string sentence);
  /// Gives the line numbers of its own, in place of those of its cases.
  Fact& total(Unit unit, double left, double right);
  /// The last line: the worse of value and optimum is within `factor` of the better.
  Fact& conclude(std::string claim, double factor);

  Why& why;
  const Drawn top;
  const Drawn bottom;
  /// The bands of the facts to come.
  std::vector<int> shown;

 private:
  std::string fill(const char* pattern, std::initializer_list<double> numbers) const;
  std::string quantity(char kind, double ticks) const;
  Drawn add_band(std::string title, const std::vector<Run>& some);
  void set(Fact& fact, Unit unit, double left, double right) const;

  Unit unit_ = Unit::number;
  Cases cases_ = Cases::summed;
  /// The open line's numbers so far, in ticks.
  double left_ = 0;
  double right_ = 0;
};

}  // namespace slotwise::why
