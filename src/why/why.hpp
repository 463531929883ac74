// A proof and an LP on one instance, in one vocabulary, so that the views know no algorithm.
// `web/engine/why.ts` is this file's twin. Times are in ticks; other numbers are the user's.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/schedule.hpp"

namespace slotwise::why {

/// A schedule or the like, drawn on the time axis.
struct Band {
  std::string title;
  std::vector<std::string> lanes;
};

/// A run in a band. The first two bands are the optimum and the algorithm's schedule.
struct Bar {
  int band = 0;
  int lane = 0;
  int job = 0;
  double start = 0;
  double end = 0;
  /// Its share, value or weight.
  std::string note;
};

/// One bar is charged to another.
struct Arrow {
  int from = 0;
  int to = 0;
  /// The instant that they share, if that is the reason.
  std::optional<double> at;
};

struct Stretch {
  double start = 0;
  double end = 0;
  std::string label;
};

/// An inequality with this instance's numbers, and its place in the picture.
struct Fact {
  /// What it is about: a job, a machine, an instant.
  std::string label;
  std::string sentence;
  double left = 0;
  double right = 0;
  /// As it is read: "7 = 6 + 1 ≤ 2 × 6".
  std::string sum;
  /// From top to bottom.
  std::vector<int> bands;
  std::vector<int> lit;
  std::vector<Arrow> arrows;
  std::vector<Stretch> spans;
};

struct Line {
  std::string claim;
  Fact whole;
  /// Where the claim is made of each job or machine.
  std::vector<Fact> cases;
};

struct Term {
  double coefficient = 1;
  const char* symbol = "";
  std::string index;
  double value = 0;
};

enum class Relation { at_most, exactly, at_least };

/// Its fact's `left` is the sum of the terms, and `right` the limit.
struct Row {
  Fact fact;
  std::vector<Term> terms;
  /// The right-hand side as it is written: a number, or "z".
  std::string limit;
};

/// A formula has `x_j`, `x_{ij}`, `x^2`, `Σ_{j ∈ S}` and `{a}/{b}`.
struct Constraint {
  const char* formula = "";
  const char* over = "";
  const char* meaning = "";
  Relation relation = Relation::at_most;
  std::vector<Row> rows;
};

struct Program {
  const char* name = "";
  bool maximises = false;
  const char* objective = "";
  /// Each is a symbol, a colon and its meaning, on a line of its own.
  std::string symbols;
  std::vector<Constraint> constraints;
  /// Which rows are shown, or why none is.
  std::string note;
  /// Of the solution in `bands`.
  std::optional<double> value;
  std::vector<int> bands;
};

struct Why {
  std::string title;
  /// The last line's sum.
  std::string conclusion;
  /// Why there are no lines, or what they leave out.
  std::string note;
  std::string source;
  /// The best schedule that was found, and whether it is proven optimal.
  std::optional<Value> optimum;
  bool proven = false;
  std::vector<int> optimal_edges;
  std::vector<Band> bands;
  std::vector<Bar> bars;
  /// How many runs each of the algorithm's can pay for, where the proof counts them.
  int places = 0;
  std::vector<Line> lines;
  std::optional<Program> program;
};

}  // namespace slotwise::why
