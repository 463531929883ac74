#include "search/portfolio.hpp"

#include <algorithm>

#include "search/proofs/conflict.hpp"

namespace slotwise::search {

// NOLINTBEGIN(bugprone-macro-parentheses, readability-redundant-declaration): they are names.
#define METHOD(name) extern const MethodType name;
#include "search/methods.inc"
#undef METHOD

namespace {

std::vector<const MethodType*> all_methods() {
  return {
#define METHOD(name) &name,
#include "search/methods.inc"
#undef METHOD
  };
}
// NOLINTEND(bugprone-macro-parentheses, readability-redundant-declaration)

}  // namespace

void run_portfolio(const Instance& instance, Context& context, Incumbent& incumbent, Aim aim) {
  Search search{instance,
                incumbent,
                context.random,
                aim,
                static_cast<Work>(std::min(context.stop.seconds_allowed(), 1e6) * 5.5e8),
                context.earlier};
  std::vector<const MethodType*> types = all_methods();
  std::stable_sort(types.begin(), types.end(), [](auto a, auto b) { return a->role < b->role; });
  std::vector<std::unique_ptr<Method>> methods;
  for (const MethodType* type : types) {
    std::unique_ptr<Method> method = type->applies_to(instance) ? type->make(search) : nullptr;
    Effort effort(incumbent);
    if (method && type->role == Role::start) method->run(effort);
    if (method && type->role != Role::start) methods.push_back(std::move(method));
  }
  for (Work turn = 100'000; !methods.empty() && !incumbent.done();
       turn = std::min(2 * turn, search.planned / 20 + 1)) {
    std::erase_if(methods, [&](const std::unique_ptr<Method>& method) {
      Effort effort(incumbent, turn);
      return !incumbent.done() && !method->run(effort);
    });
  }
  if (!incumbent.outcome().conflict.empty()) proofs::shrink_conflict(search);
}

}  // namespace slotwise::search
