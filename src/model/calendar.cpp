#include "model/calendar.hpp"

#include <algorithm>

namespace slotwise {

Calendar::Calendar(std::vector<Period> closed) {
  std::sort(closed.begin(), closed.end(),
            [](const Period& a, const Period& b) { return a.start < b.start; });
  for (Period period : closed) {
    period.start = std::max<Time>(period.start, 0);
    if (period.end <= period.start) continue;
    if (closed_.empty() || closed_.back().end < period.start) closed_.push_back(period);
    closed_.back().end = std::max(closed_.back().end, period.end);
  }
  const int periods = count(closed_);
  next_longer_.resize(periods);
  Time open = 0;
  for (int period = 0; period < periods; ++period) {
    open_before_.push_back(open += shift_before(period));
    int longer = period - 1;
    while (longer >= 0 && shift_before(longer) <= shift_before(period))
      longer = previous_longer_[longer];
    previous_longer_.push_back(longer);
  }
  for (int period = periods - 1; period >= 0; --period) {
    int longer = period + 1;
    while (longer < periods && shift_before(longer) <= shift_before(period))
      longer = next_longer_[longer];
    next_longer_[period] = longer;
  }
}

Time Calendar::shift_before(int period) const {
  return closed_[period].start - (period > 0 ? closed_[period - 1].end : 0);
}

int Calendar::next_closed(Time time) const {
  const auto over = [&](const Period& period) { return period.end <= time; };
  return static_cast<int>(std::partition_point(closed_.begin(), closed_.end(), over) -
                          closed_.begin());
}

Time Calendar::open_before(Time time) const {
  const int next = next_closed(time);
  if (next < count(closed_) && closed_[next].start <= time) return open_before_[next];
  return next == 0 ? time : open_before_[next - 1] + (time - closed_[next - 1].end);
}

Time Calendar::end_of_work(Time open) const {
  const auto passed =
      std::lower_bound(open_before_.begin(), open_before_.end(), open) - open_before_.begin();
  return passed == 0 ? open : closed_[passed - 1].end + (open - open_before_[passed - 1]);
}

Time Calendar::start_after_work(Time open) const { return end_of_work(open + 1) - 1; }

Time Calendar::earliest_fit(Time from, Time length) const {
  int next = next_closed(from);
  if (next == count(closed_) || from + length <= closed_[next].start) return from;
  for (++next; next < count(closed_) && shift_before(next) < length;) next = next_longer_[next];
  return closed_[next - 1].end;
}

Time Calendar::latest_fit(Time until, Time length) const {
  int next = next_closed(until - length);
  if (next == count(closed_) || until <= closed_[next].start) return until - length;
  while (next >= 0 && shift_before(next) < length) next = previous_longer_[next];
  return next >= 0 ? closed_[next].start - length : -1;
}

}  // namespace slotwise
