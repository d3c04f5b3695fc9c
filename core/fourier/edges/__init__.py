"""Values for the gaps and beyond the edges, which an FFT needs. They are predicted by kriging.

`extension` is the way in, and `prediction` runs the steps: `specks` fills small holes, `pyramid` halves the grid until
`coarse` can krige it whole, and on the way back `local` makes each level meet its data, in `patches`. `covariance`
turns a spectrum into the covariances that all of them use, and `reuse` keeps the result for the next tool.
"""

from .extended import Extended
from .extension import Edges, extend, fill_gaps
from .reuse import remembered

__all__ = ["Edges", "Extended", "extend", "fill_gaps", "remembered"]
