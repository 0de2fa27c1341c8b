package dev.pinstep.scoreboards.internal.chips.lc7981;

import static dev.pinstep.scoreboards.Scenario.Trait.UNEVEN_CLOCK;
import static dev.pinstep.scoreboards.internal.chips.lc7981.Lc7981Regression.test;

import dev.pinstep.model.lc7981.Lc7981Host;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.internal.chips.patterns.Patterns;
import java.util.ArrayList;
import java.util.List;

/** Graphic mode, and the registers that shape the frame. */
final class GraphicModeTests {
  private GraphicModeTests() {}

  static List<Scenario> all() {
    return List.of(
        bothScreens(8),
        bothScreens(7).with(UNEVEN_CLOCK),
        bothScreens(6),
        test("geometry", "the least and the most characters and lines", GraphicModeTests::geometry)
            .covering("frame: HN", "frame: Nx =")
            .with(UNEVEN_CLOCK),
        test(
                "large-panel",
                "where the lower screen of 80 bytes by 100 lines begins",
                GraphicModeTests::largePanel)
            .covering("lower screen: a lit dot in graphic"),
        test(
                "polarity",
                "MA and MB leave no direct current, whatever Nx",
                GraphicModeTests::polarity)
            .covering("frame: as a master")
            .probing("ma-period", "ma-direct-current"),
        test(
                "scroll",
                "the start address, also across the end of the RAM",
                GraphicModeTests::scroll)
            .covering("dots: a lit dot past the end"),
        test(
                "address-bits",
                "each address bit, for host and display",
                GraphicModeTests::addressBits)
            .covering("frame: graphic mode with Hp = 8")
            .with(UNEVEN_CLOCK),
        test("tolerated-values", "odd HN and low Hp codes", GraphicModeTests::toleratedValues)
            .covering("frame: graphic mode with Hp = 7")
            .probing("tolerated-values"));
  }

  private static Scenario bothScreens(int hp) {
    return test("graphic-" + hp, "both screens with Hp = " + hp, lcd -> bothWays(lcd, hp))
        .covering("frame: graphic mode with Hp = " + hp, "lower screen: a lit dot in graphic mode");
  }

  /**
   * A clone with a RAM or a schedule of its own shows this address only by the bytes that lie
   * there.
   */
  private static void largePanel(Lc7981Host lcd) {
    Screen screen = Screen.graphic(6, 80, 100);
    for (int half = 0; half < 2; half++) {
      lcd.address(half * screen.hn() * screen.nx());
      lcd.write(0x2D, 0x13 + half, 0x36, 0x0F);
    }
    screen.setUp(lcd, 0);
    lcd.show();
  }

  private static void polarity(Lc7981Host lcd) {
    for (int nx = 4; nx >= 1; nx--) {
      Screen.graphic(5 + Math.min(nx, 3), 4, nx).show(lcd, 0, nx);
      lcd.showBlink();
    }
  }

  private static void bothWays(Lc7981Host lcd, int hp) {
    Screen screen = Screen.graphic(hp, 6, 11);
    byte[] bytes = screen.show(lcd, 0x0100, hp);
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) ~bytes[i];
    }
    // Vp means nothing in graphic mode.
    lcd.pitch(hp, 5);
    lcd.address(0x0100);
    lcd.write(bytes);
    lcd.expectShown(screen.picture(bytes, 0));
  }

  private static void geometry(Lc7981Host lcd) {
    Screen.graphic(6, 2, 1).show(lcd, 0, 1);
    Screen.graphic(8, 256, 1).show(lcd, 0, 2);
    Screen.graphic(6, 2, 256).show(lcd, 0, 3);
    Screen.graphic(6, 86, 2).show(lcd, 0, 4);
    Screen.graphic(7, 2, 86).show(lcd, 0, 5);
    Screen.graphic(6, 42, 3).show(lcd, 0, 6);
    Screen.graphic(6, 4, 43).show(lcd, 0, 7);
  }

  private static void scroll(Lc7981Host lcd) {
    Screen screen = Screen.SMALL;
    int base = 0xFFE0;
    byte[] bytes = Patterns.bytes(2 * screen.size(), 8);
    screen.setUp(lcd, base);
    lcd.address(base);
    lcd.write(bytes);
    for (int offset : new int[] {0, 1, 4, 0x1F, 0x20, 0x29}) {
      lcd.start(base + offset & 0xFFFF);
      lcd.expectShown(screen.picture(bytes, offset));
    }
  }

  private static void addressBits(Lc7981Host lcd) {
    Screen screen = Screen.graphic(8, 2, 2);
    List<Integer> starts = new ArrayList<>();
    for (int bit = 3; bit < 16; bit++) {
      // Both screens together are 8 bytes, so these carry into each higher bit.
      starts.add((1 << bit) + (bit < 5 ? bit - 3 : -1 - bit % 7));
    }
    starts.forEach(start -> screen.fill(lcd, start, start));
    for (int start : starts) {
      lcd.start(start);
      lcd.expectShown(screen.picture(Patterns.bytes(screen.size(), start), 0));
    }
  }

  private static void toleratedValues(Lc7981Host lcd) {
    byte[] bytes = Screen.SMALL.show(lcd, 0, 9);
    lcd.characters(3);
    lcd.expectShown(Screen.SMALL.picture(bytes, 0));
    int[] pitchByCode = {6, 6, 7, 8};
    for (int code = 0; code < pitchByCode.length; code++) {
      lcd.register(0x1, code);
      lcd.expectShown(Screen.graphic(pitchByCode[code], 4, 6).picture(bytes, 0));
    }
  }
}
