#include "search/portfolio.hpp"

namespace slotwise::search {

// NOLINTBEGIN(bugprone-macro-parentheses, readability-redundant-declaration): they are names.
#define METHOD(name) extern const MethodType name;
#include "search/methods.inc"
#undef METHOD

std::span<const MethodType* const> all_methods() {
  static const std::vector<const MethodType*> all{
#define METHOD(name) &name,
#include "search/methods.inc"
#undef METHOD
  };
  return all;
}
// NOLINTEND(bugprone-macro-parentheses, readability-redundant-declaration)

}  // namespace slotwise::search
