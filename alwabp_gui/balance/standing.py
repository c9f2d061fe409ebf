"""How good the plan on show is, in the planner's words."""

from decimal import Decimal
from fractions import Fraction

from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.check import State, Verdict, is_proof_current
from alwabp_gui.project.plans.plan import Plan
from alwabp_gui.project.plans.runs import Run, gap
from alwabp_gui.widgets.basics import Standing
from alwabp_gui.widgets.numbers import duration
from alwabp_gui.widgets.plan_view.figures import rounded_up
from solver import Status
from solver.balancing.registry import DEFAULT_METHOD
from solver.text import listed, tr, tr_count

_LONG_TASK = Fraction(4, 5)  # of the cycle time


def plan_standing(
    plan: Plan,
    verdict: Verdict,
    line: Line,
    lower_bound: Fraction | None,
    run: Run | None,
    *,
    in_detail: bool,
) -> Standing:
    """`run` is the one that made this very plan for today's problem, if any did."""
    if verdict.state is State.OUTDATED:
        detail = tr("The line has changed. Balance it again, or update this plan.")
        return Standing(tr("Outdated plan"), detail, "warning")
    if verdict.state is State.BROKEN:
        title = tr_count("Breaks {count} rule", "Breaks {count} rules", len(verdict.reasons))
        return Standing(title, verdict.reasons[0], "danger")
    if run and run.settings.goal != "fastest":
        standing = _answer(plan, line, run)
        if not (line.has_estimates and run.target):
            return _qualified(standing, line)
        return standing._replace(
            title=tr("{claim}, even at the low end").format(claim=standing.title)
        )
    if run and _is_for_expected_output(run, line):
        detail = tr("Of the plans found, this one should make the most on the real times.")
        return Standing(tr("Best expected output"), detail)
    share = gap(plan, lower_bound)
    improvable = _long_task(plan, line) or tr('"Improve from here" looks for a faster one.')
    if share is None or lower_bound is None:
        if is_proof_current(plan.stamp, line):
            return Standing(tr("Valid plan"), improvable)
        detail = tr("It still holds, but the line has changed: there may be a faster one.")
        return Standing(tr("Valid plan"), detail)
    if share == 0:
        detail = _long_task(plan, line) or tr("No plan for these workers is faster.")
        if plan.is_shared:
            detail = tr("No plan with teams of up to {count} is faster.")
            detail = detail.format(count=plan.largest_team)
        return _qualified(Standing(tr("Proved best"), detail, "good"), line)
    if not in_detail:
        return Standing(tr("The best plan found") if run else tr("Valid plan"), improvable)
    bounded = Standing(
        tr("At most {gap} from the best possible").format(gap=rounded_up(share)),
        tr("No plan can be faster than {time}.").format(time=duration(lower_bound, line.unit)),
    )
    return _qualified(bounded, line)


def _long_task(plan: Plan, line: Line) -> str:
    """The task that makes up most of the cycle time, if people could share it."""
    if line.team_size(len(plan.crew)) > 1 or plan.is_shared or len(plan.crew) == 1:
        return ""
    unshared = {rule.task for rule in line.rules.task_people if rule.people == 1}
    unshared |= {rule.task for rule in line.rules.pins}
    longest = max(plan.steps, key=lambda step: step.time or 0)
    if longest.task in unshared or (longest.time or 0) <= _LONG_TASK * plan.exact_cycle_time:
        return ""
    words = tr('The long task "{task}" holds the line back.').format(task=longest.name)
    return words + " " + tr('Several people can share a long task: raise "People per station".')


def _is_for_expected_output(run: Run, line: Line) -> bool:
    is_automatic = run.settings.method == DEFAULT_METHOD
    return is_automatic and line.has_estimates and line.time_model.is_corrected


def _qualified(standing: Standing, line: Line) -> Standing:
    """A claim about all plans rests on every estimate, also those that this plan does not use."""
    if not line.has_estimates:
        return standing
    return standing._replace(title=tr("{claim}, on estimated times").format(claim=standing.title))


def failure(run: Run) -> str:
    """The title for a run without a plan."""
    if run.status is not Status.INFEASIBLE:
        return tr("No plan found") if run.target is None else tr("No plan found for the target")
    return tr("No plan exists") if run.target is None else tr("The target is out of reach")


def failure_standing(run: Run, line: Line) -> Standing:
    standing = Standing(failure(run), tone="danger")
    return _qualified(standing, line) if run.target else standing


def failure_notice(run: Run, line: Line) -> str:
    words = f"{failure(run)}. {run.message}"
    longest = max((min(task.times.values(), default=0) for task in line.tasks), default=0)
    if run.target and longest > run.target and line.team_size(len(line.workers)) == 1:
        words += " " + tr('Several people can share a long task: raise "People per station".')
    return words


def _answer(plan: Plan, line: Line, run: Run) -> Standing:
    count, goal, is_proved = len(plan.crew), run.settings.goal, run.status is Status.OPTIMAL
    if goal == "efficient":
        title = tr_count(
            "Most efficient with {count} worker", "Most efficient with {count} workers", count
        )
        detail = tr("Proved.") if is_proved else tr("The best found; not proved.")
        return Standing(title, detail, "good" if is_proved else "plain")
    target = run.target or Decimal(0)
    asked = tr("Target: {time}.").format(time=duration(target, line.unit))
    if plan.cycle_time > target:
        return Standing(tr("The target is not reached"), asked, "warning")
    if goal == "reach":
        return Standing(tr("The target is reached"), asked, "good")
    title = tr_count("{count} worker is enough", "{count} workers are enough", count)
    details = [asked, _crew_proof(run, is_proved), _spared(plan, line)]
    return Standing(title, " ".join(filter(None, details)), "good" if is_proved else "plain")


def _crew_proof(run: Run, is_proved: bool) -> str:
    if is_proved:
        return tr("Proved fewest.")
    return tr("At least {count} are needed.").format(count=run.crew_bound) if run.crew_bound else ""


def _spared(plan: Plan, line: Line) -> str:
    names = [worker.name for worker in line.workers if worker.id not in plan.crew]
    return tr("Not needed: {names}.").format(names=listed(names, 3)) if names else ""
