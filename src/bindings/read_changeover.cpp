#include "bindings/read_changeover.hpp"

#include <algorithm>
#include <set>

#include "model/text.hpp"

namespace slotwise::bindings {
namespace {

using namespace std::string_view_literals;

constexpr std::array matrix_fields{"kinds"sv, "times"sv, "first"sv};
constexpr Place matrix{.noun = "\"changeover\"", .within = "changeover"};

std::vector<std::string> read_kinds(const Json* json) {
  constexpr auto mend = R"(List the kinds of job, such as ["red", "white"].)";
  if (json == nullptr) matrix.fail("kinds", text("\"kinds\" is missing. ", mend));
  if (!json->IsArray() || json->Empty()) matrix.refuse("kinds", *json, mend);
  std::vector<std::string> kinds;
  std::set<std::string> seen;
  for (const Json& entry : json->GetArray()) {
    const std::optional<Id> kind = id_in(entry);
    if (!kind || !seen.insert(kind->text).second) {
      matrix.fail("kinds", text("\"kinds\" holds ", shown(entry), kind ? " twice" : "",
                                ". Give each kind a name of its own."));
    }
    kinds.push_back(kind->text);
  }
  return kinds;
}

/// A duration for each kind. `what` names the list in a message.
std::vector<double> read_row(const Json& json, const std::string& what, const Draft& draft) {
  const std::vector<std::string>& kinds = draft.changeovers.kinds;
  if (!json.IsArray() || json.Size() != kinds.size()) {
    matrix.fail("", text(what, " is ", shown(json), ". With ", counted(count(kinds), "kind"),
                         ", it needs a list of ", count(kinds), ": one time for each."));
  }
  std::vector<double> row;
  row.reserve(kinds.size());
  for (const Json& entry : json.GetArray()) {
    const double time = number_in(entry).value_or(-1);
    if (time < 0) {
      matrix.fail("", text(what, " holds ", shown(entry), " for ", in_quotes(kinds[row.size()]),
                           draft.clock ? R"(. Use a duration, such as "15 min", or 0.)"
                                       : ". Use a plain number from 0 up, as for the lengths."));
    }
    row.push_back(time);
  }
  return row;
}

void read_matrix(const Json& json, Draft& draft, FieldRules& rules) {
  const auto [kinds, times, first] = rules.pick(json, matrix_fields, matrix);
  DraftChangeovers& changeovers = draft.changeovers;
  changeovers.kinds = read_kinds(kinds);
  const int size = count(changeovers.kinds);
  if (times == nullptr || !times->IsArray() || static_cast<int>(times->Size()) != size) {
    matrix.fail("times", text("\"times\" is ", times == nullptr ? "missing" : shown(*times),
                              ". With ", counted(size, "kind"), ", it needs ", counted(size, "row"),
                              " of ", size, ": from the kind of the row to that of the column."));
  }
  for (int from = 0; from < size; ++from) {
    const std::string what = text("the row of \"times\" from ", in_quotes(changeovers.kinds[from]));
    changeovers.times.push_back(read_row((*times)[from], what, draft));
  }
  if (first != nullptr) changeovers.first = read_row(*first, "\"first\"", draft);
}

}  // namespace

void read_changeover(const Json& json, Draft& draft, FieldRules& rules) {
  if (number_in(json) == 0 || !rules.counts("changeover", json, {})) return;
  if (json.IsArray()) {
    Place{}.refuse("changeover", json,
                   R"(Use one duration, or {"kinds": ["a", "b"], "times": [[0, 2], [3, 0]]}.)");
  }
  if (!json.IsObject()) {
    draft.changeovers.times = {{Place{}.time("changeover", json, draft)}};
    return;
  }
  read_matrix(json, draft, rules);
  std::vector<double>& first = draft.changeovers.first;
  if (std::all_of(first.begin(), first.end(), [](double time) { return time == 0; })) first.clear();
}

}  // namespace slotwise::bindings
