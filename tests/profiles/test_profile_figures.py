"""The figures that a separation gives for a line, and its columns, against the parts that the line was made from."""

import numpy as np
import pytest
from profile_scenes import cylinder, noise, rms
from support.processing import read_rows


def test_the_residual_and_the_noise_are_measured_as_they_were_made(run, tmp_path):
    distance = np.arange(-20_000, 20_000, 50.0)
    deep, local, scatter = cylinder(distance, 8000, 50), 2 * np.sin(2 * np.pi * distance / 2000), noise(0.1, 800)
    table = np.c_[distance, deep + local + scatter]
    np.savetxt(tmp_path / "in.csv", table, delimiter=",", header="distance,gravity", comments="")
    outputs = {"OUTPUT": tmp_path / "out.gpkg", "SUMMARY": tmp_path / "lines.gpkg"}
    run("profileseparate", INPUT=tmp_path / "in.csv", METHOD=3, WAVELENGTH=5000, NOISE_WAVELENGTH=1000, **outputs)
    (line,) = read_rows(outputs["SUMMARY"])
    assert (line["split_m"], line["noise_m"]) == pytest.approx((5000, 1000))
    assert line["resid_rms"] == pytest.approx(np.sqrt(2), rel=0.05)
    # Nine tenths of white noise lie between wavelengths of 100 and 1,000 m.
    assert line["noise_rms"] == pytest.approx(0.1 * np.sqrt(0.9), rel=0.1)
    denoised = np.array([row["denoised"] for row in read_rows(outputs["OUTPUT"])])
    assert rms(denoised - deep - local) < 0.05
