package org.drumbridge.internal.requests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.drumbridge.internal.detect.Detector;
import org.drumbridge.internal.detect.Detectors;
import org.drumbridge.internal.detect.HitSink;
import org.drumbridge.internal.model.Model;
import org.drumbridge.internal.notes.NotePipeline;
import org.drumbridge.internal.notes.NoteSink;
import org.drumbridge.internal.teach.TaughtKit;
import org.drumbridge.internal.teach.TeachModels;

/**
 * Refine and dropped files. The audio comes piece by piece, so that it is never in the heap as a
 * whole, and the shell can show progress and cancel.
 */
final class Transcriptions {
  private static final String HANDLE = "handle";
  private static final Message DONE = Message.of(Map.of());

  private final Map<Integer, Running> running = new ConcurrentHashMap<>();
  private final AtomicInteger handles = new AtomicInteger();
  private final Path modelFolder;
  private final TeachRequests teaching;

  private record Note(long sample, int piece, int note, int velocity, int channel) {}

  private record Running(NotePipeline pipeline, int channels, List<Note> notes, Runnable release) {}

  private record Hearing(Function<HitSink, Detector> detector, Runnable release) {}

  Transcriptions(Path modelFolder, TeachRequests teaching) {
    this.modelFolder = modelFolder;
    this.teaching = teaching;
  }

  Message open(Message request) throws IOException {
    int rate = request.integer("sampleRate");
    List<Note> notes = new ArrayList<>();
    NoteSink sink =
        (sample, piece, note, velocity, channel, needed, played) -> {
          if (played) {
            notes.add(new Note(sample, piece.ordinal(), note, velocity, channel));
          }
        };
    Hearing hearing = hearing(request.kit(), rate);
    NotePipeline pipeline;
    try {
      pipeline = new NotePipeline(rate, hearing.detector(), sink);
    } catch (IllegalArgumentException e) {
      hearing.release().run();
      throw new IOException(e.getMessage(), e);
    }
    pipeline.apply(request.settings());
    pipeline.restart(request.json().get("firstSample").getAsLong());
    int handle = handles.incrementAndGet();
    running.put(
        handle, new Running(pipeline, request.integer("channels"), notes, hearing.release()));
    return Message.of(Map.of(HANDLE, handle));
  }

  /** The model is loaded for this run alone, so that it costs no memory between runs. */
  private Hearing hearing(TaughtKit kit, int rate) throws IOException {
    if (kit.playsNotes()) {
      TeachModels models = teaching.models();
      return new Hearing(hits -> kit.detector(models, rate, hits), () -> {});
    }
    Model model = Model.load(modelFolder.resolve("bounce.onnx"));
    return new Hearing(hits -> Detectors.offline(model, rate, hits, null), model::close);
  }

  Message feed(Message request) {
    Running run = running.get(request.integer(HANDLE));
    float[] samples = request.samples();
    run.pipeline().process(samples, run.channels(), samples.length / run.channels());
    return DONE;
  }

  Message finish(Message request) {
    Running run = running.get(request.integer(HANDLE));
    run.pipeline().finish();
    return Message.of(Map.of("notes", run.notes()));
  }

  Message close(Message request) {
    Running run = running.remove(request.integer(HANDLE));
    run.pipeline().close();
    run.release().run();
    return DONE;
  }
}
