"""What training and export need to know of a network."""

from torch import Tensor, nn

from ..columns import Columns

ONSET_LOG_ODDS = -4.0


class Network(nn.Module):
    history_frames = 0  # frames before the first one that gives a row
    state_width = 0

    def forward(self, frames: Tensor, state: Tensor) -> tuple[Tensor, Tensor]:
        """Returns the rows, and the state [batch, state_width] after the last one."""
        raise NotImplementedError


def output_layer(inputs: int, columns: Columns) -> nn.Linear:
    """Starts out knowing that onsets are rare."""
    layer = nn.Linear(inputs, columns.width)
    layer.bias.data[columns.onsets] = ONSET_LOG_ODDS
    return layer
