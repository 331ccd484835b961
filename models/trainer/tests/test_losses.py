"""Each onset loss against its formula, worked frame by frame in plain arithmetic."""

from math import log

import pytest
import torch

from trainer.losses import GAMMA, PHI, onset_losses

TARGETS = [0, 0, 1, 0, 0, 1]
OUTPUTS = [0.1, 0.3, 0.8, 0.45, 0.05, 0.6]


def cross_entropy(t):
    return -TARGETS[t] * log(OUTPUTS[t]) - (1 - TARGETS[t]) * log(1 - OUTPUTS[t])


def steps(t, other):
    return abs(TARGETS[t] - TARGETS[other]), abs(OUTPUTS[t] - OUTPUTS[other])


def multi_individual(t, other):
    return cross_entropy(other)


def mean_squared_difference(t, other):
    wanted, given = steps(t, other)
    return (wanted - given) ** 2


def weighted_difference(t, other):
    wanted, given = steps(t, other)
    return -(1 - PHI) * wanted * log(given) - PHI * (1 - wanted) * log(1 - given)


def losses(kind, outputs=OUTPUTS, counts=(1,) * 6):
    def column(values):
        return torch.tensor(values, dtype=torch.float64).reshape(1, -1, 1)

    found = onset_losses(kind, torch.logit(column(outputs)), column(TARGETS), column(counts))
    return found.flatten().tolist()


def test_cross_entropy():
    assert losses("ce") == pytest.approx([cross_entropy(t) for t in range(6)])


@pytest.mark.parametrize(
    ("kind", "term"),
    [("mi", multi_individual), ("mmd", mean_squared_difference), ("wmd", weighted_difference)],
)
def test_peak_aware_loss(kind, term):
    wanted = [
        (GAMMA * cross_entropy(t) + (1 - GAMMA) * (term(t, t - 1) + term(t, t + 1))) / 2
        for t in range(1, 5)
    ]
    assert losses(kind)[1:5] == pytest.approx(wanted)


@pytest.mark.parametrize("kind", ["ce", "mi", "mmd", "wmd"])
def test_a_frame_that_does_not_count_may_say_anything(kind):
    counts = (1, 1, 1, 0, 1, 1)
    other = [*OUTPUTS[:3], 0.99, *OUTPUTS[4:]]
    assert losses(kind, other, counts) == pytest.approx(losses(kind, OUTPUTS, counts))
    assert losses(kind, other) != pytest.approx(losses(kind))
