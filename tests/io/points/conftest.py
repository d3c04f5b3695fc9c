import pytest

from fieldsift.core import Monitor, read_points
from fieldsift.core.io.tables import long_files


@pytest.fixture(params=["whole", "in pieces"])
def any_length(request, monkeypatch):
    """Each test runs on a file that counts as short, and again on the same file as a long one."""
    if request.param == "in pieces":
        for name, size in (("_SHORT", 2500), ("_HEAD_CHARACTERS", 1200), ("_PIECE_CHARACTERS", 1500)):
            monkeypatch.setattr(long_files, name, size)


@pytest.fixture
def survey(tmp_path, any_length):
    """Reads a header and columns, or a whole text, and returns the readings and their warnings."""

    def read(header, *columns, name="survey.csv", separator=",", **options):
        rows = [separator.join(map(str, row)) for row in zip(*columns)]
        (tmp_path / name).write_text("\n".join([header, *rows, ""]), encoding="utf-8")
        warnings = []
        return read_points(tmp_path / name, monitor=Monitor(warn=warnings.append), **options), "\n".join(warnings)

    return read
