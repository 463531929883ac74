#include "why/sheet.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <cstring>

#include "model/text.hpp"

namespace slotwise::why {

std::vector<int> Drawn::all() const {
  std::vector<int> bars(size);
  for (int run = 0; run < size; ++run) bars[run] = first + run;
  return bars;
}

bool is_at_most(double left, double right) { return left <= right + 1e-5 + 1e-6 * std::abs(right); }

int run_of(const std::vector<Run>& runs, int job) {
  for (int index = 0; index < count(runs); ++index) {
    if (runs[index].job == job) return index;
  }
  return -1;
}

Sheet::Sheet(Subject subject, Why& written)
    : Subject(std::move(subject)),
      why(written),
      top(add_band(why.proven ? "An optimum" : "The best found", best)),
      bottom(add_band(std::string(algorithm.id), runs)),
      shown{top.band, bottom.band} {}

std::string Sheet::quantity(char kind, double ticks) const {
  const Units& units = instance.units;
  switch (kind) {
    case 't': return units.time_near(ticks);
    case 'l': return units.length_near(ticks);
    case 'w': return units.weight_near(ticks);
    case 'v': return units.value_near(ticks);
    case 'c': return decimal(units.costs.to_user(ticks), 6);
    case 'f': return decimal(std::ceil(ticks * 1000 - 1e-6) / 1000);
    case 'j': return instance.name(static_cast<int>(ticks));
    case 'M': return instance.machine_name(static_cast<int>(ticks));
    case 'm': return instance.on_machine(static_cast<int>(ticks));
    default: return decimal(ticks, ticks != 0 && std::abs(ticks) < 0.01 ? 6 : 3);
  }
}

std::string Sheet::fill(const char* pattern, std::initializer_list<double> numbers) const {
  std::string words;
  for (const double number : numbers) {
    const char* const open = std::strchr(pattern, '{');
    assert(open != nullptr);
    const char* const close = std::strchr(open, '}');
    words.append(pattern, open);
    words += open[1] == '#' ? counted(std::llround(number), std::string(open + 2, close))
                            : quantity(open[1], number);
    pattern = close + 1;
  }
  assert(std::strchr(pattern, '{') == nullptr);
  return words + pattern;
}

double Sheet::in_user_units(Unit unit, double ticks) const {
  const Units& units = instance.units;
  const Scale& scale = unit == Unit::weight   ? units.weights
                       : unit == Unit::length ? units.lengths
                                              : units.values;
  const double number = unit == Unit::number ? ticks : scale.to_user(ticks);
  return std::abs(number) < 1e6 ? std::round(number * 1e9) / 1e9 + 0.0 : number;
}

double Sheet::weight(const std::vector<Run>& some) const {
  double sum = 0;
  for (const Run& run : some) sum += weight(run);
  return sum;
}

double Sheet::weight(const std::vector<Fraction>& fractions) const {
  double sum = 0;
  for (const Fraction& fraction : fractions) sum += fraction.share * weight(fraction.run);
  return sum;
}

Drawn Sheet::add_band(std::string title, const std::vector<Run>& some) {
  const Drawn drawn{count(why.bands), count(why.bars), count(some)};
  int lanes = 1;
  for (const Run& run : some) {
    why.bars.push_back({drawn.band, run.machine, run.job, real(run.start), real(run.end)});
    lanes = std::max(lanes, run.machine + 1);
  }
  Band& band = why.bands.emplace_back();
  band.title = std::move(title);
  for (int lane = 0; lane < lanes; ++lane)
    band.lanes.push_back(lanes == 1 && instance.machines == 1 ? "" : instance.machine_name(lane));
  return drawn;
}

Drawn Sheet::draw(std::string title, const std::vector<Run>& some) {
  const Drawn drawn = add_band(std::move(title), some);
  shown.insert(shown.end() - 1, drawn.band);
  return drawn;
}

Drawn Sheet::draw(std::string title, const std::vector<Fraction>& fractions) {
  std::vector<Run> some;
  some.reserve(fractions.size());
  for (const Fraction& fraction : fractions) some.push_back(fraction.run);
  const Drawn drawn = draw(std::move(title), some);
  for (int i = 0; i < drawn.size; ++i) why.bars[drawn[i]].note = decimal(fractions[i].share, 2);
  std::vector<std::string>& lanes = why.bands.back().lanes;
  if (lanes.size() == 1 && instance.shape.machines != Machines::unrelated) lanes = {""};
  return drawn;
}

Drawn Sheet::draw_parts(std::string title, const char* noun, int owner) {
  std::vector<Run> some;
  std::vector<std::string> lanes;
  for (const Proof::Part& part : proof.parts) {
    if (owner >= 0 && part.owner != owner) continue;
    for (Run run : part.runs) {
      run.machine = count(lanes);
      some.push_back(run);
    }
    lanes.push_back(text(noun, " ", lanes.size() + 1, " (", decimal(part.share, 2), ")"));
  }
  const Drawn drawn = draw(std::move(title), some);
  if (!lanes.empty()) why.bands.back().lanes = std::move(lanes);
  return drawn;
}

Drawn Sheet::draw_ends(const std::vector<double>& ends) {
  Drawn drawn = draw("The LP’s ends C̄", std::vector<Run>{});
  why.bands.back().lanes = {""};
  for (; drawn.size < count(ends); ++drawn.size) {
    const int job = drawn.size;
    Time length = end_of_time;
    for (const Window& window : instance.windows_of(job)) length = std::min(length, window.length);
    why.bars.push_back({drawn.band, 0, job, ends[job] - real(length), ends[job]});
  }
  return drawn;
}

void Sheet::show_weights(Drawn drawn, const std::vector<Run>& some) {
  for (int i = 0; i < drawn.size; ++i) why.bars[drawn[i]].note = say("{w}", weight(some[i]));
}

void Sheet::set(Fact& fact, Unit unit, double left, double right) const {
  // Whole numbers have no rounding error to forgive.
  const bool exact = left == std::floor(left) && right == std::floor(right) && right < 1e15;
  if (!exact && is_at_most(left, right)) left = std::min(left, right);
  fact.left = in_user_units(unit, left);
  fact.right = in_user_units(unit, right);
  const char kind = static_cast<char>(unit);
  fact.sum = text(quantity(kind, left), " ≤ ", quantity(kind, right));
}

void Sheet::each(std::string claim, Unit unit, Cases cases) {
  Line& added = why.lines.emplace_back();
  added.claim = std::move(claim);
  added.whole.bands = shown;
  unit_ = unit;
  cases_ = cases;
  left_ = right_ = 0;
  total(unit, 0, 0).sentence = "On this instance there is no such case.";
}

Fact& Sheet::total(Unit unit, double left, double right) {
  Fact& whole = why.lines.back().whole;
  set(whole, unit, left, right);
  whole.label.clear();
  whole.sentence.clear();
  return whole;
}

Fact& Sheet::line(std::string claim, Unit unit, double left, double right, std::string sentence) {
  each(std::move(claim), unit, Cases::summed);
  Fact& whole = total(unit, left, right);
  whole.sentence = std::move(sentence);
  return whole;
}

Fact& Sheet::item(std::string label, double left, double right, std::string sentence) {
  std::vector<Fact>& cases = why.lines.back().cases;
  if (cases_ == Cases::summed) {
    total(unit_, left_ += left, right_ += right);
  } else if (right_ == 0 || (right > 0 && left * right_ >= left_ * right - 1e-9)) {
    total(unit_, left_ = left, right_ = right).label = label;
  }
  Fact& fact = cases.emplace_back();
  set(fact, unit_, left, right);
  fact.label = std::move(label);
  fact.sentence = std::move(sentence);
  fact.bands = shown;
  return fact;
}

Fact& Sheet::item(int bar, double left, double right, std::string sentence) {
  const Bar& own = why.bars[bar];
  // Only in the two schedules does a job have just one bar.
  std::string label =
      own.band <= bottom.band ? say("{j}", own.job) : say("{j} at {t}", own.job, own.start);
  Fact& fact = item(std::move(label), left, right, std::move(sentence));
  fact.lit = {bar};
  return fact;
}

Fact& Sheet::conclude(std::string claim, double factor) {
  const bool most = maximises(instance.objective);
  const double left = most ? optimum : value;
  const double right = most ? value : optimum;
  Fact& fact = line(std::move(claim), Unit::value, left, factor * right,
                    say(why.proven ? "The schedule comes to {v}, and the optimum to {v}."
                                   : "The schedule comes to {v}, and the best found to {v}.",
                        value, optimum));
  if (right > 0) fact.sentence += say(" Here the ratio is {n}.", left / right);
  if (factor != 1) fact.sum = say("{v} ≤ {f} × {v}", left, factor, right);
  return fact;
}

}  // namespace slotwise::why
