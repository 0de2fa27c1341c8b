package dev.pinstep.scoreboards.internal.chips.ccb;

import static dev.pinstep.scoreboards.Scenario.Trait.UNEVEN_CLOCK;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Host;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Span;
import dev.pinstep.model.ccb.CcbHost;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.SegmentHost;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.internal.chips.patterns.Patterns;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/**
 * The directed tests of a plain segment driver.
 *
 * @param columns the segment pins in use at each duty
 * @param blanking a control word with SC set
 */
public record SegmentTests(
    int address, Set<Integer> ownAddresses, ToIntFunction<Duty> columns, Bits blanking) {
  /** VLCD0 in per cent for each contrast step, from the datasheets' table. */
  private static final List<Integer> CONTRAST = List.of(94, 91, 88, 85, 82, 79, 76, 73, 70, 67, 64);

  private static final Picture LOGO =
      Picture.of(
          List.of(
              "............................................................",
              ".####..###.#...#..####.#####.#####.####......###...###...##.",
              ".#...#..#..##..#.#.......#...#.....#...#.....#.#...#.#...#..",
              ".####...#..#.#.#..###....#...####..####......#.#...#.#...#..",
              ".#......#..#..##.....#...#...#.....#.........#.#...#.#...#..",
              ".#......#..#...#.....#...#...#.....#.........#.#...#.#...#..",
              ".#.....###.#...#.####....#...#####.#.......###.#####.#####..",
              "............................................................"));

  /** Returns the tests. */
  public List<Scenario> all() {
    List<Scenario> tests = new ArrayList<>();
    tests.add(test("demo", "a picture to look at", this::demo));
    tests.add(
        test(
                "waveform",
                "the commons' order, their polarity and the length of a slot",
                this::waveform)
            .covering("display: a lit dot at 1/8 duty in block 0")
            .probing("waveform", "slot"));
    for (Duty duty : Duty.values()) {
      tests.add(
          test(
                  "duty-" + duty.commons(),
                  "every dot at " + duty + " duty, on and off",
                  lcd -> everyDot(lcd, duty))
              .covering("display: a lit dot at " + duty));
    }
    tests.addAll(
        List.of(
            test(
                    "data-first",
                    "display data may come before the duty that they are for",
                    this::dataFirst)
                .covering("display: a lit dot at ")
                .probing("layout-by-length"),
            test("dot-numbers", "the datasheet's example of the bits for S11", this::dotNumbers)
                .covering(
                    "display: a lit dot at 1/8 duty in block 0",
                    "display: a lit dot at 1/9 duty in block 0",
                    "display: a lit dot at 1/10 duty in block 0"),
            test("blocks", "each block changes its own dots only, in any order", this::blocks)
                .covering("display: a lit dot written while scanning"),
            test("duty-change", "the duty changes at any point of the frame", this::dutyChange)
                .covering("bus: from ")
                .with(UNEVEN_CLOCK),
            test("paused-blocks", "a transfer may pause between any two bits", this::pauses)
                .covering("display: a lit dot at 1/10"),
            test("ports", "P1 to P4 follow PC1 to PC4", this::ports).covering("ports: P"),
            test("contrast", "VLCD0 follows CT0 to CT3 and CTC", this::contrast)
                .covering("contrast: "),
            test("segments-off", "SC blanks the dots and keeps the data", this::segmentsOff)
                .covering("display: SC = 1"),
            test("sleep", "the drive stops, while ports and transfers go on", this::sleep)
                .covering(
                    "display: sleep grounds",
                    "display: a lit dot written in sleep",
                    "ports: a port is high in sleep"),
            test("inhibit", "INH grounds drive and ports, while transfers go on", this::inhibit)
                .covering(
                    "display: INH grounds",
                    "display: a lit dot written while INH",
                    "ports: a port with PC = 1")));
    Picture first = noise(Duty.EIGHTH, 0);
    Consumer<CcbHost> start = lcd -> powerUp((SegmentHost) lcd, first);
    tests.addAll(
        new BusTests(address, ownAddresses, start, lcd -> lcd.expectShown(first), blanking).all());
    return tests;
  }

  private static Scenario test(String name, String about, Consumer<SegmentHost> steps) {
    return Scenario.display(name, about, SegmentHost.class, steps);
  }

  /** Returns a whole panel of noise. */
  public Picture noise(Duty duty, long seed) {
    return Patterns.noise(columns.applyAsInt(duty), duty.commons(), seed);
  }

  /**
   * Does the datasheet's power-on sequence, all with INH low. The duty is set on both sides of the
   * dots, which suits a clone that needs it first or last.
   */
  public static void powerUp(SegmentHost lcd, Picture picture) {
    lcd.inhibit(true);
    lcd.duty(dutyOf(picture));
    load(lcd, picture);
  }

  private static void load(SegmentHost lcd, Picture picture) {
    lcd.draw(picture);
    lcd.duty(dutyOf(picture));
    lcd.inhibit(false);
    lcd.expectShown(picture);
  }

  private static Duty dutyOf(Picture picture) {
    return Duty.ofCode(picture.height() - 8).orElseThrow();
  }

  private void dataFirst(SegmentHost lcd) {
    for (Duty duty : List.of(Duty.TENTH, Duty.NINTH, Duty.EIGHTH)) {
      lcd.inhibit(true);
      load(lcd, noise(duty, 16));
    }
  }

  private void demo(SegmentHost lcd) {
    int width = columns.applyAsInt(Duty.EIGHTH);
    int margin = (width - LOGO.width()) / 2;
    powerUp(
        lcd,
        Picture.of(
            width,
            8,
            (x, y) ->
                x < margin || x - margin >= LOGO.width() ? Dot.OFF : LOGO.dot(x - margin, y)));
  }

  private void waveform(SegmentHost lcd) {
    powerUp(lcd, Picture.of(columns.applyAsInt(Duty.EIGHTH), 8, (x, y) -> Patterns.dot(x < 8)));
  }

  private void everyDot(SegmentHost lcd, Duty duty) {
    Picture picture = noise(duty, duty.commons());
    powerUp(lcd, picture);
    for (Picture next : List.of(Patterns.inverse(picture), noise(duty, 1), noise(duty, 2))) {
      lcd.draw(next);
      lcd.expectShown(next);
    }
  }

  /** S11 has D81 to D88 at 1/8 duty, D91 to D99 at 1/9, and D101 to D110 at 1/10. */
  private void dotNumbers(SegmentHost lcd) {
    int[] firstOfS11 = {81, 91, 101};
    for (Duty duty : Duty.values()) {
      int width = columns.applyAsInt(duty);
      powerUp(lcd, Picture.blank(width, duty.commons()));
      for (int common : new int[] {0, 1, duty.commons() - 1}) {
        int number = firstOfS11[duty.code()] + common;
        lcd.block(0, duty, Bits.of(number, bit -> bit == number - 1));
        lcd.expectShown(
            Picture.of(width, duty.commons(), (x, y) -> Patterns.dot(x == 10 && y == common)));
      }
    }
  }

  private void blocks(SegmentHost lcd) {
    Picture before = noise(Duty.EIGHTH, 3);
    powerUp(lcd, before);
    for (int block = before.width() / SegmentHost.BLOCK_PINS - 1; block >= 0; block--) {
      int left = block * SegmentHost.BLOCK_PINS;
      lcd.block(
          block, Duty.EIGHTH, Bits.of(120, bit -> before.dot(left + bit / 8, bit % 8) == Dot.OFF));
      Picture after = Patterns.inverse(before);
      lcd.expectShown(
          Picture.of(before.width(), 8, (x, y) -> (x < left ? before : after).dot(x, y)));
    }
  }

  private void dutyChange(SegmentHost lcd) {
    powerUp(lcd, noise(Duty.TENTH, 4));
    int step = 0;
    for (Duty duty :
        List.of(Duty.EIGHTH, Duty.NINTH, Duty.TENTH, Duty.NINTH, Duty.EIGHTH, Duty.TENTH)) {
      Picture picture = noise(duty, ++step);
      lcd.pause(Span.ticks(97L * step));
      lcd.duty(duty);
      lcd.draw(picture);
      lcd.expectShown(picture);
    }
    // From each of the last slots of 1/10 duty to a frame that does not have it.
    for (int slot = 7; slot < 10; slot++) {
      lcd.duty(Duty.TENTH);
      lcd.inhibit(true);
      lcd.inhibit(false);
      lcd.pause(Span.ticks(64L * slot));
      lcd.duty(Duty.EIGHTH);
      lcd.pause(Span.frames(1));
    }
  }

  /** Each block rests for one cycle more, with most of its bits in the shift register. */
  private void pauses(SegmentHost lcd) {
    powerUp(lcd, noise(Duty.TENTH, 12));
    for (int round = 0; round < 3; round++) {
      Picture picture = noise(Duty.TENTH, 13 + round);
      lcd.draw(picture);
      for (int block = 0; block < 4; block++) {
        int left = block * SegmentHost.BLOCK_PINS;
        Bits dots = Bits.of(150, bit -> picture.dot(left + bit / 10, bit % 10) == Dot.ON);
        // Seven zeros, and the block's number with its most significant bit first.
        Bits transfer = dots.then(0, 7).then(Integer.reverse(block) >>> 29, 3);
        int sent = transfer.length() - 4 * round - block;
        lcd.begin(address, transfer.slice(0, sent));
        lcd.pause(Span.cycles(1));
        lcd.finish(transfer.slice(sent, transfer.length()));
      }
      lcd.expectShown(picture);
    }
  }

  private void ports(SegmentHost lcd) {
    Picture picture = noise(Duty.EIGHTH, 5);
    powerUp(lcd, picture);
    for (int levels : new int[] {0x3, 0x1, 0x2, 0x4, 0x8, 0xF, 0xE, 0xD, 0xB, 0x7, 0x0}) {
      lcd.ports(levels);
      lcd.pause(Span.ticks(8));
      lcd.expectPin("p", levels);
    }
    // No other setting reaches the ports.
    lcd.ports(0xF);
    lcd.display(false);
    lcd.pause(Span.ticks(40));
    lcd.display(true);
    lcd.expectShown(picture);
  }

  /** Sets each contrast step, with the circuit on and off, and expects its level. */
  public static void everyContrast(Host lcd, BiConsumer<Integer, Boolean> set) {
    for (int step = 0; step < CONTRAST.size(); step++) {
      for (boolean circuit : new boolean[] {true, false}) {
        set.accept(step, circuit);
        lcd.pause(Span.ticks(8));
        lcd.expectPin("vlcd0", circuit ? CONTRAST.get(step) : 100);
      }
    }
  }

  private void contrast(SegmentHost lcd) {
    Picture picture = noise(Duty.EIGHTH, 6);
    powerUp(lcd, picture);
    everyContrast(lcd, lcd::contrast);
    lcd.expectShown(picture);
  }

  private void segmentsOff(SegmentHost lcd) {
    for (Duty duty : Duty.values()) {
      Picture picture = noise(duty, 7);
      powerUp(lcd, picture);
      lcd.contrast(5, true);
      lcd.display(false);
      lcd.expectShown(Picture.blank(picture.width(), picture.height()));
      lcd.display(true);
      lcd.expectShown(picture);
      // Data are still taken, and sleep goes before SC.
      lcd.display(false);
      lcd.draw(Patterns.inverse(picture));
      lcd.sleep(true);
      lcd.pause(Span.ticks(100));
      lcd.sleep(false);
      lcd.display(true);
      lcd.expectShown(Patterns.inverse(picture));
    }
  }

  private void sleep(SegmentHost lcd) {
    for (Duty duty : Duty.values()) {
      powerUp(lcd, noise(duty, 8));
      lcd.sleep(true);
      lcd.ports(0xA);
      lcd.draw(noise(duty, 9));
      lcd.show();
      lcd.expectBlank();
      lcd.expectPin("p", 0xA);
      lcd.sleep(false);
      lcd.expectShown(noise(duty, 9));
    }
  }

  private void inhibit(SegmentHost lcd) {
    for (Duty duty : Duty.values()) {
      powerUp(lcd, noise(duty, 10));
      lcd.ports(0xF);
      lcd.contrast(2, true);
      lcd.inhibit(true);
      lcd.draw(noise(duty, 11));
      lcd.ports(0x5);
      lcd.show();
      lcd.expectBlank();
      lcd.expectPin("p", 0);
      lcd.inhibit(false);
      lcd.expectShown(noise(duty, 11));
      lcd.expectPin("p", 0x5);
    }
  }
}
