"""Windows' access lists, which Python does not wrap.

ReplaceFile would keep them, but leaves no file for a moment. SetNamedSecurityInfo would inherit
from the folder afresh. So the list is copied as it stands, with the older SetFileSecurity.
"""

import ctypes
import struct
import sys
from pathlib import Path

_LIST_ONLY = 4  # DACL_SECURITY_INFORMATION
_PROTECTED, _AUTO_INHERITED, _KEEP_AUTO_INHERITED = 0x1000, 0x400, 0x100
_INHERITED_ENTRY = 0x10


def copy_access_list(original: Path, draft: Path) -> bool:
    """False if the original has rights of its own, and the draft cannot be given them."""
    wanted = read_descriptor(original)
    if not wanted or wanted == read_descriptor(draft):
        return True
    return write_descriptor(draft, wanted) or not has_rights_of_its_own(wanted)


def has_rights_of_its_own(descriptor: bytes) -> bool:
    """Whether its list, in a self-relative security descriptor, is more than its folder's."""
    control, start = struct.unpack_from("<2xH12xI", descriptor)
    if control & _PROTECTED:
        return True
    place = start + 8
    for _ in range(struct.unpack_from("<4xH", descriptor, start)[0] if start else 0):
        flags, size = struct.unpack_from("<xBH", descriptor, place)
        if not flags & _INHERITED_ENTRY:
            return True
        place += size
    return False


def read_descriptor(path: Path) -> bytes:
    """Empty on a drive that keeps none."""
    read, size = _security().GetFileSecurityW, ctypes.c_ulong()
    read(str(path), _LIST_ONLY, None, 0, ctypes.byref(size))
    buffer = ctypes.create_string_buffer(size.value)
    return buffer.raw if read(str(path), _LIST_ONLY, buffer, size, ctypes.byref(size)) else b""


def write_descriptor(path: Path, descriptor: bytes) -> bool:
    buffer = ctypes.create_string_buffer(descriptor)
    [control] = struct.unpack_from("<H", descriptor, 2)
    if control & _AUTO_INHERITED:  # Windows clears this mark unless asked
        struct.pack_into("<H", buffer, 2, control | _KEEP_AUTO_INHERITED)
    return bool(_security().SetFileSecurityW(str(path), _LIST_ONLY, buffer))


def _security() -> ctypes.CDLL:
    if sys.platform != "win32":
        raise OSError("access lists of this kind exist only on Windows")
    return ctypes.WinDLL("advapi32")
