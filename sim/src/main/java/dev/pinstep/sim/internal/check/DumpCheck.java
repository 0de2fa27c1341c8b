package dev.pinstep.sim.internal.check;

import dev.pinstep.model.InputException;
import dev.pinstep.model.Setup;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.scoreboards.internal.wave.Waveform;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Wiring.Control;
import dev.pinstep.sim.internal.portmap.Connection;
import dev.pinstep.sim.internal.portmap.PortMap;
import dev.pinstep.sim.internal.run.Clocks;
import dev.pinstep.sim.internal.run.TestResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Judges a simulator's dump of a clone, whatever test bench was around it. */
public final class DumpCheck {
  private final Bench bench;
  private final PortMap portMap;
  private final Clocks clocks;
  private final Supplier<Waveform> opener;
  private final Consumer<String> warnings;
  private final CloneScope scope;

  /**
   * Finds the clone in a file.
   *
   * @param clocks the bench, and the frequencies that the user asks for
   * @param opener opens the file anew
   * @param scopeName the clone's scope, if the user names it
   */
  public DumpCheck(
      Clocks clocks,
      Path file,
      Supplier<Waveform> opener,
      @Nullable String scopeName,
      Consumer<String> warnings) {
    this.clocks = clocks;
    this.opener = opener;
    this.warnings = warnings;
    bench = clocks.bench();
    portMap = new PortMap(bench);
    if (portMap.control(Control.CLOCK).isEmpty()) {
      throw new InputException(
          "%s names no [clock] port, so a dump has no cycles; check it as a capture, with %s for the bench"
              .formatted(bench.file(), bench.chip().name()));
    }
    try (Waveform waveform = opener.get()) {
      scope = CloneScope.find(bench, file, waveform.signals(), scopeName, warnings);
    }
  }

  /** Tells whether a waveform has a bench's clock, with its reset and its oscillator. */
  public static boolean hasClock(Bench bench, Waveform waveform) {
    return CloneScope.hasControls(bench, waveform.signals());
  }

  /** Judges the dump, and writes the files of a test of some name below a folder of results. */
  public TestResult run(String name, Path results) {
    long began = System.nanoTime();
    OscillatorMonitor oscillatorMonitor = new OscillatorMonitor(bench, scope);
    read(portMap.controlPorts(Control.values()), oscillatorMonitor);
    Conditions conditions = bench.conditions(oscillatorMonitor.timebase(clocks));
    return run(conditions, name, results, began);
  }

  private TestResult run(Conditions conditions, String name, Path results, long began) {
    String irregularity;
    try (CloneMonitor monitor = new CloneMonitor(bench, conditions, scope.ports())) {
      try {
        read(portMap.portNames(Connection::isMonitored), feed(monitor)).forEach(warnings);
        monitor.warnings().forEach(warnings);
        return located(monitor.conclude(name, results, Conclusion.secondsSince(began)), monitor);
      } catch (InputException e) {
        irregularity = monitor.irregularity().orElseThrow(() -> e);
      }
    }
    TestResult result =
        run(conditions.with(conditions.timing(), Setup.Phase.FREE), name, results, began);
    warnings.accept(irregularity + ", so the dump is judged as with compare = \"picture\"");
    return result;
  }

  private static Edges.Sink feed(CloneMonitor monitor) {
    return new Edges.Sink() {
      @Override
      public void set(CloneScope.Piece piece, long[] value, long[] unknown) {
        monitor.set(piece.port(), piece.firstBit(), piece.signal().width(), value, unknown);
      }

      @Override
      public boolean rise(long picoseconds) {
        monitor.rise();
        return !monitor.isOver();
      }

      @Override
      public void settle() {
        monitor.settle();
      }
    };
  }

  /** Adds where in the file a failure is, since the file's time need not be the bench's. */
  private TestResult located(TestResult result, CloneMonitor monitor) {
    Optional<Long> cycle = result.verdict().flatMap(Verdict::failure).map(each -> each.cycle());
    if (cycle.isEmpty() || !monitor.hasFailed()) {
      return result;
    }
    long[] edgesLeft = {cycle.get() - monitor.offset()};
    long[] time = {0};
    read(
        portMap.controlPorts(Control.CLOCK),
        picoseconds -> {
          time[0] = picoseconds;
          return edgesLeft[0]-- > 0;
        });
    return Conclusion.withLine(
        result,
        "in the file, this is the clock edge at %s (%s ps) in %s"
            .formatted(Units.time(time[0]), Units.count(time[0]), scope.name()));
  }

  /** Reads some ports, and returns what was odd about the file. */
  private List<String> read(List<String> ports, Edges.Sink sink) {
    try (Waveform waveform = opener.get()) {
      Edges.read(waveform, bench, scope, ports, sink);
      return waveform.warnings();
    }
  }
}
