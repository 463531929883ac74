// The rules by which some completions can stand for others. `rules.hpp` says where each holds.
#pragma once

#include "search/proofs/node.hpp"

namespace slotwise::search::proofs {

/// Whether some job could move, at no loss, into the idle time before whatever a resource runs
/// next, although that job is known not to be next there. The node then has no completion.
bool has_no_active_schedule(const Problem& problem, const Node& node, Value target);

/// Notes that no completion has this option next, and what follows for it and for its twins.
void rule_out(const Problem& problem, Node& node, const Option& tried, Value target);

}  // namespace slotwise::search::proofs
