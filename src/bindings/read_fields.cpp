#include "bindings/read_fields.hpp"

#include <algorithm>

#include "model/spelling.hpp"
#include "model/text.hpp"

namespace slotwise::bindings {
namespace {

enum Use { used, with_budget, with_kinds, no_effect, warned, refused };

struct Rule {
  std::string_view field;
  /// By objective.
  std::array<Use, objective_facts.size()> use;
  Use with_heights;
  Use with_preemption;
};

#include "bindings/fields.inc"

std::string objectives_that_use(const Rule& rule) {
  std::vector<std::string> names;
  for (int i = 0; i < count(rule.use); ++i) {
    if (rule.use[i] < warned) names.push_back(in_quotes(name_of(static_cast<Objective>(i))));
  }
  return one_of(names);
}

std::string why_unused(Use use, const std::string& objective) {
  if (use == with_budget) return "there is no \"budget\".";
  if (use == with_kinds) return "there is no \"changeover\" with \"kinds\".";
  return text("the objective ", objective, " has no use for it.");
}

}  // namespace

std::string one_of(const std::vector<std::string>& names) {
  std::string list;
  for (int i = 0; i < count(names); ++i)
    list += text(i == 0 ? "" : i + 1 < count(names) ? ", " : " or ", names[i]);
  return list;
}

bool FieldRules::counts(std::string_view field, const Json& value, const Place& place) {
  const auto rule = std::find_if(field_rules.begin(), field_rules.end(),
                                 [&](const Rule& r) { return r.field == field; });
  if (rule == field_rules.end()) return true;
  if (draft_.preemptive && rule->with_preemption == refused) {
    place.refuse(field, value,
                 "A \"preemptive\" instance does not allow it: remove one of the two.");
  }
  if (rule->with_heights == refused) against_heights_ = rule->field;
  const Use use = rule->use[static_cast<int>(draft_.objective)];
  if (use == used || (use == with_budget && !draft_.budgets.empty()) ||
      (use == with_kinds && !draft_.changeovers.kinds.empty()))
    return true;
  if (use == no_effect) return false;
  if (use != refused && warned_.contains(field)) return false;

  const std::string objective = in_quotes(name_of(draft_.objective));
  if (use == refused) {
    place.refuse(
        field, value,
        text("The objective ", objective, " does not allow it: remove it, or set \"objective\" to ",
             objectives_that_use(*rule), "."));
  }
  warned_.emplace(field);
  draft_.warnings.push_back(
      text(in_quotes(field), " is left out of account: ", why_unused(use, objective)));
  return false;
}

void FieldRules::require_heights_allowed(std::string_view field, const Json& value,
                                         const Place& place) const {
  if (against_heights_.empty()) return;
  place.refuse(field, value,
               text(in_quotes(against_heights_),
                    " needs machines that run one job at a time: remove one of the two."));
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
