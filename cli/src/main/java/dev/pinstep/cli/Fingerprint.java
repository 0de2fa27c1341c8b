package dev.pinstep.cli;

import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.run.Job;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;

/**
 * Tells shards of one run from those of another. It rests on what files hold and never on where
 * they are, since each machine may have a checkout of its own.
 */
final class Fingerprint {
  private static final int BYTES = 8;

  private final MessageDigest digest;

  /** Starts with all the jobs of a run, and their benches and clones. */
  Fingerprint(List<Job> jobs) {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
    for (Job job : jobs) {
      add(job.path() + " " + job.seed());
      add(job.timebase().clock() + " " + job.timebase().oscillator());
    }
    for (Bench bench : jobs.stream().map(Job::bench).distinct().toList()) {
      addContent(bench.file());
      bench.hardware().files().forEach(this::addContent);
      new TreeMap<>(bench.hardware().memoryFiles()).values().forEach(this::addContent);
      add(bench.font().toMemoryFile());
    }
  }

  void add(String text) {
    digest.update((text + "\0").getBytes(StandardCharsets.UTF_8));
  }

  void addContent(Path file) {
    if (Files.isRegularFile(file)) {
      try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
        in.transferTo(OutputStream.nullOutputStream());
      } catch (IOException e) {
        throw FileErrors.cannotRead(file, e);
      }
    }
  }

  String finish() {
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
  }
}
