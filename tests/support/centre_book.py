"""The workbook of a small made-up centre."""

from datetime import date, timedelta

from tests.support.workbooks import workbook

DUE = date.today() + timedelta(30)
SHEETS = {
    "Kit": [
        ["No.", "Task", "Standard time (s)", "After", "Needs", "Once per"],
        [1, "Open bag", 4, "", "", ""],
        [2, "Count screws", 14, 1, "counting", ""],
        [3, "Pack carton", 80, 2, "lifting", 20],
    ],
    "Lamp": [
        ["No.", "Task", "Standard time (s)", "After", "Basic", "Dimmer"],
        [1, "Unpack base", 12, "", "x", "x"],
        [2, "Fit switch", 20, 1, "x", ""],
        [3, "Fit dimmer", 30, 1, "", "x"],
    ],
    "People": [
        ["Name", "Role", "Pace %", "Cannot do", "Not with", "Notes"],
        ["Worker A", "worker", 50, "lifting, Fit switch", "Worker B", "wheelchair"],
        ["Worker B", "worker", 100, "", "", ""],
        ["Worker C", "worker", 80, "", "", ""],
        ["Coach Y", "coach", 100, "", "", ""],
    ],
    "Orders": [
        ["Order", "Job", "Variant", "Quantity", "Due"],
        ["A-1", "Kit", "", 900, DUE],
        ["A-2", "Lamp", "Dimmer", 80, DUE],
    ],
}


def centre_book(**sheets):
    return workbook(SHEETS | sheets)
