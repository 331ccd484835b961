"""Fits a network that finds hits."""

from collections.abc import Iterator, Sequence

import numpy as np
import torch
from torch import Tensor

from .batches import batches
from .fit import Schedule, fit
from .losses import detector_loss
from .networks.base import Network
from .recipes import Recipe
from .shards import Clip


def fit_detector(
    network: Network, recipe: Recipe, clips: Sequence[Clip], schedule: Schedule
) -> None:
    def losses(random: np.random.Generator) -> Iterator[Tensor]:
        state = torch.zeros(recipe.batch_clips, network.state_width)
        for batch in batches(clips, recipe, network.history_frames, random):
            rows, state = network(batch.features, state.detach() * batch.keeps_state[:, None])
            yield detector_loss(rows, batch.hits, batch.beats, recipe)

    fit(network, losses, schedule)
