package dev.pinstep.sim.internal.check;

import static dev.pinstep.sim.internal.check.PortLevels.HIGH;
import static dev.pinstep.sim.internal.check.PortLevels.UNKNOWN;
import static dev.pinstep.sim.internal.check.PortLevels.X;

import dev.pinstep.model.Pin;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.check.PortLevels.Tap;
import dev.pinstep.sim.internal.portmap.Connection.ToPins;
import dev.pinstep.sim.internal.portmap.PortMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the chip's pins from a clone's ports, by the {@link PortMap} that a board is made from. */
final class PinMonitor {
  /** Some bits of the packed inputs, or of the pins that the board drives. */
  private record Input(Pin pin, int place, Tap tap) {}

  /** One pin of a row of outputs. Its bits are a code if its row has an encoding. */
  private record Output(int place, int width, List<Tap> taps, @Nullable ToPins coded) {}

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

  PinMonitor(Bench bench, PortMap portMap, PortLevels levels) {
    this.bench = bench;
    this.levels = levels;
    idle = bench.chip().pins().idle();
    buses = bench.chip().pins().inputs().stream().filter(Pin::isOutput).toList();
    List<Tap> busValue = List.of();
    for (ToPins pins : portMap.connections(ToPins.class)) {
      if (!pins.isMonitored() || (pins.isOptional() && !levels.hasPortFor(pins))) {
        continue;
      }
      List<Tap> taps = levels.taps(pins);
      switch (pins.kind()) {
        case INPUT -> addInputs(pins, taps);
        case OUTPUT -> addOutputs(pins, taps);
        case INOUT -> addInout(pins, taps);
        case BUS_VALUE -> busValue = taps;
        case BUS_ENABLE -> addDrivers(pins.pin(), busValue, taps);
      }
    }
  }

  private void addInputs(ToPins pins, List<Tap> taps) {
    Pin pin = pins.pin();
    for (int i = 0; i < taps.size(); i++) {
      Tap tap = taps.get(i);
      int index = pins.indices().get(i);
      if (pin.isInput() && tap.place() != 0) {
        inputs.add(new Input(pin, pin.inputBit() + index, tap));
      } else if (pin.role() == Pin.Role.FROM_BOARD && tap.place() != 0) {
        fromBoard.add(new Input(pin, boardBit(pin) + index, tap));
      }
    }
  }

  /** Returns the place of a pin's lowest bit in {@link #fromBoard()}. */
  private int boardBit(Pin pin) {
    return bench.chip().pins().all().stream()
        .takeWhile(each -> !each.equals(pin))
        .filter(each -> each.role() == Pin.Role.FROM_BOARD)
        .mapToInt(Pin::width)
        .sum();
  }

  private void addOutputs(ToPins pins, List<Tap> taps) {
    Pin pin = pins.pin();
    int each = pins.portBitsEach();
    for (int i = 0; i < pins.indices().size(); i++) {
      int place = pin.outputBit() + (pins.indices().get(i) * pin.bitsEach());
      List<Tap> own = List.copyOf(taps.subList(i * each, (i + 1) * each));
      outputs.add(new Output(place, pin.bitsEach(), own, pins.encoding() == null ? null : pins));
    }
  }

  private void addInout(ToPins pins, List<Tap> taps) {
    inouts.add(pins.pin());
    addInputs(pins, taps);
    if (pins.isCompared()) {
      addOutputs(pins, taps);
    }
  }

  private void addDrivers(Pin pin, List<Tap> values, List<Tap> enables) {
    for (int bit = 0; bit < values.size(); bit++) {
      drivers.add(new Driver(pin, bit, values.get(bit), enables.get(bit)));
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
      int decoded = output.coded == null ? 0 : decode(output.taps, output.coded);
      for (int bit = 0; bit < output.width; bit++) {
        int level =
            output.coded == null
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
  private int decode(List<Tap> taps, ToPins pins) {
    int code = 0;
    for (int bit = 0; bit < taps.size(); bit++) {
      int level = levels.level(taps.get(bit));
      if (level >= UNKNOWN) {
        return -1;
      }
      code |= level << bit;
    }
    return pins.level(code);
  }

  private static void put(int place, int level, long[] value, long[] unknown) {
    value[place >> 6] |= (long) (level & HIGH) << place;
    unknown[place >> 6] |= (long) (level >> 1) << place;
  }
}
