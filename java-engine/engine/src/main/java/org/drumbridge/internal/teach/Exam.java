package org.drumbridge.internal.teach;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How well a kit's examples tell each other apart, leaving one out at a time. */
public final class Exam {
  /** How often either sound was taken for the other. */
  public record Confusion(Sound first, Sound second, int count) {}

  private final Map<List<Sound>, Integer> mistakes = new LinkedHashMap<>();
  private int examples;
  private int right;

  Exam() {}

  public int examples() {
    return examples;
  }

  public int right() {
    return right;
  }

  /** The commonest first. */
  public List<Confusion> confusions() {
    return mistakes.entrySet().stream()
        .map(each -> new Confusion(each.getKey().get(0), each.getKey().get(1), each.getValue()))
        .sorted(Comparator.comparingInt(Confusion::count).reversed())
        .toList();
  }

  void record(Sound taught, Sound heard) {
    examples++;
    if (taught.equals(heard)) {
      right++;
    } else {
      List<Sound> reversed = List.of(heard, taught);
      mistakes.merge(
          mistakes.containsKey(reversed) ? reversed : List.of(taught, heard), 1, Integer::sum);
    }
  }
}
