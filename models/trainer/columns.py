"""The columns of a row of outputs, as the engine's ModelDescription reads them."""

import torch
from torch import Tensor

from .recipes import Recipe

# The network's level outputs are in these units, so that they start out near their targets.
LEVEL_UNIT_DB = 10.0
LEVEL_CENTRE_DB = -15.0


class Columns:
    def __init__(self, recipe: Recipe) -> None:
        count = len(recipe.families)
        self.onsets = slice(0, count)
        self.levels = slice(count, 2 * count)
        self.places = slice(2 * count, 3 * count)
        self.pieces = []
        self.width = 3 * count
        for family in recipe.families:
            self.pieces.append(slice(self.width, self.width + len(family)))
            self.width += len(family)
        self.beats = slice(self.width, self.width + 2)
        biases = dict(recipe.piece_biases)
        self.piece_biases = torch.tensor(
            [biases.get(piece, 0.0) for family in recipe.families for piece in family]
        )

    def for_engine(self, raw: Tensor) -> Tensor:
        """Turns log-odds into probabilities, and levels into dB."""
        parts = [
            torch.sigmoid(raw[:, self.onsets]),
            raw[:, self.levels] * LEVEL_UNIT_DB + LEVEL_CENTRE_DB,
            raw[:, self.places],
            raw[:, self.places.stop : self.width] + self.piece_biases,
        ]
        if raw.shape[-1] > self.width:
            parts.append(torch.sigmoid(raw[:, self.beats]))
        return torch.cat(parts, 1)
