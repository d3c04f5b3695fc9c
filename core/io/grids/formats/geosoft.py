"""Reads Geosoft binary grids, version 2."""

from __future__ import annotations

import struct
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO, NamedTuple

import numpy as np

from ....base.errors import InputError
from ....base.lattice import Array
from ....base.monitor import SILENT, Monitor
from ....cleaning.dummies import blank_huge
from ....runtime import scratch
from ....runtime.memory import make_room
from .stored import StoredGrid, damaged, require_geometry, require_length

_HEADER = struct.Struct("<5i7d")
# These four are fixed by version 2 of the format: the header's length,
_HEADER_BYTES = 512
# what is added to the size of a value to mark compression,
_COMPRESSED = 1024
# the kind of value that a colour grid holds,
_COLOUR = 3
# and the bytes before each block's zlib stream.
_BLOCK_PREFIX = 16
# No zlib stream expands by more than this.
_GREATEST_RATIO = 1032
_CHUNK_BYTES = 1 << 22
# A judgement: room for the stored values, their decoded form and the copy that is turned north up.
_OWN_COPIES = 3
_INTEGER_DUMMIES = {
    "i1": -127,
    "u1": 255,
    "i2": -32767,
    "u2": 65535,
    "i4": -(2**31) + 1,
    "u4": 2**32 - 1,
    "i8": -(2**63) + 1,
    "u8": 2**64 - 1,
}


class _Header(NamedTuple):
    """A vector is a row if `order` is 1 and a column if it is -1. Both start from the bottom left."""

    size_code: int
    kind: int
    vector_length: int
    vectors: int
    order: int
    along: float
    across: float
    x: float
    y: float
    rotation: float
    base: float
    factor: float

    @property
    def value_bytes(self) -> int:
        return self.size_code % _COMPRESSED

    @property
    def vector_bytes(self) -> int:
        return self.vector_length * self.value_bytes

    @property
    def type_code(self) -> str:
        return f"{'uif'[self.kind]}{self.value_bytes}"


def is_geosoft(start: bytes) -> bool:
    """Whether a file begins as a Geosoft grid does. The format has no signature."""
    if len(start) < 20:
        return False
    size_code, kind, _, _, order = struct.unpack_from("<5i", start)
    return size_code & ~_COMPRESSED in (1, 2, 4, 8) and 0 <= kind <= _COLOUR and abs(order) == 1


def read_geosoft(path: Path, monitor: Monitor = SILENT, copies: float = _OWN_COPIES) -> StoredGrid:
    length = path.stat().st_size
    with path.open("rb") as file:
        header = _read_header(file, path.name, length)
        if header.size_code > _COMPRESSED:
            chunks = _inflated(file, _blocks(file, header, path.name, length), path.name)
        else:
            require_length(path.name, _HEADER_BYTES + header.vectors * header.vector_bytes, length)
            chunks = iter(lambda: file.read(_CHUNK_BYTES), b"")
        vectors = _decode(chunks, header, path.name, max(copies, _OWN_COPIES), monitor)
    values, spacing = vectors, (header.along, header.across)
    if header.order == -1:
        values, spacing = vectors.T, (header.across, header.along)
    return StoredGrid.from_nodes(path.name, values, (header.x, header.y), spacing, header.rotation)


def _read_header(file: BinaryIO, name: str, length: int) -> _Header:
    require_length(name, _HEADER_BYTES, length)
    start = file.read(_HEADER_BYTES)
    header = _Header(*_HEADER.unpack_from(start))
    if header.kind == _COLOUR:
        raise InputError(f"{name} is a colour image, not a grid of field values. Use the grid that it was drawn from.")
    if not is_geosoft(start) or header.type_code in ("f1", "f2"):
        raise damaged(name, "its data type is none that Geosoft writes")
    if min(header.vector_length, header.vectors) < 1:
        raise damaged(name, f"its header gives {header.vector_length:,} by {header.vectors:,} cells")
    if not (abs(header.base) < 1e30 and 1e-30 < abs(header.factor) < 1e300):
        raise damaged(name, "the scale or the base of its values is impossible")
    require_geometry(name, (header.x, header.y), (header.along, header.across), header.rotation)
    return header


def _blocks(file: BinaryIO, header: _Header, name: str, length: int) -> Iterator[tuple[int, int, int]]:
    """Each zlib stream's offset, size and inflated size, all proved possible before anything is allocated."""
    require_length(name, _HEADER_BYTES + 16, length)
    count, vectors_each = struct.unpack("<8x2i", file.read(16))
    if vectors_each < 1 or count != -(-header.vectors // vectors_each):
        raise damaged(name, f"its {count:,} compressed blocks do not make {header.vectors:,} rows or columns")
    table_end = _HEADER_BYTES + 16 + 12 * count
    require_length(name, table_end + _BLOCK_PREFIX * count, length)
    offsets = np.frombuffer(file.read(8 * count), "<i8")
    sizes = np.frombuffer(file.read(4 * count), "<i4").astype(np.int64)
    if offsets.min() < table_end or offsets.max() >= 2**62 or sizes.min() <= _BLOCK_PREFIX:
        raise damaged(name, "its table of compressed blocks is impossible")
    require_length(name, max(int((offsets + sizes).max()), table_end + int(sizes.sum())), length)
    vectors = np.minimum(vectors_each, header.vectors - vectors_each * np.arange(count, dtype=np.int64))
    if (vectors > sizes * _GREATEST_RATIO // header.vector_bytes).any():
        raise damaged(name, "its header claims more cells than its compressed blocks can hold")
    return (
        (int(offset) + _BLOCK_PREFIX, int(size) - _BLOCK_PREFIX, int(held) * header.vector_bytes)
        for offset, size, held in zip(offsets, sizes, vectors)
    )


def _inflated(file: BinaryIO, blocks: Iterator[tuple[int, int, int]], name: str) -> Iterator[bytes]:
    for number, (offset, size, wanted) in enumerate(blocks, 1):
        file.seek(offset)
        stream, packed = zlib.decompressobj(), file.read(size)
        try:
            while not stream.eof and wanted >= 0 and (chunk := stream.decompress(packed, _CHUNK_BYTES)):
                packed, wanted = stream.unconsumed_tail, wanted - len(chunk)
                yield chunk
        except zlib.error as error:
            raise damaged(name, f"compressed block {number} is not a sound zlib stream") from error
        if wanted or not stream.eof:
            raise damaged(name, f"compressed block {number} does not hold the cells that the header claims")


def _decode(chunks: Iterator[bytes], header: _Header, name: str, copies: float, monitor: Monitor) -> Array:
    shape, stored_type = (header.vectors, header.vector_length), np.dtype("<" + header.type_code)
    dtype = np.dtype(np.float64 if header.type_code == "f8" else np.float32)
    make_room(shape, dtype.itemsize, copies)
    # Untouched pages cost nothing, so a file that fails early has used little memory.
    values, done = scratch.empty((shape[0] * shape[1],), dtype), 0
    for chunk in chunks:
        monitor.advance(done / values.size)
        stored = np.frombuffer(chunk, stored_type, min(len(chunk) // stored_type.itemsize, values.size - done))
        with np.errstate(invalid="ignore", over="ignore"):
            part = blank_huge(stored.astype(float))
            if header.type_code in _INTEGER_DUMMIES:
                dummy = stored_type.type(_INTEGER_DUMMIES[header.type_code])
                part[stored <= dummy if dummy < 0 else stored == dummy] = np.nan
            values[done : done + len(part)] = blank_huge(part / header.factor + header.base)
        done += len(part)
        scratch.trim()
    if done < values.size:
        raise damaged(name, "it ends before its last cell")
    return values.reshape(shape)
