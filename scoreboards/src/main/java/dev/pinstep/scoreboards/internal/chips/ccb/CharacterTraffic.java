package dev.pinstep.scoreboards.internal.chips.ccb;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Span;
import dev.pinstep.model.ccb.CharacterHost;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.scoreboards.internal.chips.random.RandomChoices;
import dev.pinstep.scoreboards.internal.chips.random.WeightedMoves;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The random traffic that both character chips share. Each move leaves the display lit, and most
 * characters come from the CGRAM, so that a clone whose font is not known is judged too.
 */
public abstract class CharacterTraffic<H extends CharacterHost> {
  private static final int GLYPHS = 16;
  private static final int SLOT_TICKS = 384;

  /** More than any instruction takes: a super-increment write of 16 needs 69T. */
  private static final Span EXECUTION = Span.ticks(70);

  /** The host. */
  protected final H lcd;

  /** The source of every choice. */
  protected final RandomChoices random;

  private final int address;
  private final int dcramSize;
  private final Supplier<Duty> duties;

  /** Makes the traffic for a chip at a CCB address, with so many characters in its DCRAM. */
  protected CharacterTraffic(H lcd, RandomChoices random, int address, int dcramSize) {
    this.lcd = lcd;
    this.random = random;
    this.address = address;
    this.dcramSize = dcramSize;
    duties = random.inRounds(List.of(Duty.values()));
  }

  /** Sets the display technique and the window. */
  protected abstract void layOut(Duty duty);

  /** Does that while the display is on. */
  protected void changeLayout(Duty duty) {
    layOut(duty);
  }

  /** Writes all of ADATA. */
  protected abstract void fillAccessories();

  /** Returns the DCRAM address of some digit that is on the panel. */
  protected abstract int shownAddress();

  /** Sends one of the chip's own instructions in power saving, which refuses most of them. */
  protected abstract void instructAsleep();

  /** Returns the moves that only this chip has. */
  protected abstract WeightedMoves ownMoves();

  /** Brings the chip up, and returns what makes the next move. */
  public final Runnable start() {
    BusTraffic bus = new BusTraffic(lcd, random, List.of(address), this::dcramWrite);
    load();
    lcd.show();
    Runnable rare =
        new WeightedMoves()
            .add(1, lcd::show)
            .add(1, () -> reset(bus))
            .add(1, () -> {})
            .shuffled(random);
    Runnable move =
        ownMoves()
            .add(3, this::write)
            .add(2, this::increment)
            .add(2, this::writeGlyph)
            .add(2, () -> changeLayout(duties.get()))
            .add(2, this::mask)
            .add(1, this::ground)
            .add(2, this::sleep)
            .add(2, () -> lcd.spareBits(random.edgy(0, 0xFF)))
            .add(1, bus::changeIdleLevel)
            .add(1, bus::talkToNeighbours)
            .add(1, () -> bus.slowly(this::write))
            .add(1, () -> stall(bus))
            .add(2, rare)
            .shuffled(random);
    return () -> {
      move.run();
      dwell();
    };
  }

  /** Returns a character code: mostly one of the CGRAM. */
  protected final int code() {
    return random.oneIn(8) ? random.edgy(GLYPHS, 0xFF) : random.between(0, GLYPHS - 1);
  }

  /** Returns so many character codes. */
  protected final String text(int length) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.append((char) code());
    }
    return text.toString();
  }

  /** Returns a pattern for the CGRAM. */
  protected final Picture glyph() {
    return random.picture(5, 9);
  }

  /** Returns where to write: mostly on the panel, or else just before the end of the DCRAM. */
  protected final int target() {
    return random.oneIn(5) ? dcramSize - random.between(1, 3) : shownAddress();
  }

  /** Lets up to two slots pass. */
  protected final void dwell() {
    lcd.pause(random.time(2 * SLOT_TICKS));
  }

  /** Fills every memory, which a reset leaves unknown. */
  private void load() {
    layOut(duties.get());
    IntStream.range(0, GLYPHS).forEach(code -> lcd.glyph(code, glyph()));
    lcd.text(0, text(dcramSize));
    fillAccessories();
    lcd.display(true);
  }

  private void write() {
    lcd.write(target(), code());
  }

  private void writeGlyph() {
    lcd.glyph(random.edgy(0, GLYPHS - 1), glyph());
  }

  private void increment() {
    if (random.flip()) {
      lcd.text(target(), text(random.between(2, 20)));
      return;
    }
    lcd.increment(target(), code());
    for (int i = random.between(0, 3); i > 0; i--) {
      lcd.pause(random.time(40));
      lcd.next(code());
    }
    lcd.last(code());
  }

  private void mask() {
    lcd.digits(random.edgy(0, 0xFFFF), !random.oneIn(4), !random.oneIn(4));
    dwell();
    lcd.display(true);
  }

  private void ground() {
    lcd.drive(false);
    write();
    dwell();
    lcd.drive(true);
  }

  private void sleep() {
    lcd.sleep(true);
    for (int i = random.between(0, 3); i > 0; i--) {
      switch (random.between(0, 3)) {
        case 0 -> writeGlyph();
        case 1 -> instructAsleep();
        default -> write();
      }
    }
    lcd.pause(random.time(40));
    lcd.sleep(false);
  }

  private void stall(BusTraffic bus) {
    lcd.pause(EXECUTION);
    bus.interrupt(this::dwell);
  }

  /** Resets the chip in a mode, an instruction or a transfer that the reset has to end. */
  private void reset(BusTraffic bus) {
    switch (random.between(0, 3)) {
      case 0 -> lcd.increment(target(), code());
      case 1 -> lcd.sleep(true);
      case 2 -> writeGlyph();
      default -> {
        Bits rest = bus.begin();
        lcd.pin("res_n", 0);
        lcd.finish(rest);
      }
    }
    lcd.reset();
    load();
  }

  /** The 24-bit "DCRAM data write" in the normal mode, which is the same on both chips. */
  private Bits dcramWrite() {
    return Bits.EMPTY.then(code(), 8).then(shownAddress(), 8).then(Bits.parse("0000 0101"));
  }
}
