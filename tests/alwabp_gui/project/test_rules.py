from dataclasses import fields
from datetime import date

import pytest

from alwabp_gui.project.file import decode_project, encode_project
from alwabp_gui.project.jobs.edits import delete_tasks, delete_workers
from alwabp_gui.project.jobs.rule_edits import (
    Pointed,
    add_rules,
    describe,
    fitting_kinds,
    set_people_per_station,
)
from alwabp_gui.project.jobs.rules import (
    BALANCE_KINDS,
    KINDS,
    Bar,
    BenchLimit,
    Pin,
    Sharing,
    Strenuous,
    TaskPeople,
    TaskStation,
    Together,
    WorkerStations,
    WorksAlone,
)
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.plans.runs import Balancing
from alwabp_gui.widgets.rule_dialogs import RuleForm
from solver import Balance, InputError, Rules
from tests.support.centres import centre_of
from tests.support.plans import ANA, BEN, CAI, FILL, FOLD, LABEL, SEAL, box_line

DAY = date(2030, 1, 7)
SAID = {
    Pin(FILL, BEN): '"Fill" is pinned to "Ben".',
    Bar(SEAL, ANA, DAY): '"Ana" is barred from "Seal" from 2030-01-07 on.',
    Together((FOLD, LABEL)): '"Fold", "Label" stay together at one station.',
    WorkerStations(CAI, (2, 3)): '"Cai" works only at these stations: 2, 3.',
    TaskStation(SEAL, 3): '"Seal" must be at station 3.',
    Strenuous(FOLD, 1): '"Fold" is strenuous: at most 1 period a week for each person.',
    Sharing(3): "People per station: at most 3.",
    BenchLimit(2): "Stations in use: at most 2.",
    TaskPeople(LABEL, 2): 'People on "Label" at once: at most 2.',
    WorksAlone(CAI): '"Cai" works alone.',
}
LINE = add_rules(box_line(), *SAID)


def test_every_kind_has_an_example_here_and_every_solver_rule_has_a_kind():
    assert list(map(type, SAID)) == list(KINDS)
    of_a_job = {each.name for each in fields(Rules)} - {"apart", "companions"}  # people hold these
    assert {kind.solver_name for kind in BALANCE_KINDS} == of_a_job


@pytest.mark.parametrize("rule", SAID)
def test_a_rule_is_said_in_words_and_its_form_gives_it_back(qtbot, rule):
    assert describe(LINE, rule) == SAID[rule]
    form = RuleForm(LINE, type(rule), None, Pointed(), rule)
    qtbot.addWidget(form)
    form.accept()
    assert form.rules == [rule]


def test_the_solver_gets_the_days_rules_counted_from_zero():
    assert LINE.to_instance(DAY).rules == Rules(
        ((1, 1),), ((3, 0),), ((0, 2),), ((2, (1, 2)),), ((3, 2),), ((2, 2),), (2,), 3, 2
    )
    assert LINE.to_instance(date(2030, 1, 6)).rules.barred == ()


def test_a_line_has_one_limit_of_each_kind():
    line = add_rules(LINE, Sharing(2), BenchLimit(3), TaskPeople(LABEL, 1))
    assert (line.rules.people_per_station, line.rules.bench_limit) == (2, 3)
    assert line.rules.task_people == (TaskPeople(LABEL, 1),)
    assert set_people_per_station(line, 1).rules.sharing == (Sharing(1),)  # a choice is kept


def test_rules_go_with_their_task_or_worker():
    rules = delete_workers(delete_tasks(LINE, [LABEL]), [CAI]).rules
    assert (rules.task_people, rules.alone, rules.people_per_station) == ((), (), 3)


def test_menus_offer_the_rules_about_sharing_only_on_a_line_that_shares():
    def kinds(line):
        return set(fitting_kinds(line, Pointed([FOLD], ANA)))

    assert kinds(add_rules(box_line(), Sharing(2))) - kinds(box_line()) == {TaskPeople, WorksAlone}


def saved():
    plan = Plan.from_balance(LINE, Balance.of_teams([(0, 1), (2,)], (0, 0, 0, 1), (0, 2)))
    return centre_of(line=LINE, balancing=Balancing(plan))


def test_rules_teams_and_benches_are_saved():
    assert decode_project(encode_project(saved())) == saved()


@pytest.mark.parametrize(
    ("good", "bad"),
    [
        (b'[{"people": 3}]', b'[{"people": 7}]'),
        (b'[{"people": 3}]', b'[{"people": 3}, {"people": 2}]'),
        (b'"alone": [{"worker": 7}]', b'"alone": [{"worker": 70}]'),
        (b'"bench": 3', b'"bench": 1'),
        (b'"times": ["6", "3", "2"]', b'"times": ["6", "3"]'),
        (b'"times": ["6", "3", "2"]', b'"times": ["6", "3", "-2"]'),
    ],
)
def test_a_damaged_rule_or_team_is_refused(good, bad):
    content = encode_project(saved())
    assert good in content
    with pytest.raises(InputError, match="damaged"):
        decode_project(content.replace(good, bad))
