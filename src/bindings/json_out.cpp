#include "bindings/json_out.hpp"

#include <cmath>

namespace slotwise::bindings {

JsonOut& JsonOut::key(std::string_view name) {
  string(name);
  return *this;
}

void JsonOut::null() { writer_.Null(); }
void JsonOut::flag(bool value) { writer_.Bool(value); }
void JsonOut::whole(int value) { writer_.Int(value); }

void JsonOut::number(double value) {
  if (!std::isfinite(value)) return null();
  writer_.Double(value);
}

void JsonOut::ticks(const Scale& scale, std::optional<std::int64_t> value) {
  if (!value) return null();
  const bool plain = scale.places == 0 && scale.step == 1;
  if (plain) return static_cast<void>(writer_.Int64(scale.origin + *value));
  digits(scale.write(*value));
}

void JsonOut::string(std::string_view value) {
  writer_.String(value.empty() ? "" : value.data(), static_cast<rapidjson::SizeType>(value.size()));
}

void JsonOut::string_or_null(std::string_view value) { value.empty() ? null() : string(value); }

void JsonOut::id(const Id& id) { id.numeric ? digits(id.text) : string(id.text); }

void JsonOut::digits(std::string_view number) {
  writer_.RawValue(number.data(), number.size(), rapidjson::kNumberType);
}

}  // namespace slotwise::bindings
