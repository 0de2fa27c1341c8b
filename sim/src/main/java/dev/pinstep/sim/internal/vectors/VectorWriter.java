package dev.pinstep.sim.internal.vectors;

import dev.pinstep.model.Pinout;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.scoreboards.internal.predict.VectorPredictor;
import dev.pinstep.sim.internal.run.Job;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/** Writes the vectors of one job into its folder. No other file there is ever touched. */
final class VectorWriter implements Closeable {
  private static final String REACTS = "it reacts to the clone's answers, which vectors cannot";

  private final Job job;
  private final Path folder;
  private final List<Sink> sinks = new ArrayList<>();
  private final Row row;
  private long rowCycle;
  private long changes;
  private long careBits;

  private VectorWriter(Job job, Path folder) {
    this.job = job;
    this.folder = folder;
    row = new Row(job.bench().chip().pins().outputWords());
  }

  static Exported write(Job job, Path folder, Set<Format> formats, long signature)
      throws IOException {
    clear(folder);
    Optional<String> reason = job.reasonToSkip().or(job::missingFont);
    if (reason.isPresent() || job.scenario().traits().contains(Scenario.Trait.REACTIVE)) {
      return Exported.nothing(job, reason.orElse(REACTS));
    }
    Files.createDirectories(folder);
    boolean complete = false;
    try (VectorWriter writer = new VectorWriter(job, folder)) {
      for (Format format : formats) {
        writer.open(format, signature);
      }
      Exported exported = writer.play();
      complete = exported.leftOut().isEmpty();
      return exported;
    } finally {
      if (!complete) {
        clear(folder);
      }
    }
  }

  private static void clear(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    String own = "{%s,%s,%s}".formatted(MemSink.FILES, CsvSink.FILE, VcdSink.FILE);
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, own)) {
      for (Path file : files) {
        Files.delete(file);
      }
    }
  }

  private void open(Format format, long signature) throws IOException {
    Pinout pins = job.bench().chip().pins();
    sinks.add(
        switch (format) {
          case MEM -> new MemSink(folder, pins, job.timebase(), signature);
          case CSV -> new CsvSink(folder, pins);
          case VCD -> new VcdSink(folder, pins, job.timebase());
        });
  }

  private Exported play() throws IOException {
    OptionalLong cycles =
        VectorPredictor.play(job.conditions(), job.scenario().stimulus(), this::change);
    if (cycles.isEmpty()) {
      return Exported.nothing(job, REACTS);
    }
    countUpTo(cycles.getAsLong());
    if (careBits == 0) {
      return Exported.nothing(job, "it compares nothing: all is unknown, ignored or waived");
    }
    for (Sink sink : sinks) {
      sink.finish(cycles.getAsLong());
    }
    return new Exported(job, Optional.empty(), cycles.getAsLong(), changes, careBits);
  }

  private void change(long cycle, long inputs, long[] value, long[] care) {
    countUpTo(cycle);
    changes++;
    row.set(inputs, value, care);
    try {
      for (Sink sink : sinks) {
        sink.change(cycle, row);
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(folder, e);
    }
  }

  private void countUpTo(long cycle) {
    for (long word : row.care()) {
      careBits += Long.bitCount(word) * (cycle - rowCycle);
    }
    rowCycle = cycle;
  }

  @Override
  public void close() throws IOException {
    for (Sink sink : sinks) {
      sink.close();
    }
  }
}
