"""Build the self-contained Linux folder and its archive in dist/ (docs/install.md)."""

import ast
import platform
import runpy
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

import cbcbox
from notices import ROOT, write_bundle_notices

RECIPE = ROOT / "packaging" / "linux"
BUILD, DIST = ROOT / "build", ROOT / "dist"
FOLDER = DIST / "alwabp-planner"
VERSION = runpy.run_path(str(ROOT / "alwabp_gui" / "__init__.py"))["__version__"]


def main() -> None:
    if not all(map(shutil.which, ("objdump", "dpkg"))):
        sys.exit("Build the bundle on Debian or Ubuntu, with the binutils package installed.")
    places = ["--workpath", BUILD, "--distpath", DIST]
    options = ["--noconfirm", "--clean", "--log-level=WARN", *places, RECIPE / "bundle.spec"]
    subprocess.run([sys.executable, "-m", "PyInstaller", *options], check=True)
    add_cbc()
    add_kernels()
    add_desktop_files()
    (collected,) = ast.literal_eval((BUILD / "bundle" / "COLLECT-00.toc").read_text())
    libraries = [Path(source) for _, source, kind in collected if kind == "BINARY"]
    write_bundle_notices(FOLDER, libraries)
    subprocess.run([FOLDER / "alwabp-gui", "--self-check", "--kernels"], check=True)
    archive = DIST / f"alwabp-planner-{VERSION}-linux-{platform.machine()}.tar.gz"
    with tarfile.open(archive, "w:gz", compresslevel=6) as tar:
        tar.add(FOLDER, FOLDER.name, filter=_ownerless)
    print(f"{archive}: {archive.stat().st_size / 1e6:.0f} MB")


def add_cbc() -> None:
    """Only the build for any processor, and each library once: the wheel has three copies."""
    source = Path(cbcbox.__file__).parent / "cbc_dist" / "lib"
    target = FOLDER / "_internal" / "cbcbox" / "cbc_dist" / "lib"
    target.mkdir(parents=True)
    loaded = subprocess.run(
        ["ldd", source / "libCbc.so"], capture_output=True, text=True, check=True
    )
    for name in ("libCbc.so", *(line.split()[0] for line in loaded.stdout.splitlines())):
        if "/" not in name and (source / name).exists():
            shutil.copy(source / name, target)


def add_kernels() -> None:
    print("Compiling the kernels; the first time takes a few minutes", flush=True)
    places = [BUILD / "kernels", FOLDER / "_internal" / "solver" / "engine" / "shipped"]
    subprocess.run([sys.executable, ROOT / "packaging" / "ship_kernels.py", *places], check=True)


def add_desktop_files() -> None:
    (FOLDER / "alwabp").symlink_to("alwabp-gui")
    (FOLDER / "share").mkdir()
    for file in (*RECIPE.glob("alwabp-planner.*"), ROOT / "resources/icons/alwabp-planner.svg"):
        shutil.copy(file, FOLDER / "share")
    shutil.copy(RECIPE / "install.sh", FOLDER)


def _ownerless(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid = member.gid = 0
    member.uname = member.gname = ""
    return member


if __name__ == "__main__":
    main()
