#include "search/bounds/supply.hpp"

#include <algorithm>
#include <cassert>

namespace slotwise::bounds {
namespace {

std::vector<Supply::Source> sources_of(const Instance& instance, const std::vector<int>& rates) {
  std::vector<Supply::Source> sources;
  sources.reserve(instance.calendars.size());
  for (const Calendar& calendar : instance.calendars) sources.push_back({&calendar, 0});
  for (int machine = 0; machine < instance.machines; ++machine) {
    const int index = instance.calendar_indices.empty() ? 0 : instance.calendar_indices[machine];
    sources[index].rate += rates.empty() ? 1 : rates[machine];
  }
  return sources;
}

}  // namespace

Supply::Supply(const std::vector<Source>& sources, Time early) : stretches_(1) {
  std::vector<std::pair<Time, std::int64_t>> changes;
  for (const Source& source : sources) {
    stretches_[0].rate += source.rate;
    for (const Period& closed : source.calendar->closed()) {
      if (closed.end - early <= closed.start) continue;
      changes.emplace_back(closed.start, -source.rate);
      changes.emplace_back(closed.end - early, source.rate);
    }
  }
  assert(stretches_[0].rate > 0);
  std::sort(changes.begin(), changes.end());
  for (const auto& [time, change] : changes) {
    const Stretch last = stretches_.back();
    if (count(stretches_) == 1 || last.start < time)
      stretches_.push_back({time, last.rate, last.before + Wide{time - last.start} * last.rate});
    stretches_.back().rate += change;
  }
}

Supply::Supply(const Instance& instance, const std::vector<int>& rates, Time early)
    : Supply(sources_of(instance, rates), early) {}

Wide Supply::before(Time time) const {
  const auto begun = [&](const Stretch& stretch) { return stretch.start <= time; };
  const Stretch& in = *(std::partition_point(stretches_.begin() + 1, stretches_.end(), begun) - 1);
  return in.before + Wide{time - in.start} * in.rate;
}

int Supply::stretch_of(Wide work) const {
  const auto begun = [&](const Stretch& stretch) { return stretch.before < work; };
  const auto after = std::partition_point(stretches_.begin() + 1, stretches_.end(), begun);
  return static_cast<int>(after - stretches_.begin()) - 1;
}

Time Supply::end_of(Wide work) const {
  const Stretch& in = stretches_[stretch_of(work)];
  const Wide rest = work - in.before;
  // Division rounds towards 0, which is up before tick 0.
  return in.start + static_cast<Time>((rest > 0 ? rest + in.rate - 1 : rest) / in.rate);
}

double Supply::mean_time(Wide from, Wide to, Time origin) const {
  assert(from < to);
  const auto whole = static_cast<double>(to - from);
  double mean = 0;
  for (int index = stretch_of(from + 1); from < to; ++index) {
    const Stretch& in = stretches_[index];
    const Wide until =
        index + 1 < count(stretches_) ? std::min(to, stretches_[index + 1].before) : to;
    if (until == from) continue;
    const Wide at_origin = in.before + Wide{origin - in.start} * in.rate;
    const double middle = static_cast<double>(from + until - 2 * at_origin) / real(2 * in.rate);
    mean += middle * (static_cast<double>(until - from) / whole);
    from = until;
  }
  return mean;
}

}  // namespace slotwise::bounds
