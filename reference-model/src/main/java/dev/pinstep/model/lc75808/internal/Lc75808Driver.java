package dev.pinstep.model.lc75808.internal;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Wires;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.segment.SegmentDriver;
import dev.pinstep.model.lc75808.Lc75808Host;
import java.util.function.IntConsumer;

/** Works the bus and the keys. */
final class Lc75808Driver extends SegmentDriver implements Lc75808Host {
  private static final long DIP_NANOS = 10_000;

  private int lines = 0x3F;

  Lc75808Driver(Wires wires) {
    super(wires, Lc75808.CHIP);
  }

  @Override
  protected Bits controlHead() {
    return Bits.EMPTY.then(lines, KeyMatrix.LINES);
  }

  @Override
  public void scanLines(int value) {
    lines = value;
    sendControl();
  }

  @Override
  public void control(
      Duty duty, int ports, int step, boolean circuit, boolean display, boolean sleep, int value) {
    lines = value;
    control(duty, ports, step, circuit, display, sleep);
  }

  @Override
  public void press(int key) {
    holdKeys((int) Lc75808.KEYS.in(wires.inputs()) | Lc75808Host.keys(key));
  }

  @Override
  public void lift(int key) {
    holdKeys((int) Lc75808.KEYS.in(wires.inputs()) & ~Lc75808Host.keys(key));
  }

  @Override
  public void holdKeys(int keys) {
    drive(Lc75808.KEYS, keys);
  }

  @Override
  public void diodes(boolean state) {
    drive(Lc75808.NO_DIODES, !state);
  }

  @Override
  public void brownOut() {
    drive(Lc75808.VDET_N, false);
    holdAtLeast(DIP_NANOS);
    drive(Lc75808.VDET_N, true);
    holdAtLeast(0);
  }

  /**
   * Two pulses more cover a clone whose scan is as far as it may be behind the host's own model.
   */
  @Override
  public void awaitRequest() {
    int waited = 0;
    do {
      holdTicks(KeyScan.PULSE_TICKS / 2);
      waited += KeyScan.PULSE_TICKS / 2;
    } while (!((Lc75808Model) wires.model()).requestsRead() && waited < 3 * KeyScan.SCAN_TICKS);
    holdTicks(2 * KeyScan.PULSE_TICKS);
    wires.hold(2L * wires.latency());
  }

  @Override
  public void expectRequest(boolean state) {
    expectPin(Lc75808.DOUT.name(), state ? 0 : 1);
  }

  @Override
  public void readKeys(int clocks) {
    read(clocks, bit -> {});
  }

  @Override
  public int readKeyData() {
    int[] data = {0};
    read(
        clocksOfARead(),
        bit -> data[0] |= Math.max(0, wires.sample().level(Lc75808.DOUT, 0)) << bit);
    return data[0];
  }

  @Override
  public void expectKeys(int keys, boolean sleepAcknowledge) {
    int data = keys | (sleepAcknowledge ? SLEEP_ACKNOWLEDGE : 0);
    read(clocksOfARead(), bit -> wires.expect(Lc75808.DOUT, data >> bit & 1, 1));
  }

  /** With CL resting high, a real host sends 33. */
  private int clocksOfARead() {
    return idlesHigh() ? 33 : 32;
  }

  /** DO is taken just before CL rises, and before its first fall if KD1 is there already. */
  private void read(int clocks, IntConsumer take) {
    ReadFormat format = ReadFormat.of(wires.setup());
    begin(READ_ADDRESS, Bits.EMPTY);
    if (idlesHigh() && format.bit(0, true) == 1) {
      awaitData(1, take);
    }
    for (int clock = 0; clock < clocks; clock++) {
      drive(pins.cl(), false);
      awaitData(format.bit(idlesHigh() ? clock + 1 : clock, idlesHigh()), take);
      drive(pins.cl(), true);
      holdAtLeast(BUS_NANOS);
    }
    finish(Bits.EMPTY);
  }

  private void awaitData(int bit, IntConsumer take) {
    holdAtLeast(KeyReadRules.DO_DELAY_NANOS);
    wires.hold(wires.latency());
    if (bit >= 1 && bit <= KeyReadRules.DATA_BITS) {
      take.accept(bit - 1);
    }
  }
}
