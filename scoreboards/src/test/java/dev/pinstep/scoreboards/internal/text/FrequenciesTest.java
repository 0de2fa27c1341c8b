package dev.pinstep.scoreboards.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.model.InputException;
import dev.pinstep.model.internal.Units;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrequenciesTest {
  @ParameterizedTest
  @CsvSource({"1MHz, 1000000", "50 kHz, 50000", "3.579545 mhz, 3579545", "600_000 Hz, 600000"})
  void frequenciesAreReadAsPeopleWriteThem(String text, long hertz) {
    assertThat(Frequencies.hertz(text)).isEqualTo(hertz);
    assertThat(Frequencies.hertz(Units.frequency(hertz))).isEqualTo(hertz);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1", "fast", "0 Hz", "-1 MHz", "1,5 MHz"})
  void aFrequencyNeedsANumberAndAUnit(String text) {
    assertThatThrownBy(() -> Frequencies.hertz(text)).isInstanceOf(InputException.class);
  }
}
