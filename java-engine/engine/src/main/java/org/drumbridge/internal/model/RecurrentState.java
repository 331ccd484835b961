package org.drumbridge.internal.model;

import java.nio.FloatBuffer;

/** What a causal network carries from one call to the next. Empty for other networks. */
final class RecurrentState {
  private final int width;
  private final FloatBuffer current;
  private final FloatBuffer next;

  RecurrentState(Model model) {
    width = model.stateWidth();
    current = PinnedTensors.allocate(width);
    next = PinnedTensors.allocate(width);
  }

  void pin(PinnedTensors inputs, PinnedTensors outputs) {
    if (width > 0) {
      inputs.pin("state", current, 1, width);
      outputs.pin("next_state", next, 1, width);
    }
  }

  void advance() {
    current.put(0, next, 0, width);
  }

  void clear() {
    for (int i = 0; i < width; i++) {
      current.put(i, 0);
    }
  }
}
