// Made from the tables in scripts/fields by `npm run fields`.
// clang-format off
constexpr auto field_rules = std::to_array<Rule>({
    {"deadline", {used, used, warned, used, refused, warned, used, used}, used, used},
    {"weight", {used, warned, used, warned, used, warned, used, warned}, used, used},
    {"cost", {with_budget, with_budget, warned, warned, with_budget, warned, warned, warned}, used, used},
    {"height", {used, warned, refused, refused, refused, refused, refused, refused}, used, used},
    {"intervals", {used, used, refused, used, refused, refused, refused, refused}, used, used},
    {"windows", {used, used, refused, used, refused, refused, refused, refused}, used, used},
    {"after", {refused, refused, used, refused, refused, used, used, used}, used, used},
    {"required", {used, refused, no_effect, no_effect, refused, no_effect, no_effect, no_effect}, used, refused},
    {"pin", {used, refused, used, used, refused, used, used, used}, used, refused},
    {"kind", {with_kinds, refused, with_kinds, with_kinds, refused, with_kinds, with_kinds, with_kinds}, used, refused},
    {"machines", {used, used, used, warned, warned, used, used, used}, used, used},
    {"capacity", {used, warned, refused, refused, warned, refused, refused, refused}, used, used},
    {"budget", {used, used, refused, refused, used, refused, refused, refused}, used, used},
    {"preemptive", {refused, refused, used, refused, refused, refused, refused, refused}, used, used},
    {"hours", {used, refused, used, used, refused, used, used, used}, used, refused},
    {"closed", {used, refused, used, used, refused, used, used, used}, used, refused},
    {"resumable", {used, refused, used, used, refused, used, used, used}, refused, refused},
    {"changeover", {used, refused, used, used, refused, used, used, used}, refused, refused},
    {"jobs", {used, used, used, used, refused, used, used, used}, used, used},
    {"edges", {refused, refused, refused, refused, used, refused, refused, refused}, used, used},
});
