"""Fits and exports the encoder of taught kits."""

from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from .export import write_onnx
from .fit import Schedule, fit
from .networks.encoders import DELAY_SAMPLES, FEATURES, FRAMES, PICTURE_WIDTH, Embedding
from .shards import STEPS_PER_UNIT

PICTURE = asdict(FEATURES) | {"frames": FRAMES, "delay_samples": DELAY_SAMPLES}
SHARDS = 12
STEPS = 750
NEIGHBOURS = 3

# As the renderer's class Episode plays them.
SOUNDS = 4
STROKES = 6
BATCH_EPISODES = 10


def fit_encoder(network: Embedding, folder: Path, shards: int, schedule: Schedule) -> None:
    files = (folder / f"shard-{number}" / "pictures" for number in range(shards))
    episodes = np.concatenate([np.fromfile(file, np.uint8) for file in files])
    episodes = episodes.reshape(-1, SOUNDS, STROKES, PICTURE_WIDTH)

    def losses(random: np.random.Generator) -> Iterator[Tensor]:
        while True:
            batch = episodes[random.permutation(len(episodes))[:BATCH_EPISODES]]
            yield network.loss(torch.from_numpy(batch) / STEPS_PER_UNIT)

    if list(network.parameters()):
        fit(network, losses, schedule)


def export_encoder(network: Embedding, path: Path) -> None:
    description = PICTURE | {"kind": "encoder", "neighbours": NEIGHBOURS}
    inputs = {"pictures": torch.zeros(3, PICTURE_WIDTH)}
    write_onnx(network, inputs, ["embeddings"], description, path)
