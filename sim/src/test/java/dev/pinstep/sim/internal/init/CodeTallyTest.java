package dev.pinstep.sim.internal.init;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Pinout;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CodeTallyTest {
  private static final Pinout PINS = Chips.load().get("lc75878").pins();

  /** Returns the commons with one selected, or all grounded for -1. */
  private static int[] commons(int selected, boolean high) {
    return IntStream.range(0, 8)
        .map(pin -> selected < 0 ? 0 : pin == selected ? (high ? 4 : 0) : (high ? 1 : 3))
        .toArray();
  }

  @Test
  void aGrayCodeIsReadThoughSlotAndPolarityAreTheClonesOwn() {
    int[] codeOfLevel = {6, 2, 3, 1, 0};
    CodeTally tally = new CodeTally(new CodedPins("com", PINS.find("com").orElseThrow(), 0, 8, 3));
    for (int time = 0; time < 400; time++) {
      int[] model = commons(time < 40 ? -1 : time / 2 % 8, time % 2 == 0);
      int[] clone = commons(time < 40 ? -1 : time / 3 % 8, time / 24 % 2 == 1);
      tally.add(model, IntStream.of(clone).map(level -> codeOfLevel[level]).toArray(), false);
    }

    assertThat(tally.table()).isEqualTo(Map.of(6, 0, 2, 1, 1, 3, 0, 4));
  }

  @Test
  void aSettingCountsOnlyOnceItHasSettledAndACodeForTwoLevelsIsUnclear() {
    CodeTally tally =
        new CodeTally(new CodedPins("vlcd0", PINS.find("vlcd0").orElseThrow(), 0, 1, 4));
    tally.add(new int[] {100}, new int[] {1}, false);
    tally.add(new int[] {91}, new int[] {1}, true);
    tally.add(new int[] {94}, new int[] {0}, true);
    tally.add(new int[] {100}, new int[] {0}, true);

    assertThat(tally.table()).containsEntry(1, 91);
    assertThat(tally.unclear()).containsExactly(0);
  }
}
