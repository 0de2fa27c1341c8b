package dev.pinstep.sim.internal.serve;

import dev.pinstep.bridge.internal.protocol.Batch;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.run.Coverage;
import dev.pinstep.scoreboards.internal.run.Vacuity;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.sim.internal.Shell;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Wiring;
import dev.pinstep.sim.internal.check.CloneMonitor;
import dev.pinstep.sim.internal.portmap.PortShape;
import dev.pinstep.sim.internal.run.Clocks;
import dev.pinstep.sim.internal.run.TestFolder;
import dev.pinstep.sim.internal.run.TestResult;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One test's golden model: it is fed the letters of the ports, and words the verdict. */
final class Attachment implements AutoCloseable {
  /**
   * A verdict in words: a headline, and then the details.
   *
   * @param status the first field of the answer to {@code JUDGE} or {@code GRADE}
   */
  record Report(String status, List<String> lines, List<String> warnings) {}

  private static final String FAILED = "failed";
  private static final int PHASE_TICKS = 4096;

  final Bench bench;
  final Conditions conditions;
  final List<PortShape> ports;

  private final long began = System.nanoTime();
  private CloneMonitor monitor;
  private long cycles;
  private long cyclesSinceReset;
  private boolean judged;

  /** The first expectation of a script that the clone did not meet. */
  private @Nullable String unmet;

  /** Why the samples could not be followed. No later verdict would mean anything. */
  private @Nullable InputException broken;

  Attachment(Clocks clocks, List<PortShape> ports) {
    this.ports = ports;
    bench = clocks.bench();
    conditions = bench.conditions(clocks.forSteps());
    monitor = new CloneMonitor(bench, conditions, ports);
  }

  /** Forgets the cycles so far, in which nothing may have been judged. */
  void restart() {
    if (monitor.hasStarted()
        && bench.hardware().wiring().controls().containsKey(Wiring.Control.RESET)) {
      throw new InputException(
          "the clone has left its reset already; power on first, or not at all");
    }
    monitor.close();
    monitor = new CloneMonitor(bench, conditions, ports);
    cycles = 0;
    cyclesSinceReset = 0;
  }

  void take(Batch batch) {
    judged = false;
    try {
      checkIntact();
      Deque<Batch.Change> changes = new ArrayDeque<>(batch.changes());
      for (int cycle = 0; cycle < batch.cycles() && !monitor.isOver(); cycle++) {
        set(changes, cycle, 0);
        monitor.rise();
        set(changes, cycle, 1);
        monitor.settle();
        cycles++;
        cyclesSinceReset += monitor.hasStarted() ? 1 : 0;
      }
      if (cyclesSinceReset > patternCycles()) {
        // The monitor judges only when it is asked or a pin moves, and a dead clone moves none.
        monitor.picture();
      }
    } catch (InputException e) {
      broken =
          new InputException(
              String.valueOf(e.getMessage())
                  .replace("--clock and --osc", "attach()'s clock and oscillator"),
              e);
      throw broken;
    }
  }

  /** Returns how long the monitor may need to find the phase of the oscillator's ticks. */
  private long patternCycles() {
    Timebase timebase = conditions.timebase();
    BigInteger common =
        BigInteger.valueOf(timebase.clock()).gcd(BigInteger.valueOf(timebase.oscillator()));
    return timebase.cyclesOfTicks(
        2 + Math.min(PHASE_TICKS, timebase.oscillator() / common.longValue()));
  }

  private void set(Deque<Batch.Change> changes, int cycle, int phase) {
    while (!changes.isEmpty()
        && changes.element().cycle() == cycle
        && changes.element().phase() == phase) {
      set(changes.remove());
    }
  }

  /** A weak level counts as a level; U, W and - count as X. */
  private void set(Batch.Change change) {
    String letters = change.letters();
    int width = letters.length();
    if (change.port() >= ports.size() || ports.get(change.port()).width() != width) {
      throw new InputException(
          "no port %d of %d bits was declared".formatted(change.port(), width));
    }
    long[] value = new long[(width + Long.SIZE - 1) / Long.SIZE];
    long[] unknown = new long[value.length];
    for (int bit = 0; bit < width; bit++) {
      char letter = letters.charAt(width - 1 - bit);
      value[bit / Long.SIZE] |= "0LZ".indexOf(letter) < 0 ? 1L << bit : 0;
      unknown[bit / Long.SIZE] |= "01LH".indexOf(letter) < 0 ? 1L << bit : 0;
    }
    monitor.set(change.port(), value, unknown);
  }

  private void checkIntact() {
    if (broken != null) {
      throw broken;
    }
  }

  /** Tells whether the test has failed, and further cycles would add nothing to the verdict. */
  boolean isLost() {
    return unmet != null || (monitor.hasFailed() && monitor.isOver());
  }

  /** Tells whether the test has heard the verdict on all its cycles. */
  boolean isJudged() {
    return judged;
  }

  Picture picture() {
    checkIntact();
    return monitor.picture();
  }

  Coverage coverage() {
    checkIntact();
    return monitor.coverage();
  }

  /** Fails the test unless the panel now shows these dots at a place. */
  void expect(int left, int top, Picture dots, boolean lacksGlyph) {
    checkIntact();
    Optional<String> wrong = monitor.expect(left, top, dots, lacksGlyph);
    if (unmet == null && !monitor.hasFailed()) {
      long cycle = cycles - 1 + monitor.offset();
      String time = Units.time(conditions.timebase().picoseconds(cycle));
      unmet =
          wrong
              .map(
                  complaint ->
                      "at cycle %s (%s): %s".formatted(Units.count(cycle), time, complaint))
              .orElse(null);
    }
  }

  /** Judges all cycles so far, and writes the test's files. */
  Report judge(String name, Path results, boolean grades) {
    checkIntact();
    judged = true;
    String path = bench.name() + "/" + name;
    if (!monitor.hasStarted()) {
      String cause = cycles == 0 ? "the clock never rose" : "the FPGA's reset did not come and go";
      return new Report(
          FAILED,
          List.of(
              "FAIL %s: nothing was compared, since %s while the model was attached"
                  .formatted(path, cause)),
          List.of());
    }
    TestResult result = monitor.conclude(name, results, (System.nanoTime() - began) / 1e9);
    List<String> warnings = new ArrayList<>(monitor.warnings());
    result.warnings().forEach(warning -> warnings.add("the stimulus: " + warning));
    Verdict verdict = result.verdict().orElseThrow();
    if (unmet != null) {
      return new Report(FAILED, List.of("FAIL " + path + " " + unmet), warnings);
    }
    boolean skipped = result.status() == TestResult.Status.SKIPPED;
    // The test may be asking before its first transfer.
    boolean idle = verdict.vacuity().equals(Optional.of(Vacuity.NO_TRANSFER));
    if (grades && skipped) {
      return new Report(
          "skipped", List.of("SKIP " + path + ": " + result.lines().get(0)), warnings);
    } else if (idle ? grades : !verdict.passed()) {
      return new Report(idle ? "idle" : FAILED, explain(result, results), warnings);
    } else if (skipped || idle) {
      // JUDGE has only two answers, and its clients take any other for a mismatch.
      warnings.add(result.lines().get(result.lines().size() - 1));
    }
    String figures =
        "%s cycles, %s bits compared"
            .formatted(Units.count(verdict.cycles()), Units.count(verdict.comparedBits()));
    return new Report("passed", List.of("PASS " + path + ": " + figures), warnings);
  }

  private List<String> explain(TestResult result, Path results) {
    String path = result.job().path();
    List<String> lines = new ArrayList<>(List.of("FAIL " + path + " " + result.lines().get(0)));
    result.lines().stream().skip(1).forEach(line -> lines.add("  " + line));
    if (monitor.hasFailed()) {
      Path repro = new TestFolder(results.resolve(path)).repro();
      lines.add(
          "  replay: "
              + Shell.join(
                  List.of(
                      "pinstep",
                      "verify",
                      bench.file().toString(),
                      "--stimulus",
                      repro.toString(),
                      "--waves")));
    }
    return lines;
  }

  @Override
  public void close() {
    monitor.close();
  }
}
