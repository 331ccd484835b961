import math

import pytest
import torch

from trainer.networks.catalogue import build_network
from trainer.networks.encoders import neighbourhood_loss
from trainer.networks.joins import REACH, Peripheral, SoftAttention
from trainer.recipes import BOUNCE, BUS, LIVE, TSRNN


@pytest.fixture(autouse=True)
def seeded():
    torch.manual_seed(1)


def test_peripheral_connections_put_the_neighbours_side_by_side():
    rows = torch.rand(1, 12, 4)
    joined = Peripheral(4)(rows, rows)
    assert torch.equal(joined[0, 5], rows[0, 5 - REACH : 6 + REACH].flatten())
    assert torch.equal(joined[0, 0, : 4 * REACH], torch.zeros(4 * REACH))


def test_soft_attention_follows_its_formula():
    attention = SoftAttention(4)
    last, first = torch.rand(1, 12, 4), torch.rand(1, 12, 4)
    near = last[0, 5 - REACH : 6 + REACH]
    hidden = near @ attention.of_last.weight.T + first[0, 5] @ attention.of_first.weight.T
    shares = torch.exp(torch.tanh(hidden) @ attention.score.weight[0])
    wanted = (shares / shares.sum()) @ near
    assert torch.allclose(attention(last, first)[0, 5], wanted, atol=1e-6)


def test_the_reference_has_the_published_shape():
    gru = build_network(TSRNN).gru
    assert (gru.input_size, gru.num_layers, gru.hidden_size, gru.dropout) == (168, 2, 50, 0.3)


@pytest.mark.parametrize("recipe", [BUS, LIVE, TSRNN, BOUNCE], ids=lambda recipe: recipe.name)
def test_only_the_offline_network_hears_the_future(recipe):
    network = build_network(recipe).eval()
    frames = torch.rand(1, network.history_frames + 20, recipe.features.width)
    state = torch.zeros(1, network.state_width)
    before = network(frames, state)[0]
    frames[0, -1] += 1
    after = network(frames, state)[0]
    assert torch.equal(before[0, :-1], after[0, :-1]) == recipe.is_causal
    assert not torch.equal(before[0, -1], after[0, -1])


def test_the_metric_loss_is_the_chance_of_a_neighbour_of_the_same_sound():
    two_sounds = torch.tensor([[[1.0, 0], [1, 0], [0, 1], [0, 1]]])
    wanted = math.log(1 + 2 * math.exp(-10))
    assert neighbourhood_loss(two_sounds, 2).item() == pytest.approx(wanted, abs=1e-5)
    assert neighbourhood_loss(torch.ones(1, 4, 1), 2).item() == pytest.approx(math.log(3), abs=1e-5)
