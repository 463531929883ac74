#include "papers/completion/online/arrivals.hpp"

#include <numeric>

#include "papers/completion/tasks.hpp"
#include "support/order.hpp"

namespace slotwise::completion {

Arrivals::Arrivals(const Instance& instance) : instance_(instance) {
  for (const Task& task : tasks_of(instance)) releases_.push_back(task.release);
  order_ = sorted_by(indices(count(releases_)), [&](int job) { return releases_[job]; });
}

std::vector<int> Arrivals::advance(Time now) {
  std::vector<int> instant;
  for (; known_ < count(order_) && releases_[order_[known_]] <= now; ++known_) {
    const Job& job = instance_.jobs[order_[known_]];
    int empty = -1;
    for (int index = job.first_window; index < job.end_window(); ++index) {
      const Window& way = instance_.windows[index];
      step_ = gcd(step_, gcd(way.release, way.length));
      if (way.length == 0 && (empty < 0 || way.release < instance_.windows[empty].release))
        empty = index;
    }
    empty < 0 ? waiting_.push_back(order_[known_]) : instant.push_back(empty);
  }
  return instant;
}

void Arrivals::remove(const std::vector<Offer>& picked) {
  std::vector<bool> gone(order_.size());
  for (const Offer& offer : picked) gone[offer.job] = true;
  std::erase_if(waiting_, [&](int job) { return gone[job]; });
}

Batch Arrivals::batch(Time deadline) const {
  if (waiting_.empty()) return {};
  const bool unrelated = instance_.shape.machines == Machines::unrelated;
  Batch batch{.machines = instance_.machines, .deadline = deadline / step_};
  for (const int job : waiting_) {
    for (int index = instance_.jobs[job].first_window; index < instance_.jobs[job].end_window();
         ++index) {
      const Window& way = instance_.windows[index];
      // Constraint (36). The other two subroutines take every job as available at 0.
      if (way.length + (unrelated ? way.release : 0) > deadline) continue;
      Offer offer{job, index, way.machine, way.length / step_, way.weight};
      if (!unrelated || way.machine != any_machine) {
        batch.offers.push_back(offer);
        continue;
      }
      for (offer.machine = 0; offer.machine < batch.machines; ++offer.machine)
        batch.offers.push_back(offer);
    }
  }
  return batch;
}

}  // namespace slotwise::completion
