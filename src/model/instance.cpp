#include "model/instance.hpp"

#include "model/text.hpp"

namespace slotwise {

std::string Instance::name(int item) const {
  const Id& id = id_of(item);
  if (!id.numeric) return shortened(id.text);
  return text(objective == Objective::matching ? "edge " : "job ", id.text);
}

std::string Instance::names(const std::vector<int>& items) const {
  std::vector<std::string> all;
  all.reserve(items.size());
  for (const int item : items) all.push_back(name(item));
  return listed(all);
}

std::string Instance::machine_name(int machine) const {
  if (machine < count(machine_names)) return shortened(machine_names[machine]);
  return text("machine ", machine + 1);
}

std::string Instance::on_machine(int machine) const {
  return shape.machines == Machines::one ? "" : " on " + machine_name(machine);
}

std::string place_of(const Id& id, const char* noun) {
  return text(noun, " ", id.numeric ? id.text : in_quotes(id.text));
}

}  // namespace slotwise
