package org.drumbridge.internal.requests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.drumbridge.internal.mix.Downmix;
import org.drumbridge.internal.teach.Exam;
import org.drumbridge.internal.teach.Lesson;
import org.drumbridge.internal.teach.Sound;
import org.drumbridge.internal.teach.TaughtKit;
import org.drumbridge.internal.teach.TeachModels;

/** Teaching from the editor. The shell keeps the kit and its history, so no request has a past. */
final class TeachRequests {
  private final Path modelFolder;
  private TeachModels models;

  private record Taught(String kit, Map<String, Integer> examples, String advice) {}

  TeachRequests(Path modelFolder) {
    this.modelFolder = modelFolder;
  }

  /** Loaded once and kept, as a running take is counted several times a second. */
  synchronized TeachModels models() throws IOException {
    if (models == null) {
      models = TeachModels.load(modelFolder);
    }
    return models;
  }

  /** A kit that plays no notes is no kit to the shell, which then goes back to the model. */
  static String textOf(TaughtKit kit) {
    return kit.playsNotes() ? kit.toJson().toString() : "";
  }

  Message count(Message request) throws IOException {
    return Message.of(Map.of("hits", learn(new Lesson(models(), TaughtKit.EMPTY), request)));
  }

  Message add(Message request) throws IOException {
    Sound sound = soundOf(request);
    Lesson lesson = new Lesson(models(), request.kit());
    int hits = learn(lesson, request);
    if (hits == 0) {
      throw new IOException(
          sound.id() + ": no hits were heard. Check that the meter moves when you play.");
    }
    if (!lesson.kit().playsNotes()) {
      throw new IOException("Teach a piece first, and then the noises to ignore.");
    }
    String learnt = sound.id() + ": learnt " + hits + (hits == 1 ? " hit. " : " hits. ");
    return describe(lesson.kit(), learnt + advice(lesson, sound));
  }

  Message remove(Message request) throws IOException {
    return describe(request.kit().without(soundOf(request)), "");
  }

  Message describe(Message request) throws IOException {
    return describe(request.kit(), "");
  }

  private static Message describe(TaughtKit kit, String advice) {
    Map<String, Integer> examples =
        kit.playsNotes()
            ? kit.sounds().stream().collect(Collectors.toMap(Sound::id, kit::count))
            : Map.of();
    return Message.of(new Taught(textOf(kit), examples, advice));
  }

  private static int learn(Lesson lesson, Message request) {
    int rate = request.integer("sampleRate");
    int channels = request.integer("channels");
    float[] mono = new float[request.samples().length / channels];
    new Downmix(rate).process(request.samples(), channels, 0, mono.length, mono);
    float gain = (float) Math.pow(10, request.json().get("gainDb").getAsDouble() / 20);
    for (int i = 0; i < mono.length; i++) {
      mono[i] *= gain;
    }
    return lesson.add(soundOf(request), mono, rate);
  }

  private static String advice(Lesson lesson, Sound sound) {
    if (sound.piece() != null && lesson.kit().count(sound) < Lesson.ENOUGH_HITS) {
      return "It needs " + Lesson.ENOUGH_HITS + " to be reliable: press Teach again to add more.";
    }
    if (lesson.kit().sounds().size() == 1) {
      return "Only taught sounds play now, so teach the others too.";
    }
    Exam exam = lesson.exam();
    String score = exam.right() + " of " + exam.examples() + " examples are told apart.";
    if (exam.confusions().isEmpty()) {
      return score;
    }
    Exam.Confusion worst = exam.confusions().get(0);
    return score + " Most alike: " + worst.first().id() + " and " + worst.second().id() + ".";
  }

  private static Sound soundOf(Message request) {
    return Sound.fromId(request.text("sound")).orElseThrow();
  }
}
