#include "bindings/write_catalogue.hpp"

#include <array>

#include "bindings/write_result.hpp"
#include "catalogue/catalogue.hpp"
#include "catalogue/pause_grid.hpp"

namespace slotwise::bindings {
namespace {

void write_parameters(JsonOut& out, const std::vector<Parameter>& parameters) {
  constexpr std::array kinds{"flag", "whole", "number"};
  out.key("parameters").objects(parameters, [&](const Parameter& parameter) {
    out.key("name").string(parameter.name);
    out.key("about").string(parameter.about);
    out.key("kind").string(kinds[static_cast<int>(parameter.kind)]);
    out.key("default").number(parameter.standard);
    out.key("min").number(parameter.min);
    out.key("max").number(parameter.max);
  });
}

const char* kind_of(const examples::Example& example) {
  constexpr std::array kinds{"worst-case", "lp-gap",    "reduction", "erratum",
                             "random",     "edge-case", "lesson"};
  return kinds[static_cast<int>(example.kind)];
}

/// An instance on which the grid of interruptions cannot matter is not offered a finer one.
std::vector<Parameter> parameters_on(const Instance* instance, const Algorithm& algorithm) {
  std::vector<Parameter> parameters = algorithm.parameters;
  if (instance != nullptr && !algorithm.objective && !grid_can_matter(*instance))
    std::erase_if(parameters, [](const Parameter& each) { return each.name == pause_grid.name; });
  return parameters;
}

void write_description(JsonOut& out, const Algorithm& algorithm) {
  out.key("objective").string_or_null(algorithm.objective ? name_of(*algorithm.objective) : "");
  out.key("promise").string(algorithm.promise);
  out.key("idea").string(algorithm.idea);
  out.key("pseudocode").strings(algorithm.pseudocode);
  out.key("erratum").string_or_null(algorithm.erratum);
  out.key("note").string_or_null(algorithm.note);
  out.key("example").string_or_null(algorithm.example);
  out.key("worstCase").string_or_null(algorithm.worst_case);
  out.key("worstCaseKind")
      .string_or_null(algorithm.worst_case.empty() ? ""
                                                   : kind_of(find_example(algorithm.worst_case)));
  if (algorithm.paper.title.empty()) return out.key("source").null();
  out.key("source").object([&] {
    out.key("authors").string(algorithm.paper.authors);
    out.key("title").string(algorithm.paper.title);
    out.key("venue").string(algorithm.paper.venue);
    out.key("year").whole(algorithm.paper.year);
    out.key("section").string(algorithm.section);
  });
}

}  // namespace

std::string write_algorithms(const Instance* instance, const Settings& settings) {
  JsonOut out;
  out.objects(all_algorithms(), [&](const Algorithm* algorithm) {
    std::optional<std::string> obstacle;
    std::optional<Guarantee> guarantee;
    if (instance != nullptr) obstacle = obstacle_for(*algorithm, *instance, settings);
    if (instance != nullptr && !obstacle)
      guarantee = guarantee_for(*algorithm, *instance, settings);
    out.key("id").string(algorithm->id);
    out.key("title").string(algorithm->title);
    out.key("applies").flag(!obstacle);
    out.key("reason").string_or_null(obstacle.value_or(""));
    write_guarantee(out.key("guarantee"), guarantee);
    write_parameters(out, parameters_on(instance, *algorithm));
    write_description(out, *algorithm);
  });
  return out.finish();
}

std::string write_examples() {
  JsonOut out;
  out.objects(all_examples(), [&](const examples::Example* example) {
    out.key("id").string(example->id);
    out.key("title").string(example->title);
    out.key("objective").string(name_of(example->objective));
    out.key("kind").string(kind_of(*example));
    out.key("about").string(example->about);
    out.key("algorithm").string(example->algorithm);
    out.key("repair").string_or_null(example->repair);
    write_parameters(out, example->parameters);
  });
  return out.finish();
}

}  // namespace slotwise::bindings
