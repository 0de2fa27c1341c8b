package dev.pinstep.scoreboards.internal.chips.ccb;

import dev.pinstep.model.Bits;
import dev.pinstep.model.ccb.CcbHost;
import dev.pinstep.model.ccb.CcbHost.Level;
import dev.pinstep.scoreboards.internal.chips.random.RandomChoices;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The part of random traffic that is about the bus itself, for any CCB chip. */
final class BusTraffic {
  private final CcbHost lcd;
  private final RandomChoices random;
  private final int address;
  private final Supplier<Bits> transfer;
  private final Supplier<Integer> neighbours;

  /**
   * Makes the traffic for one chip.
   *
   * @param addresses all that the chip answers to, the one for writes first
   * @param transfer gives a transfer that the chip allows, and that changes what it shows
   */
  BusTraffic(CcbHost lcd, RandomChoices random, List<Integer> addresses, Supplier<Bits> transfer) {
    this.lcd = lcd;
    this.random = random;
    this.transfer = transfer;
    address = addresses.get(0);
    neighbours =
        random.inRounds(
            addresses.stream()
                .flatMap(own -> IntStream.range(0, 8).mapToObj(bit -> own ^ (1 << bit)))
                .filter(other -> !addresses.contains(other))
                .toList());
  }

  void changeIdleLevel() {
    lcd.clockIdles(random.pick(Level.values()));
  }

  /** Does something on a slower bus. */
  void slowly(Runnable steps) {
    lcd.pace(random.oneIn(8) ? random.between(5, 16) : random.between(2, 4));
    steps.run();
    lcd.pace(1);
  }

  /** Sends what the chip would act on to addresses that are one bit from its own. */
  void talkToNeighbours() {
    for (int i = 0; i < 4; i++) {
      lcd.send(
          neighbours.get(), random.oneIn(8) ? random.bits(random.between(0, 40)) : transfer.get());
    }
  }

  /** Sends a part of a transfer, and returns the rest. */
  Bits begin() {
    Bits bits = transfer.get();
    int cut = random.edgy(0, bits.length());
    lcd.begin(address, bits.slice(0, cut));
    return bits.slice(cut, bits.length());
  }

  /** Does something in the middle of a transfer. */
  void interrupt(Runnable steps) {
    Bits rest = begin();
    steps.run();
    lcd.finish(rest);
  }
}
