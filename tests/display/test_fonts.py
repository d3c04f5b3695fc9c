"""Users' texts are drawn as written: in any script, not as empty boxes, and never as mathematics."""

import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from osgeo import gdal
from support.rasters import write_raster

from fieldsift.algorithms.display.fonts import draw_texts_as_written, literal

PLACES = ["title", "left title", "axis", "tick", "legend", "colour bar", "note"]


def drawn(name, where, *, as_written=True):
    figure = Figure((3, 2), constrained_layout=True)
    canvas, axes = FigureCanvasAgg(figure), figure.subplots()
    if "title" in where:
        axes.set_title(name, loc="center" if where == "title" else "left")
    elif where == "axis":
        axes.set(yscale="log", ylabel=name)
    elif where == "tick":
        axes.set_xticks([0.5])
        axes.set_xticklabels([name])
    elif where == "legend":
        axes.legend(axes.plot([0, 1]), [name])
    elif where == "colour bar":
        figure.colorbar(axes.imshow([[0, 1]]), label=name)
    else:
        axes.annotate(name, (0.1, 0.5))
    if as_written:
        draw_texts_as_written(figure)
    canvas.draw()
    return np.array(canvas.buffer_rgba())


@pytest.mark.filterwarnings("error::UserWarning")
@pytest.mark.parametrize("where", PLACES)
def test_chinese_and_latin_letters_of_one_name_are_both_drawn(where):
    first = drawn("测点 n", where)
    assert (first != drawn("北山 n", where)).any()
    assert (first != drawn("测点 u", where)).any()


@pytest.mark.parametrize("where", PLACES)
def test_dollar_signs_are_drawn_as_such_whether_or_not_they_were_escaped(where):
    escaped = drawn(r"\$\micro\$Gal", where, as_written=False)
    np.testing.assert_array_equal(drawn(r"$\micro$Gal", where), escaped)
    np.testing.assert_array_equal(drawn(literal(r"$\micro$Gal"), where), escaped)


@pytest.mark.parametrize(
    ("tool", "output"), [("separate", "REGIONAL RESIDUAL"), ("denoise", "OUTPUT"), ("depthslices", "SLICE_1")]
)
def test_a_unit_in_dollar_signs_reaches_a_report(run, survey, tmp_path, tool, output):
    path = write_raster(tmp_path / "unit.tif", survey.values[:80, :80])
    dataset = gdal.Open(str(path), gdal.GA_Update)
    dataset.GetRasterBand(1).SetUnitType(r"$\micro$Gal")
    del dataset
    outputs = {name: tmp_path / f"{name}.tif" for name in output.split()}
    run(tool, INPUT=path, REPORT=tmp_path / "report.html", **outputs)
    assert "<img" in (tmp_path / "report.html").read_text(encoding="utf-8")
