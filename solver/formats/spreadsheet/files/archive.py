"""What xlsx and ods share: XML parts in a zip file."""

import io
import zipfile
from collections.abc import Iterator, Mapping
from functools import lru_cache
from xml.etree.ElementTree import Element, iterparse

from solver.formats.spreadsheet.limits import size_error
from solver.model.errors import InputError
from solver.model.instance import MAX_FILE_BYTES
from solver.text import tr

_MAX_TAGS = 6_000_000  # twice what the largest line needs


class Archive:
    def __init__(self, content: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        self.names = set(self._zip.namelist())
        self._bytes_left, self._tags_left = MAX_FILE_BYTES, _MAX_TAGS
        self._check_size(sum(entry.file_size for entry in self._zip.infolist()))

    def elements(self, part: str, *names: str) -> Iterator[Element]:
        """The elements with these names, in any namespace, each as it ends."""
        with self._zip.open(part) as file:
            content = file.read(self._bytes_left + 1)
        self._check_size(len(content))  # a part may be named many times
        self._bytes_left -= len(content)
        self._tags_left -= content.count(b"<")
        if self._tags_left < 0:
            raise size_error()
        if b"<!ENTITY" in content.replace(b"\0", b""):
            raise ValueError("entities can expand without limit, and no spreadsheet has any")
        for _, element in iterparse(io.BytesIO(content)):
            if local_name(element.tag) in names:
                yield element

    def _check_size(self, size: int) -> None:
        if size > self._bytes_left:
            fault = tr("Unzipped, the file is larger than the limit of {limit} MB.")
            raise InputError(fault.format(limit=MAX_FILE_BYTES // 10**6))


@lru_cache(maxsize=256)
def local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


def attributes(element: Element) -> Mapping[str, str]:
    return {local_name(name): value for name, value in element.items()}
