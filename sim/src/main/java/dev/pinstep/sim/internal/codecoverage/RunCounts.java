package dev.pinstep.sim.internal.codecoverage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.sim.SimulatorException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The counts that one run leaves beside its log, in Verilator's {@code .dat} format. */
public final class RunCounts {
  private final Path atEnd;
  private final Path atReset;

  /** Names the files after the run's log, so that a replay with another log leaves them alone. */
  public RunCounts(Path log) {
    String name = String.valueOf(log.getFileName()).replaceFirst("\\.log$", "");
    atEnd = log.toAbsolutePath().resolveSibling(name + ".coverage.dat");
    atReset = atEnd.resolveSibling(name + ".reset-coverage.dat");
  }

  /** Deletes an earlier run's counts. */
  public void delete() {
    try {
      Files.deleteIfExists(atEnd);
      Files.deleteIfExists(atReset);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(atEnd, e);
    }
  }

  /** Deletes an earlier run's counts, and returns the arguments that make a run write its own. */
  public List<String> prepare(int resetCycles) {
    delete();
    return List.of(
        "+pinstep_coverage=" + atEnd,
        "+pinstep_reset_coverage=" + atReset,
        "+pinstep_reset_cycles=" + resetCycles);
  }

  /**
   * Returns each point's count, by its key. Toggles before the FPGA's reset ended do not count:
   * they come from the noise that stands for X, and enough runs would cover every bit with them.
   */
  Map<String, Long> read() {
    Map<String, Long> counts = read(atEnd);
    read(atReset)
        .forEach(
            (key, early) -> {
              if (Point.parse(key).toggle()) {
                counts.merge(key, -early, Long::sum);
              }
            });
    return counts;
  }

  private static Map<String, Long> read(Path file) {
    Map<String, Long> counts = new HashMap<>();
    try {
      for (String line : new String(Files.readAllBytes(file), UTF_8).lines().toList()) {
        if (line.startsWith("C '")) {
          int end = line.lastIndexOf("' ");
          counts.put(line.substring(3, end), Long.valueOf(line.substring(end + 2)));
        }
      }
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      throw new SimulatorException(file + " is cut off. Check that the disk is not full.", e);
    }
    return counts;
  }
}
