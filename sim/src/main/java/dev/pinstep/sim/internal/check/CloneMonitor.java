package dev.pinstep.sim.internal.check;

import dev.pinstep.model.InputException;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.run.Coverage;
import dev.pinstep.scoreboards.internal.run.PassiveRun;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Wiring.Control;
import dev.pinstep.sim.internal.check.Controls.State;
import dev.pinstep.sim.internal.portmap.Connection;
import dev.pinstep.sim.internal.portmap.PortMap;
import dev.pinstep.sim.internal.portmap.PortShape;
import dev.pinstep.sim.internal.run.TestResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges a clone that someone else drives, from the values of its ports.
 *
 * <p>For each cycle, {@link #set} the ports that have changed by the time just before the clock
 * rises, call {@link #rise}, set those that change as it settles, and call {@link #settle}. Where
 * nothing changes, {@link #repeat} does both. The verdict, the picture and the coverage can be had
 * between any two cycles. A monitor belongs to one thread at a time, and holds a temporary file.
 *
 * <p>Judging starts when the FPGA's reset ends. A cycle's number is that of its edge, counted from
 * 0, plus the {@link #offset} that makes the model's ticks meet the clone's.
 */
public final class CloneMonitor implements AutoCloseable {
  /** How far the mean period may be off where only pictures are judged. */
  static final double TOLERANCE = 0.01;

  @SuppressWarnings("ArrayRecordComponent") // Samples own their arrays, and are never compared.
  private record Sample(long edge, long inputs, long board, long[] value, long[] unknown) {}

  private final Bench bench;
  private final Conditions conditions;
  private final List<PortShape> ports;
  private final PortLevels levels;
  private final Controls controls;
  private final PinMonitor pinMonitor;
  private final Ticks ticks;
  private final boolean[] isResult;
  private final boolean[] isPin;
  private final long[] value;
  private final long[] unknown;
  private final long resets;

  /** The samples from the end of the reset until the ticks' phase is known. */
  private final List<Sample> early = new ArrayList<>();

  private @Nullable PassiveRun run;
  private @Nullable String irregularity;
  private long offset;
  private long edges;
  private long firstEdge = -1;
  private long halfEdge = -1;
  private long inputs;
  private long board;
  private long resetsBefore;
  private boolean portsMoved = true;
  private boolean resultsMoved = true;
  private boolean isNews;

  /**
   * Makes a monitor.
   *
   * @param conditions the bench's, at the frequencies at which the clone runs
   * @param ports those that the clone has of the {@link Connection#isMonitored monitored} ones, in
   *     any order
   * @throws InputException if the bench does not fit the ports
   */
  public CloneMonitor(Bench bench, Conditions conditions, List<PortShape> ports) {
    this.bench = bench;
    this.conditions = conditions;
    this.ports = List.copyOf(ports);
    levels = new PortLevels(bench.hardware().top(), this.ports);
    PortMap portMap = new PortMap(bench);
    controls = new Controls(portMap, levels);
    pinMonitor = new PinMonitor(bench, portMap, levels);
    ticks = new Ticks(conditions.timebase());
    List<String> compared = portMap.portNames(Connection::isCompared);
    List<String> monitored = portMap.portNames(Connection::isMonitored);
    isResult = new boolean[ports.size()];
    isPin = new boolean[ports.size()];
    for (int i = 0; i < ports.size(); i++) {
      isResult[i] = compared.contains(ports.get(i).name());
      isPin[i] = monitored.contains(ports.get(i).name());
    }
    value = new long[bench.chip().pins().outputWords()];
    unknown = new long[value.length];
    resets = bench.chip().pins().inputMask(Pin.Role.RESET);
  }

  /**
   * Gives a port a value, 64 bits a word and least significant first. A bit that is set in {@code
   * newUnknown} is X if it is set in {@code newValue} too, and otherwise Z.
   *
   * @param port an index into the list that the monitor was made with
   */
  public void set(int port, long[] newValue, long[] newUnknown) {
    set(port, 0, ports.get(port).width(), newValue, newUnknown);
  }

  void set(int port, int firstBit, int count, long[] newValue, long[] newUnknown) {
    levels.set(port, firstBit, count, newValue, newUnknown);
    portsMoved |= isPin[port];
    resultsMoved |= isResult[port];
  }

  /**
   * Takes the inputs as they are just before the clock rises.
   *
   * @throws InputException if the oscillator does not keep to the conditions
   */
  public void rise() {
    State state = controls.rise();
    if (state == State.RUNNING && firstEdge < 0) {
      firstEdge = edges;
      resetsBefore = inputs & resets;
      pinMonitor.undriven().clear();
      portsMoved = true;
      isNews = true;
    }
    if (portsMoved && state != State.RESET_AGAIN) {
      long newInputs = pinMonitor.inputs();
      long newBoard = pinMonitor.fromBoard();
      isNews |= newInputs != inputs || newBoard != board;
      inputs = newInputs;
      board = newBoard;
      portsMoved = false;
    }
    if (state == State.RUNNING && !bench.dividesForItself() && !hasFailed()) {
      followOscillator();
    }
  }

  private void followOscillator() {
    boolean regular = !ticks.isOverdue(edges, firstEdge);
    if (controls.ticked()) {
      regular &= !controls.has(Control.HALF) || ticks.isHalf(halfEdge, edges);
      regular &= ticks.add(edges);
      double ratio = ticks.wrongRatio(TOLERANCE);
      if (ratio > 0) {
        throw new InputException(wrongRatio(ratio));
      }
    }
    halfEdge = controls.level(Control.HALF) == PortLevels.HIGH ? edges : halfEdge;
    if (!regular && conditions.phase() != Setup.Phase.FREE) {
      irregularity =
          "at edge %s of the clock, the oscillator leaves the pattern of %s at a clock of %s"
              .formatted(
                  Units.count(edges),
                  Units.frequency(conditions.timebase().oscillator()),
                  Units.frequency(conditions.timebase().clock()));
      throw new InputException(irregularity + "; give its frequencies, or compare = \"picture\"");
    }
  }

  /** Says how the ticks left the model's pattern, if that is what the monitor refused. */
  Optional<String> irregularity() {
    return Optional.ofNullable(irregularity);
  }

  private String wrongRatio(double ratio) {
    long clock = conditions.timebase().clock();
    long oscillator = conditions.timebase().oscillator();
    return String.format(
        Locale.ROOT,
        "the oscillator ticks every %.5g cycles, but %s at a clock of %s means every %.5g;"
            + " give the frequencies of the simulation, in the bench or as --clock and --osc",
        ratio,
        Units.frequency(oscillator),
        Units.frequency(clock),
        (double) clock / oscillator);
  }

  /** Takes the outputs as they are once the edge has settled, and ends the cycle. */
  public void settle() {
    if (controls.state() == State.RESET_AGAIN) {
      return;
    }
    if (controls.state() == State.RUNNING && (isNews || resultsMoved)) {
      if (resultsMoved) {
        pinMonitor.outputs(value, unknown);
      }
      if (run == null) {
        early.add(new Sample(edges, inputs, board, value.clone(), unknown.clone()));
      } else {
        run.add(edges + offset, inputs, board, value, unknown);
      }
      isNews = false;
      resultsMoved = false;
    }
    edges++;
    if (run == null && !early.isEmpty() && !waitsForPhase()) {
      start();
    }
  }

  /** Runs cycles in which no port changes but the clock. */
  public void repeat(long cycles) {
    for (long i = 0; i < cycles && !isOver(); i++) {
      rise();
      settle();
    }
  }

  private boolean waitsForPhase() {
    return !bench.dividesForItself()
        && conditions.phase() != Setup.Phase.FREE
        && !ticks.knowsPhase();
  }

  private PassiveRun start() {
    boolean hasReset = controls.has(Control.RESET);
    if (bench.dividesForItself()) {
      offset = hasReset ? ticks.offsetFor(firstEdge - conditions.resetCycles()) : 0;
    } else if (conditions.phase() != Setup.Phase.FREE) {
      offset = ticks.offset();
    }
    long first = firstEdge + offset;
    if (first > Integer.MAX_VALUE) {
      throw new InputException(
          "the FPGA's reset ends only in cycle " + Units.count(first) + "; release it sooner");
    }
    PassiveRun started =
        PassiveRun.ofClone(
            hasReset || offset > 0
                ? conditions.withReset((int) first + (hasReset ? 0 : conditions.resetCycles()))
                : conditions,
            pinMonitor.inouts());
    run = started;
    Sample head = early.get(0);
    if (first > 0) {
      // The FPGA's reset stands for the chip's, which the logic sees some cycles after the pin.
      long held = hasReset ? head.inputs & ~resets : head.inputs;
      long released = Math.max(1, first - conditions.timing().usual().input());
      started.add(0, held, head.board, head.value, head.unknown);
      if (hasReset && released < first) {
        started.add(released, held | resetsBefore, head.board, head.value, head.unknown);
      }
    }
    for (Sample sample : early) {
      started.add(sample.edge + offset, sample.inputs, sample.board, sample.value, sample.unknown);
    }
    early.clear();
    return started;
  }

  /** Returns the run, having had it judge every cycle so far. */
  private PassiveRun caughtUp() {
    if (run == null && early.isEmpty()) {
      throw new InputException(
          switch (controls.state()) {
            case WAITING ->
                "the FPGA's reset was never active at a rising edge of the clock, so the clone's"
                    + " state is unknown; record from the start of the simulation";
            case IN_RESET -> "the FPGA's reset has not ended, so there is nothing to judge";
            default -> "the clock never rose, so there is nothing to judge";
          });
    }
    PassiveRun current = run == null ? start() : run;
    current.catchUp(edges + offset);
    return current;
  }

  /** Tells whether there is something to judge: the FPGA's reset has come and gone. */
  public boolean hasStarted() {
    return run != null || !early.isEmpty();
  }

  /** Tells, at no cost, whether a failure has been found. That may take a few thousand cycles. */
  public boolean hasFailed() {
    return run != null && run.hasFailed();
  }

  /** Tells whether further cycles would add nothing: after a failure, or a second reset. */
  public boolean isOver() {
    return (run != null && run.isOver()) || controls.state() == State.RESET_AGAIN;
  }

  /** Returns what is added to an edge's number to give its cycle's. */
  public long offset() {
    return offset;
  }

  /**
   * Returns the verdict on all cycles so far. A run that has compared nothing has not passed.
   *
   * @throws InputException unless it {@link #hasStarted}; so do the methods below
   */
  public Verdict verdict() {
    return caughtUp().verdict();
  }

  /** Returns what the clone's panel shows. */
  public Picture picture() {
    return caughtUp().picture();
  }

  /** Does what {@link PassiveRun#expect} does, after all cycles so far. */
  public Optional<String> expect(int left, int top, Picture dots, boolean lacksGlyph) {
    return caughtUp().expect(left, top, dots, lacksGlyph);
  }

  /** Returns the functional coverage so far. */
  public Coverage coverage() {
    return Coverage.of(bench.chip(), Stream.of(verdict()));
  }

  /**
   * Explains the verdict, and writes the files of a test below a folder of results.
   *
   * @param name the test's name, which becomes a folder's
   */
  public TestResult conclude(String name, Path results, double seconds) {
    return new Conclusion(bench, conditions, caughtUp()).withScript(name, results, seconds);
  }

  /** Returns what was odd about the ports, a line each. */
  public List<String> warnings() {
    List<String> lines = new ArrayList<>();
    for (Pin pin : pinMonitor.undriven()) {
      lines.add(pin + " was X or Z after the reset, and was then taken to be at rest");
    }
    if (controls.state() == State.RESET_AGAIN) {
      lines.add(
          "the FPGA's reset is active again at edge %s of the clock; nothing after that is judged"
              .formatted(Units.count(edges)));
    }
    return lines;
  }

  @Override
  public void close() {
    if (run != null) {
      run.close();
    }
  }
}
