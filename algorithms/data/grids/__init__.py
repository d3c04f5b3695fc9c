"""The grid parameters that tools share, and grids on their way in and out."""

from .parameters import (
    conventions,
    edge_options,
    filter_output,
    grid_parameter,
    input_grid,
    saved_filters,
    units_parameter,
)
from .preparing import check_option, job_options
from .reading import input_name, loaded_layer, read_input, wkt
from .writing import add_grids, deliver, for_pictures, save_filter, style_of

__all__ = [
    "add_grids",
    "check_option",
    "conventions",
    "deliver",
    "edge_options",
    "filter_output",
    "for_pictures",
    "grid_parameter",
    "input_grid",
    "input_name",
    "job_options",
    "loaded_layer",
    "read_input",
    "save_filter",
    "saved_filters",
    "style_of",
    "units_parameter",
    "wkt",
]
