package dev.pinstep.model.ccb.internal.character;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Font;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Wires;
import dev.pinstep.model.ccb.CharacterHost;
import dev.pinstep.model.ccb.internal.bus.CcbDriver;

/** The host of a character controller. */
public abstract class CharacterDriver extends CcbDriver implements CharacterHost {
  private static final int GLYPH_ROWS = 9;

  private final CharacterChip chip;
  private int spare;
  private int digits;
  private boolean characters;
  private boolean accessories;
  private boolean driven = true;
  private boolean asleep;
  private boolean wasAsleep;
  private Opcode incrementing = Opcode.DCRAM_WRITE;

  /** Makes a host for the given wires. */
  protected CharacterDriver(Wires wires, CharacterChip chip) {
    super(wires, chip.traits().pins());
    this.chip = chip;
  }

  /** Returns the four bits before the code of a DCRAM write, which choose its mode. */
  protected abstract Bits writeMode(boolean increment);

  /** Returns so many of the bits that the datasheet marks "don't care". */
  protected final Bits spare(int count) {
    return Bits.of(count, i -> (spare >> i % 8 & 1) != 0);
  }

  /** Returns a number in a field, followed by spare bits up to a length. */
  protected final Bits field(int value, int width, int length) {
    if (value >> width != 0) {
      throw new InputException(value + " does not fit a field of " + width + " bits");
    }
    return Bits.EMPTY.then(value, width).then(spare(length - width));
  }

  /** Sends an instruction, once the last one has been executed. */
  protected final void instruct(Bits fields, Opcode opcode) {
    sendWhenReady(fields.then(opcode.bits()));
  }

  private void sendWhenReady(Bits bits) {
    wires.hold(((CharacterModel) wires.model()).busyCycles());
    send(chip.traits().address(), bits);
  }

  /** Does the 24-bit form of a write, from which {@link #next} and {@link #last} may go on. */
  protected final void writeWord(Bits data, Bits address, boolean increment, Opcode opcode) {
    incrementing = opcode;
    instruct(data.then(address).then(writeMode(increment)), opcode);
  }

  /** Returns a glyph with its CGRAM address. */
  protected final Bits glyphBits(int address, Picture rows) {
    if (rows.width() != Font.WIDTH || rows.height() > GLYPH_ROWS) {
      throw new InputException(
          "a glyph is 5 dots wide and at most 9 high, not " + rows.width() + " x " + rows.height());
    }
    return Bits.of(
            CharacterMemory.GLYPH_BITS,
            i ->
                i / Font.WIDTH < rows.height()
                    && rows.dot(i % Font.WIDTH, i / Font.WIDTH) == Dot.ON)
        .then(spare(3))
        .then(address, 8);
  }

  @Override
  public void spareBits(int pattern) {
    spare = pattern;
  }

  @Override
  public void control(
      int mask, boolean withCharacters, boolean withAccessories, boolean drive, boolean sleep) {
    driven = drive;
    asleep = sleep;
    digits(mask, withCharacters, withAccessories);
  }

  @Override
  public void display(boolean state) {
    control(state ? 0xFFFF : 0, state, state, true, false);
  }

  @Override
  public void digits(int mask, boolean withCharacters, boolean withAccessories) {
    digits = mask & (1 << chip.digits()) - 1;
    characters = withCharacters;
    accessories = withAccessories;
    sendDisplayControl();
  }

  @Override
  public void drive(boolean state) {
    driven = state;
    sendDisplayControl();
  }

  @Override
  public void sleep(boolean state) {
    asleep = state;
    sendDisplayControl();
  }

  private void sendDisplayControl() {
    Bits fields = field(digits, chip.digits(), 16).then(characters).then(accessories);
    instruct(fields.then(!driven).then(asleep), Opcode.DISPLAY_CONTROL);
    if (wasAsleep && !asleep) {
      // The datasheets can be read as giving this an execution time too.
      holdTicks(CharacterModel.USUAL_TIME / 100 + 1);
    }
    wasAsleep = asleep;
  }

  @Override
  public void write(int address, int code) {
    writeWord(field(code, 8, 8), field(address, 6, 8), false, Opcode.DCRAM_WRITE);
  }

  @Override
  public void increment(int address, int code) {
    writeWord(field(code, 8, 8), field(address, 6, 8), true, Opcode.DCRAM_WRITE);
  }

  @Override
  public void next(int data) {
    sendWhenReady(field(data, 8, 8));
  }

  @Override
  public void last(int data) {
    instruct(field(data, 8, 8).then(writeMode(false)), incrementing);
  }

  @Override
  public void text(int address, String text) {
    byte[] codes = codes(text);
    for (int i = 0; i < codes.length; i++) {
      int code = codes[i] & 0xFF;
      if (codes.length == 1) {
        write(address, code);
      } else if (i == 0) {
        increment(address, code);
      } else if (i < codes.length - 1) {
        next(code);
      } else {
        last(code);
      }
    }
  }

  /** The last instruction's dots may take its execution time to appear. */
  @Override
  public void show() {
    wires.hold(((CharacterModel) wires.model()).busyCycles());
    super.show();
  }

  /** Expects a text in cells of a width, as far as the panel has columns. */
  protected final void expectLine(Picture line) {
    Picture panel = wires.picture();
    int rows = Math.min(line.height(), panel.height() - 1);
    expectDots(0, 1, line.crop(0, 0, Math.min(line.width(), panel.width()), rows));
  }

  /** Row 0 is the ADATA and the characters' rows follow, whichever common carries them. */
  @Override
  public void expectDots(int x, int y, Picture rows) {
    if (!chip.accessoriesLast(wires.setup())) {
      wires.expect(x, y, rows);
    } else if (y > 0) {
      wires.expect(x, y - 1, rows);
    } else if (rows.height() > 0) {
      wires.expect(x, wires.picture().height() - 1, rows.crop(0, 0, rows.width(), 1));
      wires.expect(x, 0, rows.crop(0, 1, rows.width(), rows.height() - 1));
    }
  }
}
