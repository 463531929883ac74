#include "catalogue/family.hpp"

namespace slotwise {

Family matching_family() { return {}; }

}  // namespace slotwise
