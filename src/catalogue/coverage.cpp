#include "catalogue/family.hpp"

namespace slotwise {

Family coverage_family() { return {}; }

}  // namespace slotwise
