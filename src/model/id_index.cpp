#include "model/id_index.hpp"

#include <functional>

#include "model/types.hpp"

namespace slotwise {

IdIndex::IdIndex(int most) : slots_(3 * most + 1, vacant) { ids_.reserve(most); }

std::size_t IdIndex::slot_of(std::string_view id) const {
  std::size_t slot = std::hash<std::string_view>{}(id) % slots_.size();
  while (slots_[slot] != vacant && ids_[slots_[slot]] != id) slot = (slot + 1) % slots_.size();
  return slot;
}

int IdIndex::add(std::string_view id) {
  int& number = slots_[slot_of(id)];
  if (number == vacant) {
    number = count(ids_);
    ids_.push_back(id);
  }
  return number;
}

std::optional<int> IdIndex::find(std::string_view id) const {
  const int number = slots_[slot_of(id)];
  return number == vacant ? std::nullopt : std::optional(number);
}

}  // namespace slotwise
