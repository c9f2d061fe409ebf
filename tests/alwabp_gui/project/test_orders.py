from dataclasses import replace

import pytest

from alwabp_gui.project.editing.orders import add_orders, change_order
from alwabp_gui.project.orders import Ledger, Order
from solver import InputError
from tests.support.orders import KIT, MONDAY, day, two_jobs


def test_the_earliest_due_gets_the_units_once_it_has_started():
    ledger = Ledger(
        [
            Order(1, KIT, 100, day(4)),
            Order(2, KIT, 50, day(2)),
            Order(3, KIT, 9, day(1), start=day(1)),
        ]
    )
    assert ledger.book(KIT, day(0), 70) == {2: 50, 1: 20}
    assert ledger.book(KIT, day(2), 500) == {3: 9, 1: 80}
    assert ledger.short == {1: 0, 2: 0, 3: 9}
    assert ledger.finished == {1: day(2), 2: day(0), 3: day(2)}


def test_a_higher_priority_first_gets_what_it_cannot_get_later():
    ledger = Ledger([Order(1, KIT, 100, day(0)), Order(2, KIT, 130, day(1), priority=1)])
    assert ledger.book(KIT, day(0), 100) == {2: 30, 1: 70}


def test_a_mix_is_booked_by_its_shares():
    ledger = Ledger(
        [Order(1, KIT, 99, day(1), variant="a"), Order(2, KIT, 99, day(4), variant="b")]
    )
    assert ledger.book(KIT, day(0), 40, (("a", 1), ("b", 3))) == {1: 10, 2: 30}
    assert ledger.book(KIT, day(1), 40, (("b", 1),)) == {2: 40}


@pytest.mark.parametrize(
    ("fields", "fault"),
    [
        ({"quantity": 0}, "quantity"),
        ({"due": day(-1)}, "in the past"),
        ({"start": day(9)}, "start after"),
        ({"variant": "red"}, "no variant"),
    ],
)
def test_a_bad_order_is_refused(fields, fault):
    with pytest.raises(InputError, match=fault):
        add_orders(two_jobs(), [replace(Order(0, KIT, 1, day(4)), **fields)], MONDAY)


def test_an_overdue_order_can_still_be_edited():
    centre = two_jobs((KIT, 100, 4))
    assert (
        change_order(centre, replace(centre.orders[0], quantity=5), day(9)).orders[0].quantity == 5
    )
