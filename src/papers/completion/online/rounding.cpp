#include "papers/completion/online/rounding.hpp"

#include <numeric>

#include "lp/program.hpp"
#include "papers/completion/intervals/shmoys_tardos.hpp"

namespace slotwise::completion {

std::vector<Offer> pick_by_rounding(const Batch& batch, Stop& stop) {
  const std::vector<Offer>& offers = batch.offers;
  // The unit of weight depends on all jobs, and those yet to come must not sway GLPK's choices.
  Weight unit = 0;
  for (const Offer& offer : offers) unit = gcd(unit, offer.weight);
  if (unit == 0) return {};
  const auto worth = [&](const Offer& offer) { return real(offer.weight / unit); };

  lp::Program program(lp::Sense::maximise);
  for (int machine = 0; machine < batch.machines; ++machine) program.add_row(lp::at_most(1));
  int once = 0;
  for (int i = 0; i < count(offers); ++i) {
    if (i == 0 || offers[i].job != offers[i - 1].job) once = program.add_row(lp::at_most(1));
    program.add_column(
        worth(offers[i]), lp::at_least(0),
        {{once, 1}, {offers[i].machine, real(offers[i].length) / real(batch.deadline)}});
  }
  if (!program.solve_to_optimum(stop, lp::Method::primal)) return {};

  std::vector<BinShare> fractions;
  fractions.reserve(offers.size());
  for (const Offer& offer : offers)
    fractions.push_back(
        {offer.job, offer.machine, program.value(count(fractions)), offer.length, -worth(offer)});
  std::vector<Offer> picked;
  for (const int index : round_assignment(fractions, Cover::where_it_pays, stop))
    picked.push_back(offers[index]);
  return picked;
}

}  // namespace slotwise::completion
