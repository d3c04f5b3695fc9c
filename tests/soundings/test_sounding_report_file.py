"""The plots of soundings have fixed margins, which must hold their labels."""

import base64
import io
import re

import pytest
from matplotlib.image import imread


@pytest.mark.parametrize("resistivity", [0.02, 100, 400_000])
def test_no_label_runs_off_a_plot(run, tmp_path, resistivity):
    rows = [f"{spacing},{spacing / 10},{resistivity}" for spacing in (1, 2, 5, 10, 20, 50, 100, 200, 500, 1000)]
    (tmp_path / "a.csv").write_text("\n".join(["AB/2,MN/2,rhoa", *rows]) + "\n")
    run("vesinvert", INPUT=tmp_path / "a.csv", LAYERS=1, MODEL="memory:", REPORT=tmp_path / "a.html")
    (plot,) = re.findall(r'base64,([^"]+)', (tmp_path / "a.html").read_text(encoding="utf-8"))
    image = imread(io.BytesIO(base64.b64decode(plot)))
    assert (image[[0, -1]] == 1).all()
    assert (image[:, [0, -1]] == 1).all()
    assert (image < 0.5).any()
