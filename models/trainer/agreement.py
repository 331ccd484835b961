"""Checks an exported file, run frame by frame in the engine, against the network it came from."""

import tempfile
from pathlib import Path

import numpy as np
import torch
from torch.nn import functional

from .columns import Columns
from .networks.base import Network
from .recipes import Recipe
from .renderer import run_renderer
from .shards import STEPS_PER_UNIT, Clip

TOLERANCE = 2e-3


def check_export(network: Network, recipe: Recipe, path: Path, clip: Clip) -> None:
    features = torch.from_numpy(np.array(clip.features)) / STEPS_PER_UNIT
    with torch.no_grad():
        padded = functional.pad(features, (0, 0, network.history_frames, 0))
        raw, _ = network.eval()(padded[None], torch.zeros(1, network.state_width))
    wanted = Columns(recipe).for_engine(raw[0]).numpy()
    with tempfile.TemporaryDirectory() as folder:
        features.numpy().astype(">f4").tofile(f"{folder}/features")
        run_renderer(["infer", str(path), f"{folder}/features", f"{folder}/rows"])
        given = np.fromfile(f"{folder}/rows", ">f4").reshape(wanted.shape)
    difference = np.abs(given - wanted).max()
    if not difference <= TOLERANCE:
        raise SystemExit(f"{path}: in the engine it differs from its network by {difference:.2g}")
