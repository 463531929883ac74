#include "bindings/news.hpp"

#include <cstring>
#include <stdexcept>

namespace slotwise::bindings {
namespace {

/// The runs follow, and then the edges.
struct Header {
  std::optional<Value> value;
  std::optional<Value> bound;
  int runs = 0;
  int edges = 0;
};

template <class Item>
void append(std::string& bytes, const Item* items, std::size_t size) {
  if (size > 0) bytes.append(reinterpret_cast<const char*>(items), size * sizeof(Item));
}

template <class Item>
std::vector<Item> take(std::string_view& bytes, std::size_t size) {
  if (size > bytes.size() / sizeof(Item)) throw std::logic_error("a worker's news is cut short");
  std::vector<Item> items(size);
  if (size > 0) std::memcpy(static_cast<void*>(items.data()), bytes.data(), size * sizeof(Item));
  bytes.remove_prefix(size * sizeof(Item));
  return items;
}

}  // namespace

std::string News::tell() {
  Header header;
  if (value_ != incumbent_.value()) header.value = value_ = incumbent_.value();
  if (bound_ != incumbent_.bound()) header.bound = bound_ = incumbent_.bound();
  std::string bytes;
  if (!header.value && !header.bound) return bytes;
  const Schedule none;
  const Schedule& schedule = header.value ? incumbent_.schedule() : none;
  header.runs = count(schedule.runs);
  header.edges = count(schedule.edges);
  append(bytes, &header, 1);
  append(bytes, schedule.runs.data(), schedule.runs.size());
  append(bytes, schedule.edges.data(), schedule.edges.size());
  return bytes;
}

void News::hear(std::string_view bytes) {
  constexpr std::string_view source = "Another worker";
  if (bytes.empty()) return;
  const Header header = take<Header>(bytes, 1)[0];
  if (header.bound && incumbent_.tighten(*header.bound, source)) bound_ = header.bound;
  const std::optional<Value> own = incumbent_.value();
  if (!header.value || (own && !better(instance_.objective, *header.value, *own))) return;
  Schedule schedule;
  schedule.runs = take<Run>(bytes, header.runs);
  schedule.edges = take<int>(bytes, header.edges);
  if (incumbent_.offer(schedule, source)) value_ = incumbent_.value();
}

}  // namespace slotwise::bindings
