package dev.pinstep.scoreboards.internal.chips.ccb;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Span;
import dev.pinstep.model.ccb.CcbHost;
import dev.pinstep.model.ccb.CcbHost.Level;
import dev.pinstep.scoreboards.Scenario;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Tests of the bus itself, for any CCB chip.
 *
 * @param address the chip's address for writes
 * @param ownAddresses all the addresses that it answers to
 * @param start brings the chip up, showing something that is not blank, and expects that
 * @param unchanged expects that the chip still shows what {@code start} left
 * @param blanking a transfer that blanks the display
 */
public record BusTests(
    int address,
    Set<Integer> ownAddresses,
    Consumer<CcbHost> start,
    Consumer<CcbHost> unchanged,
    Bits blanking) {

  private static final int RAGGED_ROUNDS = 3;

  /** Returns the tests. */
  public List<Scenario> all() {
    return List.of(
        test("clock-idle-low", "CL may rest low between transfers", this::clockIdleLow)
            .covering("bus: a transfer with CL resting low"),
        test("slow-bus", "the bus may be as slow as the host likes", this::slowBus)
            .covering("bus: a transfer with CL resting high"),
        Scenario.timed(
                "ragged-bus",
                "each level of CL may have a length of its own",
                CcbHost.class,
                this::raggedBus)
            .covering("bus: a transfer with CL resting high")
            .with(Scenario.Trait.DISPLAY),
        test("other-addresses", "transfers to other chips change nothing", this::otherAddresses)
            .covering("bus: a transfer to an address"),
        test("long-address", "the last 8 bits before CE rises are the address", this::longAddress)
            .covering("bus: more than 8 bits")
            .probing("last-8-bits"),
        test("latch-on-ce", "a transfer counts only once CE falls", this::latchOnCe)
            .covering("bus: a transfer with CL resting high"));
  }

  private static Scenario test(String name, String about, Consumer<CcbHost> steps) {
    return Scenario.display(name, about, CcbHost.class, steps);
  }

  private void clockIdleLow(CcbHost lcd) {
    lcd.clockIdles(Level.LOW);
    start.accept(lcd);
    lcd.clockIdles(Level.HIGH);
    blank(lcd);
  }

  private void slowBus(CcbHost lcd) {
    lcd.pace(3);
    start.accept(lcd);
    lcd.pace(50);
    blank(lcd);
  }

  /** With equal levels a period is an even number of cycles, in which some faults cancel out. */
  private void raggedBus(CcbHost lcd, int minPulse) {
    Random random = new Random(address);
    Runnable rest =
        () -> {
          lcd.pause(Span.micros(1));
          lcd.pause(Span.cycles(minPulse + random.nextInt(2)));
        };
    for (int round = 0; round < RAGGED_ROUNDS; round++) {
      start.accept(lcd);
      clockOut(lcd, Bits.EMPTY.then(address, 8), rest);
      lcd.pin("ce", 1);
      rest.run();
      clockOut(lcd, blanking, rest);
      lcd.finish(Bits.EMPTY);
      lcd.show();
      lcd.expectBlank();
    }
  }

  private static void clockOut(CcbHost lcd, Bits bits, Runnable rest) {
    for (int i = 0; i < bits.length(); i++) {
      lcd.pin("cl", 0);
      lcd.pin("di", bits.get(i) ? 1 : 0);
      rest.run();
      lcd.pin("cl", 1);
      rest.run();
    }
  }

  private void otherAddresses(CcbHost lcd) {
    start.accept(lcd);
    IntStream oneBitOff = IntStream.range(0, 8).map(bit -> address ^ 1 << bit);
    IntStream.concat(oneBitOff, IntStream.of(0x00, 0xFF, Integer.reverse(address) >>> 24))
        .filter(other -> !ownAddresses.contains(other))
        .forEach(other -> lcd.send(other, blanking));
    // The chip's own address among another chip's data is no address.
    lcd.send(0x00, Bits.EMPTY.then(address, 8).then(blanking).then(address, 8));
    unchanged.accept(lcd);
    blank(lcd);
  }

  private void longAddress(CcbHost lcd) {
    strayBits(lcd);
    start.accept(lcd);
    strayBits(lcd);
    blank(lcd);
  }

  private static void strayBits(CcbHost lcd) {
    lcd.pin("di", 1);
    for (int level : new int[] {0, 1, 0, 1, 0, 1}) {
      lcd.pin("cl", level);
      lcd.pause(Span.ticks(2));
    }
  }

  private void latchOnCe(CcbHost lcd) {
    start.accept(lcd);
    lcd.begin(address, blanking);
    unchanged.accept(lcd);
    lcd.finish(Bits.EMPTY);
    lcd.show();
    lcd.expectBlank();
  }

  private void blank(CcbHost lcd) {
    lcd.send(address, blanking);
    lcd.show();
    lcd.expectBlank();
  }
}
