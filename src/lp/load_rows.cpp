#include "lp/load_rows.hpp"

namespace slotwise::lp {

LoadRows::LoadRows(Program& program, int steps, double capacity)
    : first_(program.row_count()), steps_(steps) {
  for (int step = 0; step < steps; ++step) program.add_row(exactly(step == 0 ? capacity : 0));
}

void LoadRows::start_idle(Program& program) const {
  for (int step = 0; step < steps_; ++step)
    program.exchange(row(step), program.add_column(0, at_least(0), terms(step, step + 1)));
}

std::vector<Term> LoadRows::terms(int from, int to) const {
  if (from == to) return {};
  if (to == steps_) return {{row(from), 1}};
  return {{row(from), 1}, {row(to), -1}};
}

}  // namespace slotwise::lp
