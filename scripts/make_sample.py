"""Writes a made-up Bouguer gravity survey in mGal, the same every time: scripts/python scripts/make_sample.py X.tif"""

import argparse
from pathlib import Path

from fieldsift.scripts.samples.gravity_survey import write_sample

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", type=Path, help="the grid to write, such as sample.tif")
    target = parser.parse_args().target
    write_sample(target)
    print(f"Wrote {target}")
