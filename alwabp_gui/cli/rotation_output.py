"""What `alwabp rotate` prints: its JSON record, and the same in words."""

from decimal import Decimal
from fractions import Fraction

from alwabp_gui.cli.output import (
    Record,
    output_words,
    plan_record,
    printable,
    station_table,
    status_words,
)
from solver import RotationRequest, Status
from solver.model.times import MAX_DECIMALS
from solver.rotating import RotationResult
from solver.text import tr, tr_count


def rotation_record(request: RotationRequest, result: RotationResult) -> Record:
    instance = request.instance
    obstacles = {obstacle.period: obstacle.message for obstacle in result.obstacles}
    periods: list[Record] = [
        _period_record(request, result, index)
        | ({"message": obstacles[index]} if index in obstacles else {})
        for index in range(len(request.periods))
    ]
    has_plans = any(result.plans)
    record = {
        "status": result.status,
        "variety": result.variety,
        "upper_bound": result.upper_bound if has_plans else None,
        "mean_cycle_time": _mean_cycle_time(request, result) if has_plans else None,
        "moves": sum(period["moves"] or 0 for period in periods) if has_plans else None,
        "seconds": round(result.seconds, 3),
        "periods": periods if has_plans else [],
        "budget": instance.time(result.budget) if has_plans else None,
        "stages": [
            {"name": name, "variety": variety, "seconds": round(seconds, 3)}
            for name, variety, seconds in result.stages
        ],
        "message": " ".join(obstacles.values()) or result.message,
    }
    if result.measures and request.values is not None:
        record["value"] = result.measures.value
    return record


def _period_record(request: RotationRequest, result: RotationResult, index: int) -> Record:
    instance, period = request.instance, request.periods[index]
    plan, base = result.plans[index], result.base_cycles[index]
    changeover = result.changeovers[index] if plan else None
    record = plan_record(instance, plan, benches=True) | {
        "name": period.name,
        "base_cycle": None if base is None else instance.time(base),
        "moves": changeover and len(changeover.moved),
    }
    if max(request.weights) > 1:
        record["weight"] = request.weights[index]
    return record


def _mean_cycle_time(request: RotationRequest, result: RotationResult) -> Decimal:
    """The mean cycle time, weighted by the periods' lengths."""
    instance = request.instance
    weighed = [(plan, w) for plan, w in zip(result.plans, request.weights, strict=True) if plan]
    total = sum(weight * plan.cycle_time(instance) for plan, weight in weighed)
    mean = Fraction(total, sum(weight for _, weight in weighed)) / 10**instance.decimals
    places = MAX_DECIMALS if request.is_shared else 10
    return _rounded(Decimal(mean.numerator) / mean.denominator, places)


def _rounded(value: Decimal, places: int) -> Decimal:
    return Decimal(f"{round(value, places).normalize():f}")


def describe_rotation(record: Record) -> list[str]:
    if not record["periods"]:
        return [status_words(record["status"])]
    if record["status"] not in (Status.OPTIMAL, Status.FEASIBLE):
        verdict = tr("some periods have no plan")
    elif record["status"] == Status.OPTIMAL or "value" in record:
        verdict = status_words(record["status"])
    else:
        verdict = tr("no rotation exceeds {bound}").format(bound=record["upper_bound"])
    headline = tr("variety {variety}, {verdict}, mean cycle time {mean}, {seconds} s").format(
        variety=record["variety"],
        verdict=verdict,
        mean=_rounded(record["mean_cycle_time"], MAX_DECIMALS),
        seconds=f"{record['seconds']:.2f}",
    )
    lines = [headline]
    used = {station["bench"] for period in record["periods"] for station in period["stations"]}
    for period in record["periods"]:
        if period["stations"]:
            title = tr("Period {name}: cycle time {cycle_time}, base {base_cycle}").format(**period)
            if period["moves"]:
                title += ", " + tr_count("{count} move", "{count} moves", period["moves"])
            lines += [
                "",
                printable(title),
                *output_words(period),
                *station_table(period["stations"]),
            ]
            for bench in sorted(used - {station["bench"] for station in period["stations"]}):
                lines.append("  " + tr("Station {numbers} stands empty").format(numbers=bench))
        else:
            lines += ["", printable(period["message"])]
    return lines
