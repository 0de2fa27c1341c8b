package dev.pinstep.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class TimebaseTest {
  @Test
  void ticksOfAFractionalOscillatorAreRoundedDownToACycle() {
    Timebase time = new Timebase(2_500_000, 1_000_000);
    assertThat(LongStream.range(0, 5).map(time::cycleOfTick)).containsExactly(0L, 2L, 5L, 7L, 10L);
  }

  @Property(seed = "1", tries = 300)
  void countingTicksUndoesPlacingThemHoweverLongTheRun(
      @ForAll @LongRange(min = 1, max = 1_000_000) long oscillator,
      @ForAll @LongRange(min = 0, max = 999_999_999) long more,
      @ForAll @LongRange(min = 0, max = 4_000_000_000L) long tick) {
    Timebase time = new Timebase(oscillator + more, oscillator);
    long cycle = time.cycleOfTick(tick);
    assertThat(time.ticksBefore(cycle)).isEqualTo(tick);
    assertThat(time.ticksBefore(cycle + 1)).isEqualTo(tick + 1);
  }

  @Test
  void anHourAtAnOddClockIsExact() {
    Timebase time = new Timebase(3_579_545, 50_000);
    assertThat(time.cycleAt(3_600_000_000_000_000L)).isEqualTo(3_579_545L * 3600);
  }

  @Test
  void aClockSlowerThanTheOscillatorIsRefused() {
    assertThatThrownBy(() -> new Timebase(10_000, 50_000))
        .hasMessageContaining("10 kHz")
        .hasMessageContaining("50 kHz");
  }
}
