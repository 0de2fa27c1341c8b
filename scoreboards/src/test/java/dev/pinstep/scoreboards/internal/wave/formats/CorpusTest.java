package dev.pinstep.scoreboards.internal.wave.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.wave.Changes;
import dev.pinstep.scoreboards.internal.wave.Signal;
import dev.pinstep.scoreboards.internal.wave.Waveform;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@EnabledIfEnvironmentVariable(named = "PINSTEP_CORPUS", matches = ".+")
class CorpusTest {
  private static Path corpus(String path) {
    return Path.of(System.getenv("PINSTEP_CORPUS"), path);
  }

  static Stream<Arguments> expectedCounts() throws IOException {
    return Files.readAllLines(corpus("captures/expected.tsv")).stream()
        .map(line -> line.split("\t"))
        .filter(row -> !row[0].equals("file") && !row[1].equals("-"))
        .map(row -> Arguments.of(row[0], row[1], row[2], row[3]));
  }

  static List<Path> recordings() throws IOException {
    try (Stream<Path> files = Files.list(corpus("recordings"))) {
      return files.filter(file -> file.toString().endsWith(".vcd.gz")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("expectedCounts")
  void countsChangesAsOtherToolsDo(String file, String signal, int changes, String endNanoseconds) {
    try (Waveform waveform = WaveformFiles.open(corpus("captures/" + file))) {
      List<String> names = waveform.signals().stream().map(Signal::toString).toList();
      assertThat(names).contains(signal);
      int[] values = new int[names.size()];

      long end =
          waveform.read(waveform.signals(), (time, index, value, unknown) -> values[index]++);

      assertThat(values[names.indexOf(signal)] - 1).isEqualTo(changes);
      assertThat(waveform.hasTimeBase() || endNanoseconds.equals("NA")).isTrue();
      if (!endNanoseconds.equals("NA")) {
        assertThat(BigDecimal.valueOf(end, 3)).isEqualByComparingTo(endNanoseconds);
      }
      assertThat(waveform.warnings()).hasSize(file.matches(".*(migen|truncated).*") ? 1 : 0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sr/v2_analog_only.sr, no logic channels",
    "csv/saleae1_decoded_not_waveform.csv, 'decoded protocol data, not of levels'",
    "vcd/handmade_time_backwards.vcd, :10: time goes backwards",
    "vcd/aldec_truncated_header.vcd, ends inside its header"
  })
  void refusesMalformedFilesWithTheCause(String file, String cause) {
    assertThatThrownBy(() -> Changes.of(corpus("captures/" + file)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(file, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "ccb/derived_lc75853n_poweron.sr, ccb/derived_lc75853n_poweron.vcd",
    "ccb/derived_lc75853n_poweron.sr, ccb/derived_lc75853n_poweron.csv",
    "sr/hd44780_4bit_test204.sr, csv/derived_sigrok_default.csv"
  })
  void oneCaptureGivesTheSameEdgesInEveryFormat(String one, String other) {
    assertThat(Changes.of(corpus("captures/" + other)).lines())
        .isEqualTo(Changes.of(corpus("captures/" + one)).lines());
  }

  @ParameterizedTest
  @MethodSource("recordings")
  void eachRecordingEnds100MicrosecondsAfterItsLastEdge(Path file) {
    try (Waveform waveform = WaveformFiles.open(file)) {
      long[] last = {0};

      long end = waveform.read(waveform.signals(), (time, index, value, unknown) -> last[0] = time);

      assertThat(end - last[0]).isEqualTo(100_000_000);
      assertThat(waveform.warnings()).isEmpty();
    }
  }
}
