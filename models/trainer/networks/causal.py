"""The time-shifted unidirectional networks."""

import torch
from torch import Tensor, nn

from ..columns import Columns
from ..recipes import Recipe
from .base import Network, output_layer
from .trunk import Trunk


class ConvGru(Network):
    """The head sees the trunk too, which leaves the GRU free to remember the kit and the groove."""

    history_frames = Trunk.history_frames
    state_width = 96

    def __init__(self, recipe: Recipe) -> None:
        super().__init__()
        self.trunk = Trunk(recipe.features)
        self.gru = nn.GRU(Trunk.width, self.state_width, batch_first=True)
        self.head = nn.Sequential(
            nn.Linear(Trunk.width + self.state_width, 128),
            nn.ReLU(inplace=True),
            output_layer(128, Columns(recipe)),
        )

    def forward(self, frames: Tensor, state: Tensor) -> tuple[Tensor, Tensor]:
        heard = self.trunk(frames)
        remembered, last = self.gru(heard, state[None].to(heard.dtype))
        return self.head(torch.cat([heard, remembered], 2)), last[0]


class Tsrnn(Network):
    """Vogl, Dorfer and Knees (2017): two layers of 50 GRUs on the spectrogram, dropout 0.3."""

    units = 50
    state_width = 2 * units

    def __init__(self, recipe: Recipe) -> None:
        super().__init__()
        self.gru = nn.GRU(recipe.features.width, self.units, 2, batch_first=True, dropout=0.3)
        self.head = nn.Sequential(nn.Dropout(0.3), output_layer(self.units, Columns(recipe)))
        # Levels lie around a half and their differences near 0; a GRU learns best around 0 ± 1.
        bands = recipe.features.bands
        self.centre: Tensor
        self.gain: Tensor
        self.register_buffer("centre", torch.tensor([0.5] * bands + [0.0] * bands))
        self.register_buffer("gain", torch.tensor([3.0] * bands + [8.0] * bands))

    def forward(self, frames: Tensor, state: Tensor) -> tuple[Tensor, Tensor]:
        layers = state.reshape(-1, 2, self.units).transpose(0, 1).contiguous()
        remembered, last = self.gru((frames - self.centre) * self.gain, layers)
        return self.head(remembered), last.transpose(0, 1).reshape(-1, self.state_width)
