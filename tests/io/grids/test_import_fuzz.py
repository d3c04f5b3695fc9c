"""Whatever is done to a file, importing it gives a usable grid or an `InputError`."""

from contextlib import suppress

import numpy as np
import pytest
from grid_writers import geosoft_bytes, gxf_text, native_gmt_bytes, node_rows, saved, survey, write_old_gmt, xyz_text
from hypothesis import given
from hypothesis import strategies as st

from fieldsift.core.base.errors import InputError
from fieldsift.core.jobs.importing import import_grid

pytestmark = pytest.mark.filterwarnings("ignore::fieldsift.core.errors.FieldSiftWarning")

SAMPLES = {
    "geosoft": geosoft_bytes(survey(), "i2", factor=2),
    "compressed": geosoft_bytes(survey(), order=-1, block=4),
    "gmt": native_gmt_bytes(survey()),
    "gmt 3": None,
    "gxf": gxf_text(survey()).encode(),
    "compressed gxf": gxf_text(np.zeros((2, 5)), data='""%(&&!!%*\n\'%""%)!!', GTYPE=2, TRANSFORM="0.1 -5").encode(),
    "xyz": xyz_text(node_rows(survey())).encode(),
}
NASTY = [
    b"\xff" * 8,
    b"\xff\xff\xff\x7f",
    b"\0\0\0\x80",
    bytes(8),
    b"\xf0\x7f",
    b"9e307",
    b"1e-320",
    b"nan",
    b"-",
    b"\n",
]
EDITS = st.tuples(
    st.integers(0, 110) | st.integers(0, 1200), st.sampled_from(NASTY) | st.binary(min_size=1, max_size=4)
)


def check(path):
    with suppress(InputError):
        grid = import_grid(path)
        assert np.isfinite(grid.values).any()
        assert not np.isinf(grid.values).any()
        assert np.isfinite(grid.georeference.transform).all()


@pytest.mark.parametrize("kind", SAMPLES)
@given(edits=st.lists(EDITS, min_size=1, max_size=3))
def test_damaged_files(tmp_path, kind, edits):
    content = bytearray(SAMPLES[kind] or write_old_gmt(tmp_path / "b.grd", survey()).read_bytes())
    for place, new in edits:
        content[place % len(content) : place % len(content) + len(new)] = new
    check(saved(tmp_path / "a.grd", content))
