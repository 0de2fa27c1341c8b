package dev.pinstep.sim.internal.board;

import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.sim.internal.backend.BuildOptions;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.simulators.Simulators;
import java.nio.file.Path;
import java.util.UUID;

/** Works a board's pins by name. */
final class Rig implements AutoCloseable {
  static final Chips CHIPS = Chips.load();
  static final Path CACHE = Path.of("target", "board-cache").toAbsolutePath();

  final RunningBoard device;
  final Trace trace;
  private final Pinout pins;
  private long inputs;
  private long cycle;

  Rig(Bench bench, String simulator, Timebase timebase, boolean signalAccess) {
    Board board =
        Board.build(
            bench,
            Simulators.of(simulator, "socket", CACHE),
            new BuildOptions(false, signalAccess),
            CACHE);
    device = board.start(timebase, 1, CACHE.resolve(UUID.randomUUID() + ".log"), null);
    pins = bench.chip().pins();
    trace = new Trace(pins.outputWords());
    inputs = pins.idle();
  }

  static Rig bundled(String chip, String simulator) {
    Bench bench = Bench.bundled(CHIPS.get(chip), CHIPS, CACHE);
    return new Rig(
        bench, simulator, new Timebase(4 * bench.oscillator(), bench.oscillator()), false);
  }

  static Bench fixture(String name) {
    return Bench.load(
        Path.of("src/test/resources/dev/pinstep/sim/internal/board", name, "bench.toml"), CHIPS);
  }

  Rig powerOn() {
    return fpgaReset(true).run(16).fpgaReset(false).run(16);
  }

  Rig fpgaReset(boolean active) {
    inputs = active ? inputs | Device.FPGA_RESET : inputs & ~Device.FPGA_RESET;
    return this;
  }

  Rig set(String name, long value) {
    inputs = pin(name).driven(inputs, value);
    return this;
  }

  Rig release(String name) {
    inputs = pin(name).released(inputs);
    return this;
  }

  Rig run(int cycles) {
    device.send(new long[] {cycle, inputs}, 1, cycle + cycles);
    device.receive(trace);
    cycle += cycles;
    return this;
  }

  /** Returns a pin's bits in the last cycle, leftmost first, with x for unknown. */
  String digits(String name) {
    return digits(pin(name).outputBit(), pin(name).width());
  }

  private String digits(int low, int width) {
    int record = trace.size() - 1;
    StringBuilder digits = new StringBuilder();
    for (int bit = low + width - 1; bit >= low; bit--) {
      boolean unknown = (trace.unknown(record, bit / Long.SIZE) >>> bit & 1) != 0;
      digits.append(unknown ? "x" : trace.value(record, bit / Long.SIZE) >>> bit & 1);
    }
    return digits.toString();
  }

  long get(String name) {
    return Long.parseLong(digits(name), 2);
  }

  long enables(String name) {
    return Long.parseLong(digits(pin(name).enableBit(), pin(name).width()), 2);
  }

  private Pin pin(String name) {
    return pins.find(name).orElseThrow();
  }

  @Override
  public void close() {
    device.close();
  }
}
