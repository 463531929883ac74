#include "bindings/read_fields.hpp"

#include <algorithm>

#include "model/spelling.hpp"
#include "model/text.hpp"

namespace slotwise::bindings {
namespace {

enum Use { used, with_budget, warned, refused };

struct Rule {
  std::string_view field;
  /// For throughput, coverage, completion, machines and matching.
  std::array<Use, 5> use;
};

constexpr std::array<Rule, 13> rules{{
    {"weight", {used, warned, used, warned, used}},
    {"deadline", {used, used, warned, used, refused}},
    {"cost", {with_budget, with_budget, warned, warned, with_budget}},
    {"height", {used, warned, refused, refused, refused}},
    {"intervals", {used, used, refused, used, refused}},
    {"windows", {used, used, refused, used, refused}},
    {"after", {refused, refused, used, refused, refused}},
    {"budget", {used, used, refused, refused, used}},
    {"capacity", {used, warned, refused, refused, warned}},
    {"machines", {used, used, used, warned, warned}},
    {"preemptive", {refused, refused, used, refused, refused}},
    {"jobs", {used, used, used, used, refused}},
    {"edges", {refused, refused, refused, refused, used}},
}};

std::string objectives_that_use(const Rule& rule) {
  std::string names;
  for (int i = 0; i < count(rule.use); ++i) {
    if (rule.use[i] > with_budget) continue;
    names += text(names.empty() ? "" : " or ", in_quotes(name_of(static_cast<Objective>(i))));
  }
  return names;
}

}  // namespace

bool FieldRules::counts(std::string_view field, const Json& value, const Place& place) {
  const auto* const rule =
      std::find_if(rules.begin(), rules.end(), [&](const Rule& r) { return r.field == field; });
  const Use use = rule == rules.end() ? used : rule->use[static_cast<int>(draft_.objective)];
  if (use == used || (use == with_budget && !draft_.budgets.empty())) return true;
  if (use != refused && warned_.contains(field)) return false;

  const std::string objective = in_quotes(name_of(draft_.objective));
  if (use == refused) {
    place.refuse(
        field, value,
        text("The objective ", objective, " does not allow it: remove it, or set \"objective\" to ",
             objectives_that_use(*rule), "."));
  }
  warned_.emplace(field);
  draft_.warnings.push_back(text(in_quotes(field), " is left out of account: ",
                                 use == warned
                                     ? text("the objective ", objective, " has no use for it.")
                                     : "there is no \"budget\"."));
  return false;
}

void FieldRules::pick_into(const Json& object, std::span<const std::string_view> names,
                           const Place& place, std::span<const Json*> found) {
  for (const auto& entry : object.GetObject()) {
    const auto name = std::find(names.begin(), names.end(), text_of(entry.name));
    if (name == names.end()) {
      warn_unknown(text_of(entry.name), names, place);
    } else if (!entry.value.IsNull() || *name == "length") {
      // A null length says that the job cannot run.
      found[name - names.begin()] = &entry.value;
    }
  }
}

void FieldRules::warn_unknown(std::string_view field, std::span<const std::string_view> names,
                              const Place& place) {
  constexpr int most_named = 20;
  if (field == "$schema" || field == "$clock" || count(unknown_) > most_named ||
      unknown_.contains(field))
    return;
  unknown_.emplace(field);
  draft_.warnings.push_back(count(unknown_) > most_named
                                ? "More unknown fields are ignored."
                                : text(place.prefix(), in_quotes(field),
                                       " is not a known field, and is ignored. Did you mean ",
                                       in_quotes(nearest_word(field, names)), "?"));
}

}  // namespace slotwise::bindings
