#include "papers/throughput/lp/colouring.hpp"

#include <algorithm>
#include <deque>
#include <tuple>
#include <utility>

#include "algorithm/proof.hpp"
#include "model/text.hpp"

namespace slotwise::throughput {
namespace {

/// Shares below this are the LP's rounding noise.
constexpr double negligible = 1e-9;

struct ColourClass {
  double share = 0;
  Weight weight = 0;
  Time free_from = 0;
  /// Its newest link, or -1.
  int last = -1;
  std::vector<bool> holds;

  bool accepts(const Run& run) const {
    return (free_from <= run.start || run.start == run.end) && !holds[run.job];
  }
};

class Colouring {
 public:
  explicit Colouring(const Instance& instance) : instance_(instance) {}

  /// Returns the classes that the interval joined.
  std::vector<int> add(const Fraction& fraction) {
    const Run& run = fraction.run;
    std::vector<int> joined;
    double wanted = fraction.share;
    for (int index = 0; wanted > negligible; ++index) {
      if (index == count(classes_)) {
        classes_.push_back({.share = wanted, .holds = std::vector<bool>(instance_.jobs.size())});
      }
      if (!classes_[index].accepts(run)) continue;
      if (classes_[index].share > wanted + negligible) {
        ColourClass rest = classes_[index];
        rest.share -= wanted;
        classes_[index].share = wanted;
        classes_.push_back(std::move(rest));
      }
      ColourClass& chosen = classes_[index];
      wanted -= chosen.share;
      chosen.weight += instance_.windows[run.window].weight;
      chosen.free_from = std::max(chosen.free_from, run.end);
      chosen.holds[run.job] = true;
      links_.push_back({&run, std::exchange(chosen.last, count(links_))});
      joined.push_back(index);
    }
    return joined;
  }

  const std::vector<ColourClass>& classes() const { return classes_; }

  std::vector<Run> runs_of(const ColourClass& colour) const {
    std::vector<Run> runs;
    for (int link = colour.last; link >= 0; link = links_[link].before)
      runs.push_back(*links_[link].run);
    return runs;
  }

  /// The intervals coloured so far, one piece for each class, and then those still to come.
  std::vector<Piece> picture(std::span<const Fraction> rest) const {
    std::vector<Piece> all;
    for (int index = 0; index < count(classes_); ++index) {
      for (const Run& run : runs_of(classes_[index]))
        all.push_back(piece(run, classes_[index].share, index));
    }
    for (const Fraction& fraction : rest) all.push_back(piece(fraction.run, fraction.share));
    return all;
  }

 private:
  /// The halves of a split class share the links of the runs that came before.
  struct Link {
    const Run* run;
    int before;
  };

  const Instance& instance_;
  std::vector<ColourClass> classes_;
  std::deque<Link> links_;
};

std::string colouring_reason(const Instance& instance, const Fraction& fraction,
                             const std::vector<int>& joined) {
  std::vector<std::string> numbers;
  numbers.reserve(joined.size());
  for (const int index : joined) numbers.push_back(text(index + 1));
  const Run& run = fraction.run;
  return text("Give ", instance.name(run.job), " ", instance.units.during(run.start, run.end),
              ", with its share of ", fraction.share, ", to ",
              joined.size() == 1 ? "colour " : "colours ", listed(numbers),
              ", where it overlaps nothing and its job is not used yet.");
}

}  // namespace

std::vector<Run> heaviest_colour_class(const Instance& instance, std::vector<Fraction> fractions,
                                       int machine, Context& context, ColouringLines lines) {
  Trace& trace = context.trace;
  std::erase_if(fractions, [](const Fraction& fraction) { return fraction.share <= negligible; });
  if (fractions.empty()) return {};
  for (Fraction& fraction : fractions) fraction.run.machine = machine;
  std::sort(fractions.begin(), fractions.end(), [](const Fraction& a, const Fraction& b) {
    return std::tie(a.run.start, a.run.end, a.run.window, a.share) <
           std::tie(b.run.start, b.run.end, b.run.window, b.share);
  });

  // Beyond this many intervals, a picture for each would be too much to follow or to store.
  const bool step_by_step = fractions.size() <= 60;
  Colouring colouring(instance);
  for (int index = 0; index < count(fractions); ++index) {
    const Fraction& fraction = fractions[index];
    const std::vector<int> joined = colouring.add(fraction);
    if (!trace || !step_by_step) continue;
    trace.add({.kind = StepKind::fractional,
               .line = lines.colour,
               .reason = colouring_reason(instance, fraction, joined),
               .runs = colouring.picture(std::span(fractions).subspan(index + 1)),
               .jobs = {fraction.run.job},
               .now = fraction.run.start});
  }

  const std::vector<ColourClass>& classes = colouring.classes();
  const auto lighter = [](const ColourClass& a, const ColourClass& b) {
    return a.weight < b.weight;
  };
  const auto best = std::max_element(classes.begin(), classes.end(), lighter);
  std::vector<Run> runs = colouring.runs_of(*best);
  if (context.proof) {
    for (const ColourClass& each : classes)
      context.proof->parts.push_back({machine, each.share, colouring.runs_of(each)});
  }
  if (trace) {
    double shares = 0;
    double weighted = 0;
    for (const ColourClass& each : classes) {
      shares += each.share;
      weighted += each.share * real(each.weight);
    }
    const Units& units = instance.units;
    trace.add({.kind = StepKind::fractional,
               .line = lines.choose,
               .reason = text("That makes ", counted(count(classes), "colour"), " from ",
                              counted(count(fractions), "interval"), ". Their shares add up to ",
                              shares, " and carry a weight of ", units.weight_near(weighted),
                              ", so one of them weighs at least ",
                              units.weight_near(weighted / shares), "."),
               .runs = step_by_step ? colouring.picture({}) : pieces(fractions)});
    trace.add({.kind = StepKind::place,
               .line = lines.choose,
               .reason = text("Run the heaviest, colour ", best - classes.begin() + 1,
                              instance.on_machine(machine), ": ", counted(count(runs), "job"),
                              " of weight ", units.weight(best->weight), "."),
               .runs = pieces(runs)});
  }
  return runs;
}

}  // namespace slotwise::throughput
