// Writes JSON.
#pragma once

#include <rapidjson/stringbuffer.h>
#include <rapidjson/writer.h>

#include <optional>
#include <string>
#include <string_view>

#include "model/draft.hpp"
#include "model/units.hpp"

namespace slotwise::bindings {

class JsonOut {
 public:
  JsonOut& key(std::string_view name);
  void null();
  void flag(bool value);
  void whole(int value);
  void number(double value);
  /// The exact decimal, or null.
  void ticks(const Scale& scale, std::optional<std::int64_t> value);
  void string(std::string_view value);
  void string_or_null(std::string_view value);
  void id(const Id& id);

  template <class Members>
  void object(Members members) {
    writer_.StartObject();
    members();
    writer_.EndObject();
  }

  template <class Items, class Write>
  void list(const Items& items, Write write) {
    writer_.StartArray();
    for (const auto& item : items) write(item);
    writer_.EndArray();
  }

  /// A list with one object for each item.
  template <class Items, class Members>
  void objects(const Items& items, Members members) {
    list(items, [&](const auto& item) { object([&] { members(item); }); });
  }

  template <class Items>
  void strings(const Items& items) {
    list(items, [&](std::string_view item) { string(item); });
  }

  std::string finish() const { return {buffer_.GetString(), buffer_.GetSize()}; }

 private:
  void digits(std::string_view number);

  rapidjson::StringBuffer buffer_;
  rapidjson::Writer<rapidjson::StringBuffer> writer_{buffer_};
};

}  // namespace slotwise::bindings
