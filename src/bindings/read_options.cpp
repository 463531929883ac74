#include "bindings/read_options.hpp"

#include <cmath>

#include "bindings/json_in.hpp"
#include "model/text.hpp"

namespace slotwise::bindings {
namespace {

constexpr Place top;

double read_parameter(std::string_view name, const Json& json) {
  if (json.IsBool()) return json.GetBool() ? 1 : 0;
  if (json.IsString() && text_of(json) == "true") return 1;
  if (json.IsString() && text_of(json) == "false") return 0;
  const std::optional<double> number = number_in(json);
  if (!number)
    top.fail("", text("The parameter ", in_quotes(name), " is ", shown(json),
                      ". Use a number, true or false."));
  return *number;
}

/// Leaves `number` alone where the option is not given.
template <class Allowed>
void read_number(const Json& options, const char* field, double& number, Allowed allowed,
                 const char* mend) {
  const Json* const json = member(options, field);
  if (json == nullptr) return;
  const bool endless = json->IsString() && text_of(*json) == "Infinity";
  number = endless ? 1e300 : number_in(*json).value_or(NAN);
  if (!allowed(number))
    top.fail("", text("The option ", in_quotes(field), " is ", shown(*json), ". ", mend));
}

bool read_switch(const Json& options, const char* field) {
  const Json* const json = member(options, field);
  if (json != nullptr && !json->IsBool()) top.refuse(field, *json, "Use true or false.");
  return json != nullptr && json->GetBool();
}

}  // namespace

Options read_options(const Json& json) {
  Options options{.from = member(json, "from")};
  if (const Json* const id = member(json, "algorithm")) {
    if (!id->IsString()) top.refuse("algorithm", *id, "Use an id, such as \"greedy\".");
    options.algorithm = text_of(*id);
  }
  if (options.algorithm != "auto") options.time_limit = 60;
  read_number(
      json, "timeLimit", options.time_limit, [](double seconds) { return seconds > 0; },
      "Use a time limit in seconds, above 0.");
  read_number(
      json, "epsilon", options.settings.epsilon, [](double e) { return e >= 1e-6 && e <= 1; },
      "Use a number from 0.000001 to 1.");
  read_number(
      json, "callerSeconds", options.caller_seconds, [](double s) { return s >= 0; },
      "Leave it out.");
  double spent = 0;
  read_number(
      json, "spent", spent, [](double s) { return s >= 0; }, "Use seconds, from 0.");
  options.caller_seconds += spent;
  double seed = 1;
  read_number(
      json, "seed", seed, [](double s) { return std::abs(s) < 0x1p53 && s == std::floor(s); },
      "Use a whole number.");
  options.seed = static_cast<std::uint64_t>(static_cast<std::int64_t>(seed));
  // The engine starts the workers, and tells each which one it is.
  double workers = 1;
  read_number(
      json, "workers", workers, [](double n) { return n >= 1 && n <= 64 && n == std::floor(n); },
      "Use a whole number from 1 to 64.");
  double worker = -1;
  read_number(
      json, "worker", worker, [&](double n) { return n >= 0 && n < workers; }, "Leave it out.");
  if (worker >= 0) options.worker = static_cast<int>(worker);
  options.trace = read_switch(json, "trace");
  options.proof = read_switch(json, "proof");
  if (const Json* const params = member(json, "params")) {
    if (!params->IsObject()) top.refuse("params", *params, "Use an object, such as {\"k\": 2}.");
    for (const auto& entry : params->GetObject()) {
      const std::string_view name = text_of(entry.name);
      options.settings.given.push_back({std::string(name), read_parameter(name, entry.value)});
    }
  }
  return options;
}

}  // namespace slotwise::bindings
