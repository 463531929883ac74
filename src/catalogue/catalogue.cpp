#include "catalogue/catalogue.hpp"

#include "catalogue/anytime.hpp"
#include "catalogue/family.hpp"
#include "model/errors.hpp"
#include "model/spelling.hpp"
#include "model/text.hpp"

namespace slotwise {
namespace {

const Family& everything() {
  static const Family all = [] {
    Family whole{.algorithms = {&automatic, &exact}};
    for (const Family& part : {throughput_family(), coverage_family(), matching_family(),
                               completion_family(), machines_family()}) {
      whole.algorithms.insert(whole.algorithms.end(), part.algorithms.begin(),
                              part.algorithms.end());
      whole.examples.insert(whole.examples.end(), part.examples.begin(), part.examples.end());
    }
    return whole;
  }();
  return all;
}

template <class Entry>
const Entry& find(const std::vector<const Entry*>& entries, std::string_view id, const char* noun) {
  std::vector<std::string_view> ids;
  for (const Entry* entry : entries) {
    if (entry->id == id) return *entry;
    ids.push_back(entry->id);
  }
  throw InputError(text("There is no ", noun, " ", in_quotes(id), ". Did you mean ",
                        in_quotes(nearest_word(id, ids)), "?"));
}

}  // namespace

const std::vector<const Algorithm*>& all_algorithms() { return everything().algorithms; }
const std::vector<const examples::Example*>& all_examples() { return everything().examples; }

const Algorithm& find_algorithm(std::string_view id) {
  return find(all_algorithms(), id, "algorithm");
}
const examples::Example& find_example(std::string_view id) {
  return find(all_examples(), id, "example");
}

}  // namespace slotwise
