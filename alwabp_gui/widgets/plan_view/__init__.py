"""A plan's stations as stacked bars, which the planner can adjust."""

from alwabp_gui.widgets.plan_view.view import PlanView

__all__ = ["PlanView"]
