package dev.pinstep.benchmarks;

import dev.pinstep.model.internal.Units;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The memory of one run of random traffic, and of one that is ten times as long. */
final class MemoryUse implements Measurement {
  /** What the JVM logs of a collection, as in {@code 70M->3M(247M)}. */
  private static final Pattern LEFT = Pattern.compile("->(\\d+)M\\(");

  private static final long POLL_MILLIS = 50;

  private final long cycles;
  private final MarkdownTable table =
      new MarkdownTable(
          "Random traffic in a 256 MB heap, MB",
          "clone",
          "cycles",
          "most heap after a collection",
          "peak resident: JVM",
          "simulator");

  MemoryUse(Plan plan) {
    cycles = 5 * plan.cycles();
  }

  @Override
  public void measure(MeasuredClone clone) throws IOException, InterruptedException {
    for (long length : new long[] {cycles, 10 * cycles}) {
      Map<String, Long> resident = new ConcurrentHashMap<>();
      ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
      Future<?> sampling =
          sampler.scheduleAtFixedRate(
              () -> noteResident(resident), 0, POLL_MILLIS, TimeUnit.MILLISECONDS);
      String log;
      try {
        log =
            Verify.run(
                    clone,
                    List.of("PINSTEP_JAVA_OPTS=-Xmx256m -Xlog:gc"),
                    "--test",
                    "random",
                    "--cycles",
                    length)
                .text();
      } finally {
        sampling.cancel(false);
        sampler.shutdown();
      }
      int heap =
          LEFT.matcher(log)
              .results()
              .mapToInt(found -> Integer.parseInt(found.group(1)))
              .max()
              .orElseThrow();
      table.row(
          clone.name(),
          Units.count(length),
          Integer.toString(heap),
          String.valueOf(resident.get("java")),
          String.valueOf(resident.get("pinstep-host")));
    }
  }

  /** Notes each descendant's high-water mark, in megabytes, by the name of its program. */
  private static void noteResident(Map<String, Long> resident) {
    ProcessHandle.current()
        .descendants()
        .forEach(
            process -> {
              try {
                String status = Files.readString(Path.of("/proc/" + process.pid() + "/status"));
                String kilobytes = StringUtils.substringBetween(status, "VmHWM:", "kB");
                if (kilobytes != null) {
                  resident.merge(
                      StringUtils.substringBetween(status, "Name:\t", "\n"),
                      Long.parseLong(kilobytes.strip()) >> 10,
                      Math::max);
                }
              } catch (IOException expected) {
                // It has just ended.
              }
            });
  }

  @Override
  public List<MarkdownTable> tables() {
    return List.of(table);
  }
}
