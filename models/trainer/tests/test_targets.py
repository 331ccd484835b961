import numpy as np
import pytest

from trainer.recipes import BUS, LIVE, PIECES, TSRNN
from trainer.shards import Clip
from trainer.targets import Target, beat_targets, hit_targets


def clip(*hits, grid=(0, 0.5, 0)):
    rows = [(sample, PIECES.index(piece), level_db) for sample, piece, level_db in hits]
    return Clip(np.zeros((200, 1)), np.zeros(200), np.array(rows).reshape(-1, 3), np.array(grid))


@pytest.mark.parametrize("recipe", [BUS, LIVE, TSRNN], ids=lambda recipe: recipe.name)
def test_a_hit_goes_on_the_last_frame_within_the_delay(recipe):
    hop = recipe.features.hop_samples
    for sample in np.random.default_rng(1).integers(0, 20_000, 50):
        targets = hit_targets(clip((sample, "kick", -10)), recipe)[:, 0]
        frame = np.flatnonzero(targets[:, Target.ONSET])[0]
        end = (frame + 1) * hop
        assert end <= sample + recipe.delay_samples < end + hop
        place = targets[frame, Target.PLACE]
        assert end - recipe.delay_samples + place * hop == pytest.approx(sample, abs=0.01)


def test_a_hit_just_before_a_border_is_asked_of_the_next_frame_too():
    for place, frames in ((0.1, 1), (0.6, 1), (0.9, 2)):
        sample = round((20 + place) * BUS.features.hop_samples) - BUS.delay_samples
        assert hit_targets(clip((sample, "kick", -10)), BUS)[..., Target.ONSET].sum() == frames


def test_a_tight_flam_is_its_louder_stroke():
    targets = hit_targets(clip((5000, "snare", -30), (5500, "side-stick", -10)), BUS)[:, 1]
    (frame,) = np.flatnonzero(targets[:, Target.ONSET])
    assert targets[frame, Target.PIECE] == 1


def test_the_reference_hears_any_hat_as_its_one_and_no_toms():
    targets = hit_targets(clip((5000, "open-hat", -10), (9000, "low-tom", -10)), TSRNN)
    assert targets[..., Target.ONSET].sum(0).tolist() == [0, 0, 1]


def test_every_third_beat_of_a_waltz_is_a_downbeat():
    beats, downbeats, _ = beat_targets(clip(grid=(0, 0.5, 3)), BUS).T
    assert np.flatnonzero(beats > 0.97).tolist() == [1, 51, 101, 151]
    assert np.flatnonzero(downbeats > 0.97).tolist() == [1, 151]
