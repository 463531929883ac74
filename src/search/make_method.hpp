// The two usual values of `MethodType::make`.
#pragma once

#include "search/method.hpp"

namespace slotwise::search {

/// For a class that is made from the `Search`. It may have a `static bool suits(Search&)`.
template <class Type>
std::unique_ptr<Method> make_method(Search& search) {
  if constexpr (requires { Type::suits(search); }) {
    if (!Type::suits(search)) return nullptr;
  }
  return std::make_unique<Type>(search);
}

/// For a function that keeps nothing between turns. It returns what `Method::run` does.
template <bool (*Turn)(Search&, Effort&)>
std::unique_ptr<Method> make_stateless(Search& search) {
  class Stateless : public Method {
   public:
    explicit Stateless(Search& search) : search_(search) {}
    bool run(Effort& effort) override { return Turn(search_, effort); }

   private:
    Search& search_;
  };
  return std::make_unique<Stateless>(search);
}

}  // namespace slotwise::search
