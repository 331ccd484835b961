"""How a frame's output draws on its neighbours (Southall, Stables and Hockman, 2017)."""

import torch
from torch import Tensor, nn
from torch.nn import functional

REACH = 3  # the paper's attention number, a
SPAN = 2 * REACH + 1


def neighbours(rows: Tensor) -> list[Tensor]:
    """For each distance from -a to a, the rows that far away; zeros beyond the ends."""
    padded = functional.pad(rows, (0, 0, REACH, REACH))
    return [padded[:, start : start - SPAN + 1 or None] for start in range(SPAN)]


class Plain(nn.Module):
    def __init__(self, width: int) -> None:
        super().__init__()
        self.width = width

    def forward(self, last: Tensor, first: Tensor) -> Tensor:
        """Takes the outputs of the last and the first recurrent layer."""
        return last


class Peripheral(nn.Module):
    """Peripheral connections: the 2a + 1 outputs side by side."""

    def __init__(self, width: int) -> None:
        super().__init__()
        self.width = SPAN * width

    def forward(self, last: Tensor, first: Tensor) -> Tensor:
        return torch.cat(neighbours(last), 2)


class SoftAttention(nn.Module):
    """z = Σ s(i) Q(i), with s a softmax over w · tanh(Wq Q(i) + Wu U)."""

    def __init__(self, width: int) -> None:
        super().__init__()
        self.width = width
        self.of_last = nn.Linear(width, 32, bias=False)
        self.of_first = nn.Linear(width, 32, bias=False)
        self.score = nn.Linear(32, 1, bias=False)

    def forward(self, last: Tensor, first: Tensor) -> Tensor:
        query = self.of_first(first)
        scores = [self.score(torch.tanh(key + query)) for key in neighbours(self.of_last(last))]
        weights = torch.softmax(torch.cat(scores, 2), 2).split(1, 2)
        terms = [weight * rows for weight, rows in zip(weights, neighbours(last), strict=True)]
        return sum(terms[1:], terms[0])


JOINS: dict[str, type[Plain | Peripheral | SoftAttention]] = {
    "none": Plain,
    "peripheral": Peripheral,
    "attention": SoftAttention,
}
