package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.pinstep.model.Chip;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.wave.Signal;
import dev.pinstep.scoreboards.internal.wave.Waveform;
import dev.pinstep.scoreboards.internal.wave.formats.WaveformFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BundledClonesTest {
  @TempDir Path out;

  @ParameterizedTest
  @ValueSource(strings = {"verilator", "icarus", "jna"})
  void everyBundledClonePassesItsRegression(String backEnd) throws IOException {
    Pinstep.run("verify", "--min-coverage", 100, "--out", out, Pinstep.backEnd(backEnd)).expect(0);
    Set<String> benches = new TreeSet<>();
    for (JsonElement element : Pinstep.results(out).getAsJsonArray("tests")) {
      JsonObject test = element.getAsJsonObject();
      benches.add(test.get("bench").getAsString());
      assertThat(test.get("status").getAsString()).isEqualTo("passed");
      assertThat(test.get("compared_bits").getAsLong())
          .isGreaterThan(test.get("cycles").getAsLong());
      assertThat(out.resolve(test.get("dir").getAsString()).resolve("picture.png"))
          .isNotEmptyFile();
    }
    assertThat(benches)
        .containsExactlyElementsOf(Chips.load().all().stream().map(Chip::name).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "lc7981, 2MHz",
    "lc7981, 2.5MHz",
    "lc7981, 7.37MHz",
    "lc75878, 50kHz",
    "lc75878, 1.8432MHz",
    "lc75808, 50kHz",
    "lc75808, 333kHz",
    "lc75811, 1.37MHz",
    "lc75810, 1.37MHz"
  })
  void aClonePassesAtTheSlowestClockAndAtFractionalOnes(String chip, String clock) {
    Pinstep.run("verify", chip, "--clock", clock, "--out", out).expect(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"verilator", "icarus"})
  void wavesHoldTheClonesSignals(String backEnd) {
    Pinstep.run(
            "verify",
            "lc75878",
            "--test",
            "demo",
            "--waves",
            "--out",
            out,
            Pinstep.backEnd(backEnd))
        .expect(0);
    try (Waveform waves = WaveformFiles.open(out.resolve("lc75878/demo/waves.vcd"))) {
      assertThat(waves.signals()).extracting(Signal::name).contains("ce", "seg", "second_half");
    }
  }
}
