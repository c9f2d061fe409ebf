"""Edits of the centre's orders."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from datetime import date

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.orders import Order
from solver import InputError
from solver.text import tr


def add_orders(centre: Centre, orders: Iterable[Order], today: date) -> Centre:
    """Each gets a new id, and takes output from today on."""
    added = [
        _checked(centre, replace(order, id=id, entered=today), today)
        for id, order in enumerate(orders, centre.next_id)
    ]
    return replace(centre, orders=(*centre.orders, *added), next_id=centre.next_id + len(added))


def change_order(centre: Centre, order: Order, today: date) -> Centre:
    """In place of the one with its id. A due date that has passed may stay as it is."""
    old = next(each for each in centre.orders if each.id == order.id)
    if (old.job, old.variant) != (order.job, order.variant):  # what was made was something else
        order = replace(order, settled=None, entered=today)
    order = _checked(centre, order, date.min if old.due == order.due else today)
    return replace(centre, orders=tuple(order if each is old else each for each in centre.orders))


def delete_orders(centre: Centre, ids: Collection[int]) -> Centre:
    return replace(centre, orders=tuple(order for order in centre.orders if order.id not in ids))


def _checked(centre: Centre, order: Order, earliest_due: date) -> Order:
    if order.due < earliest_due:
        raise InputError(tr("The due date is in the past."))
    if order.variant and order.variant not in centre.job(order.job).variants:
        fault = tr('"{job}" has no variant "{variant}".')
        raise InputError(fault.format(job=centre.job_name(order.job), variant=order.variant))
    return order
