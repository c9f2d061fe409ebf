"""Whether a packaged application works: its libraries load, CBC solves and the pages import.

It ships with the application, and the installer runs it before it gives up the old version.
With --kernels, as the builders run it, no method may need the compiler either.
"""

import os
import sys
import tempfile
from pathlib import Path


def check_cbc() -> None:
    """First, as in the command line and the compiling processes: without Qt's libraries."""
    import numpy as np

    from solver.milp.process import Cbc
    from solver.milp.program import Program

    program = Program()
    taken = program.add_variables(np.ones(2, dtype=bool))
    program.add_cost(taken, [-2, -3])
    program.add_rows([(taken[None], [1, 1])], "<", 1)
    with Cbc(lambda: True) as cbc:
        if cbc.solve(program, 60).bound != -3:
            sys.exit(cbc.fault or "CBC gave a wrong answer.")


def check_pages() -> None:
    from alwabp_gui.shell import pages, session  # noqa: F401

    for name in pages.PAGES:
        pages.page_class(name)


def check_readers() -> None:
    """Their libraries load decoders by name, and only when a file needs them."""
    from io import BytesIO

    from PIL import Image, ImageCms
    from PySide6.QtGui import QImage

    from alwabp_gui.widgets.pictures import intake
    from solver.formats.files import decode

    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    for kind in ("JPEG", "PNG", "BMP", "GIF", "WEBP", "TIFF"):
        Image.new("RGB", (8, 8)).save(picture := BytesIO(), kind, icc_profile=profile)
        intake.decoded(picture.getvalue())
    intake.picture_from_image(QImage(8, 8, QImage.Format.Format_RGB32))
    if decode("Estação;Tempo".encode("cp1252"))[0] != "Estação;Tempo":
        sys.exit("A text file was read wrongly.")


def check_kernels() -> None:
    from alwabp_gui.background.units import all_units
    from solver.engine.kernel_cache import has_shipped

    if not has_shipped():
        sys.exit("No shipped kernels suit this Python and processor.")
    with tempfile.TemporaryDirectory() as cache:
        os.environ["ALWABP_CACHE"] = cache
        for unit in all_units():
            unit.prepare()
        if compiled := sorted(path.name for path in Path(cache).rglob("*.kernel")):
            sys.exit(f"These kernels were not found among the shipped ones: {', '.join(compiled)}")


if __name__ == "__main__":
    check_cbc()
    check_pages()
    check_readers()
    if "--kernels" in sys.argv:
        check_kernels()
