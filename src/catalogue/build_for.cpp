#include "catalogue/build_for.hpp"

#include <array>
#include <cmath>

#include "model/build.hpp"
#include "model/errors.hpp"
#include "papers/completion/online_greedy_interval.hpp"

namespace slotwise {

Instance build_for(const Algorithm& algorithm, const Settings& settings, const Draft& draft) {
  if (&algorithm != &completion::online_greedy_interval) return build(draft);
  // With more decimal places than an instance may have, it would be warned about as one of those.
  const std::array unit{std::round(completion::online_unit(settings) * 1e6) / 1e6};
  try {
    return build(draft, unit);
  } catch (const InputError&) {
    return build(draft);
  }
}

}  // namespace slotwise
