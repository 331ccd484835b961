"""Muon (Jordan and others, 2024): momentum whose update to each matrix is orthogonalised."""

from collections.abc import Iterable

import torch
from torch import Tensor

MOMENTUM = 0.95


class Muon:
    """Debian's PyTorch has none of its own."""

    def __init__(self, matrices: Iterable[Tensor], weight_decay: float) -> None:
        self.matrices = list(matrices)
        self.weight_decay = weight_decay
        self.velocities = [torch.zeros_like(matrix) for matrix in self.matrices]

    def step(self, rate: float) -> None:
        with torch.no_grad():
            for matrix, velocity in zip(self.matrices, self.velocities, strict=True):
                if matrix.grad is not None:
                    velocity.mul_(MOMENTUM).add_(matrix.grad)
                    update = orthogonalised((matrix.grad + MOMENTUM * velocity).flatten(1))
                    # At this size an update is as large as AdamW's, so both share one rate.
                    size = 0.2 * max(update.shape) ** 0.5
                    matrix.mul_(1 - rate * self.weight_decay)
                    matrix.sub_(update.reshape(matrix.shape), alpha=rate * size)


def orthogonalised(matrix: Tensor) -> Tensor:
    """Five Newton-Schulz steps bring every singular value near 1."""
    if matrix.shape[0] > matrix.shape[1]:
        return orthogonalised(matrix.T).T
    matrix = matrix / (matrix.norm() + 1e-12)
    for _ in range(5):
        gram = matrix @ matrix.T
        matrix = 3.4445 * matrix + (2.0315 * gram @ gram - 4.775 * gram) @ matrix
    return matrix
