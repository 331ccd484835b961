"""Builds the network that a recipe names."""

from ..recipes import Recipe
from .base import Network
from .bidirectional import Bidirectional
from .causal import ConvGru, Tsrnn


def build_network(recipe: Recipe) -> Network:
    kinds = {"conv-gru": ConvGru, "tsrnn": Tsrnn, "bidirectional": Bidirectional}
    return kinds[recipe.network](recipe)
