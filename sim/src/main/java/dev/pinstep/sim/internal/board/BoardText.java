package dev.pinstep.sim.internal.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pin.Role;
import dev.pinstep.model.Pinout;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Hardware;
import dev.pinstep.sim.internal.bench.Wiring.Control;
import dev.pinstep.sim.internal.board.Bit.Net;
import dev.pinstep.sim.internal.board.BoardNets.Decoder;
import dev.pinstep.sim.internal.portmap.Connection.ToPins;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Fills in the template {@code board.v.mustache}. */
final class BoardText {
  private static final Net INPUTS = new Net("inputs", Long.SIZE);

  private final Bench bench;
  private final Pinout pins;
  private final BoardNets boardNets;
  private final @Nullable Parts parts;

  private BoardText(Bench bench, BoardNets boardNets, @Nullable Parts parts) {
    this.bench = bench;
    this.pins = bench.chip().pins();
    this.boardNets = boardNets;
    this.parts = parts;
  }

  /** Returns the board, with the port {@code floats} if it is to {@code watchFloats}. */
  static String of(Bench bench, BoardNets boardNets, @Nullable Parts parts, boolean watchFloats) {
    return Mustache.compiler()
        .escapeHTML(false)
        .withLoader(name -> new StringReader(resource(name)))
        .compile(resource("board.v.mustache"))
        .execute(new BoardText(bench, boardNets, parts).board(watchFloats));
  }

  private Map<String, Object> board(boolean watchFloats) {
    Hardware hardware = bench.hardware();
    Set<Control> controls = hardware.wiring().controls().keySet();
    long late = lateInputs();
    Map<String, Object> board = new HashMap<>();
    board.put("outputTop", pins.outputBits() - 1);
    board.put("idle", Long.toHexString(pins.idle()));
    board.put("hasLate", late != 0);
    board.put("late", Long.toHexString(late));
    board.put("ticks", controls.contains(Control.TICK) || controls.contains(Control.OSCILLATOR));
    board.put("realOscillator", controls.contains(Control.OSCILLATOR));
    board.put("nets", nets().stream().map(BoardText::net).toList());
    board.put("assignments", assignments());
    board.put(
        "pullUps", boardNets.pullUps().stream().map(bit -> Bit.verilog(List.of(bit))).toList());
    board.put("hasFloats", watchFloats);
    board.put(
        "released",
        boardNets.floats().nets().stream()
            .map(net -> pair(net.name(), net.width() + "'bz"))
            .toList());
    board.put("floats", boardNets.floats().mask(pins));
    board.put("hasInouts", buses().stream().anyMatch(boardNets::isInout));
    board.put("buses", buses().stream().map(this::bus).toList());
    board.put("hasDecoders", !boardNets.decoders().isEmpty());
    board.put("decoders", boardNets.decoders().stream().map(BoardText::decoder).toList());
    board.put("observed", observed());
    List<Object> instances = new ArrayList<>();
    instances.add(
        instance(
            hardware.top(), "clone", hardware.parameters(), boardNets.clonePorts().connections()));
    if (parts != null) {
      Map<String, String> connections = new TreeMap<>();
      parts.connections().forEach((port, net) -> connections.put(port, net.name()));
      Map<String, String> parameters =
          parts.hasRamLatency() ? Map.of("RAM_LATENCY", "" + hardware.ramLatency()) : Map.of();
      instances.add(instance(parts.module(), "parts", parameters, connections));
    }
    board.put("instances", instances);
    return board;
  }

  /**
   * Returns the inputs that must reach the clone after the others. Without a synchroniser a strobe
   * may be a clock, and would race with data that changes in the same cycle.
   */
  private long lateInputs() {
    Timing timing = bench.timing();
    long late = 0;
    for (Pin pin : pins.inputs()) {
      if (timing.of(pin).input() == 0 || timing.usual().input() == 0) {
        if (pin.role() == Role.RISING_STROBE) {
          late |= pin.inputMask();
        } else if (pin.role() == Role.FALLING_STROBE) {
          late |= ~pin.inputMask();
        }
      }
    }
    return late;
  }

  private List<Pin> buses() {
    return pins.all().stream().filter(pin -> pin.direction() == Pin.Direction.BOTH).toList();
  }

  private List<Net> nets() {
    List<Net> nets = new ArrayList<>(pins.all().stream().map(BoardNets::net).toList());
    nets.addAll(boardNets.clonePorts().nets());
    boardNets.decoders().forEach(decoder -> nets.add(decoder.levels()));
    if (parts != null) {
      parts.connections().values().stream()
          .filter(net -> net.name().startsWith("parts_"))
          .forEach(nets::add);
    }
    return nets;
  }

  /** Drives each pin that goes one way, unless the parts do. */
  private List<Object> assignments() {
    List<Object> assignments = new ArrayList<>();
    for (Pin pin : pins.all()) {
      if (pin.direction() != Pin.Direction.BOTH && !fromParts(pin)) {
        List<Bit> value = pin.isInput() ? fromHost(pin) : boardNets.value(pin);
        assignments.add(pair(BoardNets.net(pin).name(), Bit.verilog(value)));
      }
    }
    return assignments;
  }

  private Map<String, Object> bus(Pin pin) {
    Map<String, Object> bus = new HashMap<>();
    bus.put("pin", pin.name());
    bus.put("width", pin.width());
    bus.put("top", pin.width() - 1);
    bus.put("inout", boardNets.isInout(pin));
    bus.put("host", pin.isInput());
    // A host that only pulls would tie with a pull-up in the clone. Where the pin is compared on
    // every cycle, such a clone fails anyway for never releasing it.
    boolean gentle = bench.comparesPins() && !bench.ignore().contains(pin.name());
    bus.put("gentleHost", pin.isInput() && gentle);
    bus.put("strongHost", pin.isInput() && !gentle);
    if (pin.isInput()) {
      bus.put("hostValue", Bit.verilog(fromHost(pin)));
      bus.put("hostDrives", Bit.verilog(List.of(INPUTS.bit(pin.inputBit() + pin.width()))));
    }
    bus.put("parts", fromParts(pin));
    bus.put("value", Bit.verilog(boardNets.value(pin)));
    bus.put("enable", Bit.verilog(boardNets.enable(pin)));
    return bus;
  }

  /** Returns the pieces of {@code out}, the most significant first. */
  private List<String> observed() {
    List<String> pieces = new ArrayList<>();
    for (Pin pin : pins.outputs()) {
      boolean both = pin.direction() == Pin.Direction.BOTH;
      if (bench.ignore().contains(pin.name())) {
        pieces.add(0, pin.width() * (both ? 2 : 1) + "'b0");
      } else if (both) {
        pieces.addAll(0, List.of("driven_" + pin, "value_" + pin));
      } else {
        pieces.add(0, BoardNets.net(pin).name());
      }
    }
    return pieces;
  }

  private boolean fromParts(Pin pin) {
    return parts != null && parts.drive(pin);
  }

  private static List<Bit> fromHost(Pin pin) {
    return INPUTS.bits().subList(pin.inputBit(), pin.inputBit() + pin.width());
  }

  private static Map<String, Object> decoder(Decoder decoder) {
    ToPins pins = decoder.pins();
    int levelBits = pins.pin().bitsEach();
    int codes = 1 << pins.portBitsEach();
    BigInteger table = BigInteger.ZERO;
    for (int code = codes - 1; code >= 0; code--) {
      table = table.shiftLeft(levelBits).add(BigInteger.valueOf(pins.level(code)));
    }
    return Map.of(
        "levels", decoder.levels().name(),
        "codes", Bit.verilog(decoder.codes()),
        "pins", pins.indices().size(),
        "codeBits", pins.portBitsEach(),
        "levelBits", levelBits,
        "table", codes * levelBits + "'h" + table.toString(16));
  }

  private static Map<String, Object> instance(
      String module, String name, Map<String, String> parameters, Map<String, String> ports) {
    return Map.of(
        "module", module,
        "instance", name,
        "hasParameters", !parameters.isEmpty(),
        "parameters", parameters.entrySet().stream().map(BoardText::pair).toList(),
        "ports", ports.entrySet().stream().map(BoardText::pair).toList());
  }

  private static Map<String, Object> net(Net net) {
    return Map.of("name", net.name(), "top", net.width() - 1);
  }

  private static Map<String, String> pair(Map.Entry<String, String> entry) {
    return pair(entry.getKey(), entry.getValue());
  }

  private static Map<String, String> pair(String name, String value) {
    return Map.of("name", name, "value", value);
  }

  private static String resource(String name) {
    try (InputStream stream = BoardText.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(stream, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
