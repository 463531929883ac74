// A method is one way to make progress: a local search, a relaxation or a proof. It runs for an
// amount of work, and goes on from there at its next turn. The portfolio hands out the turns.
#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "algorithm/effort.hpp"
#include "search/hints.hpp"

namespace slotwise::search {

/// What the methods of one run share.
struct Search {
  const Instance& instance;
  Incumbent& incumbent;
  Random& random;
  Aim aim = Aim::small_gap;
  /// What the time limit is expected to allow, over all methods.
  Work planned = 0;
  /// The schedule to start from and to stay near.
  std::optional<std::vector<EarlierRun>> earlier;
  Hints hints;
};

class Method {
 public:
  virtual ~Method() = default;

  /// Works while the effort lasts, and gives what it finds to the incumbent. There may be no
  /// schedule yet. Returns whether it has more to give.
  virtual bool run(Effort& effort) = 0;
};

/// Methods start in this order.
enum class Role {
  /// A first schedule or bound in about O(n log n). It runs once, even if time is up.
  start,
  bound,
  schedule,
  proof,
};

struct MethodType {
  std::string_view name;
  Role role = Role::schedule;
  Objectives objectives;
  /// It gets no instance with another feature. A bound that ignores a restriction stays true, and
  /// may list it.
  Features supports;
  /// Must be quick. Gives null for an instance that the method does not suit.
  std::unique_ptr<Method> (*make)(Search&) = nullptr;

  bool applies_to(const Instance& instance) const {
    return objectives.has(instance.objective) && instance.features.within(supports);
  }
};

}  // namespace slotwise::search
