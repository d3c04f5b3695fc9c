"""Every tool and workflow through qgis_process, and the README's first command."""

import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from support import fields
from support.commands import ROOT, command, qgis_process
from support.rasters import read_raster, write_raster

TOOLS = sorted(path.stem.removesuffix("_tool") for path in ROOT.glob("algorithms/*/*_tool.py"))
EAST, NORTH = fields.centres((64, 72))
BODIES = [(0, 0, 1800, 3e7), (1500, 900, 350, 2e5), (-1800, -1200, 400, -2e5)]


@pytest.fixture(scope="module")
def outcomes(plugin, tmp_path_factory):
    """Each tool run with its required inputs alone and a temporary output, two at a time."""
    from qgis.core import QgsApplication

    folder = tmp_path_factory.mktemp("inputs")
    grid = write_raster(
        folder / "grid.tif", fields.gravity(BODIES, EAST, NORTH) + np.random.default_rng(0).normal(0, 0.01, EAST.shape)
    )
    (folder / "up.json").write_text(
        '{"format": "fieldsift-filter", "version": 1, "filter": {"kind": "upward", "height": 50}}'
    )
    (folder / "series.csv").write_text("input,wanted\n1,1\n0.5,0\n0.25,0\n0,0\n")
    (folder / "stations.csv").write_text(
        "longitude,latitude,elevation,gravity\n117,-27,400,979010\n117.1,-27,450,979001\n"
    )
    profile, sounding = ({"INPUT": ROOT / "samples" / name} for name in ("profile.csv", "sounding.csv"))
    needs = {
        **{
            name: {"INPUT": grid, "DATE": 2020}
            for name in ("rtp", "rte", "pseudogravity", "apparentsusceptibility", "standardmaps")
        },
        **dict.fromkeys(("profilespectrum", "profileseparate"), profile),
        **dict.fromkeys(("vesinvert", "vesapply"), sounding),
        **{name: {} for name in ("solvelambda", "firdesign", "vesfilter", "vesforward")},
        "gridpoints": {"INPUT": ROOT / "samples" / "stations.csv"},
        "drapetolevel": {"INPUT": grid, "HEIGHTS": write_raster(folder / "heights.tif", 100 + 20 * np.sin(EAST / 900))},
        "gravimeter": {"INPUT": ROOT / "samples" / "gravimeter.dat"},
        "bouguer": {"INPUT": folder / "stations.csv"},
        "magnetometer": {"INPUT": ROOT / "samples" / "magnetometer.csv"},
        "shapingfilter": {"INPUT": folder / "series.csv"},
        "applyfilter": {"INPUT": grid, "FILTER": folder / "up.json"},
        "forwardmodel": {"INPUT": ROOT / "samples" / "bodies.csv"},
    }
    registry = QgsApplication.processingRegistry()
    first = {
        name: registry.algorithmById(f"fieldsift:{name}").destinationParameterDefinitions()[0].name() for name in TOOLS
    }
    with ThreadPoolExecutor(2) as pool:
        return {
            name: (
                first[name],
                pool.submit(
                    qgis_process,
                    f"fieldsift:{name}",
                    {**needs.get(name, {"INPUT": grid}), first[name]: "TEMPORARY_OUTPUT"},
                ),
            )
            for name in TOOLS
        }


@pytest.mark.parametrize("tool", TOOLS)
def test_every_tool_runs_with_its_required_inputs_alone(outcomes, tool):
    output, future = outcomes[tool]
    assert future.result()[output]


def test_the_first_command_separates_a_sample(tmp_path):
    command(ROOT / "scripts" / "separate", cwd=tmp_path)
    whole, regional, residual = (
        read_raster(tmp_path / "output" / f"sample{part}.tif") for part in ("", "_regional", "_residual")
    )
    np.testing.assert_allclose(regional + residual, whole, atol=1e-5)
    assert 0.02 < np.nanstd(residual) / np.nanstd(whole) < 0.3
    assert "data:image/png" in (tmp_path / "output" / "sample_report.html").read_text()


def test_the_first_command_takes_a_named_grid_and_fails_plainly(tmp_path):
    write_raster(tmp_path / "my grid.tif", np.ones((30, 30)))
    done = subprocess.run(
        [ROOT / "scripts" / "separate", "my grid.tif", "out"], cwd=tmp_path, capture_output=True, text=True, check=False
    )
    assert done.returncode
    assert "is constant" in done.stdout + done.stderr
    assert "Traceback" not in done.stdout + done.stderr
    assert not list((tmp_path / "out").iterdir())


def test_the_denoise_separate_derivative_workflow(sample, tmp_path):
    names = ("denoise:Denoised", "separate:Regional", "separate:Residual", "optimalderivative:Derivative")
    outputs = {name: tmp_path / f"{number}.tif" for number, name in enumerate(names)}
    qgis_process("fieldsift:Denoise, separate and second derivative", {"INPUT": sample, **outputs})
    denoised, regional, residual, derivative = map(read_raster, outputs.values())
    np.testing.assert_allclose(regional + residual, denoised, atol=1e-5)
    assert np.nanstd(read_raster(sample) - denoised) == pytest.approx(0.04, rel=0.1)
    assert 0.02 < np.nanstd(residual) / np.nanstd(denoised) < 0.3
    known = np.isfinite(residual)
    assert np.corrcoef(residual[known], derivative[known])[0, 1] > 0.5


def test_the_pole_then_tilt_workflow(tmp_path):
    source = write_raster(tmp_path / "tmi.tif", fields.total_field([(550, -250, 500, 1e8)], EAST, NORTH, (-50, 12)))
    outputs = {"rtp:Reduced": tmp_path / "rtp.tif", "tilt:Tilt": tmp_path / "tilt.tif"}
    qgis_process(
        ROOT / "models" / "pole_then_tilt.model3", {"INPUT": source, "INCLINATION": -50, "DECLINATION": 12, **outputs}
    )
    assert read_raster(tmp_path / "tilt.tif")[(EAST == 550) & (NORTH == -250)] == pytest.approx(90, abs=1)


def test_the_spectrum_into_chebyshev_workflow(run, sample, tmp_path):
    outputs = {
        "chebyshev:Regional": tmp_path / "a.tif",
        "chebyshev:Residual": tmp_path / "b.tif",
        "spectrum:Report": tmp_path / "c.html",
    }
    qgis_process("fieldsift:Spectrum into Chebyshev separation", {"INPUT": sample, **outputs})
    passed = gdal.Open(str(tmp_path / "a.tif")).GetMetadataItem("FIELDSIFT_WAVELENGTH")
    assert float(passed) == pytest.approx(run("spectrum", INPUT=sample, OUTPUT="TEMPORARY_OUTPUT")["SPLIT_WAVELENGTH"])
    np.testing.assert_allclose(
        read_raster(tmp_path / "a.tif") + read_raster(tmp_path / "b.tif"), read_raster(sample), atol=1e-5
    )
    assert Path(outputs["spectrum:Report"]).exists()
