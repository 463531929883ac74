#include "catalogue/family.hpp"
#include "completion/mean_busy_time.hpp"
#include "completion/smith.hpp"

namespace slotwise {

Family completion_family() {
  return {.algorithms = {&completion::smith, &completion::mean_busy_time}};
}

}  // namespace slotwise
