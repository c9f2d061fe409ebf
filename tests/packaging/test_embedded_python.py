import hashlib
import zipfile

import pytest


@pytest.fixture
def python(builder):
    return builder("windows.embedded_python")


@pytest.fixture
def release(tmp_path):
    """A stand-in for python.org's zip: its path, its address and its hash."""
    path = tmp_path / "python-embed.zip"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("python312._pth", "python312.zip\n.\n#import site\n")
    return path, path.as_uri(), hashlib.sha256(path.read_bytes()).hexdigest()


def test_a_download_is_checked_kept_and_fetched_again_only_if_damaged(python, release, tmp_path):
    source, url, sha256 = release
    content = source.read_bytes()
    python.download(tmp_path / "build", url, sha256).write_bytes(b"damaged")
    assert python.download(tmp_path / "build", url, sha256).read_bytes() == content
    source.unlink()
    assert python.download(tmp_path / "build", url, sha256.upper()).read_bytes() == content


def test_another_file_is_refused_and_not_kept(python, release, tmp_path):
    source, url, sha256 = release
    with pytest.raises(SystemExit, match=f"its SHA-256 is {sha256}, not {python.SHA256}"):
        python.download(tmp_path / "build", url)
    assert not list((tmp_path / "build").iterdir())
    with pytest.raises(SystemExit, match="not the expected file"):
        python.check(source, python.SHA256)


def test_a_failed_download_says_how_to_do_without(python, tmp_path):
    with pytest.raises(SystemExit, match="--python-zip"):
        python.download(tmp_path / "build", (tmp_path / "absent.zip").as_uri())


def test_the_unpacked_python_sees_only_our_packages(python, release, tmp_path):
    assert python.unpack(release[0], tmp_path / "app", "packages") == "3.12"
    paths = (tmp_path / "app" / "python312._pth").read_text().splitlines()
    assert paths == ["python312.zip", ".", "packages"]
    zipfile.ZipFile(tmp_path / "other.zip", "w").close()
    with pytest.raises(SystemExit, match="not an embeddable Python"):
        python.unpack(tmp_path / "other.zip", tmp_path / "other", "packages")
