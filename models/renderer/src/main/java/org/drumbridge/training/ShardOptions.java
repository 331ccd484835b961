package org.drumbridge.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.drumbridge.internal.model.Metadata;
import org.drumbridge.internal.signal.FeatureSpec;
import org.drumbridge.training.mix.Clip;
import org.drumbridge.training.sound.Dice;
import picocli.CommandLine.Option;

/** Which shards to make, and where. A shard depends on its number and the seed alone. */
final class ShardOptions {
  interface Writer {
    void write(Dice dice, Path folder) throws IOException;
  }

  @Option(names = "--out", required = true)
  private Path out;

  @Option(names = "--feature", required = true, description = "An entry of the model's metadata.")
  private Map<String, String> featureEntries;

  @Option(names = "--seed", required = true)
  private long seed;

  @Option(names = "--shards", required = true)
  private int shards;

  @Option(names = "--clips-per-shard", required = true)
  int clipsPerShard;

  @Option(names = "--clip-samples", required = true)
  int clipSamples;

  Metadata metadata() {
    return new Metadata(featureEntries);
  }

  FeatureSpec features() {
    return metadata().features();
  }

  List<Integer> missing() {
    List<Integer> missing = new ArrayList<>();
    for (int number = 0; number < shards; number++) {
      if (!Files.exists(folder(number))) {
        missing.add(number);
      }
    }
    return missing;
  }

  void renderClips(Function<Dice, Clip> producer) throws IOException {
    writeMissing(
        (dice, folder) -> {
          Shard shard = new Shard(features());
          for (int clip = 0; clip < clipsPerShard; clip++) {
            shard.add(producer.apply(dice));
          }
          shard.save(folder);
        });
  }

  /** A shard's folder appears whole or not at all, so that a stopped run can go on. */
  void writeMissing(Writer writer) throws IOException {
    for (int number : missing()) {
      Path partial = Files.createDirectories(out.resolve("partial"));
      writer.write(new Dice(seed * 1_000_003 + number), partial);
      Files.move(partial, folder(number), StandardCopyOption.ATOMIC_MOVE);
      System.out.println("rendered shard " + (number + 1) + " of " + shards);
    }
  }

  private Path folder(int number) {
    return out.resolve("shard-" + number);
  }
}
