"""PyVRP for throughput with changeovers: a machine is a vehicle, and a job a client with a prize."""

from pyvrp import Model
from pyvrp.stop import MaxRuntime

# A unit of weight is worth this share of the longest changeover, so that the length of the routes
# steers the search and counts for little.
PRIZE_SHARE = 0.5


def solve(task):
    model = Model()
    lanes = task["count"]
    jobs = task["options"][::lanes]
    kinds = [task["jobs"][job["job"]].get("kind", 0) for job in jobs]
    times, first = task["changeovers"]["times"], task["changeovers"]["first"]
    scale = PRIZE_SHARE * max(1, *map(max, times))
    home = model.add_location(0, 0)
    model.add_depot(home)
    model.add_vehicle_type(lanes)
    places = [model.add_location(0, 0) for _ in jobs]
    for place, job, kind in zip(places, jobs, kinds):
        model.add_client(
            place,
            service_duration=job["length"],
            tw_early=job["release"],
            tw_late=job["deadline"] - job["length"],
            prize=round(job["weight"] * scale),
            required=bool(task["jobs"][job["job"]].get("required")),
        )
        model.add_edge(home, place, first[kind], first[kind])
        model.add_edge(place, home, 0, 0)
        for other, next_kind in zip(places, kinds):
            if other is not place:
                model.add_edge(place, other, times[kind][next_kind], times[kind][next_kind])
    result = model.solve(MaxRuntime(task["seconds"]), seed=1, display=False, collect_stats=False)
    if not result.is_feasible():
        return []
    return [
        (jobs[visit.idx]["index"] + lane, visit.start_time)
        for lane, route in enumerate(result.best.routes())
        for visit in route.schedule()
        if visit.is_client()
    ]
