"""CP-SAT through PyJobShop, for the objectives that value the jobs' ends."""

from pyjobshop import Model

GOALS = {
    "completion": "weight_total_flow_time",
    "makespan": "weight_makespan",
    "tardiness": "weight_total_tardiness",
    "lateness": "weight_max_tardiness",
}


def add_changeovers(model, machines, steps, task):
    """An empty task at time 0 on each machine carries the changeover before its first job."""
    times, first = task["changeovers"]["times"], task["changeovers"]["first"]
    kinds = [job.get("kind", 0) for job in task["jobs"]]
    for machine in machines:
        opening = model.add_task(latest_start=0)
        model.add_mode(opening, machine, 0)
        for step, kind in zip(steps, kinds):
            model.add_setup_time(machine, opening, step, first[kind])
            model.add_setup_time(machine, step, opening, 1)
            for other, next_kind in zip(steps, kinds):
                if other is not step:
                    model.add_setup_time(machine, step, other, times[kind][next_kind])


def solve(task):
    model = Model()
    options, capacity = task["options"], task["capacity"]
    pooled = capacity > 1
    lanes = [
        model.add_renewable(capacity) if pooled else model.add_machine()
        for _ in range(task["count"])
    ]
    steps = []
    for job in task["jobs"]:
        window = job["windows"][0]
        weight = window["weight"] if task["objective"] != "lateness" else 1
        owner = model.add_job(weight=weight, due_date=window["deadline"])
        release = max(each["release"] for each in job["windows"])
        steps.append(model.add_task(owner, earliest_start=release))
    for option in options:
        demand = 1 if pooled else None
        model.add_mode(steps[option["job"]], lanes[option["lane"]], option["length"], demand)
    for step, job in zip(steps, task["jobs"]):
        for earlier in job["after"]:
            model.add_end_before_start(steps[earlier], step)
    if task["changeovers"]:
        add_changeovers(model, lanes, steps, task)
    model.set_objective(**{GOALS[task["objective"]]: 1})
    result = model.solve(time_limit=task["seconds"], display=False, num_workers=task["cores"])
    return [(step.mode, step.start) for step in result.best.tasks[: len(steps)]]
