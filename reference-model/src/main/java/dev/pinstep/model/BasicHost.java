package dev.pinstep.model;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** Does the steps that all chips share, as the base of each chip's host. */
public abstract class BasicHost implements Host {
  /** Long enough for any chip's reset or inhibit pin. */
  private static final long RESET_NANOS = 10_000;

  /** The wires that this host works. */
  protected final Wires wires;

  private int pace = 1;

  /** Makes a host for the given wires. */
  protected BasicHost(Wires wires) {
    this.wires = wires;
  }

  /** Drives a pin from the next cycle on. */
  protected final void drive(Pin pin, long value) {
    wires.apply(pin.driven(wires.inputs(), value));
  }

  /** Drives a single pin from the next cycle on. */
  protected final void drive(Pin pin, boolean high) {
    drive(pin, high ? 1 : 0);
  }

  /**
   * Holds the bus for the datasheet's minimum or the clone's, whichever is longer, at this pace.
   */
  protected final void holdAtLeast(long nanos) {
    wires.hold(pace * Math.max(wires.minPulse(), wires.setup().timebase().cyclesOfNanos(nanos)));
  }

  /** Holds the bus for a number of oscillator periods. */
  protected final void holdTicks(long ticks) {
    wires.hold(wires.setup().timebase().cyclesOfTicks(ticks));
  }

  /** Returns the character codes of a text, which must be within ISO 8859-1. */
  protected static byte[] codes(String text) {
    if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(text)) {
      throw new InputException('"' + text + "\" holds a character with no 8-bit code");
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Returns a text as the run's font draws it, in cells of the given size. */
  protected final Picture lettering(String text, int pitch, int rows) {
    byte[] codes = codes(text);
    Font font = wires.setup().font();
    return Picture.of(
        codes.length * pitch, rows, (x, y) -> font.dot(codes[x / pitch] & 0xFF, x % pitch, y));
  }

  @Override
  public void pause(Span time) {
    Timebase timebase = wires.setup().timebase();
    long amount = time.amount();
    try {
      wires.hold(
          switch (time.unit()) {
            case CYCLES -> amount;
            case TICKS -> timebase.cyclesOfTicks(amount);
            case FRAMES ->
                timebase.cyclesOfTicks(Math.multiplyExact(amount, wires.model().frameTicks()));
            case NS -> timebase.cyclesOfNanos(amount);
            case US -> timebase.cyclesOfNanos(Math.multiplyExact(amount, 1_000L));
            case MS -> timebase.cyclesOfNanos(Math.multiplyExact(amount, 1_000_000L));
            case S -> timebase.cyclesOfNanos(Math.multiplyExact(amount, 1_000_000_000L));
          });
    } catch (ArithmeticException e) {
      throw new InputException(time + " is too long to wait", e);
    }
  }

  @Override
  public void show() {
    wires.show();
  }

  @Override
  public void pace(int times) {
    pace = times;
  }

  @Override
  public void reset() {
    Pin reset =
        wires.pins().with(Pin.Role.RESET).stream()
            .findFirst()
            .orElseThrow(() -> new InputException("this chip has no reset pin"));
    drive(reset, false);
    holdAtLeast(RESET_NANOS);
    drive(reset, true);
    holdAtLeast(0);
  }

  @Override
  public void pin(String name, int value) {
    drive(fitting(find(name, wires.pins().inputs(), "input"), value), value);
  }

  @Override
  public void release(String name) {
    List<Pin> buses = wires.pins().inputs().stream().filter(Pin::isOutput).toList();
    wires.apply(find(name, buses, "pin that goes both ways").released(wires.inputs()));
  }

  @Override
  public void expectPin(String name, int value) {
    List<Pin> narrow =
        wires.pins().outputs().stream().filter(pin -> pin.width() < Integer.SIZE).toList();
    Pin pin = fitting(find(name, narrow, "output of up to 31 bits"), value);
    wires.hold(Math.max(wires.latency(), wires.setup().grace()) + 1);
    wires.expect(pin, value, (1L << pin.width()) - 1);
  }

  @Override
  public void expectDots(int x, int y, Picture rows) {
    wires.expect(x, y, rows);
  }

  @Override
  public void expectBlank() {
    Picture shown = wires.picture();
    wires.expect(0, 0, Picture.blank(shown.width(), shown.height()));
  }

  private static Pin find(String name, List<Pin> pins, String kind) {
    return pins.stream()
        .filter(pin -> pin.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () -> new InputException("\"%s\" is no %s; there are %s".formatted(name, kind, pins)));
  }

  private static Pin fitting(Pin pin, int value) {
    if ((long) value >>> pin.width() != 0) {
      throw new InputException(
          "%s has %d bits, too few for the value %d".formatted(pin, pin.width(), value));
    }
    return pin;
  }
}
