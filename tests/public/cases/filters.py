"""Transforms, wavelength and strike filters, cleaning, maps and spectra."""

from support.parity import Case, grid_case, itself

from fieldsift import core
from fieldsift.core.filters.transforms import Upward

FIELD, field = {"INCLINATION": 55, "DECLINATION": 10}, {"inclination": 55, "declination": 10}
MAPS = ("DERIVATIVE", "TILT", "ANALYTIC_SIGNAL", "HORIZONTAL_GRADIENT", "RESIDUAL")


def maps(*names):
    return {name: lambda made, name=name: getattr(made, name.lower()) for name in names}


def saved_filter(files):
    path = files.folder / "up.json"
    path.write_text(core.dump_filter(Upward(150), {"EDGES": "1"}))
    return path


CASES = [
    grid_case("upward", "upward_continuation", "derivative"),
    grid_case(
        "derivative",
        "derivative",
        "derivative",
        {"DIRECTION": 1, "ORDER": 2},
        {"direction": "east", "order": 2},
        warns="already a derivative",
    ),
    grid_case("integrate", "vertical_integral", "derivative"),
    grid_case(
        "detrend",
        "remove_trend",
        "gravity",
        {"DEGREE": 2},
        {"degree": 2},
        grids={"OUTPUT": itself, "REMOVED": lambda result: result.history.design},
    ),
    grid_case("fillgaps", "fill_gaps", "residual"),
    grid_case("rtp", "reduction_to_pole", "magnetic", {"DATE": "1991"}, {"date": 1991}),
    grid_case("rtp", "reduction_to_pole", "gravity", FIELD, field, warns="looks like gravity"),
    grid_case(
        "rte",
        "reduction_to_equator",
        "reduced",
        {**FIELD, "INVERT": True},
        {**field, "invert": True},
        warns="already reduced",
    ),
    grid_case("pseudogravity", "pseudo_gravity", "magnetic", FIELD, field),
    grid_case("tilt", "tilt_angle", "reduced"),
    grid_case("analyticsignal", "analytic_signal", "magnetic"),
    grid_case("horizontalgradient", "horizontal_gradient", "derivative", warns="higher order"),
    grid_case("agc", "automatic_gain", "reduced"),
    grid_case("standardmaps", "standard_maps", "magnetic", FIELD, field, grids=maps("RTP", *MAPS)),
    grid_case(
        "standardmaps",
        "standard_maps",
        "reduced",
        {**FIELD, "RTP": None},
        {**field, "maps": [name.lower() for name in MAPS]},
        grids=maps(*MAPS),
        warns="already reduced",
    ),
    grid_case(
        "apparentdensity",
        "apparent_density",
        "gravity",
        {"BACKGROUND": 2.67},
        {"background": 2.67},
        grids={"OUTPUT": lambda layer: layer.grid},
        warns="g/cm3",
    ),
    grid_case(
        "apparentsusceptibility", "apparent_susceptibility", "reduced", grids={"OUTPUT": lambda layer: layer.grid}
    ),
    grid_case("butterworth", "butterworth_filter", "gravity", {"PASS": 2}, {"keep": "band"}),
    grid_case("gaussian", "gaussian_filter", "reduced", {"PASS": 1}, {"keep": "high"}),
    grid_case("cosine", "cosine_filter", "residual", {"WAVELENGTH": 900}, {"wavelength": 900}),
    grid_case("chebyshev", "chebyshev_filter", "gravity", {"DESIGN": 2}, {"method": "hanning"}),
    grid_case("elliptical", "elliptical_filter", "gravity", {"RECIPE": 2}, {"recipe": "regional"}),
    grid_case(
        "elliptical",
        "elliptical_filter",
        "reduced",
        {"DU": 0.5, "DV": 2, "ROTATION": 20, "ACTION": 1},
        {"window": (None, None, 0.5, 2), "rotation": 20, "reject": True},
    ),
    grid_case("directionalcosine", "directional_cosine_filter", "gravity"),
    grid_case("hanning", "hanning_filter", "gravity"),
    grid_case("rolloff", "rolloff_filter", "gravity"),
    grid_case("strakhov", "strakhov_filter", "gravity"),
    grid_case("ringderivative", "ring_derivative", "gravity"),
    grid_case("despike", "despike", "residual", grids={"OUTPUT": lambda result: result[0]}),
    grid_case("decorrugate", "decorrugate", "magnetic", {"AZIMUTH": 90}, {"azimuth": 90}, warns="no regular spacing"),
    grid_case(
        "spectrum",
        "power_spectrum",
        "gravity",
        options={"plane": True},
        grids={"SPECTRUM_2D": lambda bands: bands.plane},
        tables={"OUTPUT": lambda bands: {"wavelength_m": bands.measured.wavelength}},
    ),
    grid_case(
        "directionalspectrum",
        "directional_spectrum",
        "gravity",
        tables={"OUTPUT": lambda found: {"waves": [*found.along.measured.count, *found.across.measured.count]}},
    ),
    grid_case(
        "comparefilters",
        "compare_filters",
        "gravity",
        tables={"OUTPUT": lambda rankings: {"distortion": [e.distortion for each in rankings for e in each.entries]}},
    ),
    Case(
        "applyfilter",
        lambda files: {"INPUT": files.grid("reduced"), "FILTER": [str(saved_filter(files))]},
        lambda files, monitor: core.apply_filter(
            core.read_grid(files.grid("reduced")), [saved_filter(files)], monitor=monitor
        ),
        {"OUTPUT": itself},
        warns="EDGES = 1",
    ),
    Case(
        "firdesign",
        lambda _: {"WAVELENGTH": 1500},
        lambda _, monitor: core.fir_designs(100, 1500, monitor=monitor),
        tables={"OUTPUT": lambda designs: {fir.method.name.lower(): fir.taps() for fir in designs.every}},
    ),
]
