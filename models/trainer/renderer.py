"""Calls the Java renderer, so that training hears the engine's own features."""

import hashlib
import os
import subprocess
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from .recipes import RATE

CLASSPATH_VARIABLE = "DRUMBRIDGE_RENDERER_CLASSPATH"
CLIP_SAMPLES = 8 * RATE


@dataclass(frozen=True)
class Rendering:
    """What to render. Models that agree on it share their shards."""

    command: tuple[str, ...]  # the renderer's subcommand, with its sources
    features: Mapping[str, object]  # entries of the model's metadata
    seed: int
    clips_per_shard: int

    def shards(self, work: Path, count: int) -> Path:
        """Renders those of the first `count` shards that are missing, and returns their folder."""
        folder = work / f"shards-{fingerprint(self)}"
        run_renderer(
            [
                *self.command,
                *(f"--feature={key}={value}" for key, value in self.features.items()),
                f"--out={folder}",
                f"--seed={self.seed}",
                f"--shards={count}",
                f"--clips-per-shard={self.clips_per_shard}",
                f"--clip-samples={CLIP_SAMPLES}",
            ]
        )
        return folder


def fingerprint(settings: object) -> str:
    return hashlib.sha256(repr(settings).encode()).hexdigest()[:8]


def run_renderer(arguments: Sequence[str]) -> None:
    if CLASSPATH_VARIABLE not in os.environ:
        raise SystemExit(f"{CLASSPATH_VARIABLE} is not set: start the trainer with ./run train")
    java = [
        "java",
        "-XX:+UseSerialGC",
        "-XX:+UseTransparentHugePages",
        "-Xmx4g",
        "-cp",
        os.environ[CLASSPATH_VARIABLE],
    ]
    if subprocess.run([*java, "org.drumbridge.training.Renderer", *arguments]).returncode:
        raise SystemExit("the renderer failed")
