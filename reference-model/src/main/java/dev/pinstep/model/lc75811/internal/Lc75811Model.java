package dev.pinstep.model.lc75811.internal;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Origin;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.ccb.CharacterHost;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.character.CharacterModel;
import dev.pinstep.model.ccb.internal.character.Opcode;
import dev.pinstep.model.ccb.internal.character.Ram;
import dev.pinstep.model.internal.Units;
import dev.pinstep.model.lc75811.Lc75811Host;
import java.util.OptionalInt;

/** The instructions that are the LC75811's own, and its window of 12 digits. */
final class Lc75811Model extends CharacterModel {
  private static final int UNKNOWN = -1;
  private static final int WIDTH = 5;

  private final Ram adram = new Ram("ADRAM", 12);

  // The two halves of AC.
  private int dcramAddress = UNKNOWN;
  private int adramAddress = UNKNOWN;

  private final ShiftCoverage coverage;

  Lc75811Model(Setup setup) {
    super(setup, Lc75811.CHIP);
    coverage = new ShiftCoverage(setup.observer(), adram);
  }

  @Override
  protected void execute(Opcode opcode, Bits bits) {
    switch (opcode) {
      case SET_DISPLAY_TECHNIQUE -> setDisplayTechnique(bits);
      case DISPLAY_MOVE -> displayShift(bits);
      case SET_ADDRESS -> setAcAddress(bits);
      case DCRAM_WRITE -> dcramDataWrite(bits);
      case ACCESSORY_WRITE -> adramDataWrite(bits);
      case CGRAM_WRITE -> cgramDataWrite(bits);
      default -> reject("instruction code", "the LC75811 has no instruction " + opcode);
    }
  }

  /** {@code DT1 DT2 X X 0001}. */
  private void setDisplayTechnique(Bits bits) {
    if (hasLength(bits, 8) && setDuty(bits.number(0, 2), false)) {
      echo(Lc75811Host.class, lcd -> lcd.duty(Duty.ofCode(bits.number(0, 2)).orElseThrow()));
    }
  }

  /** {@code M A R/L X 0011}. */
  private void displayShift(Bits bits) {
    if (!hasLength(bits, 8)) {
      return;
    }
    boolean characters = bits.get(0);
    boolean accessories = bits.get(1);
    boolean right = bits.get(2);
    int step = right ? -1 : 1;
    coverage.shifting(right, characters, accessories, dcramAddress, adramAddress);
    moveWindow(
        characters,
        shifted(dcramAddress, step, memory.dcram),
        accessories,
        shifted(adramAddress, step, adram));
    CharacterHost.Side side = right ? CharacterHost.Side.RIGHT : CharacterHost.Side.LEFT;
    echo(Lc75811Host.class, lcd -> lcd.shift(side, characters, accessories));
  }

  private static int shifted(int address, int step, Ram ram) {
    return address == UNKNOWN ? UNKNOWN : Math.floorMod(address + step, ram.size());
  }

  /** {@code DA0-5 X X RA0-3 0100}. */
  private void setAcAddress(Bits bits) {
    if (hasLength(bits, 16)
        && isBelow(memory.dcram.size(), "DCRAM address", bits.number(0, 6))
        && isBelow(adram.size(), "ADRAM address", bits.number(8, 4))) {
      echo(Lc75811Host.class, lcd -> lcd.window(bits.number(0, 6), bits.number(8, 4)));
      coverage.windowReplaced();
      moveWindow(true, bits.number(0, 6), true, bits.number(8, 4));
    }
  }

  private void moveWindow(boolean characters, int dcramTo, boolean accessories, int adramTo) {
    int dcramAfter = characters ? dcramTo : dcramAddress;
    int adramAfter = accessories ? adramTo : adramAddress;
    dcramAddress = characters ? UNKNOWN : dcramAddress;
    adramAddress = accessories ? UNKNOWN : adramAddress;
    after(
        USUAL_TIME,
        () -> {
          dcramAddress = dcramAfter;
          adramAddress = adramAfter;
        });
  }

  /** {@code AC0-7 DA0-5 X X IM X X X 0101}. */
  private void dcramDataWrite(Bits bits) {
    if (hasLength(bits, 24)) {
      writes.writeCode(bits.number(8, 6), bits.number(0, 8), bits.get(16));
    }
  }

  /** {@code AD1-5 X X X RA0-3 X X X X IM X X X 0110}. */
  private void adramDataWrite(Bits bits) {
    if (!hasLength(bits, 24)) {
      return;
    }
    int address = bits.number(8, 4);
    int dots = bits.number(0, WIDTH);
    if (writes.write(adram, ShiftCoverage.ADRAM, address, dots, bits.get(16))) {
      echo(
          Lc75811Host.class,
          bits.get(16)
              ? lcd -> lcd.incrementAccessory(address, dots)
              : lcd -> lcd.accessory(address, dots));
    }
  }

  /** {@code CD1-45 X X X CA0-7 X X X X 0111}. */
  private void cgramDataWrite(Bits bits) {
    if (hasLength(bits, 64)) {
      writes.writeGlyph(bits);
    }
  }

  /** {@code data 0 X X X code}. */
  @Override
  protected boolean endsIncrement(Ram ram, Bits bits) {
    Opcode opcode = ram.equals(adram) ? Opcode.ACCESSORY_WRITE : Opcode.DCRAM_WRITE;
    return bits.length() == 16 && !bits.get(8) && bits.slice(12, 16).equals(opcode.bits());
  }

  @Override
  protected void forget() {
    adram.forget();
    forgetWindow();
  }

  @Override
  protected void forgetWindow() {
    coverage.windowReplaced();
    dcramAddress = UNKNOWN;
    adramAddress = UNKNOWN;
  }

  @Override
  protected int digitOf(int column) {
    return column / WIDTH;
  }

  @Override
  protected OptionalInt addressOf(int digit) {
    return dcramAddress == UNKNOWN
        ? OptionalInt.empty()
        : OptionalInt.of(shifted(dcramAddress, digit, memory.dcram));
  }

  @Override
  protected Dot accessory(int column) {
    return adramAddress == UNKNOWN
        ? Dot.UNKNOWN
        : adram.dot(shifted(adramAddress, digitOf(column), adram), column % WIDTH);
  }

  @Override
  protected Dot character(int column, int row) {
    return dcramAddress == UNKNOWN
        ? Dot.UNKNOWN
        : memory.dot(shifted(dcramAddress, digitOf(column), memory.dcram), column % WIDTH, row);
  }

  @Override
  protected Origin explainData(Origin moment, int column, int row) {
    int address =
        row < 0
            ? shifted(adramAddress, digitOf(column), adram)
            : shifted(dcramAddress, digitOf(column), memory.dcram);
    if (address == UNKNOWN) {
      return moment;
    } else if (row >= 0) {
      return memory.explain(moment, address, column % WIDTH, row);
    }
    String source =
        "the dot is AD" + (column % WIDTH + 1) + " at ADRAM address " + Units.hex(address, 1);
    return moment.from(source, adram.lastWrite(address));
  }

  @Override
  protected void draw(Outputs outputs) {
    // The drive pins are all that this chip has.
  }

  @Override
  protected Origin explainOther(Origin moment, Pin pin, int index) {
    return moment;
  }

  @Override
  protected void sampleWindow(boolean characterLit) {
    coverage.sample(characterLit, dcramAddress, adramAddress);
  }

  @Override
  protected void forgetLitDots() {
    super.forgetLitDots();
    adram.takeLitPoints();
  }
}
