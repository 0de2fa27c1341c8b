package dev.pinstep.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** What a second job gains, over many seeds. */
final class Jobs implements Measurement {
  private static final int SEEDS = 16;

  private final Plan plan;
  private final MarkdownTable table =
      new MarkdownTable(
          SEEDS + " seeds of random, million cycles a second",
          "clone",
          "one job",
          "cores that it keeps busy",
          "two jobs",
          "gain");

  Jobs(Plan plan) {
    this.plan = plan;
  }

  @Override
  public void measure(MeasuredClone clone) throws IOException, InterruptedException {
    Figures one = new Figures();
    Figures busy = new Figures();
    Figures two = new Figures();
    for (int i = 0; i < plan.runs(); i++) {
      double before = processorSeconds();
      double seconds = seconds(clone, 1);
      busy.add((processorSeconds() - before) / seconds);
      one.add(SEEDS * cycles() / seconds);
      two.add(SEEDS * cycles() / seconds(clone, 2));
    }
    table.row(clone.name(), one.in(1e6), busy.in(1), two.in(1e6), two.times(one));
  }

  private long cycles() {
    return Math.max(1, plan.cycles() / 4);
  }

  private double seconds(MeasuredClone clone, int jobs) throws IOException, InterruptedException {
    return Verify.run(
            clone,
            List.of(),
            "--test",
            "random",
            "--seeds",
            SEEDS,
            "--cycles",
            cycles(),
            "--jobs",
            jobs)
        .seconds();
  }

  /** Returns the time of this process's children that have ended: cutime and cstime in proc(5). */
  private static double processorSeconds() throws IOException {
    String[] fields =
        StringUtils.split(
            StringUtils.substringAfterLast(Files.readString(Path.of("/proc/self/stat")), ')'));
    return (Long.parseLong(fields[13]) + Long.parseLong(fields[14])) / 100.0;
  }

  @Override
  public List<MarkdownTable> tables() {
    return List.of(table);
  }
}
