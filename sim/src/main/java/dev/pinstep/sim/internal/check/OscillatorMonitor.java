package dev.pinstep.sim.internal.check;

import dev.pinstep.model.Chip;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Timebase;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.portmap.PortMap;
import dev.pinstep.sim.internal.run.Clocks;
import java.math.BigDecimal;
import java.math.MathContext;

/** Measures a clone's oscillator on the first ticks after its reset. */
final class OscillatorMonitor implements Edges.Sink {
  private static final int MAX_TICKS = 8192;
  private static final double PICOS = 1e12;

  private final Bench bench;
  private final PortLevels levels;
  private final Controls controls;
  private long edges;
  private long periods = -1;
  private long firstEdge;
  private long firstTime;
  private long cycles;
  private long picoseconds;

  OscillatorMonitor(Bench bench, CloneScope scope) {
    this.bench = bench;
    levels = new PortLevels(bench.hardware().top(), scope.ports());
    controls = new Controls(new PortMap(bench), levels);
  }

  @Override
  public void set(CloneScope.Piece piece, long[] value, long[] unknown) {
    levels.set(piece.port(), piece.firstBit(), piece.signal().width(), value, unknown);
  }

  @Override
  public boolean rise(long time) {
    if (controls.rise() == Controls.State.RUNNING && controls.ticked()) {
      if (++periods == 0) {
        firstEdge = edges;
        firstTime = time;
      }
      cycles = edges - firstEdge;
      picoseconds = time - firstTime;
    }
    edges++;
    return periods < MAX_TICKS && !bench.dividesForItself();
  }

  /** Returns the frequencies that are asked for, or that the bench fixes, or else the file's. */
  Timebase timebase(Clocks clocks) {
    if (periods < 1) {
      boolean running = controls.state().compareTo(Controls.State.RUNNING) >= 0 && edges > 0;
      if (running && !bench.dividesForItself()) {
        throw new InputException(
            "the oscillator does not tick twice after the reset; check [oscillator] in "
                + bench.file());
      }
      return clocks.forSteps();
    }
    if (clocks.askedClock().isPresent() || bench.clock().isPresent()) {
      // The monitor refuses a ratio that is not this one.
      return clocks.forSteps();
    }
    long ticks = 1;
    while (Math.abs((cyclesIn(ticks) * periods) - (cycles * ticks)) >= ticks) {
      ticks++;
    }
    long oscillator = clocks.askedOscillator().orElseGet(this::oscillator);
    long patterns = Math.max(1, Math.round((double) oscillator / ticks));
    return new Timebase(patterns * cyclesIn(ticks), patterns * ticks);
  }

  private long cyclesIn(long ticks) {
    return Math.round((double) cycles * ticks / periods);
  }

  /** Many a test bench has no real time, and so only a likely frequency is believed. */
  private long oscillator() {
    Chip chip = bench.chip();
    long hertz =
        BigDecimal.valueOf(periods * PICOS / picoseconds).round(new MathContext(3)).longValue();
    boolean likely = hertz >= chip.slowestOscillator() && hertz <= chip.fastestOscillator();
    boolean same = Math.abs(hertz - bench.oscillator()) <= CloneMonitor.TOLERANCE * hertz;
    return likely && !same ? hertz : bench.oscillator();
  }
}
