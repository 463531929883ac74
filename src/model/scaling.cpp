#include "model/scaling.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "model/errors.hpp"
#include "model/instance.hpp"
#include "model/limits.hpp"
#include "model/rules/hours.hpp"
#include "model/text.hpp"
#include "model/value_forms.hpp"

namespace slotwise {
namespace {

/// The first four are times, which share their decimal places and their step.
enum class Kind {
  /// The earliest of these is tick 0, unless the objective values ends.
  instant,
  /// An instant that may lie before tick 0.
  mark,
  /// An instant that matters only if it lies after tick 0.
  limit,
  length,
  weight,
  cost,
  height,
};

/// One number of a draft, and where it stands.
struct Entry {
  double number;
  Kind kind;
  const char* field;
  int item;
};

constexpr int whole_instance = -1;
constexpr std::array<double, limits::decimal_places + 1> powers{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6};

template <class Visit>
void for_each_number_of_rules(const Draft& draft, Visit visit) {
  for (const DraftClosed& closed : draft.closed) {
    visit({closed.start, Kind::limit, "closed", whole_instance});
    visit({closed.end, Kind::limit, "closed", whole_instance});
  }
  if (!draft.hours.empty()) visit({seconds_per_day, Kind::length, "hours", whole_instance});
  for (const double time : shift_marks(draft)) visit({time, Kind::mark, "hours", whole_instance});
  for (const std::vector<double>& row : draft.changeovers.times) {
    for (const double time : row) visit({time, Kind::length, "changeover", whole_instance});
  }
  for (const double time : draft.changeovers.first)
    visit({time, Kind::limit, "changeover", whole_instance});
}

/// Limits come after all instants.
template <class Visit>
void for_each_number(const Draft& draft, std::span<const double> more_times, Visit visit) {
  const Kind deadlines = values_ends(draft.objective) ? Kind::mark : Kind::instant;
  visit({draft.capacity, Kind::height, "capacity", whole_instance});
  for (const double budget : draft.budgets) visit({budget, Kind::cost, "budget", whole_instance});
  for (int job = 0; job < count(draft.jobs); ++job) {
    visit({draft.jobs[job].height, Kind::height, "height", job});
    for (const DraftWindow& window : draft.jobs[job].windows) {
      visit({window.release, Kind::instant, "release", job});
      if (window.deadline) visit({*window.deadline, deadlines, "deadline", job});
      if (window.length) visit({*window.length, Kind::length, "length", job});
      visit({window.weight, Kind::weight, "weight", job});
      visit({window.cost, Kind::cost, "cost", job});
    }
    if (const auto& start = draft.jobs[job].pin_start) visit({*start, Kind::mark, "pin", job});
  }
  for (int edge = 0; edge < count(draft.edges); ++edge) {
    visit({draft.edges[edge].weight, Kind::weight, "weight", edge});
    visit({draft.edges[edge].cost, Kind::cost, "cost", edge});
  }
  for_each_number_of_rules(draft, visit);
  for (const double time : more_times) visit({time, Kind::mark, "schedule", whole_instance});
}

std::string describe(const Draft& draft, const Entry& entry) {
  std::string fact = text("\"", entry.field, "\" is ", exact_decimal(entry.number));
  if (entry.item == whole_instance) return fact;
  if (draft.objective == Objective::matching) {
    return text(place_of(draft.edges[entry.item].id, "Edge"), ": ", fact);
  }
  return text(place_of(draft.jobs[entry.item].id), ": ", fact);
}

[[noreturn]] void refuse(const Draft& draft, const Entry& entry, const std::string& why) {
  throw InputError(describe(draft, entry) + why, entry.item, entry.field);
}

void require_in_range(const Draft& draft, const Entry& entry, int places) {
  if (std::abs(entry.number) * powers[places] <= limits::number) return;
  const std::string limit = exact_decimal(limits::number / powers[places]);
  if (places == 0) {
    refuse(draft, entry,
           text(", which is too large. Use a larger unit: the limit is ", limit, "."));
  }
  refuse(draft, entry,
         text(", which is too large beside numbers with ", counted(places, "decimal place"),
              ". Round those, or keep this one within ", limit, "."));
}

void require_sign(const Draft& draft, const Entry& entry) {
  if (entry.number >= 0 || entry.kind == Kind::mark || entry.kind == Kind::limit) return;
  if (entry.kind != Kind::instant) refuse(draft, entry, ", which is negative. Use 0 or more.");
  if (values_ends(draft.objective)) {
    refuse(draft, entry, ", but completion times count from 0. Shift the times to start there.");
  }
}

struct Precision {
  int places;
  bool exact;
};

Precision precision_of(double number) {
  if (real(static_cast<std::int64_t>(number)) == number) return {0, true};
  int places = 0;
  for (;; ++places) {
    if (real(shift_point(number, places)) / powers[places] == number) return {places, true};
    if (places == limits::decimal_places) break;
    if (std::abs(number) * powers[places + 1] > limits::number) break;
  }
  for (auto digits = shift_point(number, places); places > 0 && digits % 10 == 0; digits /= 10) {
    --places;
  }
  return {places, false};
}

Scale& scale_of(Units& units, Kind kind) {
  if (kind == Kind::weight) return units.weights;
  if (kind == Kind::cost) return units.costs;
  return kind == Kind::height ? units.heights : units.times;
}

/// Most numbers are whole, not negative and in range, and so ask nothing of the units.
bool is_plain(double number) {
  return number >= 0 && number <= limits::number && std::floor(number) == number;
}

void choose_places(const Draft& draft, std::span<const double> more_times, Units& units,
                   std::vector<std::string>& warnings) {
  std::string first_rounded;
  int rounded = 0;
  for_each_number(draft, more_times, [&](const Entry& entry) {
    if (is_plain(entry.number)) return;
    require_in_range(draft, entry, 0);
    require_sign(draft, entry);
    const Precision precision = precision_of(entry.number);
    int& places = scale_of(units, entry.kind).places;
    places = std::max(places, precision.places);
    if (!precision.exact && rounded++ == 0) {
      first_rounded = text(describe(draft, entry), ", and is rounded to ",
                           decimal(entry.number, precision.places));
    }
  });
  if (rounded == 0) return;
  warnings.push_back(text(first_rounded, ": numbers keep ", limits::decimal_places,
                          " decimal places.",
                          rounded > 1 ? text(" In all, ", rounded, " are rounded.") : ""));
}

Scale value_scale(Objective objective, const Units& units) {
  switch (value_form(objective).unit) {
    case ValueUnit::machines: return {};
    case ValueUnit::weight: return units.weights;
    case ValueUnit::time: return units.lengths;
    case ValueUnit::weighted_time: break;
  }
  return {.places = units.weights.places + units.lengths.places,
          .step = units.weights.step * units.lengths.step};
}

}  // namespace

Units choose_units(const Draft& draft, std::span<const double> more_times,
                   std::vector<std::string>& warnings) {
  Units units;
  choose_places(draft, more_times, units, warnings);

  // The divisor of the instants' differences is the same whichever of them it is taken from.
  const bool from_zero = values_ends(draft.objective);
  std::optional<std::int64_t> origin;
  if (from_zero || draft.jobs.empty()) origin = 0;
  std::int64_t time_step = 0;
  std::int64_t weight_step = 0;
  for_each_number(draft, more_times, [&](const Entry& entry) {
    const int places = scale_of(units, entry.kind).places;
    if (places > 0) require_in_range(draft, entry, places);
    std::int64_t whole = shifted_whole(entry.number, places);
    if (entry.kind == Kind::weight && weight_step != 1) weight_step = std::gcd(weight_step, whole);
    if (entry.kind > Kind::length) return;
    if (entry.kind != Kind::length) {
      const std::int64_t reference = origin.value_or(whole);
      if (entry.kind == Kind::instant && !from_zero) origin = std::min(reference, whole);
      whole -= reference;
    }
    if (entry.kind == Kind::limit && whole < 0) return;
    if (time_step != 1) time_step = std::gcd(time_step, whole);
  });

  units.times.step = std::max<std::int64_t>(time_step, 1);
  units.weights.step = std::max<std::int64_t>(weight_step, 1);
  units.lengths = units.times;
  units.times.origin = origin.value_or(0);
  units.values = value_scale(draft.objective, units);
  return units;
}

}  // namespace slotwise
