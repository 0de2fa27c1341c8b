package dev.pinstep.cli.internal.option;

import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.cache.Fingerprint;
import dev.pinstep.sim.internal.run.Job;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Tells shards of one run from those of another. It rests on what files hold and never on where
 * they are, since each machine may have a checkout of its own.
 */
final class RunIdentity {
  private RunIdentity() {}

  /** Hashes all the jobs of a run, their benches and clones, some options and any stimulus. */
  static String of(List<Job> jobs, List<String> options, @Nullable Path stimulus) {
    Fingerprint hash = new Fingerprint().add(options);
    for (Job job : jobs) {
      hash.add(job.path() + " " + job.seed());
      hash.add(job.timebase().clock() + " " + job.timebase().oscillator());
    }
    List<Path> files = new ArrayList<>();
    for (Bench bench : jobs.stream().map(Job::bench).distinct().toList()) {
      hash.add(bench.font().toMemoryFile());
      files.add(bench.file());
      files.addAll(bench.hardware().files());
      files.addAll(new TreeMap<>(bench.hardware().memoryFiles()).values());
    }
    if (stimulus != null) {
      files.add(stimulus);
    }
    for (Path file : files) {
      try {
        hash.addContent(file);
      } catch (IOException e) {
        throw FileErrors.cannotRead(file, e);
      }
    }
    return hash.finish();
  }
}
