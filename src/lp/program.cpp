#include "lp/program.hpp"

#include <glpk.h>

#include <algorithm>
#include <cmath>
#include <string>

namespace slotwise::lp {
namespace {

/// Goes up each time an error makes GLPK free all its memory, and every problem with it.
int generation = 0;
std::string last_words;

struct Abort {};

/// GLPK aborts the process on an error unless its hook never returns, so the hook throws. The
/// exception passes through C frames, whose memory `glp_free_env` then releases.
template <class Call>
auto guarded(Call call) {
  try {
    return call();
  } catch (const Abort&) {
    glp_free_env();
    ++generation;
    throw Error("GLPK failed: " + last_words.substr(0, last_words.find('\n')));
  }
}

void install_hooks() {
  last_words.clear();
  glp_term_out(GLP_OFF);
  glp_term_hook(
      [](void*, const char* words) {
        last_words += words;
        return 1;
      },
      nullptr);
  glp_error_hook([](void*) { throw Abort{}; }, nullptr);
}

int kind_of(Range range) {
  if (range.lower == range.upper) return GLP_FX;
  if (range.lower == -infinity) return range.upper == infinity ? GLP_FR : GLP_UP;
  return range.upper == infinity ? GLP_LO : GLP_DB;
}

/// GLPK's arrays, and the indices in them, count from 1.
struct Entries {
  std::vector<int> indices{0};
  std::vector<double> values{0};

  explicit Entries(const std::vector<Term>& terms) {
    for (const Term& term : terms) {
      indices.push_back(term.index + 1);
      values.push_back(term.coefficient);
    }
  }
  int size() const { return static_cast<int>(indices.size()) - 1; }
};

void remove(glp_prob* problem, const std::vector<int>& items, decltype(glp_del_rows) erase) {
  if (items.empty()) return;
  std::vector<int> numbers{0};
  for (const int item : items) numbers.push_back(item + 1);
  guarded([&] { erase(problem, static_cast<int>(items.size()), numbers.data()); });
}

}  // namespace

Program::Program(Sense sense) : generation_(generation) {
  install_hooks();
  problem_ = guarded(glp_create_prob);
  glp_set_obj_dir(problem_, sense == Sense::maximise ? GLP_MAX : GLP_MIN);
}

Program::~Program() {
  if (generation_ == generation) glp_delete_prob(problem_);
}

glp_prob* Program::problem() const {
  if (generation_ != generation) throw Error("GLPK failed earlier, and this program was lost");
  return problem_;
}

int Program::add_row(Range range, const std::vector<Term>& columns) {
  const Entries entries(columns);
  return guarded([&] {
    const int row = glp_add_rows(problem(), 1);
    glp_set_row_bnds(problem_, row, kind_of(range), range.lower, range.upper);
    glp_set_mat_row(problem_, row, entries.size(), entries.indices.data(), entries.values.data());
    return row - 1;
  });
}

int Program::add_column(double objective, Range range, const std::vector<Term>& rows) {
  const Entries entries(rows);
  return guarded([&] {
    const int column = glp_add_cols(problem(), 1);
    glp_set_obj_coef(problem_, column, objective);
    glp_set_col_bnds(problem_, column, kind_of(range), range.lower, range.upper);
    glp_set_mat_col(problem_, column, entries.size(), entries.indices.data(),
                    entries.values.data());
    return column - 1;
  });
}

void Program::remove_rows(const std::vector<int>& rows) { remove(problem(), rows, glp_del_rows); }

void Program::remove_columns(const std::vector<int>& columns) {
  remove(problem(), columns, glp_del_cols);
}

int Program::row_count() const { return glp_get_num_rows(problem()); }
int Program::column_count() const { return glp_get_num_cols(problem()); }

void Program::exchange(int row, int column) {
  guarded([&] {
    glp_set_row_stat(problem(), row + 1, GLP_NU);
    glp_set_col_stat(problem_, column + 1, GLP_BS);
  });
}

bool Program::row_is_basic(int row) const {
  return guarded([&] { return glp_get_row_stat(problem(), row + 1) == GLP_BS; });
}

bool Program::column_is_basic(int column) const {
  return guarded([&] { return glp_get_col_stat(problem(), column + 1) == GLP_BS; });
}

void Program::scale() {
  // Powers of two add no rounding error.
  guarded([&] { glp_scale_prob(problem(), GLP_SF_GM | GLP_SF_EQ | GLP_SF_2N); });
}

int Program::run_simplex(Stop& stop, Method method) {
  glp_smcp options;
  glp_init_smcp(&options);
  options.msg_lev = GLP_MSG_OFF;
  options.meth = method == Method::primal ? GLP_PRIMAL : GLP_DUALP;
  // Far more than a solve takes: reaching it means that rounding errors have it going in circles.
  options.it_lim = 10'000 + 100 * std::min(row_count() + column_count(), 10'000'000);
  int code = GLP_ETMLIM;
  while (code == GLP_ETMLIM && !stop.requested()) {
    options.tm_lim = static_cast<int>(std::min(1000 * stop.seconds_left() + 2, 2e9));
    code = guarded([&] { return glp_simplex(problem(), &options); });
  }
  return code;
}

Status Program::solve(Stop& stop, Method method) {
  int code = run_simplex(stop, method);
  if (code != 0 && code != GLP_ETMLIM) {
    scale();
    guarded([&] { glp_std_basis(problem()); });
    code = run_simplex(stop, method == Method::primal ? Method::dual : Method::primal);
  }
  if (code == GLP_ETMLIM) return Status::stopped;
  if (code != 0) throw Error("GLPK could not solve the LP to its tolerances");
  const int status = glp_get_status(problem());
  if (status == GLP_OPT) return Status::optimal;
  return status == GLP_UNBND ? Status::unbounded : Status::infeasible;
}

bool Program::solve_to_optimum(Stop& stop, Method method) {
  const Status status = solve(stop, method);
  if (status == Status::infeasible || status == Status::unbounded)
    throw Error("Its numbers are too far apart for GLPK to solve the LP");
  return status == Status::optimal;
}

double Program::objective_value() const { return glp_get_obj_val(problem()); }

double Program::value(int column) const {
  return guarded([&] { return glp_get_col_prim(problem(), column + 1); });
}

double Program::dual(int row) const {
  return guarded([&] { return glp_get_row_dual(problem(), row + 1); });
}

double Program::proven_bound(double largest) const {
  // In terms of maximising: c·x = y·(Ax) + (c − yA)·x for any y, and each term has a limit.
  const double sign = glp_get_obj_dir(problem()) == GLP_MAX ? 1 : -1;
  constexpr double rounding = std::numeric_limits<double>::epsilon();
  double limit = 0;
  double error = 0;
  const auto add = [&](double term) {
    limit += term;
    error += rounding * (std::abs(term) + std::abs(limit));
  };

  std::vector<double> duals(row_count() + 1);
  for (int row = 1; row <= row_count(); ++row) {
    const double price = sign * glp_get_row_dual(problem_, row);
    const double side = price > 0 ? glp_get_row_ub(problem_, row) : glp_get_row_lb(problem_, row);
    if (std::abs(side) == std::numeric_limits<double>::max()) continue;
    duals[row] = price;
    add(price * side);
  }
  std::vector<int> rows(duals.size());
  std::vector<double> coefficients(duals.size());
  for (int column = 1; column <= column_count(); ++column) {
    double reduced = sign * glp_get_obj_coef(problem_, column);
    double doubt = 0;
    const int size = glp_get_mat_col(problem_, column, rows.data(), coefficients.data());
    for (int k = 1; k <= size; ++k) {
      const double term = duals[rows[k]] * coefficients[k];
      reduced -= term;
      doubt += rounding * (std::abs(term) + std::abs(reduced));
    }
    const auto finite = [&](double side) {
      return std::abs(side) == std::numeric_limits<double>::max() ? std::copysign(largest, side)
                                                                  : side;
    };
    const auto most_at = [&](double x) { return reduced * x + doubt * std::abs(x); };
    add(std::max(most_at(finite(glp_get_col_lb(problem_, column))),
                 most_at(finite(glp_get_col_ub(problem_, column)))));
  }
  return sign * (limit + error);
}

}  // namespace slotwise::lp
