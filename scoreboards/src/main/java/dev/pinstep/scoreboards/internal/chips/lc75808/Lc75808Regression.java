package dev.pinstep.scoreboards.internal.chips.lc75808;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Span;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.SegmentHost;
import dev.pinstep.model.lc75808.Lc75808Host;
import dev.pinstep.scoreboards.Regression;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.Traffic;
import dev.pinstep.scoreboards.internal.chips.ccb.SegmentTests;
import dev.pinstep.scoreboards.internal.chips.random.RandomChoices;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The tests of the LC75808. */
public final class Lc75808Regression implements Regression {
  static final SegmentTests DISPLAY =
      new SegmentTests(
          Lc75808Host.ADDRESS,
          Set.of(Lc75808Host.ADDRESS, Lc75808Host.READ_ADDRESS),
          duty -> 60,
          Bits.parse("111111 0000 0000 0 1 0 00 00100"));

  /** Makes the regression; {@link java.util.ServiceLoader} calls this. */
  public Lc75808Regression() {}

  @Override
  public String chip() {
    return "lc75808";
  }

  @Override
  public Optional<Traffic> traffic() {
    return Optional.of(
        Traffic.of(
            Lc75808Host.class,
            (lcd, random, mayReact) -> new Lc75808Traffic(lcd, new RandomChoices(random)).start()));
  }

  @Override
  public List<Scenario> tests() {
    List<Scenario> tests = new ArrayList<>(DISPLAY.all());
    tests.add(
        Scenario.display(
                "supply-reset",
                "display, ports and keys each leave the reset in their own way",
                Lc75808Host.class,
                Lc75808Regression::supplyReset)
            .covering("supply reset: "));
    tests.add(
        Scenario.display(
                "supply-order",
                "the transfers that end the reset may come in any order",
                Lc75808Host.class,
                Lc75808Regression::supplyOrder)
            .covering("display: a lit dot at 1/8 duty in block 0")
            .probing("reset-exit"));
    tests.addAll(KeyTests.all());
    return tests;
  }

  private static void supplyReset(Lc75808Host lcd) {
    Picture picture = DISPLAY.noise(Duty.EIGHTH, 1);
    lcd.press(9);
    lcd.pause(Span.ticks(900));
    lcd.expectPin("ks", 0);
    lcd.expectRequest(false);
    lcd.expectKeys(0x3FFFFFFF, true);
    // Each of the five transfers in turn is the last that the display waits for.
    for (int missing = 0; missing <= 4; missing++) {
      for (int block = 0; block < 4; block++) {
        if (block != missing) {
          sendBlock(lcd, picture, block);
        }
      }
      if (missing < 4) {
        lcd.contrast(3, true);
        lcd.ports(0x9);
        lcd.awaitRequest();
      }
      lcd.show();
      lcd.expectBlank();
      lcd.expectPin("p", missing < 4 ? 0x9 : 0);
      lcd.expectPin("vlcd0", missing < 4 ? 85 : 100);
      lcd.expectRequest(missing < 4);
      if (missing < 4) {
        sendBlock(lcd, picture, missing);
      } else {
        lcd.ports(0x9);
      }
      lcd.expectShown(picture);
      lcd.brownOut();
      lcd.pause(Span.ticks(20));
      lcd.expectPin("p", 0);
      lcd.expectRequest(false);
    }
  }

  private static void supplyOrder(Lc75808Host lcd) {
    Picture picture = DISPLAY.noise(Duty.EIGHTH, 2);
    lcd.duty(Duty.EIGHTH);
    for (int block = 3; block >= 0; block--) {
      sendBlock(lcd, picture, block);
    }
    lcd.expectShown(picture);
  }

  private static void sendBlock(Lc75808Host lcd, Picture picture, int block) {
    int left = block * SegmentHost.BLOCK_PINS;
    lcd.block(
        block, Duty.EIGHTH, Bits.of(120, bit -> picture.dot(left + bit / 8, bit % 8) == Dot.ON));
  }
}
