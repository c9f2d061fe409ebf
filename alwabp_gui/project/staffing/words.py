"""The state of orders in a planner's words. `write_date` writes a date."""

from collections import Counter
from collections.abc import Callable, Sequence
from datetime import date

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.orders import Order
from alwabp_gui.project.staffing.states import OrderState, Verdict
from solver.text import tr, tr_count

WriteDate = Callable[[date], str]


def product_name(centre: Centre, job: int, variant: str) -> str:
    return ", ".join(filter(None, (centre.job_name(job), variant)))


def order_title(centre: Centre, order: Order) -> str:
    """As "4711: Lamp, red" or, without a name, "900 Lamp"."""
    job = product_name(centre, order.job, order.variant)
    return f"{order.name}: {job}" if order.name else f"{order.quantity} {job}"


def verdict_words(verdict: Verdict) -> str:
    return {
        "done": tr("Done"),
        "on_time": tr("On time"),
        "at_risk": tr("At risk"),
        "late": tr("Late"),
        "later": tr("Due later"),
    }[verdict]


def state_words(state: OrderState, write_date: WriteDate = date.isoformat) -> str:
    """As "On time: likely 12 Jan, safe by 15 Jan."."""
    if state.verdict == "done":
        words = tr("on {likely}, by the forecast.") if state.uncounted else tr("on {likely}.")
    elif state.verdict == "later":
        words = tr("{planned} of {quantity} by {horizon}.")
    elif state.verdict == "on_time":
        words = tr("by {safe}.")
        if state.likely != state.safe:
            words = tr("likely {likely}, safe by {safe}.")
    elif state.verdict == "at_risk":
        words = tr("likely {likely}, but up to {short} short on {due}.")
    elif state.likely:
        words = tr("{short} short on {due}, likely done on {likely}.")
    else:
        words = tr("{short} short on {due}, and not done by {horizon}.")
    days = state._asdict() | {"due": state.order.due}
    dates = {name: write_date(day) for name, day in days.items() if isinstance(day, date)}
    numbers = {"planned": state.planned, "quantity": state.order.quantity, "short": state.short}
    return f"{verdict_words(state.verdict)}: {words.format(**dates, **numbers)}"


def made_words(state: OrderState) -> str:
    """As "640", or "≈640" while some days have no count."""
    return f"≈{state.made}" if state.uncounted else str(state.made)


def headline(states: Sequence[OrderState]) -> str:
    """As "1 order late, 3 on time". Empty without orders."""
    counts = Counter(state.verdict for state in states)
    overdue = sum(state.verdict == "done" and state.short > 0 for state in states)
    late, on_time = counts["late"] + overdue, counts["on_time"] + counts["done"] - overdue
    if len(states) == on_time > 1:
        return tr("All {count} orders on time").format(count=on_time)
    risky, later = counts["at_risk"], counts["later"]
    parts = (
        late and tr_count("{count} order late", "{count} orders late", late),
        risky and tr_count("{count} order at risk", "{count} orders at risk", risky),
        on_time and tr_count("{count} order on time", "{count} orders on time", on_time),
        later and tr_count("{count} order due later", "{count} orders due later", later),
    )
    return ", ".join(part for part in parts if part)
