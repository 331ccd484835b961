import pytest
import torch

from trainer import fit


def run(checkpoint, stop_at=None):
    torch.manual_seed(1)
    network = torch.nn.Linear(32, 32)
    seen = []

    def losses(random):
        while len(seen) != stop_at:
            inputs = torch.from_numpy(random.normal(size=(16, 32))).float()
            seen.append((network(inputs) - inputs).square().mean())
            yield seen[-1]
        raise KeyboardInterrupt

    fit.fit(network, losses, fit.Schedule(200, 1, checkpoint))
    return network.weight, seen


def test_a_resumed_run_equals_an_unbroken_one(tmp_path, monkeypatch):
    monkeypatch.setattr(fit, "CHECKPOINT_STEPS", 50)
    unbroken, losses = run(tmp_path / "a.pt")
    with pytest.raises(KeyboardInterrupt):
        run(tmp_path / "b.pt", stop_at=120)
    resumed, rest = run(tmp_path / "b.pt")
    assert len(rest) == 100
    assert torch.equal(resumed, unbroken)
    assert losses[-1] < losses[0] / 2
