"""python.org's embeddable Python for Windows: fetched, checked against its hash, and unpacked."""

import hashlib
import re
import shutil
import sys
import urllib.request
import zipfile
from pathlib import Path

VERSION = "3.12.10"
URL = f"https://www.python.org/ftp/python/{VERSION}/python-{VERSION}-embed-amd64.zip"
SHA256 = "4acbed6dd1c744b0376e3b1cf57ce906f9dc9e95e68824584c8099a63025a3c3"


def download(folder: Path, url: str = URL, sha256: str = SHA256) -> Path:
    """Only a file with the right hash is kept, and it is not fetched again."""
    path = folder / url.rpartition("/")[2]
    if path.is_file() and _sha256_of(path) == sha256.lower():
        return path
    folder.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix(".partial")
    try:
        with urllib.request.urlopen(url, timeout=60) as source, partial.open("wb") as target:
            shutil.copyfileobj(source, target)
        check(partial, sha256, url)
        return partial.replace(path)
    except OSError as error:
        sys.exit(f"{url} could not be downloaded ({error}).\nGive a copy with --python-zip FILE.")
    finally:
        partial.unlink(missing_ok=True)


def check(path: Path, sha256: str, origin: str = "") -> None:
    try:
        found = _sha256_of(path)
    except OSError as error:
        sys.exit(f"{path} cannot be read: {error.strerror}.")
    if found != sha256.lower():
        sys.exit(
            f"{origin or path} is not the expected file: its SHA-256 is {found}, not {sha256}.\n"
            "For another release of Python, give its published hash with --python-sha256."
        )


def unpack(archive: Path, folder: Path, packages: str) -> str:
    """Returns its version, as "3.12". It will import from its subfolder `packages` alone."""
    try:
        with zipfile.ZipFile(archive) as files:
            files.extractall(folder)
    except zipfile.BadZipFile:
        sys.exit(f"{archive} is not a zip file.")
    for paths in folder.glob("python3*._pth"):
        paths.write_text(f"{paths.stem}.zip\n.\n{packages}\n")
        return re.sub(r"python3", "3.", paths.stem)
    sys.exit(f"{archive} is not an embeddable Python: it has no ._pth file.")


def _sha256_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
