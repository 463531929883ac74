#include "algorithm/fractions.hpp"

namespace slotwise {

std::vector<Piece> pieces(const std::vector<Fraction>& fractions) {
  std::vector<Piece> all;
  all.reserve(fractions.size());
  for (const Fraction& fraction : fractions) all.push_back(piece(fraction.run, fraction.share));
  return all;
}

std::vector<std::span<const Fraction>> split_by_job(const std::vector<Fraction>& fractions) {
  std::vector<std::span<const Fraction>> jobs;
  for (int from = 0, to = 0; from < count(fractions); from = to) {
    while (to < count(fractions) && fractions[to].run.job == fractions[from].run.job) ++to;
    jobs.push_back(std::span(fractions).subspan(from, to - from));
  }
  return jobs;
}

const Fraction* drawn_from(std::span<const Fraction> fractions, double ticket, double scale) {
  for (const Fraction& fraction : fractions) {
    ticket -= scale * fraction.share;
    if (ticket < 0) return &fraction;
  }
  return nullptr;
}

}  // namespace slotwise
