"""Give a new file the access rights of the one that it is about to replace."""

import errno
import os
import stat
import struct
import sys
from contextlib import suppress
from pathlib import Path

from solver.text import tr

# Linux keeps an access list in this attribute: a version, then (tag, rights, user or group) each.
_ACCESS_LIST = "system.posix_acl_access"
_HEADER, _ENTRY = struct.pack("<I", 2), struct.Struct("<HHI")
_OWNER, _USER, _OWN_GROUP, _GROUP, _MASK, _OTHERS = 1, 2, 4, 8, 16, 32
_UNNAMED = 0xFFFFFFFF

AccessList = dict[tuple[int, int], int]  # (tag, user or group) -> rights


class RightsError(OSError):
    def __init__(self) -> None:
        words = tr("Saving here would change who may open the file.")
        super().__init__(errno.ENOTSUP, words)


def copy_rights(original: Path, draft: Path) -> None:
    """Raises RightsError rather than lock anyone out or let anyone in."""
    if sys.platform == "win32":
        from alwabp_gui.project.file.rights_windows import copy_access_list

        if not copy_access_list(original, draft):
            raise RightsError
    else:
        _copy_posix_rights(original, draft)


def _copy_posix_rights(original: Path, draft: Path) -> None:
    old = original.stat()
    for owner, group in ((-1, old.st_gid), (old.st_uid, -1)):  # only root gives a file away
        with suppress(OSError):
            os.chown(draft, owner, group)
    new = draft.stat()
    attributes = _attributes(original)
    if (new.st_uid, new.st_gid) != (old.st_uid, old.st_gid):
        attributes[_ACCESS_LIST] = _packed(_naming_the_former(old, new, attributes))
    if _ACCESS_LIST in _attributes(draft):  # the folder's default
        with suppress(OSError):
            os.removexattr(draft, _ACCESS_LIST)
    with suppress(OSError):  # a drive without permissions
        draft.chmod(stat.S_IMODE(old.st_mode))
    kept = {name for name, value in attributes.items() if _set_attribute(draft, name, value)}
    group_matters = old.st_mode >> 3 & 7 != old.st_mode & 7
    if new.st_gid != old.st_gid and group_matters and _ACCESS_LIST not in kept:
        raise RightsError


def _naming_the_former(
    old: os.stat_result, new: os.stat_result, attributes: dict[str, bytes]
) -> AccessList:
    """The file changes hands, so its former owner and group keep their rights by name."""
    owner, group, others = (old.st_mode >> shift & 7 for shift in (6, 3, 0))
    plain = {_OWNER: owner, _OWN_GROUP: group, _MASK: group, _OTHERS: others}
    stored = _ENTRY.iter_unpack(attributes.get(_ACCESS_LIST, b"")[len(_HEADER) :])
    entries = {(tag, _UNNAMED): rights for tag, rights in plain.items()}
    entries |= {(tag, who): rights for tag, rights, who in stored}
    if new.st_uid != old.st_uid:
        entries[_USER, old.st_uid] = owner
    if new.st_gid != old.st_gid:
        by_name = entries.get((_GROUP, old.st_gid), 0)
        entries[_GROUP, old.st_gid] = by_name | entries[_OWN_GROUP, _UNNAMED]
        entries[_OWN_GROUP, _UNNAMED] = others
    return entries


def _packed(entries: AccessList) -> bytes:
    ordered = sorted(entries.items())
    return _HEADER + b"".join(_ENTRY.pack(tag, rights, who) for (tag, who), rights in ordered)


def _attributes(path: Path) -> dict[str, bytes]:
    """Access lists of every kind of drive are among these. Only Linux shows them to Python."""
    found = {}
    with suppress(OSError, AttributeError):
        for name in os.listxattr(path):
            with suppress(OSError):
                found[name] = os.getxattr(path, name)
    return found


def _set_attribute(path: Path, name: str, value: bytes) -> bool:
    with suppress(OSError, AttributeError):
        os.setxattr(path, name, value)
        return True
    return False
