"""The whole command for a few steps, on synthesised drums, with the real renderer and engine."""

import pytest

from trainer.__main__ import main
from trainer.agreement import check_export
from trainer.fit import start_from
from trainer.networks.catalogue import build_network
from trainer.recipes import BUS
from trainer.shards import read_clips


def train(work, *arguments):
    main([*arguments, f"--work={work}", "--steps=2", "--shards=1", "--clips-per-shard=4"])
    return work / f"{arguments[0]}.onnx"


@pytest.mark.parametrize(
    "arguments",
    ["live --loss=wmd", "tsrnn --loss=mmd", "bounce --join=attention", "onsets", "encoder"],
)
def test_it_trains_and_the_engine_opens_the_result(tmp_path, capfd, arguments):
    assert 0 < train(tmp_path, *arguments.split()).stat().st_size < 4e6
    assert "step 2/2" in capfd.readouterr().out


def test_a_seed_gives_one_model(tmp_path, capfd):
    first, again = (train(tmp_path / name, "bus").read_bytes() for name in "ab")
    assert first == again
    assert first != train(tmp_path / "a", "bus", "--seed=2").read_bytes()
    assert "on demo groove" in capfd.readouterr().out


def test_the_streamed_file_agrees_with_its_network_and_with_no_other(tmp_path):
    model = train(tmp_path, "bus")
    clip = read_clips(next(tmp_path.glob("shards-*")), 1, BUS.features.width)[0]
    network = build_network(BUS)
    start_from(network, next(tmp_path.glob("*.pt")))
    check_export(network, BUS, model, clip)
    network.gru.weight_hh_l0.data *= 0.9
    with pytest.raises(SystemExit, match="differs from its network"):
        check_export(network, BUS, model, clip)


def test_a_folder_without_kits_is_named(tmp_path, capfd):
    with pytest.raises(SystemExit):
        train(tmp_path, "bus", f"--kits={tmp_path}")
    assert f"{tmp_path}: it holds no index.tsv" in capfd.readouterr().err
