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
from .preparing import check_input, check_option, extend_input
from .reading import in_unit, input_history, input_label, input_name, loaded_layer, read_input, wkt
from .writing import for_pictures, input_style, save_filter, write_output

__all__ = [
    "check_input",
    "check_option",
    "conventions",
    "edge_options",
    "extend_input",
    "filter_output",
    "for_pictures",
    "grid_parameter",
    "in_unit",
    "input_grid",
    "input_history",
    "input_label",
    "input_name",
    "input_style",
    "loaded_layer",
    "read_input",
    "save_filter",
    "saved_filters",
    "units_parameter",
    "wkt",
    "write_output",
]
