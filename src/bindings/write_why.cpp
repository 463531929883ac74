#include "bindings/write_why.hpp"

#include <array>

namespace slotwise::bindings {
namespace {

constexpr std::array relations{"≤", "=", "≥"};

void write_indices(JsonOut& out, std::string_view key, const std::vector<int>& indices) {
  out.key(key).list(indices, [&](int index) { out.whole(index); });
}

void write_times(JsonOut& out, const Scale& times, double start, double end) {
  out.key("start").number(times.to_user(start));
  out.key("end").number(times.to_user(end));
}

void write_fact(JsonOut& out, const Scale& times, const why::Fact& fact) {
  out.key("left").number(fact.left);
  out.key("right").number(fact.right);
  out.key("sum").string(fact.sum);
  out.key("label").string(fact.label);
  out.key("sentence").string(fact.sentence);
  write_indices(out, "bands", fact.bands);
  write_indices(out, "lit", fact.lit);
  out.key("arrows").objects(fact.arrows, [&](const why::Arrow& arrow) {
    out.key("from").whole(arrow.from);
    out.key("to").whole(arrow.to);
    if (arrow.at) out.key("at").number(times.to_user(*arrow.at));
  });
  out.key("spans").objects(fact.spans, [&](const why::Stretch& span) {
    write_times(out, times, span.start, span.end);
    out.key("label").string(span.label);
  });
}

void write_row(JsonOut& out, const Scale& times, const why::Row& row) {
  write_fact(out, times, row.fact);
  out.key("limit").string(row.limit);
  out.key("terms").objects(row.terms, [&](const why::Term& term) {
    out.key("coefficient").number(term.coefficient);
    out.key("symbol").string(term.symbol);
    out.key("index").string(term.index);
    out.key("value").number(term.value);
  });
}

void write_program(JsonOut& out, const Scale& times, const why::Program& program) {
  out.key("name").string(program.name);
  out.key("sense").string(program.maximises ? "maximise" : "minimise");
  out.key("objective").string(program.objective);
  out.key("symbols").object([&] {
    for (std::string_view rest = program.symbols; !rest.empty();) {
      const std::string_view line = rest.substr(0, rest.find('\n'));
      const std::size_t colon = line.find(':');
      out.key(line.substr(0, colon)).string(line.substr(colon + 1));
      rest.remove_prefix(std::min(rest.size(), line.size() + 1));
    }
  });
  out.key("constraints").objects(program.constraints, [&](const why::Constraint& constraint) {
    out.key("formula").string(constraint.formula);
    out.key("over").string(constraint.over);
    out.key("meaning").string(constraint.meaning);
    out.key("relation").string(relations[static_cast<int>(constraint.relation)]);
    out.key("rows").objects(constraint.rows,
                            [&](const why::Row& row) { write_row(out, times, row); });
  });
  out.key("note").string(program.note);
  if (program.value) out.key("value").number(*program.value);
  write_indices(out, "bands", program.bands);
}

}  // namespace

void write_why(JsonOut& out, const Instance& instance, const why::Why& why) {
  const Scale& times = instance.units.times;
  out.key("proof").objects(why.lines, [&](const why::Line& line) {
    out.key("claim").string(line.claim);
    write_fact(out, times, line.whole);
    out.key("cases").objects(line.cases,
                             [&](const why::Fact& fact) { write_fact(out, times, fact); });
  });
  out.key("why").object([&] {
    out.key("title").string(why.title);
    out.key("conclusion").string(why.conclusion);
    out.key("note").string(why.note);
    out.key("source").string(why.source);
    out.key("optimum").ticks(instance.units.values, why.optimum);
    out.key("proven").flag(why.proven);
    if (instance.objective == Objective::matching)
      out.key("chosen").list(why.optimal_edges, [&](int edge) { out.id(instance.edges[edge].id); });
    out.key("places").whole(why.places);
    out.key("bands").objects(why.bands, [&](const why::Band& band) {
      out.key("title").string(band.title);
      out.key("lanes").strings(band.lanes);
    });
    out.key("bars").objects(why.bars, [&](const why::Bar& bar) {
      out.key("band").whole(bar.band);
      out.key("lane").whole(bar.lane);
      out.key("job").whole(bar.job);
      write_times(out, times, bar.start, bar.end);
      out.key("note").string(bar.note);
    });
    if (why.program) out.key("lp").object([&] { write_program(out, times, *why.program); });
  });
}

}  // namespace slotwise::bindings
