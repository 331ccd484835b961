package org.drumbridge.internal.preset;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes a preset however an editor saved it. */
final class PresetText {
  private static final int FIRST_MARK_BYTE = 0xFE;

  private PresetText() {}

  /** The text, without a byte-order mark, with plain spaces and with \n for every line end. */
  static String decode(byte[] bytes) {
    Charset wide = wideCharset(bytes);
    String text = wide == null ? decodeNarrow(bytes) : new String(bytes, wide);
    return text.replace("\uFEFF", "").replace('\u00A0', ' ').replaceAll("\r*\n|\r", "\n");
  }

  /** JSON starts with ASCII, so the zero bytes tell the encoding (RFC 4627, section 3). */
  private static Charset wideCharset(byte[] bytes) {
    if (bytes.length < 4) {
      return null;
    }
    if (bytes[0] == 0 && bytes[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (bytes[2] == 0 && bytes[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (Byte.toUnsignedInt(bytes[0]) >= FIRST_MARK_BYTE) {
      return StandardCharsets.UTF_16;
    }
    if (bytes[0] == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return bytes[1] == 0 ? StandardCharsets.UTF_16LE : null;
  }

  private static String decodeNarrow(byte[] bytes) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      // Keys and values are ASCII, so a wrong guess can touch only the name, never a note.
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
