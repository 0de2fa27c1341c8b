package dev.pinstep.model.ccb.internal.segment;

import dev.pinstep.model.Bits;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Wires;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.SegmentHost;
import dev.pinstep.model.ccb.internal.bus.CcbDriver;
import dev.pinstep.model.ccb.internal.drive.Contrast;

/** The host of a plain segment driver. */
public class SegmentDriver extends CcbDriver implements SegmentHost {
  /** The LC75878's INH may rise no sooner than this after a transfer. */
  private static final long INH_SWITCHING_NANOS = 10_000;

  private final SegmentChip chip;
  private Duty duty = Duty.EIGHTH;
  private int ports;
  private Contrast contrast = Contrast.OFF;
  private boolean displayOn = true;
  private boolean asleep;

  /** Makes a host for the given wires. */
  public SegmentDriver(Wires wires, SegmentChip chip) {
    super(wires, chip.traits().pins());
    this.chip = chip;
  }

  /** Returns the bits of the control word that come before PC1. */
  protected Bits controlHead() {
    return Bits.EMPTY;
  }

  /** Sends the control word. */
  protected final void sendControl() {
    Control control = new Control(ports, contrast, !displayOn, asleep, duty.code());
    send(chip.traits().address(), controlHead().then(control.bits()).then(chip.controlTail()));
  }

  @Override
  public void block(int number, Duty layout, Bits dots) {
    if (number >= chip.blocks()) {
      throw new InputException("the last block is " + (chip.blocks() - 1) + ", not " + number);
    }
    int room = chip.dotsIn(number, layout);
    if (dots.length() > room) {
      throw new InputException(
          "block %d holds %d dots at %s duty, not %d"
              .formatted(number, room, layout, dots.length()));
    }
    send(chip.traits().address(), chip.transfer(number, layout, dots));
  }

  @Override
  public void control(
      Duty layout, int levels, int step, boolean circuit, boolean display, boolean sleep) {
    duty = layout;
    ports = levels;
    contrast = new Contrast(step, circuit);
    displayOn = display;
    asleep = sleep;
    sendControl();
  }

  @Override
  public void duty(Duty value) {
    duty = value;
    sendControl();
  }

  @Override
  public void ports(int levels) {
    ports = levels;
    sendControl();
  }

  @Override
  public void contrast(int step, boolean circuit) {
    contrast = new Contrast(step, circuit);
    sendControl();
  }

  @Override
  public void display(boolean state) {
    displayOn = state;
    sendControl();
  }

  @Override
  public void sleep(boolean state) {
    asleep = state;
    sendControl();
  }

  @Override
  public void inhibit(boolean state) {
    if (!state) {
      holdAtLeast(INH_SWITCHING_NANOS);
    }
    drive(pins.reset(), !state);
    holdAtLeast(0);
  }
}
