package dev.pinstep.model.lc75808;

import dev.pinstep.model.Says;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.SegmentHost;
import java.util.stream.IntStream;

/**
 * The host of an LC75808, which has the four blocks 0 to 3, and the fingers on its keys.
 *
 * <p>Keys are numbered 1 to 30, like their data bits. In a set of keys, key n is bit n-1. KC1 to
 * KC6 are all 1 at first.
 */
public interface Lc75808Host extends SegmentHost {
  /** The chip's CCB address for writes. */
  int ADDRESS = 0x42;

  /** The chip's CCB address for reading the keys. */
  int READ_ADDRESS = 0x43;

  /** The bit that {@link #readKeyData} sets for SA. */
  int SLEEP_ACKNOWLEDGE = 1 << 30;

  /** Returns the set of some keys. */
  static int keys(int... numbers) {
    return IntStream.of(numbers)
        .map(number -> 1 << (number - 1))
        .reduce(0, (one, other) -> one | other);
  }

  /** Sets KC1 to KC6, KC1 in bit 0. */
  @Says("scan lines {lines 0x00..0x3F}")
  void scanLines(int lines);

  /** Sets KC1 to KC6 and all else, in one control word. */
  @Says(
      "control {duty} ports {levels 0x0..0xF} contrast {step 0..15} {circuit} display {state} sleep {state} scan lines {lines 0x00..0x3F}")
  void control(
      Duty duty, int ports, int step, boolean circuit, boolean display, boolean sleep, int lines);

  /** Presses a key. No time passes. */
  @Says("press {key 1..30}")
  void press(int key);

  /** Lets a key go. No time passes. */
  @Says("lift {key 1..30}")
  void lift(int key);

  /** Holds down just these keys. No time passes. */
  @Says("hold keys {keys 0x00000000..0x3FFFFFFF}")
  void holdKeys(int keys);

  /** Chooses whether each key has a diode, as it has at first. */
  @Says("diodes {state}")
  void diodes(boolean state);

  /** Lets the supply dip, so that its detector resets the chip. */
  @Says("brown out")
  void brownOut();

  /** Waits until the chip asks for its keys to be read, or for three scans if it does not. */
  @Says("await request")
  void awaitRequest();

  /** Expects DO to ask for a read, or not to. */
  @Says("expect request {state}")
  void expectRequest(boolean state);

  /** Reads from 43H for so many clocks, without looking at DO. */
  @Says("read keys {clocks 0..64}")
  void readKeys(int clocks);

  /** Reads the key data, and returns the clone's set of keys with {@link #SLEEP_ACKNOWLEDGE}. */
  @Says("read key data")
  int readKeyData();

  /** Reads the key data, and expects a set of keys and SA. */
  @Says("expect keys {keys 0x00000000..0x3FFFFFFF} sleep {state}")
  void expectKeys(int keys, boolean sleepAcknowledge);
}
