// The changeover time that no schedule can avoid. Nothing here assumes the triangle inequality.
#pragma once

#include <vector>

#include "model/instance.hpp"

namespace slotwise::bounds {

class ChangeoverBounds {
 public:
  explicit ChangeoverBounds(const Instance& instance);

  /// The least changeover into the job from any other. Nothing else runs on its machine for this
  /// long before its start, so a relaxation may add it to the front of the run.
  Time lead(const Window& window) const { return of(leads_, window); }
  Time longest_lead() const { return longest_lead_; }
  /// The job starts no sooner, as a machine's first job or after another.
  Time first_start(const Window& window) const { return of(first_starts_, window); }

  /// Each kind is entered from another at least once, unless a machine begins with it. Where all
  /// jobs run, this is what that adds to the leads.
  Time entering_kinds() const { return entering_kinds_; }
  /// The longest of those changeovers, or of the leads.
  Time longest_entry() const { return longest_entry_; }

  /// How many jobs of the kind can take up time.
  int jobs_of(int kind) const { return jobs_[kind]; }

 private:
  Time of(const std::vector<Time>& by_kind, const Window& window) const {
    return by_kind.empty() || window.length == 0 ? 0 : by_kind[instance_.jobs[window.job].kind];
  }

  const Instance& instance_;
  std::vector<int> jobs_;
  std::vector<Time> leads_;
  std::vector<Time> first_starts_;
  Time longest_lead_ = 0;
  Time entering_kinds_ = 0;
  Time longest_entry_ = 0;
};

}  // namespace slotwise::bounds
