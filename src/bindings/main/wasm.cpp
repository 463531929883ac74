// The WebAssembly module's one export. Text crosses as UTF-8 bytes, copied in bulk: Embind's own
// strings go a byte at a time, which takes longer than solving a large instance.
#include <emscripten/bind.h>
#include <emscripten/val.h>

#include "bindings/commands.hpp"

namespace {

using emscripten::val;

val view_of(const std::string& bytes) {
  return val(emscripten::typed_memory_view(bytes.size(),
                                           reinterpret_cast<const unsigned char*>(bytes.data())));
}

std::string copy_of(const val& array) {
  std::string bytes(array["length"].as<std::size_t>(), '\0');
  view_of(bytes).call<void>("set", array);
  return bytes;
}

/// `subject` is a list of byte arrays: the text, then any batches that continue it. `on_interim`
/// gets a view, which it must read at once.
val call(const std::string& command, const val& subject, const val& detail, val on_interim) {
  slotwise::bindings::Listener listener;
  if (!on_interim.isNull())
    listener = [&](const std::string& result) { on_interim(view_of(result)); };
  const int parts = subject["length"].as<int>();
  const auto next = [&] { return copy_of(subject.call<val>("shift")); };
  const std::string answer = slotwise::bindings::call(command, parts > 0 ? next() : "",
                                                      copy_of(detail), listener, {parts - 1, next});
  return view_of(answer).call<val>("slice");
}

}  // namespace

EMSCRIPTEN_BINDINGS(slotwise) { emscripten::function("call", &call); }
