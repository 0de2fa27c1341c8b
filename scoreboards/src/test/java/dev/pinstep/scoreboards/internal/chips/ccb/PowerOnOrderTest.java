package dev.pinstep.scoreboards.internal.chips.ccb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Picture;
import dev.pinstep.model.ccb.CharacterHost;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75810.Lc75810Host;
import dev.pinstep.model.lc75811.Lc75811Host;
import dev.pinstep.scoreboards.Fixtures;
import dev.pinstep.scoreboards.Probe;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The list of instructions under "Reset Function" in the LC75811's and the LC75810's datasheets.
 */
class PowerOnOrderTest {
  @ParameterizedTest
  @CsvSource({
    // What is left out, the code in digit 1, DG, M, A, and whether that breaks the rule.
    "nothing, 0x00, 1, true, true, false",
    "technique, 0x41, 1, true, false, true",
    "technique, 0x41, 1, false, true, true",
    "address, 0x41, 1, true, false, true",
    "dcram, 0x41, 1, true, false, true",
    "dcram, 0x41, 1, false, false, false",
    "adata, 0x41, 1, true, true, true",
    "adata, 0x41, 1, true, false, false",
    "cgram, 0x00, 1, true, true, true",
    "cgram, 0x00, 2, true, true, false",
    "cgram, 0x41, 1, true, true, false"
  })
  void allThatIsUsedIsSetBeforeTheDisplayIsTurnedOn(
      String omitted,
      int code,
      int digits,
      boolean characters,
      boolean accessories,
      boolean broken) {
    for (String chip : List.of("lc75811", "lc75810")) {
      Probe<CharacterHost> probe = new Probe<>(Fixtures.ideal(chip), CharacterHost.class);
      CharacterHost lcd = probe.lcd;
      Map<String, Runnable> steps = new TreeMap<>();
      steps.put("technique", () -> lcd.duty(Duty.EIGHTH));
      steps.put("dcram", () -> lcd.write(0, code));
      steps.put("cgram", () -> lcd.glyph(0, Picture.blank(5, 7)));
      if (lcd instanceof Lc75811Host host) {
        steps.put("address", () -> host.window(0, 0));
        steps.put("adata", () -> host.accessory(0, 1));
      } else if (lcd instanceof Lc75810Host host) {
        steps.put("address", () -> host.window(0, 0, 0));
        steps.put("adata", () -> host.accessories(Bits.parse("1")));
      }
      steps.remove(omitted);
      steps.values().forEach(Runnable::run);
      lcd.digits(digits, characters, accessories);
      assertThat(probe.findings())
          .as(chip)
          .isEqualTo(broken ? List.of("power-on order") : List.of());
    }
  }
}
