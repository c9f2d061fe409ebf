"""Planning with caps on moves and on new tasks, and with shared stations."""

from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from alwabp_gui.project.jobs.edits import add_tasks, delete_workers, set_times
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rule_edits import set_people_per_station
from alwabp_gui.project.planning.history import layout_fault
from alwabp_gui.project.planning.request import week_request
from alwabp_gui.project.planning.running import Planner
from alwabp_gui.project.planning.status import slowdown_of
from alwabp_gui.project.planning.week_edits import adjust, changes
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.weeks.period import Pair
from alwabp_gui.project.weeks.settings import Placement
from alwabp_gui.project.weeks.week import JobSchedule, NewTaskCap
from solver import Balance, Instance
from tests.support.plans import ANA, BEN, CAI, FOLD, LABEL, SEAL, box_line, box_plan
from tests.support.weeks import published, quick_week, review, week_of

LINE = box_line()
SHARED = set_people_per_station(LINE, 2)
USUAL, BEN_LABELS = box_plan(LINE), box_plan(LINE, (0, 1, 1, 2))
LAST = published(LINE, [BEN_LABELS, USUAL])


def plan(week, *earlier, line=LINE, **schedule):
    planned = Planner(line, JobSchedule(earlier, **schedule)).plan(week)
    found = review(planned, line, *earlier, **schedule)
    assert found.is_sound
    return found


def test_same_benches_go_on_from_last_week_unless_the_week_starts_afresh():
    week = quick_week(1, style="same_benches", slowdown=200)
    found = plan(week, LAST)
    assert [each.bench_of for each in found.week.plans] == [USUAL.bench_of] * 5
    assert len({each.crew for each in found.week.plans}) > 1
    tight = quick_week(1, style="same_benches", slowdown=0)
    nearest = plan(tight, LAST)  # last week's layout takes 6 s, not 5
    assert [len(moves) for moves in nearest.moves] == [1, 0, 0, 0, 0]
    [note] = nearest.week.notes
    assert note.endswith("some tasks change station: Monday (1).")
    assert nearest.notes == (note,)
    afresh = plan(replace(tight, settings=replace(tight.settings, starts_afresh=True)), LAST)
    assert [len(moves) for moves in afresh.moves] == [1, 0, 0, 0, 0]
    assert not afresh.week.notes


def test_a_fixed_layout_goes_before_last_weeks_and_comes_back_after_an_absence():
    layout = tuple(map(Placement._make, BEN_LABELS.bench_of.items()))
    week = quick_week(1, style="same_benches", slowdown=200, layout=layout)
    plans = plan(week.with_absences([(CAI, 2)], True), LAST).week.plans
    assert [each.bench_of == dict(layout) for each in plans] == [True, True, False, True, True]


def test_a_layout_against_the_order_of_work_is_named_also_past_an_unplaced_task():
    assert not layout_fault(LINE, {FOLD: 2, LABEL: 1, SEAL: 2})
    fault = layout_fault(LINE, {FOLD: 2, SEAL: 1})
    assert fault == '"Seal" cannot be at an earlier station than "Fold".'


def test_the_cap_on_new_tasks_holds_for_everyone_and_a_persons_own_replaces_it():
    week = quick_week(1, slowdown=200, max_new=1)
    found = plan(week, LAST, new_task_caps=(NewTaskCap(CAI, 0),), known=(Pair(CAI, LABEL),))
    learners = [[pair.worker for pair in new] for new in found.new_pairs]
    assert all(len(each) == len(set(each)) for each in learners)
    assert {worker for each in learners for worker in each} == {ANA, BEN}
    assert {task for worker, task in found.week.pairs if worker == CAI} == {SEAL, LABEL}


def test_a_task_that_nobody_present_may_take_on_names_the_cap():
    week = plan(quick_week(1, max_new=0).with_absences([(CAI, 0)], True), LAST).week
    assert [bool(period.plan) for period in week.periods] == [False] + [True] * 4
    assert '"Seal", which is more than the cap on new tasks' in week.periods[0].problem


def test_a_hand_edit_against_a_cap_is_a_fault_and_against_the_style_a_note():
    def judged(**settings):
        week = week_of([USUAL] * 3, **settings)
        found = review(adjust(week, 1, BEN_LABELS, LINE), LINE)
        return found.faults, found.notes

    assert judged(style="few_changes", few_moves=1, max_new=1) == ((), ())
    faults, [note] = judged(style="same_benches")
    assert not faults and note.endswith("Tuesday (1), Wednesday (1).")
    [fault], _ = judged(max_new=0)
    assert "Tuesday" in fault and '"Ben"' in fault
    _, notes = judged(style="same_benches", layout=(Placement(LABEL, 1),))
    assert notes[-1].endswith("leave their station: Tuesday (1).")


def test_a_replan_under_same_benches_brings_the_lent_tasks_back():
    week = week_of([USUAL] * 4, style="same_benches", slowdown=100)
    after = Planner(LINE, JobSchedule()).replan(week.with_absences([(BEN, 1)], True), 1)
    assert len(after.plans[1].stations) == 2
    assert after.plans[2:] == [USUAL, USUAL]
    assert review(after, LINE).is_sound


def test_past_periods_keep_their_benches_when_someone_has_left_or_lost_a_task():
    line = add_tasks(set_times(delete_workers(LINE, [BEN]), {(LABEL, ANA): None}))
    line = set_times(line, {(line.tasks[-1].id, CAI): Decimal(1)})
    week = week_of([USUAL] * 2, slowdown=100)
    past, _ = week_request(line, JobSchedule(), week, 1).request.periods
    assert past.locked.bench_of == (0, 1, 0, 2, 2)
    assert Pair(CAI, LABEL) in Planner(line, JobSchedule()).replan(week, 1).periods[1].pairs


def test_a_slowed_plan_never_becomes_a_base():
    slow = box_plan(LINE, (0, 0, 1, 2))  # 9 s; the fastest line takes 5
    week = week_of([slow, slow], slowdown=100)
    # A base cycle that this run does not reach, like one from a luckier search.
    first, second = (replace(period, base_cycle=Decimal("4.9")) for period in week.periods)
    planner = Planner(LINE, JobSchedule())
    back_at_work = planner.replan(replace(week, periods=(first, second.unplanned())), 0)
    next_week = planner.plan(quick_week(1))
    by_hand = replace(week, periods=(replace(first, locked=True, base_cycle=None), second))
    assert back_at_work.periods[1].base_cycle == 5
    for each in (next_week, Planner(LINE, JobSchedule()).plan(by_hand)):
        assert {period.base_cycle for period in each.periods} == {5}


def test_a_shared_week_at_no_slowdown_is_sound_and_replans_to_itself():
    line = set_people_per_station(Line.from_instance(Instance.from_rows([[5, 10], [0, 0]])), 2)
    week = plan(quick_week(slowdown=0), line=line).week
    assert {each.exact_cycle_time for each in week.plans} == {Fraction(10, 3)}  # shown as 3.3333
    assert abs(slowdown_of(week)) < 1e-9
    assert Planner(line, JobSchedule()).replan(week, 2).plans == week.plans


def test_an_absence_just_thins_a_team():
    team = Plan.from_balance(SHARED, Balance.of_teams([[0, 1], [2]], (0, 0, 0, 1)))
    week = week_of([team] * 2, slowdown=100, style="same_benches")
    after = Planner(SHARED, JobSchedule()).replan(week.with_absences([(ANA, 1)], True), 1)
    [tuesday] = changes(week, after)
    assert tuesday.after.plan.teams == ((BEN,), (CAI,))
    assert not tuesday.people


def test_a_change_of_station_or_of_tasks_disturbs_someone():
    joined = Plan.from_balance(SHARED, Balance.of_teams([[0], [1, 2]], (0, 1, 0, 1)))
    [monday] = changes(week_of([USUAL]), week_of([joined]))
    assert [each[1:] for each in monday.people] == [
        ("Ben", 2, 2, ("Seal",), ()),
        ("Cai", 3, 2, ("Fill",), ()),
    ]
