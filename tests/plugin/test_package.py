"""The zip for QGIS, the package for pip, and the rules of the layout."""

import ast
import configparser
import os
import shutil
import sys
import zipfile

import numpy as np
import pytest
from support.commands import ROOT, bare_environment, command
from support.rasters import read_raster

import fieldsift

NOTEBOOK = """
import sys
sys.modules["qgis"] = sys.modules["PyQt5"] = sys.modules["osgeo"] = None
import importlib, pkgutil
import numpy as np
from fieldsift import core
x, y = np.meshgrid(*[np.arange(-6000, 6000, 100.0)] * 2)
deep = 5e7 * 3000 / (x**2 + y**2 + 3000**2) ** 1.5
shallow = 1e5 * 300 / ((x - 1500) ** 2 + y**2 + 300**2) ** 1.5
regional, residual, design = core.separate(core.Grid.from_array(deep + shallow, 100))
print(core.__file__, np.corrcoef(residual.values.ravel(), shallow.ravel())[0, 1])
del sys.modules["osgeo"]
for module in pkgutil.walk_packages(core.__path__, "fieldsift.core."):
    importlib.import_module(module.name)
core.write_grid(core.separate(core.read_grid(sys.argv[1]))[1], sys.argv[2])
"""


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    with zipfile.ZipFile(command(ROOT / "scripts" / "package.py", tmp_path_factory.mktemp("dist")).strip()) as built:
        yield built


def test_the_zip_meets_the_repositorys_rules(archive):
    names = archive.namelist()
    assert {name.split("/")[0] for name in names} == {"fieldsift"}
    assert {os.path.splitext(name)[1] for name in names if "/docs/site/" not in name} <= {
        "",
        ".py",
        ".txt",
        ".md",
        ".png",
        ".svg",
        ".model3",
        ".csv",
        ".qm",
        ".ts",
        ".tif",
        ".dat",
        ".asc",
        ".prj",
        ".xml",
    }
    assert not [name for name in names if "/." in name or "__pycache__" in name or "/tests/" in name]
    assert os.path.getsize(archive.filename) < 25e6
    assert b"GNU GENERAL PUBLIC LICENSE" in archive.read("fieldsift/LICENSE")
    metadata = configparser.ConfigParser()
    metadata.read_string(archive.read("fieldsift/metadata.txt").decode())
    general = metadata["general"]
    assert all(
        general[key] for key in ("name", "description", "about", "author", "email", "homepage", "repository", "tracker")
    )
    assert (general["version"], general["qgisMinimumVersion"]) == (fieldsift.__version__, "3.22")
    assert f"fieldsift/{general['icon']}" in names


def test_the_zip_installs_in_an_empty_profile_and_runs_the_main_job(archive, sample, tmp_path):
    archive.extractall(tmp_path / "profiles" / "default" / "python" / "plugins")
    place = bare_environment()["PATH"].split(":")[0]
    program = shutil.which("qgis_process.bin", path=place) or shutil.which("qgis_process", path=place)
    environment = {
        **bare_environment(),
        "HOME": str(tmp_path),
        "QT_QPA_PLATFORM": "offscreen",
        "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path),
    }
    command(program, "plugins", "enable", "fieldsift", env=environment, cwd=tmp_path)
    outputs = [f"{name}={tmp_path / name}.tif" for name in ("REGIONAL", "RESIDUAL")]
    command(program, "run", "fieldsift:separate", "--", f"INPUT={sample}", *outputs, env=environment, cwd=tmp_path)
    np.testing.assert_allclose(
        read_raster(tmp_path / "REGIONAL.tif") + read_raster(tmp_path / "RESIDUAL.tif"), read_raster(sample), atol=1e-5
    )


@pytest.mark.parametrize("by_git", [False, True])
def test_pip_gives_the_core_without_qgis(sample, tmp_path, by_git):
    checkout, site = tmp_path / "any-name", tmp_path / "site"
    shutil.copytree(ROOT, checkout, ignore=shutil.ignore_patterns(".*", "build", "dist", "output", "*.egg-info"))
    if by_git:
        for words in (
            ["init"],
            ["add", "."],
            ["-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-m", "Test"],
        ):
            command("git", *words, cwd=checkout)
    offline = ["--no-index", "--no-deps", "--no-build-isolation", "--no-cache-dir"]
    command(
        sys.executable,
        "-m",
        "pip",
        "install",
        *offline,
        "--target",
        site,
        f"git+{checkout.as_uri()}" if by_git else checkout,
    )
    env = {**bare_environment(), "PYTHONPATH": str(site)}
    where, correlation = command(
        sys.executable, "-c", NOTEBOOK, sample, tmp_path / "residual.tif", env=env, cwd=tmp_path
    ).split()
    assert where.startswith(str(site))
    assert float(correlation) > 0.6
    assert len(list(site.glob("fieldsift/core/**/*.py"))) == len(list(ROOT.glob("core/**/*.py")))
    assert 0.02 < np.nanstd(read_raster(tmp_path / "residual.tif")) / np.nanstd(read_raster(sample)) < 0.3


def imported_by(path):
    """Top-level packages, with relative imports resolved inside fieldsift. The syntax must be Python 3.9's."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield (
                path.parents[node.level - 1]
                .joinpath(*(node.module or "").split("."))
                .relative_to(ROOT)
                .as_posix()
                .split("/")[0]
                if node.level
                else node.module.split(".")[0]
            )


def test_the_layers_keep_to_their_imports():
    for path in ROOT.glob("core/**/*.py"):
        forbidden = {"qgis", "PyQt5", "PyQt6", "algorithms", "matplotlib"} | (
            set() if {ROOT / "core" / "io", ROOT / "core" / "base" / "geometry"} & set(path.parents) else {"osgeo"}
        )
        if path.name in ("grid.py", "plotting.py"):
            forbidden.remove("matplotlib")
        assert not forbidden & set(imported_by(path)), path
    for path in ROOT.glob("algorithms/**/*.py"):
        assert not {"PyQt5", "PyQt6", "osgeo"} & set(imported_by(path)), path
