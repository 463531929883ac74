#include "catalogue/family.hpp"

namespace slotwise {

Family machines_family() { return {}; }

}  // namespace slotwise
