"""The training loop of every network. A stopped run goes on from its last checkpoint."""

import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

from .muon import Muon

PEAK_RATE = 0.004
WEIGHT_DECAY = 0.05
WARM_UP_STEPS = 50
# Random choices start afresh at each checkpoint, so a resumed run equals an unbroken one.
CHECKPOINT_STEPS = 250

Losses = Callable[[np.random.Generator], Iterator[Tensor]]


@dataclass(frozen=True)
class Schedule:
    steps: int
    seed: int
    checkpoint: Path
    peak_rate: float = PEAK_RATE

    def rate(self, step: int) -> float:
        """Level for the first third, then down to nothing."""
        return self.peak_rate * min((step + 1) / WARM_UP_STEPS, 1, 1.5 * (1 - step / self.steps))


def fit(network: nn.Module, losses: Losses, schedule: Schedule) -> None:
    """`losses` runs the network on one batch after another."""
    parameters = list(network.parameters())
    muon = Muon((each for each in parameters if _is_hidden_matrix(each)), WEIGHT_DECAY)
    others = [each for each in parameters if not _is_hidden_matrix(each)]
    adam = torch.optim.AdamW(others, betas=(0.9, 0.98), weight_decay=0.01)
    step = 0
    if schedule.checkpoint.exists():
        saved = torch.load(schedule.checkpoint)
        network.load_state_dict(saved["network"])
        adam.load_state_dict(saved["adam"])
        muon.velocities, step = saved["muon"], saved["step"]
        print(f"going on from step {step}", flush=True)
    network.train()
    while step < schedule.steps:
        random = np.random.default_rng([schedule.seed, step])
        torch.manual_seed(int(random.integers(1 << 31)))
        stream, seen, started = losses(random), [], time.monotonic()
        for _ in range(min(CHECKPOINT_STEPS, schedule.steps - step)):
            network.zero_grad(set_to_none=True)
            loss = next(stream)
            loss.backward()
            nn.utils.clip_grad_norm_(parameters, 1)
            adam.param_groups[0]["lr"] = schedule.rate(step)
            adam.step()
            muon.step(schedule.rate(step))
            seen.append(loss.item())
            step += 1
        state = {"network": network.state_dict(), "adam": adam.state_dict()}
        partial = schedule.checkpoint.with_suffix(".partial")
        torch.save(state | {"muon": muon.velocities, "step": step}, partial)
        partial.replace(schedule.checkpoint)
        seconds = time.monotonic() - started
        print(
            f"step {step}/{schedule.steps}: loss {np.mean(seen):.4f}, {seconds:.0f} s", flush=True
        )
    network.eval()


def start_from(network: nn.Module, checkpoint: Path) -> None:
    """Takes those weights of another run that fit this network."""
    own = network.state_dict()
    for name, weights in torch.load(checkpoint)["network"].items():
        if name in own and own[name].shape == weights.shape:
            own[name] = weights
    network.load_state_dict(own)


def _is_hidden_matrix(parameter: Tensor) -> bool:
    return parameter.dim() > 1 and min(parameter.flatten(1).shape) >= 32
