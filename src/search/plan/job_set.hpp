// A set of jobs that adds, removes and draws one in constant time.
#pragma once

#include <vector>

#include "model/types.hpp"
#include "support/random.hpp"

namespace slotwise::search {

class JobSet {
 public:
  explicit JobSet(int jobs) : index_(jobs, -1) {}

  bool empty() const { return jobs_.empty(); }
  const std::vector<int>& jobs() const { return jobs_; }
  int draw(Random& random) const { return jobs_[random.below(count(jobs_))]; }

  void set(int job, bool belongs) {
    int& index = index_[job];
    if (belongs == (index >= 0)) return;
    if (belongs) {
      index = count(jobs_);
      jobs_.push_back(job);
    } else {
      jobs_[index] = jobs_.back();
      index_[jobs_.back()] = index;
      jobs_.pop_back();
      index = -1;
    }
  }

 private:
  std::vector<int> jobs_;
  std::vector<int> index_;
};

}  // namespace slotwise::search
