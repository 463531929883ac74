"""CP-SAT for throughput and fewest machines: intervals, or knapsacks where all share one window."""

from collections import defaultdict

from ortools.sat.python import cp_model


def grouped(options, key):
    groups = defaultdict(list)
    for option in options:
        groups[option[key]].append(option)
    return groups.values()


def share_a_window(options):
    return len({(option["release"], option["deadline"]) for option in options}) == 1


def as_bins(options):
    """An option for each bin that first fit decreasing opens, of which job i may use the first i."""
    room = options[0]["deadline"] - options[0]["release"]
    options = sorted(options, key=lambda option: -option["length"])
    loads = []
    for option in options:
        fits = [i for i, load in enumerate(loads) if load + option["length"] <= room]
        option["hint"] = fits[0] if fits else len(loads)
        loads += [] if fits else [0]
        loads[option["hint"]] += option["length"]
    bins = range(len(loads))
    return [{**option, "lane": b} for i, option in enumerate(options) for b in bins[: i + 1]]


def add_lane(model, options, capacity):
    intervals = []
    for option in options:
        latest = option["deadline"] - option["length"]
        option["start"] = model.new_int_var(option["release"], latest, "")
        intervals.append(
            model.new_optional_fixed_size_interval_var(
                option["start"], option["length"], option["taken"], ""
            )
        )
    if isinstance(capacity, int) and capacity == 1:
        model.add_no_overlap(intervals)
    else:
        model.add_cumulative(intervals, [option["height"] for option in options], capacity)


def add_knapsack(model, options, used):
    room = options[0]["deadline"] - options[0]["release"]
    load = 0
    for option in options:
        option["start"] = options[0]["release"] + load
        load = load + option["length"] * option["taken"]
    model.add(load <= room * used)


def solve(task):
    model = cp_model.CpModel()
    options, fleet = task["options"], task["objective"] == "machines"
    packs = fleet and share_a_window(options)
    if packs:
        options = as_bins(options)
    for option in options:
        option["taken"] = model.new_bool_var("")
        if packs:
            model.add_hint(option["taken"], option["lane"] == option["hint"])
    for own in grouped(options, "job"):
        must = fleet or task["jobs"][own[0]["job"]].get("required")
        (model.add_exactly_one if must else model.add_at_most_one)(o["taken"] for o in own)
    for budget, paid in task["budgets"]:
        model.add(sum(options[i]["cost"] * options[i]["taken"] for i in paid) <= budget)

    machines = []
    for lane in grouped(options, "lane"):
        if fleet:
            machines.append(model.new_int_var(0, 1 if packs else len(task["jobs"]), ""))
        capacity = machines[-1] if fleet else task["capacity"]
        if packs or (not fleet and capacity == 1 and share_a_window(lane)):
            add_knapsack(model, lane, capacity)
        else:
            add_lane(model, lane, capacity)
    if fleet:
        model.minimize(sum(machines))
    else:
        model.maximize(sum(option["weight"] * option["taken"] for option in options))

    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = task["seconds"]
    solver.parameters.num_workers = task["cores"]
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return []
    return [(o["index"], solver.value(o["start"])) for o in options if solver.value(o["taken"])]
