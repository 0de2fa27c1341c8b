package dev.pinstep.scoreboards.internal.chips.lc7981;

import dev.pinstep.model.Span;
import dev.pinstep.model.lc7981.Lc7981Host;
import dev.pinstep.model.lc7981.Lc7981Host.Cursor;
import dev.pinstep.model.lc7981.Lc7981Host.Mode;
import dev.pinstep.scoreboards.internal.chips.random.RandomChoices;
import dev.pinstep.scoreboards.internal.chips.random.WeightedMoves;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * The LC7981's random traffic. Most panels are small, so that a run holds many frames, and each
 * move leaves the panel lit and all the RAM that it shows written.
 */
final class Lc7981Traffic {
  private static final int CURSOR_LOWER = 0xA;
  private static final int CURSOR_UPPER = 0xB;
  private static final int WRITE_DATA = 0xC;
  private static final int BIT_CLEAR = 0xE;
  private static final int BIT_SET = 0xF;

  /** The bytes written beyond the screens, for the start address to move in. */
  private static final int SLACK = 8;

  /** A run keeps each of the clone's answers for a replay, so they must not grow with it. */
  private static final int MOST_POLLING_MOVES = 64;

  private final Lc7981Host lcd;
  private final RandomChoices random;
  private final Supplier<Mode> modes;
  private final Supplier<Integer> pitches;
  private final Supplier<Cursor> cursors;
  private int pollingMovesLeft;
  private Screen screen = Screen.SMALL;

  /** The address of the first byte that was written for this screen. */
  private int base;

  Lc7981Traffic(Lc7981Host lcd, RandomChoices random, boolean mayReact) {
    this.lcd = lcd;
    this.random = random;
    pollingMovesLeft = mayReact ? MOST_POLLING_MOVES : 0;
    modes =
        random.inRounds(
            List.of(Mode.GRAPHIC, Mode.GRAPHIC, Mode.EXTERNAL, Mode.EXTERNAL, Mode.BUILT_IN));
    pitches = random.inRounds(List.of(6, 7, 8));
    cursors = random.inRounds(List.of(Cursor.values()));
  }

  /** Brings the chip up, and returns what makes the next move. */
  Runnable start() {
    lcd.cursorLine(1);
    layOut(Screen.SMALL);
    lcd.show();
    Runnable rare =
        new WeightedMoves()
            .add(1, () -> glance(screen(modes.get(), 256, random.between(1, 2))))
            .add(1, () -> glance(screen(modes.get(), 2, 256)))
            .add(2, this::blink)
            .add(1, () -> {})
            .shuffled(random);
    Runnable move =
        new WeightedMoves()
            .add(4, this::write)
            .add(3, this::read)
            .add(3, this::changeBits)
            .add(2, this::carry)
            .add(2, this::readBusyFlag)
            .add(2, this::moveCursor)
            .add(2, () -> lcd.start(at(random.edgy(0, SLACK))))
            .add(3, this::layOutSmall)
            .add(2, lcd::show)
            .add(1, this::visitMode)
            .add(1, this::blank)
            .add(1, this::deselect)
            .add(1, this::slowly)
            .add(1, this::follow)
            .add(1, this::reset)
            .add(1, rare)
            .shuffled(random);
    return () -> {
      move.run();
      dwell();
    };
  }

  private void dwell() {
    lcd.pause(random.time(frameTicks()));
  }

  private int frameTicks() {
    return screen.hp() * screen.hn() * screen.nx();
  }

  /** Refresh addresses have 12 bits in character mode. */
  private int addresses() {
    return screen.mode() == Mode.GRAPHIC ? 0x10000 : 0x1000;
  }

  private int at(int offset) {
    return (base + offset) % addresses();
  }

  private int shownAddress() {
    return at(random.edgy(0, screen.size() - 1));
  }

  private Screen screen(Mode mode, int hn, int nx) {
    return new Screen(mode, pitches.get(), mode == Mode.GRAPHIC ? 1 : random.edgy(1, 16), hn, nx);
  }

  private void layOutSmall() {
    Mode mode = modes.get();
    layOut(screen(mode, 2 * random.between(1, 3), random.edgy(1, mode == Mode.GRAPHIC ? 6 : 18)));
  }

  /** Fills the RAM for a screen, at times across the end of the addresses, and then shows it. */
  private void layOut(Screen next) {
    screen = next;
    byte[] bytes = random.bytes(screen.size() + SLACK);
    base = addresses() - (random.oneIn(4) ? random.between(1, SLACK) : random.edgy(1, addresses()));
    int beforeTheEnd = Math.min(bytes.length, addresses() - base);
    lcd.address(base);
    lcd.write(Arrays.copyOf(bytes, beforeTheEnd));
    if (beforeTheEnd < bytes.length) {
      lcd.address(0);
      lcd.write(Arrays.copyOfRange(bytes, beforeTheEnd, bytes.length));
    }
    // The start address is taken when the frame restarts, which the writes after it make it do.
    lcd.start(base);
    lcd.mode(screen.mode());
    lcd.pitch(screen.hp(), screen.mode() == Mode.GRAPHIC ? random.edgy(1, 16) : screen.vp());
    lcd.characters(screen.hn());
    lcd.lines(screen.nx());
  }

  /** Shows one frame of a screen that is too large to stay. */
  private void glance(Screen large) {
    layOut(large);
    lcd.pause(Span.ticks(frameTicks() + 50L));
    layOutSmall();
  }

  /** Watches both phases of the blinking, 32 frames each, on a screen of a few cells. */
  private void blink() {
    layOut(new Screen(Mode.EXTERNAL, pitches.get(), 2, 2, random.between(2, 3)));
    lcd.address(shownAddress());
    lcd.cursorLine(random.between(1, 2));
    for (int i = 0; i < 8; i++) {
      lcd.cursor(cursors.get());
      lcd.pause(Span.frames(8));
    }
  }

  private void moveCursor() {
    lcd.cursor(cursors.get());
    lcd.cursorLine(random.oneIn(4) ? random.edgy(1, 16) : random.edgy(1, screen.vp()));
    lcd.address(shownAddress());
  }

  private void write() {
    if (random.oneIn(4)) {
      lcd.text(shownAddress(), Character.toString(random.edgy(0, 0xFF)));
    } else {
      lcd.address(shownAddress());
      lcd.write(random.bytes(random.between(1, 8)));
    }
  }

  private void read() {
    lcd.address(shownAddress());
    lcd.read(random.between(1, 6));
    if (random.flip()) {
      lcd.write(random.edgy(0, 0xFF));
    }
  }

  private void changeBits() {
    lcd.address(shownAddress());
    for (int i = random.between(1, 4); i > 0; i--) {
      if (random.flip()) {
        lcd.setBit(random.between(0, 7));
      } else {
        lcd.clearBit(random.between(0, 7));
      }
      lcd.pause(random.time(screen.hp()));
    }
  }

  /** Writes the cursor address a byte at a time. The instruction's upper bits are don't-care. */
  private void carry() {
    for (int i = random.between(1, 3); i > 0; i--) {
      lcd.register(random.oneIn(3) ? CURSOR_UPPER : CURSOR_LOWER, random.edgy(0, 0xFF));
    }
    lcd.instruction((random.between(0, 0xF) << 4) | WRITE_DATA);
    lcd.data(random.edgy(0, 0xFF));
  }

  /** Reads the busy flag after each command, and if the run can react, goes on at its first 0. */
  private void readBusyFlag() {
    boolean polls = pollingMovesLeft > 0;
    pollingMovesLeft -= polls ? 1 : 0;
    int instruction = random.pick(new Integer[] {WRITE_DATA, BIT_CLEAR, BIT_SET});
    lcd.address(shownAddress());
    lcd.instruction(instruction);
    for (int i = random.between(2, 4); i > 0; i--) {
      lcd.data(random.between(0, instruction == WRITE_DATA ? 0xFF : 7));
      if (polls) {
        lcd.pollBusy();
      } else {
        lcd.readBusy();
      }
    }
    lcd.pause(random.time(2 * screen.hp() + 8));
    lcd.readBusy();
  }

  private void visitMode() {
    lcd.mode(random.pick(Mode.values()));
    dwell();
    lcd.mode(screen.mode());
  }

  private void blank() {
    lcd.display(false);
    write();
    dwell();
    lcd.display(true);
  }

  private void deselect() {
    lcd.select(false);
    lcd.register(random.between(0, 0xF), random.edgy(0, 0xFF));
    lcd.read(1);
    lcd.readBusy();
    lcd.select(true);
  }

  private void slowly() {
    lcd.pace(random.between(2, 12));
    write();
    read();
    lcd.pace(1);
  }

  /** Makes the chip a slave for a while, of a master whose frames are not as long as its own. */
  private void follow() {
    lcd.master(false);
    for (int i = random.between(1, 3); i > 0; i--) {
      lcd.pause(Span.ticks(random.between(2, frameTicks() + 2)));
      lcd.sync();
      if (random.flip()) {
        write();
      }
    }
    dwell();
    lcd.master(true);
    lcd.lines(screen.nx());
  }

  /** Resets the chip, at times while an access is under way, and sets what that has cleared. */
  private void reset() {
    int address = shownAddress();
    boolean inAccess = random.flip();
    if (inAccess) {
      lcd.address(address);
      lcd.write(random.edgy(0, 0xFF));
      lcd.pause(random.time(screen.hp()));
    }
    lcd.reset();
    lcd.address(address);
    lcd.write(random.edgy(0, 0xFF));
    lcd.master(true);
    if (random.flip()) {
      dwell();
    }
    lcd.pitch(screen.hp(), screen.vp());
  }
}
