package org.drumbridge.internal.requests;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import org.drumbridge.internal.notes.Settings;
import org.drumbridge.internal.teach.TaughtKit;

/** A request or its answer: JSON, a zero byte, then samples. The shell's Jobs.cpp mirrors it. */
record Message(JsonObject json, float[] samples) {
  private static final Gson GSON = new Gson();

  /** From a record, a map or a JSON tree. */
  static Message of(Object members, float... samples) {
    return new Message(GSON.toJsonTree(members).getAsJsonObject(), samples);
  }

  static Message decode(byte[] bytes) {
    int end = 0;
    while (bytes[end] != 0) {
      end++;
    }
    FloatBuffer floats =
        ByteBuffer.wrap(bytes).position(end + 1).order(ByteOrder.nativeOrder()).asFloatBuffer();
    float[] samples = new float[floats.remaining()];
    floats.get(samples);
    String text = new String(bytes, 0, end, StandardCharsets.UTF_8);
    return new Message(JsonParser.parseString(text).getAsJsonObject(), samples);
  }

  byte[] encode() {
    byte[] text = json.toString().getBytes(StandardCharsets.UTF_8);
    ByteBuffer bytes = ByteBuffer.allocate(text.length + 1 + Float.BYTES * samples.length);
    bytes.order(ByteOrder.nativeOrder()).put(text).put((byte) 0).asFloatBuffer().put(samples);
    return bytes.array();
  }

  String text(String key) {
    return json.get(key).getAsString();
  }

  int integer(String key) {
    return json.get(key).getAsInt();
  }

  Settings settings() {
    Settings settings = new Settings();
    settings.load(GSON.fromJson(json.get("settings"), float[].class));
    return settings;
  }

  /** The taught kit travels as text, which the shell never reads. Empty text is no kit. */
  TaughtKit kit() throws IOException {
    if (text("kit").isEmpty()) {
      return TaughtKit.EMPTY;
    }
    return TaughtKit.fromJson(JsonParser.parseString(text("kit")).getAsJsonObject(), "The project");
  }
}
