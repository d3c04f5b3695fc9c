"""Names in any script are drawn, not shown as empty boxes."""

import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from fieldsift.algorithms.display.fonts import allow_any_script


def drawn(name, where):
    figure = Figure((3, 2))
    canvas, axes = FigureCanvasAgg(figure), figure.subplots()
    if where == "title":
        axes.set_title(name)
    elif where == "tick":
        axes.set_xticks([0.5])
        axes.set_xticklabels([name])
    else:
        axes.legend(axes.plot([0, 1]), [name])
    allow_any_script(figure)
    canvas.draw()
    return np.array(canvas.buffer_rgba())


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("where", ["title", "tick", "legend"])
def test_two_chinese_names_look_different(where):
    assert (drawn("测点", where) != drawn("北山", where)).any()
