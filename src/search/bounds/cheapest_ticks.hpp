// The cheapest ticks that an interrupted job can have between its release and a time that grows.
#pragma once

#include <algorithm>
#include <vector>

#include "search/bounds/prices.hpp"

namespace slotwise::bounds {

class CheapestTicks {
 public:
  struct Ticks {
    double price;
    Time start;
    Time count;

    bool operator<(const Ticks& other) const {
      return price < other.price || (price == other.price && start < other.start);
    }
  };

  CheapestTicks(const PriceCurve& curve, const Window& window)
      : curve_(curve), now_(window.release), cell_(curve.grid.cell(now_)), spare_(-window.length) {}

  /// Returns their price.
  double until(Time end) {
    while (now_ < end) {
      const Time reached = std::min(end, curve_.grid.begin(cell_ + 1));
      take({curve_.slope[cell_], now_, reached - now_});
      now_ = reached;
      cell_ = curve_.grid.cell_from(cell_, now_);
    }
    return price_;
  }

  /// The most that it would save for each further tick of this cell, which loses `fall`.
  double saving(double fall) const {
    return held_.empty() ? 0 : std::max(0.0, held_.front().price - curve_.slope[cell_] - fall);
  }

  const std::vector<Ticks>& held() const { return held_; }

 private:
  void take(const Ticks& ticks) {
    if (spare_ == 0 && (held_.empty() || held_.front() < ticks)) return;
    held_.push_back(ticks);
    std::push_heap(held_.begin(), held_.end());
    price_ += ticks.price * real(ticks.count);
    for (spare_ += ticks.count; spare_ > 0;) {
      Ticks& dearest = held_.front();
      const Time dropped = std::min(spare_, dearest.count);
      price_ -= dearest.price * real(dropped);
      spare_ -= dropped;
      dearest.count -= dropped;
      if (dearest.count > 0) break;
      std::pop_heap(held_.begin(), held_.end());
      held_.pop_back();
    }
  }

  const PriceCurve& curve_;
  Time now_;
  int cell_;
  Time spare_;
  double price_ = 0;
  std::vector<Ticks> held_;
};

}  // namespace slotwise::bounds
