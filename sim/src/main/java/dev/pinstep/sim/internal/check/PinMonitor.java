package dev.pinstep.sim.internal.check;


import static dev.pinstep.sim.internal.check.PortLevels.HIGH;
import static dev.pinstep.sim.internal.check.PortLevels.UNKNOWN;
import static dev.pinstep.sim.internal.check.PortLevels.X;

import dev.pinstep.model.Pin;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Expression;
import dev.pinstep.sim.internal.bench.Wiring;
import dev.pinstep.sim.internal.check.PortLevels.Tap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Does in Java what the board does in Verilog: it turns a clone's ports into the chip's pins. */
final class PinMonitor {
  /** Some bits of the packed inputs, or of the pins that the board drives. */
  private record Input(Pin pin, int place, Tap tap) {}

  /** One pin of a row of outputs. Its bits are a code if it has an encoding. */
  private record Output(int place, int width, List<Tap> taps, Wiring.@Nullable Encoding encoding) {}

  /** One bit of a bus on one-way ports. */
  private record Driver(Pin pin, int index, Tap value, Tap enable) {}

  private final Bench bench;
  private final PortLevels levels;
  private final long idle;
  private final List<Pin> buses;
  private final List<Input> inputs = new ArrayList<>();
  private final List<Input> fromBoard = new ArrayList<>();
  private final List<Output> outputs = new ArrayList<>();
  private final List<Driver> drivers = new ArrayList<>();
  private final Set<Pin> inouts = new HashSet<>();
  private final Set<Pin> undriven = new LinkedHashSet<>();
  private int boardBits;

  PinMonitor(Bench bench, PortLevels levels) {
    this.bench = bench;
    this.levels = levels;
    idle = bench.chip().pins().idle();
    buses = bench.chip().pins().inputs().stream().filter(Pin::isOutput).toList();
    for (Pin pin : bench.chip().pins().all()) {
      Wiring.Hookup hookup = bench.hardware().wiring().pins().get(pin);
      if (hookup instanceof Wiring.Split bus) {
        split(pin, bus);
      } else if (hookup instanceof Wiring.Direct row) {
        row.parts().forEach(part -> part(pin, part));
      }
      boardBits += pin.role() == Pin.Role.FROM_BOARD ? pin.width() : 0;
    }
  }

  private boolean isCompared(Pin pin) {
    return pin.isOutput() && !bench.ignore().contains(pin.name());
  }

  private void part(Pin pin, Wiring.Part part) {
    Wiring.Encoding encoding = part.encoding();
    int each = encoding == null ? pin.bitsEach() : encoding.bits();
    int width = part.indices().size() * each;
    boolean lacking = part.implied() && bench.mayLack(pin) && !levels.has(pin.name(), width);
    if (lacking || (pin.isOutput() && !pin.isInput() && !isCompared(pin))) {
      return;
    }
    Tap[] taps = levels.taps(part.name(), part.ports(), width);
    for (int i = 0; i < part.indices().size(); i++) {
      int index = part.indices().get(i);
      input(pin, index, taps[i * each]);
      if (isCompared(pin)) {
        List<Tap> own = List.of(taps).subList(i * each, (i + 1) * each);
        int place = pin.outputBit() + (index * pin.bitsEach());
        outputs.add(new Output(place, pin.bitsEach(), own, encoding));
      }
    }
    if (pin.direction() == Pin.Direction.BOTH) {
      inouts.add(pin);
    }
  }

  private void input(Pin pin, int index, Tap tap) {
    if (pin.isInput() && tap.place() != 0) {
      inputs.add(new Input(pin, pin.inputBit() + index, tap));
    } else if (pin.role() == Pin.Role.FROM_BOARD && tap.place() != 0) {
      fromBoard.add(new Input(pin, boardBits + index, tap));
    }
  }

  private void split(Pin pin, Wiring.Split bus) {
    Expression in = bus.in();
    Expression out = bus.out();
    Expression enable = bus.enable();
    if (in != null && pin.isInput()) {
      Tap[] taps = levels.taps(pin + ".in", in, pin.width());
      for (int bit = 0; bit < taps.length; bit++) {
        input(pin, bit, taps[bit]);
      }
    }
    if (out != null && enable != null && isCompared(pin)) {
      Tap[] values = levels.taps(pin + ".out", out, pin.width());
      int count = levels.taps(enable).length == 1 ? 1 : pin.width();
      Tap[] enables = levels.taps(pin + ".enable", enable, count);
      for (int bit = 0; bit < values.length; bit++) {
        drivers.add(new Driver(pin, bit, values[bit], enables[bit % count]));
      }
    }
  }

  /** Returns the buses whose enables cannot be seen. */
  Set<Pin> inouts() {
    return inouts;
  }

  /** Returns the one-way inputs that were X or Z since this set was cleared. */
  Set<Pin> undriven() {
    return undriven;
  }

  /** Returns the packed inputs. A bit with no level is at rest, and a bus of ones is released. */
  long inputs() {
    long packed = idle;
    for (Input input : inputs) {
      int level = levels.level(input.tap);
      if (level < UNKNOWN) {
        packed = (packed & ~(1L << input.place)) | ((long) level << input.place);
      } else if (!input.pin.isOutput()) {
        undriven.add(input.pin);
      }
    }
    long answers = 0;
    long ones = 0;
    for (Driver driver : drivers) {
      if (driver.pin.isInput() && levels.level(driver.enable) == HIGH) {
        // The host sees the clone's answer, whatever the test bench leaves on the bus's input.
        long bit = 1L << (driver.pin.inputBit() + driver.index);
        answers |= bit;
        ones |= levels.level(driver.value) == 0 ? 0 : bit;
      }
    }
    long listening = bench.chip().drivenByHost(packed & ~answers) & answers;
    packed = (packed & ~listening) | (ones & listening);
    for (Pin bus : buses) {
      packed = bus.released(packed) == packed ? packed : bus.driven(packed, bus.in(packed));
    }
    return packed;
  }

  /** Returns the pins that the board drives, packed in the order of their declaration. */
  long fromBoard() {
    long packed = 0;
    for (Input input : fromBoard) {
      packed |= levels.level(input.tap) == HIGH ? 1L << input.place : 0;
    }
    return packed;
  }

  /** Packs the outputs. Those that are ignored read as 0. */
  void outputs(long[] value, long[] unknown) {
    Arrays.fill(value, 0);
    Arrays.fill(unknown, 0);
    for (Output output : outputs) {
      int decoded = output.encoding == null ? 0 : decode(output.taps, output.encoding);
      for (int bit = 0; bit < output.width; bit++) {
        int level =
            output.encoding == null
                ? levels.level(output.taps.get(bit))
                : decoded < 0 ? X : (decoded >> bit) & 1;
        put(output.place + bit, level, value, unknown);
      }
    }
    for (Driver driver : drivers) {
      int enable = levels.level(driver.enable);
      int level = levels.level(driver.value);
      put(driver.pin.enableBit() + driver.index, enable, value, unknown);
      int shown = enable == 0 || level == 0 ? 0 : enable == HIGH && level == HIGH ? HIGH : X;
      put(driver.pin.outputBit() + driver.index, shown, value, unknown);
    }
  }

  /** Returns a code's level: all ones if it is not listed, and -1 if it has an X or Z. */
  private int decode(List<Tap> taps, Wiring.Encoding encoding) {
    int code = 0;
    for (int bit = 0; bit < taps.size(); bit++) {
      int level = levels.level(taps.get(bit));
      if (level >= UNKNOWN) {
        return -1;
      }
      code |= level << bit;
    }
    return encoding.levels().getOrDefault(code, Integer.MAX_VALUE);
  }

  private static void put(int place, int level, long[] value, long[] unknown) {
    value[place >> 6] |= (long) (level & HIGH) << place;
    unknown[place >> 6] |= (long) (level >> 1) << place;
  }
}
