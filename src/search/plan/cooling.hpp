// The cooling and the acceptance rule of simulated annealing. Only basic arithmetic and square
// roots are used, which round alike on every platform; `exp` and `log` do not.
#pragma once

#include <cmath>
#include <cstdint>

#include "support/random.hpp"

namespace slotwise::search {

class Annealing {
 public:
  /// Cools geometrically from `hot` to `cold`, both above 0, over about this many moves, or units
  /// of work.
  Annealing(double hot, double cold, std::int64_t length)
      : temperature_(hot), cooling_(cold / hot), per_stage_(length / stages + 1) {
    for (int root = 1; root < stages; root *= 2) cooling_ = std::sqrt(cooling_);
  }

  /// Cools to where it should be after this many, and draws the greatest loss to accept from the
  /// next move. Knowing that in advance lets a move be given up early.
  double tolerance_after(std::int64_t done, Random& random) {
    for (; done >= (stage_ + 1) * per_stage_ && stage_ < 8 * stages; ++stage_)
      temperature_ *= cooling_;
    // −ln of a uniform number, to within 0.06: a double's bits are nearly its logarithm.
    const auto bits = __builtin_bit_cast(std::int64_t, 1 - random.fraction());
    return temperature_ * 0.693 * (1023 - static_cast<double>(bits) * 0x1p-52);
  }

  bool cold() const { return stage_ >= stages; }
  double temperature() const { return temperature_; }

 private:
  static constexpr int stages = 128;

  double temperature_;
  double cooling_;
  std::int64_t per_stage_;
  int stage_ = 0;
};

}  // namespace slotwise::search
