import ctypes
import errno
import os
import struct
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest

from alwabp_gui.project.file import rights_windows as windows
from alwabp_gui.project.file.rights import RightsError
from alwabp_gui.project.file.writing import backup_of, why_not_written, write_atomically
from solver.engine import held_files

OWNER, COLLEAGUE, STRANGER, PLANNERS = 61001, 61002, 61003, 61100
UNNAMED = 0xFFFFFFFF


@contextmanager
def acting_as(user, *groups):
    """Each user's own group has the user's number."""
    before = os.getgroups(), os.getegid()
    os.setgroups(groups)
    os.setegid(user)
    os.seteuid(user)
    try:
        yield
    finally:
        os.seteuid(0)
        os.setegid(before[1])
        os.setgroups(before[0])


def may_edit(path, *identity):
    try:
        with acting_as(*identity), path.open("r+b"):
            return True
    except PermissionError:
        return False


def share(path, user, kind="access"):
    """As `setfacl -m u:USER:rw` does to a private file."""
    entries = [(1, 6, UNNAMED), (2, 6, user), (4, 0, UNNAMED), (16, 6, UNNAMED), (32, 0, UNNAMED)]
    packed = struct.pack("<I", 2) + b"".join(struct.pack("<HHI", *entry) for entry in entries)
    try:
        os.setxattr(path, f"system.posix_acl_{kind}", packed)
    except OSError:
        pytest.skip("this drive keeps no access lists")


@pytest.fixture
def shared():
    """The owner's file, in a folder that everyone may write to."""
    if sys.platform != "linux" or os.geteuid() != 0:
        pytest.skip("only Linux's root can act as several users")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "line.alwabp")
        path.write_bytes(b"old")
        path.parent.chmod(0o777)
        os.chown(path, OWNER, PLANNERS)
        path.chmod(0o660)
        yield path


def refuse_attributes(*_):
    raise OSError(errno.ENOTSUP, "no attributes")


@pytest.mark.parametrize("has_lists", [True, False])
def test_a_colleagues_save_keeps_the_group(shared, monkeypatch, has_lists):
    if not has_lists:
        monkeypatch.setattr(os, "setxattr", refuse_attributes)
    with acting_as(COLLEAGUE, PLANNERS):
        write_atomically(shared, b"new", backup=True)
    for path in (shared, backup_of(shared)):
        assert (path.stat().st_gid, path.stat().st_mode & 0o777) == (PLANNERS, 0o660)
        assert may_edit(path, OWNER, PLANNERS)
        assert not may_edit(path, STRANGER, COLLEAGUE)


def test_a_file_shared_by_name_stays_open_to_the_same_people_as_it_changes_hands(shared):
    share(shared, COLLEAGUE)
    for saver in (COLLEAGUE, OWNER, COLLEAGUE):
        with acting_as(saver):
            write_atomically(shared, b"new")
        assert [may_edit(shared, user) for user in (OWNER, COLLEAGUE)] == [True, True]
        assert not may_edit(shared, STRANGER, OWNER, COLLEAGUE, PLANNERS)


def test_an_owner_outside_the_files_group_does_not_lock_the_group_out(shared, monkeypatch):
    with monkeypatch.context() as patch, acting_as(OWNER), pytest.raises(RightsError) as caught:
        patch.setattr(os, "setxattr", refuse_attributes)
        write_atomically(shared, b"new")
    assert "who may open" in why_not_written(caught.value)
    assert [path.read_bytes() for path in shared.parent.iterdir()] == [b"old"]
    share(shared.parent, STRANGER, "default")  # skips the rest without access lists
    with acting_as(OWNER):
        write_atomically(shared, b"new")
    assert may_edit(shared, COLLEAGUE, PLANNERS)
    assert not may_edit(shared, STRANGER, OWNER)


def test_a_restricted_file_keeps_its_owner_and_does_not_take_its_folders_rights(shared):
    share(shared.parent, STRANGER, "default")
    write_atomically(shared, b"new")
    assert shared.stat().st_uid == OWNER
    assert not may_edit(shared, STRANGER)
    write_atomically(fresh := shared.with_name("fresh"), b"new")
    assert may_edit(fresh, STRANGER)


def test_a_file_that_may_only_be_read_is_not_replaced(shared, monkeypatch):
    monkeypatch.setattr(held_files, "_PAUSES", ())
    shared.chmod(0o640)
    with acting_as(COLLEAGUE, PLANNERS), pytest.raises(PermissionError):
        write_atomically(shared, b"new")
    assert shared.read_bytes() == b"old"


def descriptor(control, *entry_flags):
    entries = b"".join(struct.pack("<BBH16x", 0, flags, 20) for flags in entry_flags)
    header = struct.pack("<2xH12xI", 0x8004 | control, 20)
    return header + struct.pack("<2xHH2x", 8 + len(entries), len(entry_flags)) + entries


@pytest.mark.parametrize(
    ("original", "is_saved"),
    [
        (descriptor(0, 0x10, 0x10), True),
        (descriptor(0, 0x10, 0), False),
        (descriptor(0x1000, 0x10), False),
    ],
    ids=["inherited", "an entry of its own", "protected"],
)
def test_a_share_that_forbids_setting_rights_takes_only_files_without_their_own(
    monkeypatch, original, is_saved
):
    lists = {"original": original, "draft": descriptor(0, 0x10)}
    monkeypatch.setattr(windows, "read_descriptor", lists.get)
    monkeypatch.setattr(windows, "write_descriptor", lambda *_: False)
    assert windows.copy_access_list("original", "draft") == is_saved


@pytest.mark.skipif(sys.platform != "win32", reason="Windows' access lists")
def test_on_windows_a_restricted_file_keeps_its_list(tmp_path):
    path = tmp_path / "line.alwabp"
    path.write_bytes(b"old")
    wide = windows.read_descriptor(path)
    user = subprocess.run(["whoami", "/user"], capture_output=True).stdout.split()[-1].decode()
    sid = user if user.startswith("S-1-") else "S-1-5-21-0-0-0-1000"  # Wine's one user
    pointer, size = ctypes.c_void_p(), ctypes.c_ulong()
    assert ctypes.windll.advapi32.ConvertStringSecurityDescriptorToSecurityDescriptorW(
        f"D:P(A;;FA;;;{sid})", 1, ctypes.byref(pointer), ctypes.byref(size)
    )
    assert windows.write_descriptor(path, ctypes.string_at(pointer, size.value))
    narrow = windows.read_descriptor(path)
    assert narrow != wide
    write_atomically(path, b"new", backup=True)
    assert [windows.read_descriptor(each) for each in (path, backup_of(path))] == [narrow] * 2


@pytest.fixture
def hold(tmp_path, monkeypatch):
    """Has renames onto a name fail a number of times, as Windows does while the file is open."""
    (tmp_path / "a").write_bytes(b"old")
    holds, replace = {}, Path.replace

    def replace_unless_held(draft, target):
        holds[target.name] = holds.get(target.name, 0) - 1
        if holds[target.name] >= 0:
            raise PermissionError(errno.EACCES, "held")
        return replace(draft, target)

    monkeypatch.setattr(Path, "replace", replace_unless_held)
    monkeypatch.setattr(held_files, "_PAUSES", (0,) * 5)
    return holds.update


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_files_that_are_held_for_a_moment_are_saved(tmp_path, hold):
    hold({"a": 3, "a.bak": 3})
    write_atomically(tmp_path / "a", b"new", backup=True)
    assert contents(tmp_path) == {"a": b"new", "a.bak": b"old"}


def test_a_backup_that_stays_held_is_reported_and_does_not_block_the_save(tmp_path, hold):
    hold({"a.bak": 99})
    assert not write_atomically(tmp_path / "a", b"new", backup=True)
    assert contents(tmp_path) == {"a": b"new"}


def test_a_disk_with_room_for_the_save_has_room_for_its_dated_backup(tmp_path, monkeypatch):
    def fail_past_three_files(_):
        if len(list(tmp_path.iterdir())) > 3:
            raise OSError(errno.ENOSPC, "full")

    monkeypatch.setattr(os, "fsync", fail_past_three_files)
    for content in (b"1", b"2", b"3"):
        assert write_atomically(tmp_path / "a", content, backup=True)
        os.utime(tmp_path / "a", (0, 1e9 + int(content)))
    assert contents(tmp_path) == {"a": b"3", "a.bak": b"2"}
    assert (tmp_path / "a.bak").stat().st_mtime == 1e9 + 2


@pytest.mark.skipif(sys.platform == "win32", reason="modes")
@pytest.mark.parametrize(("content", "holds"), [(b"new", 0), (b"newer", 0), (b"newer", 99)])
def test_the_backup_is_never_more_open_than_the_file(tmp_path, hold, content, holds):
    write_atomically(tmp_path / "a", b"new", backup=True)
    (tmp_path / "a").chmod(0o600)
    hold({"a.bak": holds})
    write_atomically(tmp_path / "a", content, backup=True)
    assert (tmp_path / "a.bak").stat().st_mode & 0o777 == 0o600


def test_a_colleagues_backup_that_cannot_be_restricted_is_removed(shared):
    write_atomically(shared, b"new", backup=True)
    os.chown(shared, COLLEAGUE, PLANNERS)
    shared.chmod(0o600)
    with acting_as(COLLEAGUE, PLANNERS):
        write_atomically(shared, b"new", backup=True)
    assert contents(shared.parent) == {shared.name: b"new"}


def test_a_share_that_cannot_open_for_reading_and_writing_is_saved_to(tmp_path, monkeypatch):
    def like_gvfs(path, mode="r", *arguments, **options):
        if "+" in mode:
            raise OSError(errno.ENOTSUP, "Operation not supported")
        return usual(path, mode, *arguments, **options)

    usual, path = Path.open, tmp_path / "a"
    path.write_bytes(b"old")
    monkeypatch.setattr(Path, "open", like_gvfs)
    write_atomically(path, b"new", backup=True)
    monkeypatch.setattr(os, "access", lambda *_: False)
    with pytest.raises(PermissionError):
        write_atomically(path, b"newer")
    assert contents(tmp_path) == {"a": b"new", "a.bak": b"old"}


def test_a_file_that_stays_held_is_left_as_it_was(tmp_path, hold):
    hold({"a": 99})
    with pytest.raises(PermissionError):
        write_atomically(tmp_path / "a", b"new")
    assert contents(tmp_path) == {"a": b"old"}


@pytest.mark.skipif(sys.platform != "win32", reason="only Windows protects open files")
def test_on_windows_a_file_that_is_really_open_is_waited_for(tmp_path, monkeypatch):
    path = tmp_path / "a"
    for each in (path, backup_of(path)):
        each.write_bytes(b"old")
    with backup_of(path).open("rb"), path.open("rb") as scanner:
        monkeypatch.setattr(held_files.time, "sleep", lambda _: None)
        with pytest.raises(PermissionError):
            write_atomically(path, b"new", backup=True)
        monkeypatch.setattr(held_files.time, "sleep", lambda _: scanner.close())
        write_atomically(path, b"new", backup=True)
    assert path.read_bytes() == b"new"
