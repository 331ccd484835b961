package org.drumbridge.internal.teach;

import java.util.Optional;
import org.drumbridge.Piece;

/**
 * What an example stands for.
 *
 * @param piece null for a noise that must stay silent
 */
public record Sound(Piece piece) {
  public static final Sound IGNORE = new Sound(null);

  private static final String IGNORE_ID = "ignore";

  /** A piece's ID or {@code ignore}, in any letter case. */
  public static Optional<Sound> fromId(String id) {
    return IGNORE_ID.equalsIgnoreCase(id) ? Optional.of(IGNORE) : Piece.fromId(id).map(Sound::new);
  }

  public String id() {
    return piece == null ? IGNORE_ID : piece.id();
  }
}
