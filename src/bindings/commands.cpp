#include "bindings/commands.hpp"

#include <new>

#include "bindings/check.hpp"
#include "bindings/explain.hpp"
#include "bindings/read_options.hpp"
#include "bindings/solve_command.hpp"
#include "bindings/write_catalogue.hpp"
#include "bindings/write_draft.hpp"
#include "bindings/write_problem.hpp"
#include "bindings/write_result.hpp"
#include "catalogue/break_it.hpp"
#include "catalogue/catalogue.hpp"
#include "model/build.hpp"
#include "model/errors.hpp"
#include "model/text.hpp"

namespace slotwise::bindings {
namespace {

std::string example_command(const std::string& id, const Options& options) {
  const examples::Example& example = find_example(id);
  options.settings.validate(example.id, example.parameters);
  Draft draft = example.make(options.settings);
  draft.name = example.title;
  return write_draft(draft);
}

std::string break_command(const Options& options, const Listener& on_interim) {
  const double began = clock_seconds();
  const Algorithm& algorithm = find_algorithm(options.algorithm);
  const auto write = [&](const std::optional<BadCase>& found) {
    JsonOut out;
    out.object([&] {
      if (!found) return out.key("worst").null();
      out.key("worst").object([&] {
        Draft named = found->draft;
        named.name = text("A bad case for ", algorithm.id);
        write_draft(out.key("instance"), named);
        out.key("value").number(found->value);
        out.key("optimum").number(found->optimum);
        out.key("ratio").number(found->ratio);
        write_guarantee(out.key("guarantee"), found->guarantee);
        out.key("tried").whole(found->tried);
        out.key("seconds").number(clock_seconds() - began);
      });
    });
    return out.finish();
  };
  Context context{.settings = options.settings,
                  .stop = Stop::after_seconds(options.time_limit),
                  .random = Random(options.seed)};
  return write(break_it(algorithm, context, [&](const BadCase& found) {
    if (on_interim) on_interim(write(found));
  }));
}

std::string dispatch(std::string_view command, std::string subject, std::string detail,
                     const Listener& on_interim, const Batches& more) {
  if (command == "resume" || command == "conclude") {
    std::vector<std::string> news{std::move(subject)};
    for (int part = 0; part < more.count; ++part) news.push_back(more.next());
    return command == "resume" ? resume_command(news, on_interim) : conclude_command(news);
  }
  forget_resting_solve();
  const auto draft = [&] { return read_draft(std::move(subject), more); };
  if (command == "examples") return write_examples();
  if (command == "describe") return write_problem(draft());
  if (command == "check") return check_result(draft(), std::move(detail));
  if (command == "explain") return explain_job(draft(), std::move(detail));
  const rapidjson::Document json = parse_json(detail, "set of options");
  const Options options = read_options(json);
  if (command == "solve") return solve_command(draft, options, on_interim);
  if (command == "algorithms") {
    if (subject.empty()) return write_algorithms(nullptr, options.settings);
    const Instance instance = build(draft());
    return write_algorithms(&instance, options.settings);
  }
  if (command == "break") return break_command(options, on_interim);
  if (command == "example") return example_command(subject, options);
  throw InputError(text("There is no command ", in_quotes(command), "."));
}

std::string failure(const char* kind, const std::string& message, int job = -1,
                    std::string_view field = {}) {
  JsonOut out;
  out.object([&] {
    out.key("error").object([&] {
      out.key("kind").string(kind);
      out.key("message").string(message);
      if (job >= 0) out.key("job").whole(job);
      if (!field.empty()) out.key("field").string(field);
    });
  });
  return out.finish();
}

}  // namespace

std::string call(std::string_view command, std::string subject, std::string detail,
                 const Listener& on_interim, const Batches& more) {
  try {
    return dispatch(command, std::move(subject), std::move(detail), on_interim, more);
  } catch (const InputError& error) {
    return failure("input", error.what(), error.job(), error.field());
  } catch (const Refusal& refusal) {
    return failure("refused", refusal.what());
  } catch (const std::bad_alloc&) {
    return failure("crash",
                   "The solver ran out of memory. Use a smaller instance or another algorithm.");
  } catch (const std::exception& error) {
    return failure("crash",
                   text("The solver has a fault: ", error.what(), ". Use another algorithm."));
  }
}

}  // namespace slotwise::bindings
