"""Reads the clips that the renderer wrote; its class Shard gives the format."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

STEPS_PER_UNIT = 240


@dataclass(frozen=True)
class Clip:
    features: np.ndarray  # [frames, width] bytes, left on disk until they are read
    references_db: np.ndarray  # [frames]
    hits: np.ndarray  # rows of sample, piece, level in dB
    grid: np.ndarray  # first bar in seconds, seconds a beat, beats a bar (0 if there is no grid)


def read_clips(folder: Path, shards: int, width: int) -> list[Clip]:
    return [clip for number in range(shards) for clip in _read(folder / f"shard-{number}", width)]


def _read(shard: Path, width: int) -> list[Clip]:
    grids = np.fromfile(shard / "grids", sep=" ").reshape(-1, 3)
    hits = np.fromfile(shard / "hits", sep=" ").reshape(-1, 4)
    features = np.memmap(shard / "features", np.uint8, "r").reshape(len(grids), -1, width)
    references = np.fromfile(shard / "references", ">f4").reshape(len(grids), -1)
    return [
        Clip(features[i], references[i], hits[hits[:, 0] == i, 1:], grid)
        for i, grid in enumerate(grids)
    ]
