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
  /// The work, over all methods, at which the present stage ends. The first stage is the default
  /// limit's, and each is four times the last. Nothing may depend on the real limit.
  Work planned = 0;
  /// The schedule to start from and to stay near.
  std::optional<std::vector<EarlierRun>> earlier;
  Hints hints;
  /// By all methods, before the present turn.
  Work spent = 0;

  /// The run's one `Part`, for what several methods use. It is made from the search on first use.
  template <class Part>
  Part& shared() {
    static char key = 0;
    for (const auto& [other, part] : parts) {
      if (other == &key) return *static_cast<Part*>(part.get());
    }
    const auto made = std::make_shared<Part>(*this);
    parts.emplace_back(&key, made);
    return *made;
  }
  std::vector<std::pair<const char*, std::shared_ptr<void>>> parts;
};

class Method {
 public:
  virtual ~Method() = default;

  /// Works while the effort lasts, and gives what it finds to the incumbent. There may be no
  /// schedule yet. Work that it leaves is added to its next turn, and work beyond the effort is
  /// taken off. Returns whether it has more to give.
  virtual bool run(Effort& effort) = 0;
  /// Scales its turns, where it knows how well it suits the instance.
  virtual double share() const { return 1; }
};

/// Methods start in this order.
enum class Role {
  /// A first schedule or bound in about O(n log n). It runs once, even if time is up.
  start,
  /// Solves a class outright, if the stage has room for that.
  easy_class,
  bound,
  schedule,
  proof,
  /// Moves fewer jobs from the earlier schedule, if there is one. It runs once, after all turns,
  /// even if value has met bound.
  finish,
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
