#include "catalogue/family.hpp"

namespace slotwise {

Family completion_family() { return {}; }

}  // namespace slotwise
