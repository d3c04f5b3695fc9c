"""A picture for each step of the worked examples, made by following their own commands."""

from __future__ import annotations

from PIL import Image

from .studio import SAMPLES, Panel, Studio, save_from_report, save_image, save_maps


def magnetic(studio: Studio) -> None:
    output, survey = studio.follow("magnetic"), SAMPLES / "magnetic.tif"
    reduced = output / "rtp.tif"
    save_maps("magnetic-survey", Panel("Total-field anomaly", survey))
    save_maps("magnetic-pole", Panel("As flown", survey), Panel("Reduced to the pole", reduced))
    titles = {
        "1vd": "Vertical derivative",
        "tilt": "Tilt",
        "signal": "Analytic signal",
        "gradient": "Horizontal gradient",
    }
    save_maps("magnetic-maps", *(Panel(title, output / f"{name}.tif") for name, title in titles.items()), columns=2)
    save_maps(
        "magnetic-depths",
        Panel("Depth", reduced, output / "depths.gpkg"),
        Panel("Shape", reduced, output / "depths.gpkg", "index", "Structural index: 0 contact, 1 dyke, 3 sphere"),
    )


def gravity(studio: Studio) -> None:
    output = studio.follow("gravity")
    grid, stations = output / "bouguer.tif", output / "anomalies.gpkg"
    save_from_report("gravity-drift", output / "stations.html")
    anomalies = {"free_air": "Free-air anomaly", "complete_bouguer": "Complete Bouguer anomaly"}
    save_maps(
        "gravity-stations",
        *(Panel(title, grid, stations, name, "mGal", 30) for name, title in anomalies.items()),
    )
    parts = (Panel(name.capitalize(), output / f"{name}.tif") for name in ("regional", "residual"))
    save_maps("gravity-residual", Panel("Bouguer anomaly", grid), *parts)
    save_from_report("gravity-body", output / "body.html")


def drone(studio: Studio) -> None:
    output = studio.follow("drone")
    field = output / "field.tif"
    save_from_report("drone-lines", output / "lines.html")
    save_maps("drone-corrections", Panel("Raw", output / "raw.tif"), Panel("Corrected", field))
    save_maps("drone-targets", Panel("Targets", field, output / "targets.gpkg", size=60))


def soundings(studio: Studio) -> None:
    output = studio.follow("soundings")
    save_image("soundings-alone", Image.open(output / "alone.png"))
    save_image("soundings-together", Image.open(output / "section.png"))


MAKERS = [magnetic, gravity, drone, soundings]
