"""How much a job will make: the one way in which the application gets and words output."""

from alwabp_gui.project.forecasting.job_forecast import JobForecast, forecast_of
from alwabp_gui.project.forecasting.output import Output, total
from alwabp_gui.project.forecasting.wording import (
    likely_text,
    per_hour_record,
    per_hour_text,
    range_text,
    units_text,
)

__all__ = [
    "JobForecast",
    "Output",
    "forecast_of",
    "likely_text",
    "per_hour_record",
    "per_hour_text",
    "range_text",
    "total",
    "units_text",
]
