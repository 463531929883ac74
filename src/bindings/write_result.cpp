#include "bindings/write_result.hpp"

#include <array>
#include <cmath>

#include "bindings/write_why.hpp"
#include "catalogue/pause_grid.hpp"

namespace slotwise::bindings {
namespace {

constexpr std::array statuses{"optimal", "feasible", "infeasible", "unknown"};
constexpr std::array step_kinds{"phase",      "consider", "place", "remove", "reject", "schedule",
                                "fractional", "hold",     "drop",  "cut",    "bound"};

void write_bound(JsonOut& out, const Instance& instance, const std::optional<Bound>& bound) {
  const Scale& values = instance.units.values;
  if (!bound) return out.null();
  if (!bound->fractional) return out.ticks(values, bound->whole);
  // To four more places than a value has. The optimum is a whole number of ticks, so rounding to
  // those places never passes it.
  double factor = 1e4;
  for (int place = 0; place < values.places; ++place) factor *= 10;
  out.number(std::round(values.to_user(*bound->fractional) * factor) / factor);
}

void write_stretch(JsonOut& out, const Instance& instance, Time start, Time end) {
  out.key("start").ticks(instance.units.times, start);
  out.key("end").ticks(instance.units.times, end);
}

void write_step(JsonOut& out, const Instance& instance, const Step& step) {
  out.key("kind").string(step_kinds[static_cast<int>(step.kind)]);
  out.key("line").whole(step.line);
  out.key("reason").string(step.reason);
  if (!step.runs.empty()) {
    out.key("runs").objects(step.runs, [&](const Piece& run) {
      out.key("job").whole(run.job);
      out.key("machine").whole(run.machine);
      write_stretch(out, instance, run.start, run.end);
      if (run.share != 1) out.key("share").number(std::round(run.share * 1e6) / 1e6);
      if (run.group >= 0) out.key("group").whole(run.group);
    });
  }
  if (!step.jobs.empty()) out.key("jobs").list(step.jobs, [&](int job) { out.whole(job); });
  if (step.now) out.key("now").ticks(instance.units.times, step.now);
  if (!step.spans.empty()) {
    out.key("spans").objects(step.spans, [&](const Span& span) {
      write_stretch(out, instance, span.start, span.end);
      out.key("label").string(span.label);
      if (span.machine != any_machine) out.key("machine").whole(span.machine);
    });
  }
  if (!step.labels.empty()) {
    out.key("labels").objects(step.labels, [&](const Label& label) {
      out.key("job").whole(label.job);
      out.key("text").string(label.text);
    });
  }
  if (step.figures.empty()) return;
  out.key("figures").object([&] {
    for (const Figure& figure : step.figures) out.key(figure.name).number(figure.number);
  });
}

void write_schedule(JsonOut& out, const Instance& instance, const Result& result) {
  out.key("schedule").objects(result.schedule.runs, [&](const Run& run) {
    out.key("job").id(instance.jobs[run.job].id);
    out.key("machine").whole(run.machine);
    write_stretch(out, instance, run.start, run.end);
    const int listed = instance.windows[run.window].listed;
    if (listed >= 0) out.key("window").whole(listed);
  });
  if (instance.objective == Objective::matching) {
    out.key("chosen").list(result.schedule.edges,
                           [&](int edge) { out.id(instance.edges[edge].id); });
  }
  out.key("unscheduled").list(result.left_out, [&](const LeftOut& job) {
    out.id(instance.id_of(job.item));
  });
  out.key("reasons").object([&] {
    for (const LeftOut& job : result.left_out)
      out.key(instance.id_of(job.item).text).string(job.reason);
  });
}

}  // namespace

void write_guarantee(JsonOut& out, const std::optional<Guarantee>& guarantee) {
  if (!guarantee) return out.null();
  out.object([&] {
    // To twelve places, so that 9/5 reads as 1.8 however it was computed.
    out.key("ratio").number(std::round(guarantee->ratio.value_or(NAN) * 1e12) / 1e12);
    out.key("kind").string(guarantee->expected ? "expected" : "worst-case");
    if (!guarantee->text.empty()) out.key("text").string(guarantee->text);
  });
}

std::string write_result(const Instance& instance, std::string_view algorithm, const Result& result,
                         const Trace* trace, double began, const why::Why* why) {
  JsonOut out;
  out.object([&] {
    out.key("version").whole(1);
    out.key("algorithm").string(algorithm);
    out.key("status").string(statuses[static_cast<int>(result.status)]);
    out.key("stopped").flag(result.stopped);
    out.key("value").ticks(instance.units.values, result.value);
    write_bound(out.key("bound"), instance, result.bound);
    write_guarantee(out.key("guarantee"), result.guarantee);
    write_schedule(out, instance, result);
    if (grid_can_matter(instance)) out.key("step").ticks(instance.units.lengths, 1);
    if (result.moved)
      out.key("moved").list(*result.moved, [&](int item) { out.id(instance.id_of(item)); });
    out.key("warnings").strings(instance.warnings);
    if (trace != nullptr) {
      out.key("trace").objects(trace->steps(),
                               [&](const Step& step) { write_step(out, instance, step); });
    }
    if (why != nullptr) write_why(out, instance, *why);
    out.key("seconds").number(std::round((clock_seconds() - began) * 1e6) / 1e6);
  });
  return out.finish();
}

}  // namespace slotwise::bindings
