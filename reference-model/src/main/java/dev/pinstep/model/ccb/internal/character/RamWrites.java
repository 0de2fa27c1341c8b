package dev.pinstep.model.ccb.internal.character;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Font;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.ccb.CharacterHost;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A character controller's writes to its RAMs, and the increment mode that they may begin. */
public final class RamWrites {
  private final CharacterModel model;
  private final CharacterChip chip;
  private final CharacterMemory memory;
  private final boolean wraps;

  /** In increment mode, the RAM that is being written; and the next address in it. */
  private @Nullable Ram incrementing;

  private int nextAddress;
  private CharacterCoverage.Forms incrementForms;

  /** A transfer that broke a rule may have begun increment mode, or left it going. */
  private boolean modeInDoubt;

  RamWrites(CharacterModel model, CharacterChip chip, CharacterMemory memory) {
    this.model = model;
    this.chip = chip;
    this.memory = memory;
    incrementForms = chip.covered().dcram;
    wraps = model.setup.reading(chip.assumed().writes()).equals("wraps");
  }

  /** Writes words to a RAM from an address on. They are unknown for so many hundredths of T. */
  public void store(Ram ram, int address, int hundredths, long points, long... words) {
    long cycle = model.cycle();
    for (int i = 0; i < words.length; i++) {
      ram.write((address + i) % ram.size(), Ram.UNKNOWN, cycle, 0);
    }
    if (model.setup.waives(chip.assumed().writes()) && !ram.equals(memory.cgram)) {
      model.forgetWindow();
      if (address + words.length > ram.size()) {
        ram.forget();
        return;
      }
    }
    model.after(
        hundredths,
        () -> {
          for (int i = 0; i < words.length; i++) {
            ram.write((address + i) % ram.size(), words[i], cycle, points);
          }
        });
  }

  /**
   * Does the 24-bit form of a write to a RAM, which may begin increment mode. Tells whether it was
   * legal.
   */
  public boolean write(
      Ram ram, CharacterCoverage.Forms forms, int address, int word, boolean increment) {
    if (!model.isBelow(ram.size(), ram + " address", address)) {
      return false;
    }
    store(ram, address, CharacterModel.USUAL_TIME, forms.ofFirst(increment), word);
    incrementing = increment ? ram : null;
    incrementForms = forms;
    nextAddress = address + 1;
    return true;
  }

  /** Does that for the DCRAM. */
  public void writeCode(int address, int code, boolean increment) {
    if (write(memory.dcram, chip.covered().dcram, address, code, increment)) {
      model.echo(
          CharacterHost.class,
          increment ? lcd -> lcd.increment(address, code) : lcd -> lcd.write(address, code));
    }
  }

  private void continueIncrement(Ram ram, Bits bits) {
    boolean ends = model.endsIncrement(ram, bits);
    if (!ends && bits.length() != 8) {
      model.reject(
          "increment mode",
          bits.length() + " bits that are neither data nor the end of a " + ram + " write");
    } else {
      int data = bits.number(0, 8);
      if (model.setup.waives(chip.assumed().incrementMode())) {
        ram.forget();
      } else {
        long form = incrementForms.ofNext(ends, nextAddress == ram.size());
        if (nextAddress < ram.size() || wraps) {
          store(ram, nextAddress, CharacterModel.USUAL_TIME, form, data);
        } else {
          runOn(ram, form, data);
        }
      }
      model.echo(CharacterHost.class, ends ? lcd -> lcd.last(data) : lcd -> lcd.next(data));
      nextAddress = nextAddress % (wraps ? ram.size() : span(ram)) + 1;
      incrementing = ends ? null : ram;
    }
  }

  /** Writes past the end of a RAM, where nothing is stored until the address's bits overflow. */
  private void runOn(Ram ram, long points, int data) {
    if (nextAddress == span(ram)) {
      store(ram, 0, CharacterModel.USUAL_TIME, points, data);
    } else {
      model.after(CharacterModel.USUAL_TIME, () -> {});
    }
  }

  private static int span(Ram ram) {
    return Integer.highestOneBit(2 * ram.size() - 1);
  }

  boolean isIncrementing() {
    return incrementing != null;
  }

  /**
   * Writes the glyphs of a CGRAM write, each 45 dots, three spare bits and an address. Tells
   * whether they were legal.
   */
  public boolean writeGlyphs(Bits bits, int count, int hundredths, long points) {
    long cycle = model.cycle();
    Map<Integer, Long> glyphs = new LinkedHashMap<>();
    for (int from = 0; from < 56 * count; from += 56) {
      int address = bits.number(from + 48, 8);
      if (!model.isBelow(memory.cgram.size(), "CGRAM address", address)) {
        return false;
      }
      long dots =
          bits.number(from, 30)
              | (long) bits.number(from + 30, CharacterMemory.GLYPH_BITS - 30) << 30;
      // The datasheet does not say which of two glyphs for one address is written last.
      glyphs.merge(address, dots, (one, other) -> one.equals(other) ? one : Ram.UNKNOWN);
      memory.cgram.write(address, Ram.UNKNOWN, cycle, 0);
    }
    model.after(
        hundredths,
        () -> glyphs.forEach((address, dots) -> memory.cgram.write(address, dots, cycle, points)));
    return true;
  }

  /** Does a CGRAM write of one glyph. */
  public void writeGlyph(Bits bits) {
    if (writeGlyphs(bits, 1, CharacterModel.USUAL_TIME, 0)) {
      model.echo(CharacterHost.class, lcd -> lcd.glyph(bits.number(48, 8), glyphAt(bits, 0)));
    }
  }

  /** Returns the glyph whose first dot is at a place in a transfer. */
  public static Picture glyphAt(Bits bits, int from) {
    return Picture.of(
        Font.WIDTH, 9, (x, y) -> bits.get(from + Font.WIDTH * y + x) ? Dot.ON : Dot.OFF);
  }

  /** Takes a transfer if the chip is in increment mode, or may be, and tells whether it did. */
  boolean takesInIncrementMode(Bits bits, @Nullable Opcode opcode) {
    if (modeInDoubt) {
      model.spoil();
      modeInDoubt = !(writesRam(opcode) && bits.length() == 16 && !bits.get(8));
    } else if (incrementing != null) {
      continueIncrement(incrementing, bits);
    } else {
      return false;
    }
    return true;
  }

  /** Takes in a transfer of which it is unknown whether the chip executed it. */
  void mayHaveBegunIncrement(Bits bits, @Nullable Opcode opcode) {
    modeInDoubt |= writesRam(opcode) && bits.length() >= 8 && bits.get(bits.length() - 8);
  }

  private static boolean writesRam(@Nullable Opcode opcode) {
    return opcode == Opcode.DCRAM_WRITE || opcode == Opcode.ACCESSORY_WRITE;
  }

  /** Takes in that increment mode, if it was going, may have ended. */
  void doubtMode() {
    modeInDoubt |= incrementing != null;
    incrementing = null;
  }

  void reset() {
    modeInDoubt = false;
    incrementing = null;
  }
}
