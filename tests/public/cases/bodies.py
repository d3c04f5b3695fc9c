"""Forward models and fits of bodies."""

from support.commands import ROOT
from support.parity import Case, grid_case, itself

from fieldsift import core

BODIES = ROOT / "samples" / "bodies.csv"
FITTED = {"MODEL": lambda fit: fit.model, "MISFIT": lambda fit: fit.misfit}
DEPTHS = {"BODIES": lambda fit: {"depth": [estimate.body.depth for estimate in fit.estimates]}}

CASES = [
    Case(
        "forwardmodel",
        lambda _: {"INPUT": BODIES, "NOISE": 0.1, "HEIGHT": 50},
        lambda _, monitor: core.forward_model(None, BODIES, "gravity", noise=0.1, height=50, monitor=monitor),
        {"OUTPUT": itself},
        warns="no CRS",
    ),
    *(
        grid_case(
            "fitbodies", "fit_bodies", source, {"COUNT": 2}, {"count": 2}, grids=FITTED, tables=DEPTHS, warns=warns
        )
        for source, warns in [("gravity", ""), ("reduced", ""), ("residual", "saved filter")]
    ),
]
