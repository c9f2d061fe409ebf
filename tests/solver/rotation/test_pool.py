import itertools

from solver import Balance, Instance
from solver.rotation.hybrid.pool import Member, Pool

LINE = Instance.from_rows([[1, 2]] * 6)
PLANS = [Balance((0, 1), stations) for stations in itertools.product((0, 1), repeat=6)]


def test_a_member_gives_its_plan_back():
    plan = Balance((1, 0), (0, 0, 0, 1, 1, 1))
    member = Member.of(LINE, plan, "tabu")
    assert (member.plan, member.cycle_time) == (plan, 3 * 2)


def test_plans_with_the_same_pairs_are_duplicates():
    pool = Pool(LINE, 10)
    pool.add(Balance((0, 1), (0, 0, 0, 1, 1, 1)), "first")
    pool.add(Balance((1, 0), (1, 1, 1, 0, 0, 0)), "second")
    assert [member.source for member in pool.members] == ["first"]


def test_a_newcomer_to_a_full_pool_replaces_a_member_that_is_not_protected():
    pool = Pool(LINE, 5)
    for plan in PLANS[:3]:
        pool.add(plan, "genetic", protected=True)
    for plan in PLANS[3:]:
        pool.add(plan, "grasp")
        assert {*PLANS[:3], plan} <= {member.plan for member in pool.members}
    assert len(pool) == len(pool.members) == 5


def test_a_pool_full_of_protected_plans_takes_no_more():
    pool = Pool(LINE, 2)
    for plan in PLANS[:4]:
        pool.add(plan, "genetic", protected=True)
    assert [member.plan for member in pool.members] == PLANS[:2]
