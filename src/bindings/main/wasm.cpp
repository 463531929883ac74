// The WebAssembly module's one export.
#include <emscripten/bind.h>
#include <emscripten/val.h>

#include "bindings/commands.hpp"

namespace {

std::string call(const std::string& command, std::string subject, std::string detail,
                 emscripten::val on_interim) {
  slotwise::bindings::Listener listener;
  if (!on_interim.isNull()) listener = [&](const std::string& result) { on_interim(result); };
  return slotwise::bindings::call(command, std::move(subject), std::move(detail), listener);
}

}  // namespace

EMSCRIPTEN_BINDINGS(slotwise) { emscripten::function("call", &call); }
