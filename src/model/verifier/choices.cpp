// The rules for what may be chosen together: edges that share no end, and costs within the budget.
#include "model/text.hpp"
#include "model/verifier/inspection.hpp"

namespace slotwise::verifier {

void check_matching(Inspection& inspection) {
  const Instance& instance = inspection.instance;
  std::vector<int> taken_by(instance.vertices.size(), -1);
  for (const int chosen : inspection.edges) {
    const Edge& edge = instance.edges[chosen];
    for (const int end : {edge.from, edge.to}) {
      if (taken_by[end] >= 0) {
        inspection.object(text(place_of(edge.id, "Edge"), " shares the end ",
                               in_quotes(instance.vertices[end]), " with ",
                               instance.name(taken_by[end]), "."));
      }
      taken_by[end] = chosen;
    }
  }
}

void check_budgets(Inspection& inspection) {
  const Instance& instance = inspection.instance;
  if (instance.budgets.empty()) return;
  const bool shared = instance.budgets.size() == 1;
  std::vector<Wide> spent(instance.budgets.size());
  for (const Progress& job : inspection.progress) {
    if (job.first != nullptr)
      spent[shared ? 0 : job.first->machine] += instance.windows[job.first->window].cost;
  }
  for (const int chosen : inspection.edges) spent[0] += instance.edges[chosen].cost;
  for (int i = 0; i < count(spent); ++i) {
    if (spent[i] <= instance.budgets[i]) continue;
    inspection.object(text("The cost", shared ? "" : instance.on_machine(i), " is ",
                           instance.units.cost(static_cast<Cost>(spent[i])),
                           ", over the budget of ", instance.units.cost(instance.budgets[i]), "."));
  }
}

}  // namespace slotwise::verifier
