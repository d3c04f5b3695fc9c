from types import SimpleNamespace

import numpy as np
import pytest
from support import fields
from support.rasters import read_raster, write_raster


@pytest.fixture(scope="session")
def survey(tmp_path_factory):
    """Deep and shallow point masses under white noise, with each part known."""
    east, north = fields.centres((150, 180))
    deep, shallow = fields.scattered(1, 14, (2500, 3500), 8), fields.scattered(2, 160, (350, 450), 1)
    regional, local = (fields.gravity(part, east, north) for part in (deep, shallow))
    values = regional + local + np.random.default_rng(3).normal(0, 0.02, east.shape)
    path = write_raster(tmp_path_factory.mktemp("survey") / "survey.tif", values)
    return SimpleNamespace(
        path=path,
        values=read_raster(path),
        sources=deep + shallow,
        regional=regional,
        local=local,
        noise=0.02,
        east=east,
        north=north,
    )


@pytest.fixture
def filtered(run, tmp_path):
    """`filtered("upward", values_or_path, HEIGHT=100)` gives the output as an array."""

    def through(tool, source, *, output="OUTPUT", layout=None, **parameters):
        if isinstance(source, np.ndarray):
            source = write_raster(tmp_path / "given.tif", source, **(layout or {}))
        through.results = run(tool, INPUT=source, **parameters, **{output: tmp_path / "result.tif"})
        return read_raster(through.results[output])

    return through
