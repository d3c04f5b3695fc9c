"""The Fourier transform of an extended grid, from which boxes of waves are cut and to which they are added."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...base.lattice import Array
from ...base.monitor import Monitor
from ...fourier import fft
from ...fourier.edges import Extended
from ...runtime.threads import in_blocks

# The numbers of a box's waves along the rows and along the columns. They may be negative, or pass Nyquist.
Box = tuple[range, range]


@dataclass(frozen=True, eq=False)
class BandedTransform:
    """The waves that `rfft2` keeps, scaled so that their squares are power density on the extended array."""

    waves: Array
    extended: Extended

    @classmethod
    def of(cls, extended: Extended, monitor: Monitor) -> BandedTransform:
        values = extended.values
        height, width = values.shape
        plane = cls(np.empty((height, width // 2 + 1), np.result_type(values.dtype, np.complex64)), extended)

        def along_rows(rows: slice) -> None:
            plane.waves[rows] = fft.rfft(values[rows], axis=1)

        def along_columns(columns: slice) -> None:
            plane.waves[:, columns] = fft.fft(plane.waves[:, columns], axis=0) * plane._scale

        in_blocks(along_rows, height, width, monitor.part(0, 0.4))
        in_blocks(along_columns, plane.waves.shape[1], height, monitor.part(0.4, 1))
        return plane

    @property
    def _scale(self) -> float:
        return float(np.sqrt(self.extended.grid.lattice.cell_area / self.extended.values.size))

    def cut(self, box: Box) -> Array:
        """The waves in a box of the whole, periodic plane."""
        part = np.empty((len(box[0]), len(box[1])), self.waves.dtype)
        for in_box, in_plane, is_mirrored in self._pieces(box):
            part[in_box] = self.waves[in_plane].conj() if is_mirrored else self.waves[in_plane]
        return part

    def add(self, box: Box, part: Array) -> None:
        """Add a box of waves, and their mirror images, which keep the field real."""
        for in_box, in_plane, is_mirrored in self._pieces(box):
            self.waves[in_plane] += part[in_box].conj() if is_mirrored else part[in_box]

    def _pieces(self, box: Box) -> Iterator[tuple[tuple[slice, slice], tuple[slice, slice], bool]]:
        """Each rectangle of a box, or of its mirror image, that is stored: its place in the box, and in the plane."""
        height, width = self.extended.values.shape
        for sign in (1, -1):
            for box_rows, rows in _runs(sign * np.array(box[0]) % height, height, sign):
                for box_columns, columns in _runs(sign * np.array(box[1]) % width, self.waves.shape[1], sign):
                    yield (box_rows, box_columns), (rows, columns), sign < 0

    def field(self, monitor: Monitor, gain: Callable[[Array], Array] | None = None) -> Array:
        """The field on the grid's cells, filtered by a radial `gain`. Without one, the waves are used up."""
        (height, width), (kept_rows, kept_columns) = self.extended.values.shape, self.extended.window
        grid, real = self.extended.grid, self.waves.real.dtype
        half = self.waves[kept_rows] if gain is None else np.empty_like(self.waves[kept_rows])
        per_row, per_column = fft.half_plane_phases((height, width), real)
        # Each row of the field takes the place of its own waves.
        values = half.view(real)[:, : grid.shape[1]]

        def along_columns(columns: slice) -> None:
            waves = self.waves[:, columns] * (1 / self._scale)
            if gain is not None:
                waves *= gain(grid.lattice.wavenumbers(per_row[:, None], per_column[columns]).radial)
            half[:, columns] = fft.ifft(waves, axis=0, overwrite_x=True)[kept_rows]

        def along_rows(rows: slice) -> None:
            values[rows] = fft.irfft(half[rows], width, axis=1)[:, kept_columns]

        in_blocks(along_columns, half.shape[1], height, monitor.part(0, 0.7))
        in_blocks(along_rows, len(half), width, monitor.part(0.7, 1))
        return values


def _runs(places: Array, stored: int, sign: int) -> Iterator[tuple[slice, slice]]:
    """Each unbroken run of `places` below `stored`: where it is in the list, and the places that it holds."""
    starts = np.flatnonzero((np.diff(places) != sign) | np.diff(places < stored)) + 1
    for start, stop in zip([0, *starts], [*starts, len(places)]):
        if places[start] < stored:
            end = places[stop - 1] + sign
            yield slice(start, stop), slice(places[start], end if end >= 0 else None, sign)
