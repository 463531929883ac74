// A function as a `Method` that has one turn.
#pragma once

#include "search/method.hpp"

namespace slotwise::bounds {

template <void (*Run)(search::Search&)>
std::unique_ptr<search::Method> once(search::Search& search) {
  class Once final : public search::Method {
   public:
    explicit Once(search::Search& search) : search_(search) {}

    bool run(Effort& /*effort*/) override {
      Run(search_);
      return false;
    }

   private:
    search::Search& search_;
  };
  return std::make_unique<Once>(search);
}

}  // namespace slotwise::bounds
