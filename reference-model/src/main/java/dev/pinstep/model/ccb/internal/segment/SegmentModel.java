package dev.pinstep.model.ccb.internal.segment;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Bits;
import dev.pinstep.model.Origin;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.SegmentHost;
import dev.pinstep.model.ccb.internal.base.CcbModel;
import dev.pinstep.model.ccb.internal.drive.Contrast;
import dev.pinstep.model.ccb.internal.drive.Drive;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A plain segment driver: a latch of dots, a control word, ports, contrast and INH. */
public class SegmentModel extends CcbModel {
  private record Block(Duty duty, Bits dots, boolean beforeItsDuty, Origin.Write write) {}

  private final SegmentChip chip;
  private final @Nullable Block[] blocks;
  private @Nullable Control control;
  private Origin.@Nullable Write controlWrite;
  private final SegmentCoverage.Collector coverage;
  private final RefreshTime refresh;

  /** The drive that the control data ask for. It is kept, so that scanning allocates nothing. */
  private Drive asked = Drive.UNKNOWN;

  /** Makes a chip in its power-on state. */
  public SegmentModel(Setup setup, SegmentChip chip) {
    super(setup, chip.traits());
    this.chip = chip;
    blocks = new Block[chip.blocks()];
    refresh = new RefreshTime(setup, blocks.length);
    coverage = chip.covered().new Collector(setup.observer());
    timer.hold();
  }

  /** Returns the control data, or null while they are unknown. */
  protected final @Nullable Control control() {
    return control;
  }

  /** Is told of a block of display data that was taken. */
  protected void blockLatched(int block) {}

  /** Is told of a control word that was taken, with the bits before PC1. */
  protected void controlLatched(Bits head) {}

  /** Returns why the drive is off whatever the data, if it is. */
  protected Optional<String> driveHeldOff() {
    return isHigh(pins.reset()) ? Optional.empty() : Optional.of("INH is low");
  }

  /** Tells whether the ports are low whatever the data. */
  protected boolean portsHeldLow() {
    return !isHigh(pins.reset());
  }

  @Override
  protected void latch(Bits bits) {
    if (bits.length() == chip.controlLength()) {
      latchControl(bits);
      return;
    }
    for (Duty duty : Duty.values()) {
      if (bits.length() == SegmentChip.transferLength(duty)) {
        latchBlock(bits, duty);
        return;
      }
    }
    reject(
        "transfer length",
        bits.length() + " bits; allowed are " + chip.controlLength() + ", 128, 144 and 160");
  }

  private void latchControl(Bits bits) {
    int end = chip.controlHead() + Control.LENGTH;
    Bits tail = bits.slice(end, bits.length());
    if (!tail.equals(chip.controlTail())) {
      reject("direction data", "a control word ends in " + tail + ", not " + chip.controlTail());
      return;
    }
    Control word = Control.of(bits.slice(chip.controlHead(), end));
    word.contrast().check(cycle(), setup.observer());
    if (word.duty().isEmpty()) {
      violation("display technique", "DT1 and DT2 are both 1");
    }
    control = word;
    asked = driveOf(word);
    controlWrite = new Origin.Write(cycle(), "control data");
    word.duty().ifPresent(duty -> shapeFrame(duty, false));
    controlLatched(bits.slice(0, chip.controlHead()));
    word.duty().ifPresent(duty -> echoControl(bits.slice(0, chip.controlHead()), word, duty));
  }

  /** Reports a control word as a step. */
  protected void echoControl(Bits head, Control word, Duty duty) {
    Contrast contrast = word.contrast();
    echo(
        SegmentHost.class,
        lcd ->
            lcd.control(
                duty,
                word.ports(),
                contrast.step(),
                contrast.circuit(),
                !word.segmentsOff(),
                word.asleep()));
  }

  private void latchBlock(Bits bits, Duty duty) {
    int block = SegmentChip.blockOf(bits);
    if (block >= blocks.length) {
      reject("direction data", "block " + block + "; the last is " + (blocks.length - 1));
      return;
    }
    boolean padded = chip.padding(bits, duty).isZero();
    if (!padded) {
      violation("fixed bits", "block " + block + " has a 1 between its dots and its number");
    }
    boolean beforeItsDuty = control == null || control.dutyCode() != duty.code();
    boolean waived =
        setup.waives(format(duty)) || (beforeItsDuty && setup.waives(chip.assumed().layout()));
    Origin.Write write = new Origin.Write(cycle(), "display data, block " + block);
    forgetOverlaps(block, duty);
    blocks[block] = padded && !waived ? new Block(duty, bits, beforeItsDuty, write) : null;
    if (padded) {
      echo(
          SegmentHost.class,
          lcd -> lcd.block(block, duty, bits.slice(0, chip.dotsIn(block, duty))));
    }
    refresh.block(block, enabledAt(), cycle());
    blockLatched(block);
    coverage.blockWritten(block, duty, !isHigh(pins.reset()), control, timer.isRunning());
  }

  /** A clone may keep its dots by their numbers, which the blocks of different duties share. */
  private void forgetOverlaps(int written, Duty duty) {
    for (int other = 0; other < blocks.length; other++) {
      Block block = blocks[other];
      if (block != null
          && block.duty != duty
          && other * block.duty.commons() < (written + 1) * Duty.TENTH.commons()
          && written * Duty.EIGHTH.commons() < (other + 1) * block.duty.commons()) {
        blocks[other] = null;
      }
    }
  }

  @Override
  public final void flushFindings() {
    refresh.flush();
  }

  private Assumption format(Duty duty) {
    return Objects.requireNonNull(chip.assumed().formats().get(duty));
  }

  @Override
  protected void spoil() {
    Arrays.fill(blocks, null);
    control = null;
    timer.lose();
  }

  @Override
  protected long update() {
    if (driveHeldOff().isPresent() || (control != null && control.asleep())) {
      timer.hold();
    } else if (control != null) {
      timer.release();
      if (control.duty().isEmpty()) {
        timer.lose();
      }
    }
    return NEVER;
  }

  @Override
  protected Drive drive() {
    Optional<String> heldOff = driveHeldOff();
    if (heldOff.isPresent()) {
      return new Drive.Grounded(heldOff.get());
    }
    return control == null ? Drive.UNKNOWN : asked;
  }

  private Drive driveOf(Control word) {
    if (word.asleep()) {
      return new Drive.Grounded("the chip is asleep");
    }
    return word.duty()
        .<Drive>map(
            duty ->
                new Drive.Scanning(duty, (x, y) -> word.segmentsOff() ? Dot.OFF : dot(duty, x, y)))
        .orElse(Drive.UNKNOWN);
  }

  private Dot dot(Duty duty, int column, int row) {
    Block block = blocks[column / SegmentHost.BLOCK_PINS];
    if (block == null || block.duty != duty) {
      return Dot.UNKNOWN;
    }
    if (!block.dots.get(column % SegmentHost.BLOCK_PINS * duty.commons() + row)) {
      return Dot.OFF;
    }
    coverage.dotLit(column / SegmentHost.BLOCK_PINS);
    return Dot.ON;
  }

  @Override
  protected void draw(Outputs outputs) {
    if (portsHeldLow()) {
      outputs.set(chip.ports(), 0);
    } else if (control != null) {
      outputs.set(chip.ports(), control.ports());
    }
    drawContrast(outputs);
  }

  /** Sets VLCD0, which the datasheets do not give for a chip that is asleep. */
  protected void drawContrast(Outputs outputs) {
    if (control != null && !control.asleep()) {
      control.contrast().draw(chip.vlcd0(), outputs);
    }
  }

  @Override
  protected Origin explainDot(Origin moment, int column, int row) {
    Block block = blocks[column / SegmentHost.BLOCK_PINS];
    if (block == null || (control != null && control.segmentsOff())) {
      return moment.from("SC is 1", controlWrite);
    }
    Origin origin =
        moment
            .from("the dot is D" + (column * block.duty.commons() + row + 1), block.write)
            .assuming(format(block.duty));
    return block.beforeItsDuty ? origin.assuming(chip.assumed().layout()) : origin;
  }

  @Override
  protected Origin explainOther(Origin moment, Pin pin, int index) {
    if (!pin.equals(chip.ports())) {
      return moment.from("the level follows CT0 to CT3 and CTC", controlWrite);
    }
    return portsHeldLow()
        ? moment.from("the ports are held low", null)
        : moment.from("the port follows PC" + (index + 1), controlWrite);
  }

  @Override
  protected void sampleCoverage(Drive drawn, boolean lit) {
    if (control != null) {
      coverage.sample(control, drawn, !isHigh(pins.reset()), portsHeldLow());
    }
  }

  @Override
  protected final void forgetLitDots() {
    coverage.forgetLitDots();
  }
}
