#include "catalogue/catalogue.hpp"

#include "catalogue/anytime.hpp"
#include "examples/completion_cases.hpp"
#include "examples/completion_random.hpp"
#include "examples/course_cases.hpp"
#include "examples/coverage_cases.hpp"
#include "examples/coverage_random.hpp"
#include "examples/coverage_reductions.hpp"
#include "examples/end_time_random.hpp"
#include "examples/greedy_cases.hpp"
#include "examples/lessons/lessons.hpp"
#include "examples/machines_cases.hpp"
#include "examples/matching_cases.hpp"
#include "examples/max_2sat.hpp"
#include "examples/throughput_cases.hpp"
#include "examples/throughput_random.hpp"
#include "model/errors.hpp"
#include "model/spelling.hpp"
#include "model/text.hpp"

namespace slotwise {

// NOLINTBEGIN(bugprone-macro-parentheses, readability-redundant-declaration): they are names.
#define ALGORITHM(space, name) \
  namespace space {            \
  extern const Algorithm name; \
  }
#include "catalogue/algorithms.inc"
#undef ALGORITHM

const std::vector<const Algorithm*>& all_algorithms() {
  static const std::vector<const Algorithm*> all{
      &automatic,
      &exact,
#define ALGORITHM(space, name) &space::name,
#include "catalogue/algorithms.inc"
#undef ALGORITHM
  };
  return all;
}
// NOLINTEND(bugprone-macro-parentheses, readability-redundant-declaration)

const std::vector<const examples::Example*>& all_examples() {
  using Examples = std::vector<const examples::Example*>;
  static const Examples all = [] {
    Examples list;
    const auto add = [&](const Examples& more) {
      list.insert(list.end(), more.begin(), more.end());
    };
    add({&examples::greedy_worst_case,
         &examples::greedy_worst_case_unrelated,
         &examples::greedy_worst_case_identical,
         &examples::earliest_deadline_first,
         &examples::throughput_lp_gap,
         &examples::longest_first_worst_case,
         &examples::longest_first_worst_case_intervals,
         &examples::budget_lagrangian_erratum,
         &examples::budget_lagrangian_erratum_empty,
         &examples::admission_erratum,
         &examples::admission_erratum_zero_weight,
         &examples::small_windows_erratum,
         &examples::max_2sat,
         &examples::random_throughput_equal_weights,
         &examples::random_throughput_weights,
         &examples::random_throughput_intervals,
         &examples::random_throughput_small_windows,
         &examples::random_throughput_identical,
         &examples::random_throughput_unrelated,
         &examples::random_throughput_heights,
         &examples::random_throughput_job_count_budget,
         &examples::random_throughput_budget,
         &examples::random_throughput_machine_budgets});
    add(examples::coverage_cases());
    add(examples::coverage_reductions());
    add(examples::random_coverage());
    add({&examples::matching_unspent_budget, &examples::matching_tied_prices,
         &examples::random_matching});
    add({&examples::lp_order_worst_case, &examples::completion_lp_gap,
         &examples::time_indexed_erratum, &examples::instant_jobs_erratum,
         &examples::weightless_job_erratum});
    add(examples::random_completion_examples());
    add({&examples::machines_lp_gap, &examples::machines_counted_twice,
         &examples::machines_endless_partition, &examples::machines_long_windows,
         &examples::machines_random_windows, &examples::machines_random_intervals,
         &examples::machines_random_fixed});
    add(examples::throughput_lessons());
    add(examples::completion_lessons());
    add(examples::other_lessons());
    add(examples::course_cases());
    add(examples::random_end_time_examples());
    return list;
  }();
  return all;
}

namespace {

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

const Algorithm& find_algorithm(std::string_view id) {
  return find(all_algorithms(), id, "algorithm");
}

const examples::Example& find_example(std::string_view id) {
  return find(all_examples(), id, "example");
}

}  // namespace slotwise
