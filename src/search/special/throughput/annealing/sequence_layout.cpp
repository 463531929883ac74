#include "search/special/throughput/annealing/sequence_layout.hpp"

#include <algorithm>

namespace slotwise::throughput {
namespace {

class SequenceLayout final : public Layout {
 public:
  SequenceLayout(const Instance& instance, Random& random)
      : random_(random), jobs_(instance.jobs.size()), orders_(instance.machines) {}

  bool find(const Window& window, int machine, const std::vector<double>& worth, double noise,
            Opening& opening) override {
    const std::vector<int>& order = orders_[machine];
    const int size = count(order);
    int rank = ending_by(order, window.release);
    if (rank + most_ranks < size && end_before(order, rank + most_ranks) <= window.latest_start())
      rank += random_.below(ending_by(order, window.latest_start()) - rank - most_ranks + 2);
    int first = 0;
    int last = -1;
    double least = opening.loss;
    work += 40;
    for (const int stop = std::min(size, rank + most_ranks - 1); rank <= stop; ++rank) {
      const Time end = std::max(window.release, end_before(order, rank)) + window.length;
      if (end > window.deadline) break;
      double loss = 0;
      int next = rank;
      for (; next < size && jobs_[order[next]].latest_start < end && loss < least; ++next)
        loss += worth[order[next]];
      work += 10 + 3 * (next - rank);
      if (loss >= least) continue;
      const double blurred = loss + noise * random_.fraction();
      if (blurred >= least) continue;
      least = blurred;
      opening.loss = loss;
      first = rank;
      last = next;
    }
    if (last < 0) return false;
    opening.spot = first;
    opening.victims.assign(order.begin() + first, order.begin() + last);
    return true;
  }

  void insert(const Window& window, int machine, Spot spot) override {
    std::vector<int>& order = orders_[machine];
    const auto rank = static_cast<int>(spot);
    jobs_[window.job] = {-1, -1, window.release, window.deadline, window.length};
    order.insert(order.begin() + rank, window.job);
    retime(order, rank, rank);
  }

  Spot remove(int job, int machine) override {
    std::vector<int>& order = orders_[machine];
    const int rank = ending_by(order, jobs_[job].earliest_end) - 1;
    order.erase(order.begin() + rank);
    retime(order, rank, rank - 1);
    return rank;
  }

  void append(const Window& window, int machine, Time /*start*/) override {
    jobs_[window.job] = {-1, -1, window.release, window.deadline, window.length};
    orders_[machine].push_back(window.job);
  }

  void finish_appending() override {
    for (const std::vector<int>& order : orders_) retime(order, 0, count(order) - 1);
  }

  Time start_of(int job) const override { return jobs_[job].earliest_end - jobs_[job].length; }

 private:
  /// Of a wider window, a random stretch is searched.
  static constexpr int most_ranks = 32;

  struct Timing {
    Time earliest_end;
    Time latest_start;
    Time release;
    Time deadline;
    Time length;
  };

  /// How many of the jobs can end by this time.
  int ending_by(const std::vector<int>& order, Time time) const {
    int low = 0;
    int size = count(order);
    for (; size > 1; size -= size / 2)
      low += jobs_[order[low + size / 2 - 1]].earliest_end <= time ? size / 2 : 0;
    return low + static_cast<int>(size == 1 && jobs_[order[low]].earliest_end <= time);
  }

  Time end_before(const std::vector<int>& order, int rank) const {
    return rank == 0 ? 0 : jobs_[order[rank - 1]].earliest_end;
  }

  /// Updates the ends from one rank on and the starts from another back, as far as they change.
  void retime(const std::vector<int>& order, int on, int back) {
    Time time = end_before(order, on);
    for (; on < count(order); ++on) {
      Timing& job = jobs_[order[on]];
      time = std::max(time, job.release) + job.length;
      if (std::exchange(job.earliest_end, time) == time) break;
    }
    time = back + 1 < count(order) ? jobs_[order[back + 1]].latest_start : end_of_time;
    for (; back >= 0; --back) {
      Timing& job = jobs_[order[back]];
      time = std::min(time, job.deadline) - job.length;
      if (std::exchange(job.latest_start, time) == time) break;
    }
    work += 50 + 3 * (on - back) + count(order) / 16;
  }

  Random& random_;
  std::vector<Timing> jobs_;
  std::vector<std::vector<int>> orders_;
};

}  // namespace

std::unique_ptr<Layout> sequence_layout(const Instance& instance, Random& random) {
  return std::make_unique<SequenceLayout>(instance, random);
}

}  // namespace slotwise::throughput
