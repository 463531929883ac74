#include "search/plan/polish.hpp"

#include "search/plan/annealer.hpp"
#include "search/plan/spans.hpp"
#include "search/tuning/plan.hpp"

namespace slotwise::search {

void polish(const Losses& losses, const Hints& hints, const std::vector<Run>& spans, Work work,
            Random& random, Effort& effort, Incumbent& incumbent) {
  if (!effort.begin(tuning::plan::set_up_per_window * count(losses.instance.windows))) return;
  Annealer annealer(Modes(losses, hints, std::nullopt), spans, random);
  Cooling cooling = annealer.usual_cooling(work);
  cooling.hot *= tuning::plan::polishing_heat;
  annealer.cool(cooling, {INT64_MIN}, effort);
  if (annealer.best_score())
    offer_spans(losses, annealer.best(), "Annealing a rounded relaxation", incumbent);
}

}  // namespace slotwise::search
