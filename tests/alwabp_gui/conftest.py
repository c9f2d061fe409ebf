import pytest

from tests.support.frame import Dialogs


@pytest.fixture
def dialogs(qapp):
    robot = Dialogs()
    yield robot
    robot.close()
    assert not robot.unexpected
    assert not robot.waiting
