#include "bindings/json_in.hpp"

#include <rapidjson/error/en.h>

#include <cmath>
#include <cstdlib>

#include "model/errors.hpp"
#include "model/instance.hpp"
#include "model/text.hpp"

namespace slotwise::bindings {
namespace {

rapidjson::Document parse_any(std::string& source, std::string_view what) {
  // Iterative, so that deep nesting cannot overflow the stack.
  constexpr unsigned flags = rapidjson::kParseIterativeFlag | rapidjson::kParseFullPrecisionFlag;
  rapidjson::Document document;
  document.ParseInsitu<flags>(source.data());
  if (document.HasParseError()) {
    throw InputError(text("The ", what, " is broken JSON at byte ", document.GetErrorOffset() + 1,
                          ": ", rapidjson::GetParseError_En(document.GetParseError())));
  }
  return document;
}

}  // namespace

rapidjson::Document parse_list(std::string& source, std::string_view what) {
  rapidjson::Document document = parse_any(source, what);
  if (!document.IsArray()) Place{}.refuse(what, document, "Use a list, in [ and ].");
  return document;
}

rapidjson::Document parse_json(std::string& source, std::string_view what) {
  rapidjson::Document document = parse_any(source, what);
  if (!document.IsObject()) {
    throw InputError(
        text("The ", what, " is ", shown(document), ". It must be an object, in { and }."));
  }
  return document;
}

const Json* member(const Json& object, std::string_view name) {
  for (const auto& entry : object.GetObject()) {
    if (text_of(entry.name) == name) return entry.value.IsNull() ? nullptr : &entry.value;
  }
  return nullptr;
}

std::optional<double> number_in(const Json& json) {
  if (json.IsNumber()) return json.GetDouble();
  if (!json.IsString()) return std::nullopt;
  std::string_view digits = text_of(json);
  digits = digits.substr(0, digits.find_last_not_of(" \t") + 1);
  // `strtod` alone would take hexadecimal and "infinity" too.
  if (digits.empty() || digits.find_first_not_of(" \t+-.0123456789eE") != std::string_view::npos) {
    return std::nullopt;
  }
  char* end = nullptr;
  const double number = std::strtod(digits.data(), &end);
  if (end != digits.data() + digits.size() || !std::isfinite(number)) return std::nullopt;
  return number;
}

std::optional<Id> id_in(const Json& json) {
  if (json.IsString()) return Id{std::string(text_of(json))};
  if (json.IsInt64()) return Id{std::to_string(json.GetInt64()), true};
  if (json.IsNumber()) return Id{exact_decimal(json.GetDouble()), true};
  return std::nullopt;
}

std::string shown(const Json& json) {
  if (json.IsString()) return in_quotes(text_of(json));
  if (json.IsNumber()) return exact_decimal(json.GetDouble());
  if (json.IsBool()) return json.GetBool() ? "true" : "false";
  if (json.IsArray()) return json.Empty() ? "an empty list" : text("a list of ", json.Size());
  return json.IsNull() ? "null" : "an object";
}

std::string shown_time(const Json& json, const Draft& draft) {
  return draft.clock && json.IsNumber() ? draft.clock->time(json.GetDouble()) : shown(json);
}

std::string Place::prefix() const {
  if (id == nullptr) return noun == nullptr ? "" : text(noun, ": ");
  if (item >= 0 && within != nullptr)
    return text(place_of(*id, noun), ", ", in_quotes(within), ": ");
  return text(place_of(*id, noun), window < 0 ? "" : text(", window ", window + 1), ": ");
}

void Place::fail(std::string_view field, const std::string& message) const {
  throw InputError(prefix() + message, item, std::string(within != nullptr ? within : field));
}

void Place::refuse(std::string_view field, const Json& value, std::string_view mend) const {
  fail(field, text(in_quotes(field), " is ", shown(value), ". ", mend));
}

double Place::number(std::string_view field, const Json& value) const {
  const std::optional<double> number = number_in(value);
  if (!number) refuse(field, value, "Use a number, such as 3 or 2.5.");
  return *number;
}

bool Place::flag(std::string_view field, const Json& value) const {
  if (!value.IsBool()) refuse(field, value, "Use true or false.");
  return value.GetBool();
}

double Place::time(std::string_view field, const Json& value, const Draft& draft) const {
  if (const std::optional<double> number = number_in(value)) return *number;
  refuse(field, value,
         draft.clock ? "Write it as text, like the jobs' times."
                     : "The jobs' times are plain numbers, so use a number in the same unit.");
}

}  // namespace slotwise::bindings
