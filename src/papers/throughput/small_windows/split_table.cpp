#include "papers/throughput/small_windows/split_table.hpp"

#include <algorithm>

#include "model/errors.hpp"

namespace slotwise::throughput {
namespace {

/// At about 130 bytes each.
constexpr int most_entries = 2'000'000;
constexpr int most_undecided = 30;

template <class Number>
void append(std::string& key, Number number) {
  key.append(reinterpret_cast<const char*>(&number), sizeof number);
}

}  // namespace

std::vector<SplitTable::Part> SplitTable::entries_of(const Part& part) const {
  std::vector<Part> entries;
  for (const int job : part.jobs) {
    const Window& window = chain_[job].window;
    if (entries.empty() || window.release >= entries.back().to) {
      entries.push_back({std::max(part.from, window.release)});
      entries.back().jobs.reserve(part.jobs.size());
    }
    entries.back().to = std::max(entries.back().to, std::min(part.to, window.deadline));
    entries.back().jobs.push_back(job);
  }
  return entries;
}

SplitTable::Best SplitTable::best(const Part& part) {
  Best sum;
  for (const Part& each : entries_of(part)) {
    const Best& own = entry(each).best;
    sum = {sum.weight + own.weight, std::max(sum.end, own.end)};
  }
  return sum;
}

SplitTable::Choice SplitTable::choice(const Part& entry) {
  const Entry& filled = this->entry(entry);
  Choice choice{.longest = longest_of(entry)};
  split(entry, choice, 0);
  choice.without = best(choice.before).weight;
  if (filled.start < 0) return choice;
  choice.start = filled.start;
  split(entry, choice, filled.sides);
  return choice;
}

const SplitTable::Entry& SplitTable::entry(const Part& part) {
  const int longest = longest_of(part);
  std::string key;
  key.reserve(30);
  append(key, part.from);
  append(key, part.to);
  append(key, static_cast<std::int16_t>(longest));
  for (const int job : part.jobs) {
    const Window& window = chain_[job].window;
    if (window.release < part.from || window.deadline > part.to)
      append(key, static_cast<std::int16_t>(job));
  }
  if (const auto known = entries_.find(key); known != entries_.end()) return known->second;
  if (size() >= most_entries) throw Refusal(table_too_large());
  static const Entry empty;
  if (stop_.fired()) return empty;
  const Entry filled = fill(part, longest);
  return entries_.emplace(std::move(key), filled).first->second;
}

SplitTable::Entry SplitTable::fill(const Part& part, int longest) {
  const ChainJob& job = chain_[longest];
  Choice choice{.longest = longest};
  split(part, choice, 0);
  Entry entry{best(choice.before)};
  const Weight ceiling = entry.best.weight + job.window.weight;

  Time previous = -1;
  for (auto start = std::lower_bound(job.starts.begin(), job.starts.end(), part.from);
       start != job.starts.end() && *start + job.window.length <= part.to; previous = *start++) {
    choice.start = *start;
    const int undecided = split(part, choice, 0);
    if (undecided > most_undecided) throw Refusal(table_too_large());
    for (std::uint32_t sides = 0; sides < 1U << undecided; ++sides) {
      if (entry.best.weight == ceiling || stop_.requested_after(20 * count(part.jobs)))
        return entry;
      if (sides > 0) split(part, choice, sides);
      const Weight most_after = job.window.weight + weight_of(choice.after);
      if (weight_of(choice.before) + most_after <= entry.best.weight) continue;
      const Best before = best(choice.before);
      // If the jobs before it allow the previous start too, that start was at least as good.
      if (before.end <= previous || before.weight + most_after <= entry.best.weight) continue;
      const Best after = best(choice.after);
      const Weight weight = before.weight + job.window.weight + after.weight;
      if (weight > entry.best.weight)
        entry = {{weight, std::max(after.end, choice.after.from)}, *start, sides};
    }
  }
  return entry;
}

int SplitTable::longest_of(const Part& part) const {
  return *std::max_element(part.jobs.begin(), part.jobs.end(),
                           [&](int a, int b) { return shorter(chain_[a], chain_[b]); });
}

Weight SplitTable::weight_of(const Part& part) const {
  Weight total = 0;
  for (const int job : part.jobs) total += chain_[job].window.weight;
  return total;
}

int SplitTable::split(const Part& part, Choice& choice, std::uint32_t sides) const {
  Part& before = choice.before;
  Part& after = choice.after;
  before.from = part.from;
  before.to = choice.start.value_or(part.to);
  after.from = before.to + chain_[choice.longest].window.length;
  after.to = part.to;
  before.jobs.clear();
  after.jobs.clear();
  int undecided = 0;
  for (const int job : part.jobs) {
    if (job == choice.longest) continue;
    const Window& window = chain_[job].window;
    const auto fits = [&](const Part& side) {
      return std::max(side.from, window.release) + window.length <=
             std::min(side.to, window.deadline);
    };
    bool goes_after = !fits(before);
    if (goes_after && !fits(after)) continue;
    if (!goes_after && fits(after)) {
      goes_after = (sides & 1U) != 0;
      sides >>= 1U;
      ++undecided;
    }
    (goes_after ? after : before).jobs.push_back(job);
  }
  return undecided;
}

std::string table_too_large() {
  return "Its table would be too large: it grows very fast with the number of windows that overlap "
         "in a chain, and with their length in relation to their jobs. Use exact, which also finds "
         "the optimum.";
}

}  // namespace slotwise::throughput
