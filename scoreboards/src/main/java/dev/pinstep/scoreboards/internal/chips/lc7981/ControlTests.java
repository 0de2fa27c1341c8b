package dev.pinstep.scoreboards.internal.chips.lc7981;

import static dev.pinstep.scoreboards.internal.chips.lc7981.Lc7981Regression.test;

import dev.pinstep.model.Span;
import dev.pinstep.model.lc7981.Lc7981Host;
import dev.pinstep.model.lc7981.Lc7981Host.Cursor;
import dev.pinstep.model.lc7981.Lc7981Host.Mode;
import dev.pinstep.scoreboards.Scenario;
import java.util.List;

/** What starts and stops the display: the mode register, SYNC and reset. */
final class ControlTests {
  private static final Screen SCREEN = Screen.SMALL;
  private static final int FRAME_TICKS = SCREEN.hp() * SCREEN.hn() * SCREEN.nx();

  /** Time for a clone that does not wait to latch a line, whatever its registers hold. */
  private static final int LONGEST_LINES = 2 * 8 * 256;

  private ControlTests() {}

  static List<Scenario> all() {
    return List.of(
        test("display-off", "the dots go off, and the data stay", ControlTests::displayOff)
            .covering("dots: the display is off", "frame: graphic mode with Hp = 8")
            .probing("display-off"),
        test("mode-change", "from character to graphic mode in mid-frame", ControlTests::modeChange)
            .covering("frame: graphic mode with Hp = 8", "frame: built-in mode with Hp = 8"),
        test("master", "scanning waits for HN, Nx and the master bit", ControlTests::master)
            .covering("frame: as a master")
            .probing("scan-start"),
        test("slave", "a slave aligns its frame to SYNC", ControlTests::slave)
            .covering("control: SYNC"),
        test(
                "slave-reset",
                "RES turns the display off and forgets SYNC, but not the style",
                ControlTests::slaveReset)
            .covering("control: RES"),
        test("reset", "RES gives slave mode and Hp = 6", ControlTests::reset)
            .covering("control: RES"),
        test(
                "reset-keeps",
                "RES of any length leaves the other registers",
                ControlTests::resetKeeps)
            .covering("frame: external mode with Hp = 6")
            .probing("reset-keeps"),
        test("reset-writes", "a write while RES is low", ControlTests::resetWrites)
            .covering("control: RES")
            .probing("reset-writes"));
  }

  private static void displayOff(Lc7981Host lcd) {
    byte[] bytes = SCREEN.show(lcd, 0, 1);
    lcd.display(false);
    lcd.address(0);
    lcd.write(0xF0);
    bytes[0] = (byte) 0xF0;
    lcd.show();
    lcd.expectBlank();
    lcd.display(true);
    lcd.expectShown(SCREEN.picture(bytes, 0));
  }

  private static void modeChange(Lc7981Host lcd) {
    byte[] bytes = SCREEN.show(lcd, 0, 2);
    lcd.text(0, "MODE");
    System.arraycopy(new byte[] {'M', 'O', 'D', 'E'}, 0, bytes, 0, 4);
    lcd.pitch(8, 6);
    for (int ticks : new int[] {0, 50}) {
      lcd.pause(Span.ticks(ticks));
      lcd.mode(Mode.BUILT_IN);
      lcd.show();
      lcd.expectText(0, 0, "MODE");
      lcd.mode(Mode.GRAPHIC);
      lcd.expectShown(SCREEN.picture(bytes, 0));
    }
  }

  private static void master(Lc7981Host lcd) {
    lcd.mode(Mode.GRAPHIC);
    lcd.lines(SCREEN.nx());
    lcd.pause(Span.ticks(LONGEST_LINES));
    byte[] bytes = SCREEN.show(lcd, 0, 3);
    lcd.master(false);
    lcd.show();
    lcd.master(true);
    lcd.expectShown(SCREEN.picture(bytes, 0));
  }

  private static void slave(Lc7981Host lcd) {
    lcd.master(false);
    SCREEN.fill(lcd, 0, 4);
    lcd.show();
    // Each pulse finds the frame somewhere else.
    for (int late : new int[] {0, 3, 37, 70, 101, 150}) {
      lcd.sync();
      lcd.show();
      lcd.pause(Span.ticks(FRAME_TICKS + late));
    }
    // A master with the same registers leaves the frame alone; one with a shorter frame does not.
    for (int early : new int[] {0, 0, 0, 0, 0, 0, 1, 2, 3}) {
      lcd.pin("sync_n", 0);
      lcd.pause(Span.ticks(1));
      lcd.release("sync_n");
      lcd.pause(Span.ticks(FRAME_TICKS - 1 - early));
    }
    lcd.sync();
    lcd.show();
    lcd.master(true);
    lcd.master(false);
    lcd.show();
  }

  /** Only a slave can be scanned without a write to the mode register. */
  private static void slaveReset(Lc7981Host lcd) {
    SCREEN.show(lcd, 0, 6);
    lcd.reset();
    lcd.sync();
    lcd.show();
    lcd.expectBlank();
    lcd.reset();
    lcd.master(false);
    lcd.show();
    styleOutlastsReset(lcd);
  }

  /**
   * Turning the display on writes the whole mode anew. So only the character that a slave has
   * fetched by then shows that RES left the cursor, blink and ROM bits alone.
   */
  private static void styleOutlastsReset(Lc7981Host lcd) {
    Screen screen = new Screen(Mode.EXTERNAL, 6, 1, 2, 1);
    lcd.master(true);
    screen.fill(lcd, 0, 7);
    lcd.cursorLine(1);
    lcd.address(1);
    for (Cursor style : Cursor.values()) {
      for (int phase = 0; phase < screen.hp() * screen.hn(); phase += 2) {
        lcd.modeControl(Mode.EXTERNAL, style, true, true);
        lcd.pause(Span.frames(2));
        lcd.reset();
        lcd.sync();
        lcd.pause(Span.frames(2));
        lcd.pause(Span.ticks(phase));
        lcd.modeControl(Mode.EXTERNAL, style, true, false);
        lcd.pause(Span.frames(2));
      }
    }
  }

  private static void reset(Lc7981Host lcd) {
    byte[] bytes = SCREEN.show(lcd, 0, 5);
    lcd.reset();
    setUpAgain(lcd);
    lcd.show();
    lcd.expectBlank();
    lcd.master(true);
    lcd.expectShown(Screen.graphic(6, SCREEN.hn(), SCREEN.nx()).picture(bytes, 0));
  }

  /** Writes what a reset may have cleared, but for the mode and the pitch. */
  private static void setUpAgain(Lc7981Host lcd) {
    lcd.characters(SCREEN.hn());
    lcd.lines(SCREEN.nx());
    lcd.start(0);
  }

  /** Whether the writes are taken is a choice, so the model alone judges this. */
  private static void resetWrites(Lc7981Host lcd) {
    SCREEN.show(lcd, 0, 8);
    lcd.pin("res_n", 0);
    lcd.pause(Span.ticks(4));
    lcd.lines(2);
    lcd.pitch(8);
    lcd.master(true);
    lcd.pause(Span.ticks(4));
    lcd.pin("res_n", 1);
    lcd.show();
    lcd.master(true);
    lcd.show();
    setUpAgain(lcd);
    lcd.show();
  }

  private static void resetKeeps(Lc7981Host lcd) {
    for (int round = 0; round < 4; round++) {
      boolean other = round >= 2;
      Screen screen = new Screen(Mode.EXTERNAL, 6, other ? 11 : 6, other ? 6 : 4, other ? 22 : 12);
      int start = other ? 0x05AA : 0x0A55;
      byte[] bytes = screen.fill(lcd, start, round);
      lcd.cursorLine(other ? 6 : 3);
      lcd.address(start);
      lcd.read(1);
      lcd.address(start + 1);
      lcd.instruction(0x0C);
      lcd.pin("res_n", 0);
      lcd.pause(Span.micros(10));
      lcd.pause(Span.cycles(round % 2));
      lcd.pin("res_n", 1);
      lcd.pause(Span.ticks(2));
      // The instruction register still says "write", and the cursor address says where.
      bytes[1] = (byte) ~bytes[1];
      lcd.data(bytes[1] & 0xFF);
      lcd.read(1);
      lcd.cursor(Cursor.ON);
      lcd.show();
      lcd.cursor(Cursor.OFF);
      lcd.expectShown(screen.picture(bytes, 0));
    }
  }
}
