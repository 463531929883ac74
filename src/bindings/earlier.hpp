// The result that `solve` starts from, and the jobs that have moved since.
#pragma once

#include <optional>
#include <vector>

#include "bindings/read_schedule.hpp"
#include "model/schedule.hpp"

namespace slotwise::bindings {

class Earlier {
 public:
  /// Entries for jobs that the draft does not have are passed over.
  Earlier(const Draft& draft, const std::vector<Entry>& entries);

  /// The starts that a job could keep, which the ticks must therefore be fine enough for.
  const std::vector<double>& starts() const { return starts_; }
  /// Without the entries on machines that do not exist. A start between two ticks gets the earlier.
  std::vector<EarlierRun> runs(const Instance& instance) const;
  /// The jobs or edges whose machine or start differs, or that only one of the two schedules has.
  std::vector<int> moved(const Instance& instance, const Schedule& schedule) const;

 private:
  struct Spot {
    int machine;
    double start;
  };

  /// By job or edge: where its first piece stood.
  std::vector<std::optional<Spot>> spots_;
  std::vector<double> starts_;
};

}  // namespace slotwise::bindings
