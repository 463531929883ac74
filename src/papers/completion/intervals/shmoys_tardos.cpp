#include "papers/completion/intervals/shmoys_tardos.hpp"

#include <algorithm>

#include "lp/program.hpp"
#include "support/order.hpp"

namespace slotwise::completion {

std::vector<int> round_assignment(const std::vector<BinShare>& fractions, Cover cover, Stop& stop) {
  if (fractions.empty()) return {};
  // Every vertex of a bipartite matching's LP is whole, so the simplex method finds the matching.
  lp::Program matching(lp::Sense::minimise);
  std::vector<int> job_rows;
  for (const BinShare& fraction : fractions) {
    job_rows.resize(std::max(count(job_rows), fraction.job + 1), -1);
    if (job_rows[fraction.job] < 0)
      job_rows[fraction.job] =
          matching.add_row(cover == Cover::every_job ? lp::exactly(1) : lp::at_most(1));
  }

  constexpr double sliver = 1e-9;
  const auto pouring_order = [&](int i) {
    return std::pair(fractions[i].bin, -fractions[i].length);
  };
  std::vector<int> edges;
  int bin = -1;
  int slot = 0;
  double room = 0;
  for (const int index : sorted_by(indices(count(fractions)), pouring_order)) {
    const BinShare& fraction = fractions[index];
    for (double left = fraction.share; left > sliver;) {
      if (fraction.bin != bin || room <= sliver) {
        bin = fraction.bin;
        slot = matching.add_row(lp::at_most(1));
        room = 1;
      }
      matching.add_column(fraction.cost, lp::at_least(0), {{job_rows[fraction.job], 1}, {slot, 1}});
      edges.push_back(index);
      const double poured = std::min(left, room);
      left -= poured;
      room -= poured;
    }
  }

  std::vector<int> chosen;
  const lp::Method method = cover == Cover::every_job ? lp::Method::dual : lp::Method::primal;
  if (!matching.solve_to_optimum(stop, method)) return chosen;
  for (int edge = 0; edge < count(edges); ++edge) {
    if (matching.value(edge) > 0.5) chosen.push_back(edges[edge]);
  }
  return chosen;
}

}  // namespace slotwise::completion
