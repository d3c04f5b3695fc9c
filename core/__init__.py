"""FieldSift's science, for notebooks and scripts. It needs numpy and scipy; only files need GDAL.

    from fieldsift import core
    regional, residual, design = core.separate(core.Grid.from_array(values, 100))

`PUBLIC` lists what is public. Each name loads on first use, so that QGIS starts without numpy.
"""

from __future__ import annotations

import importlib
from typing import Any

from .moved import keep_old_paths

# By heading in docs/core.md, and then by the module that holds them.
PUBLIC = {
    "Grids and files": {
        "base.grid": "Grid",
        "base.history": "History",
        "jobs.importing": "import_grid",
        "io.grids.rasters": "read_grid",
        "io.grids.raster_writer": "write_grid",
    },
    "From instruments to anomalies": {
        "io.instruments.reading": "read_gravimeter read_positions read_known_stations read_observed_gravity "
        "read_magnetometer",
        "jobs.gravity": "adjust_gravity bouguer_anomaly",
        "jobs.magnetometer": "correct_magnetics",
        "reductions.gravimeter.readings": "MeterReadings StationPositions KnownStations",
        "reductions.gravimeter.survey": "GravityStations",
        "reductions.bouguer.anomalies": "ObservedGravity GravityAnomalies",
        "reductions.magnetometer.log": "MagneticLog",
        "reductions.magnetometer.lines": "MagneticSurvey",
    },
    "Gridding": {
        "io.points.reading": "read_points",
        "base.readings": "Readings",
        "jobs.gridding": "grid_points drape_to_level Gridded",
    },
    "Separation and denoising": {
        "jobs.separation": "separate depth_slices",
        "jobs.optimal": "denoise downward_continuation optimal_derivative wiener_filter solve_lambda",
        "design.optimal": "Settings Pole NoiseLevel Design",
        "design.pole_model": "LambdaSolution",
        "design.separation": "SeparationDesign",
        "design.adaptive.design": "AdaptiveDesign",
        "design.tradeoff": "Criterion",
    },
    "Cleaning": {"jobs.cleaning": "despike decorrugate", "cleaning.spikes.removal": "Spikes"},
    "Transforms": {
        "jobs.transforms": "upward_continuation derivative vertical_integral remove_trend fill_gaps",
        "jobs.magnetic": "reduction_to_pole reduction_to_equator pseudo_gravity apparent_susceptibility",
    },
    "Maps": {
        "jobs.maps": "standard_maps tilt_angle analytic_signal horizontal_gradient automatic_gain apparent_density",
        "jobs.relief": "shaded_relief Relief",
    },
    "Spectra": {"jobs.spectra": "power_spectrum directional_spectrum"},
    "Filters by wavelength and strike": {
        "jobs.passes": "chebyshev_filter butterworth_filter gaussian_filter cosine_filter fir_designs",
        "jobs.strikes": "elliptical_filter directional_cosine_filter",
    },
    "Classical and saved filters": {
        "jobs.classical": "hanning_filter rolloff_filter strakhov_filter ring_derivative compare_filters",
        "jobs.linear": "apply_filter",
        "fourier.filters.storage": "dump_filter load_filter",
    },
    "Depths and structures": {
        "io.wells": "read_wells Wells",
        "jobs.sources": "euler_depths edge_depths worms",
        "jobs.layers": "depth_map basement_depth",
        "depths.scales.solutions": "EulerDepths EdgeDepths",
        "depths.worms.tracing": "Worms",
        "depths.spectral.maps": "DepthMap",
        "depths.basement.inversion": "Basement",
    },
    "Profiles": {
        "io.profiles.reading": "read_profiles",
        "jobs.profiles": "sample_line profile_spectrum profile_spectra separate_profile separate_profiles",
        "profiles.separation": "ProfileSettings",
    },
    "Bodies": {
        "jobs.bodies": "forward_model fit_bodies",
        "bodies.areas": "NewGrid",
        "base.body": "Body Gravity Magnetic",
    },
    "Soundings": {
        "io.soundings.reading": "read_soundings",
        "jobs.soundings": "invert_soundings invert_sounding model_soundings sounding_curve InvertedSoundings",
        "jobs.sounding_filters": "design_sounding_filter apply_sounding_filter design_shaping_filter "
        "apply_shaping_filter",
    },
    "Edges, progress and errors": {
        "fourier.edges": "Edges",
        "runtime.memory_limit": "memory_limit",
        "base.monitor": "Monitor",
        "base.errors": "InputError FieldSiftWarning",
    },
}
_HOMES = {name: home for homes in PUBLIC.values() for home, names in homes.items() for name in names.split()}
__all__ = sorted(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f".{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__


keep_old_paths()
