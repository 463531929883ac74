#include "catalogue/family.hpp"
#include "coverage/greedy.hpp"
#include "coverage/lagrangian_as_printed.hpp"
#include "coverage/longest_path.hpp"
#include "coverage/lp_sampling.hpp"
#include "coverage/primal_dual.hpp"
#include "coverage/sweep.hpp"
#include "examples/coverage_cases.hpp"

namespace slotwise {

Family coverage_family() {
  Family family{.algorithms = {
                    &coverage::sweep,
                    &coverage::primal_dual,
                    &coverage::lp_sampling,
                    &coverage::greedy,
                    &coverage::lagrangian_as_printed,
                    &coverage::longest_path,
                }};
  for (const auto& part :
       {examples::coverage_cases(), examples::coverage_reductions(), examples::random_coverage()}) {
    family.examples.insert(family.examples.end(), part.begin(), part.end());
  }
  return family;
}

}  // namespace slotwise
