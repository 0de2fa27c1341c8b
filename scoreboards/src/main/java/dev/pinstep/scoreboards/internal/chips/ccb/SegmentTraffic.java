package dev.pinstep.scoreboards.internal.chips.ccb;

import static dev.pinstep.model.ccb.SegmentHost.BLOCK_PINS;

import dev.pinstep.model.Bits;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.SegmentHost;
import dev.pinstep.scoreboards.internal.chips.random.RandomChoices;
import dev.pinstep.scoreboards.internal.chips.random.WeightedMoves;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The random traffic that both segment drivers share. Each move leaves the display lit. */
public final class SegmentTraffic {
  private static final int FRAME_TICKS = 640;
  private static final int BLOCK_NUMBER_BITS = 3;

  private final SegmentHost lcd;
  private final RandomChoices random;
  private final ToIntFunction<Duty> columns;
  private final BusTraffic bus;
  private final int blocks;
  private final Supplier<Duty> duties;
  private final Supplier<Integer> blockNumbers;
  private final Supplier<Integer> contrastSteps;
  private final Runnable write;
  private Duty duty = Duty.EIGHTH;

  /**
   * Makes the traffic for one chip.
   *
   * @param addresses all that the chip answers to, the one for writes first
   * @param columns the segment pins at each duty
   */
  public SegmentTraffic(
      SegmentHost lcd, RandomChoices random, List<Integer> addresses, ToIntFunction<Duty> columns) {
    this.lcd = lcd;
    this.random = random;
    this.columns = columns;
    bus = new BusTraffic(lcd, random, addresses, this::displayTransfer);
    blocks = columns.applyAsInt(Duty.EIGHTH) / BLOCK_PINS;
    duties = random.inRounds(List.of(Duty.values()));
    blockNumbers = random.inRounds(IntStream.range(0, blocks).boxed().toList());
    contrastSteps = random.inRounds(IntStream.rangeClosed(0, 10).boxed().toList());
    write =
        new WeightedMoves()
            .add(3, () -> block(blockNumbers.get()))
            .add(1, () -> lcd.ports(random.edgy(0, 0xF)))
            .add(2, () -> lcd.contrast(contrastSteps.get(), !random.oneIn(6)))
            .shuffled(random);
  }

  /** Brings the chip up, and returns the moves that need no more than a segment driver. */
  public WeightedMoves start() {
    redraw();
    lcd.show();
    return new WeightedMoves()
        .add(12, this::write)
        .add(2, this::redraw)
        .add(2, lcd::show)
        .add(2, bus::changeIdleLevel)
        .add(2, bus::talkToNeighbours)
        .add(1, () -> bus.slowly(write))
        .add(1, () -> bus.interrupt(this::dwell))
        .add(1, () -> during(state -> lcd.display(!state)))
        .add(1, () -> during(lcd::sleep))
        .add(1, () -> during(lcd::inhibit))
        .add(1, this::inhibitInTransfer);
  }

  /** Writes a block, the ports or the contrast. */
  public void write() {
    write.run();
  }

  /** Lets up to a frame pass. */
  public void dwell() {
    lcd.pause(random.time(FRAME_TICKS));
  }

  /** Does something in the middle of a display transfer. */
  public void interrupt(Runnable steps) {
    bus.interrupt(steps);
  }

  /** Takes another duty, and sends its blocks with the control word anywhere among them. */
  public void redraw() {
    duty = duties.get();
    Supplier<Integer> order = random.inRounds(IntStream.rangeClosed(0, blocks).boxed().toList());
    for (int i = 0; i <= blocks; i++) {
      int number = order.get();
      if (number == blocks) {
        lcd.duty(duty);
      } else {
        block(number);
      }
    }
  }

  private void block(int number) {
    lcd.block(number, duty, dots(number));
  }

  private Bits dots(int block) {
    int pins = Math.min(BLOCK_PINS, columns.applyAsInt(duty) - block * BLOCK_PINS);
    return random.bits(pins * duty.commons());
  }

  /** The dots, zeros, and the block's number with its most significant bit first. */
  private Bits displayTransfer() {
    int block = blockNumbers.get();
    Bits dots = dots(block);
    return dots.then(0, 16 * duty.commons() - BLOCK_NUMBER_BITS - dots.length())
        .then(Integer.reverse(block) >>> (Integer.SIZE - BLOCK_NUMBER_BITS), BLOCK_NUMBER_BITS);
  }

  /** Turns a state on, writes in it, and turns it off. */
  private void during(Consumer<Boolean> state) {
    state.accept(true);
    for (int i = random.between(0, 2); i > 0; i--) {
      write();
    }
    dwell();
    state.accept(false);
  }

  private void inhibitInTransfer() {
    if (random.flip()) {
      bus.interrupt(lcd::reset);
    } else {
      bus.interrupt(() -> lcd.inhibit(true));
      bus.interrupt(() -> lcd.inhibit(false));
    }
  }
}
