// Reads JSON, with messages that name the place, the value and the mend.
#pragma once

#include <rapidjson/document.h>

#include <optional>
#include <string>
#include <string_view>

#include "model/draft.hpp"

namespace slotwise::bindings {

using Json = rapidjson::Value;

/// Parse an object or a list in place: the document points into `source`. `what` names it in a
/// message.
rapidjson::Document parse_json(std::string& source, std::string_view what);
rapidjson::Document parse_list(std::string& source, std::string_view what);

inline std::string_view text_of(const Json& json) {
  return {json.GetString(), json.GetStringLength()};
}

/// A member, unless it is missing or null.
const Json* member(const Json& object, std::string_view name);

/// A number, or a decimal in quotes.
std::optional<double> number_in(const Json& json);
/// Text or a number.
std::optional<Id> id_in(const Json& json);

/// A value as a message shows it.
std::string shown(const Json& json);
/// A time in the instance's own terms.
std::string shown_time(const Json& json, const Draft& draft);

/// The job, edge or other part that is being read, or the whole instance.
struct Place {
  const char* noun = nullptr;
  const Id* id = nullptr;
  int item = -1;
  /// The position in the job's `windows` or `intervals`.
  int window = -1;
  /// The field that holds this part, such as "pin". An error names it, and not the part's own.
  const char* within = nullptr;

  /// `Job "a", window 2: `, or nothing for the whole instance.
  std::string prefix() const;
  [[noreturn]] void fail(std::string_view field, const std::string& message) const;
  /// `Job "a": "length" is "soon". Use a number.`
  [[noreturn]] void refuse(std::string_view field, const Json& value, std::string_view mend) const;
  double number(std::string_view field, const Json& value) const;
  bool flag(std::string_view field, const Json& value) const;
  /// A time or a duration outside a job's windows, which must be of the same sort as theirs.
  double time(std::string_view field, const Json& value, const Draft& draft) const;
};

}  // namespace slotwise::bindings
