package dev.pinstep.scoreboards.internal.wave.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.wave.Archives;
import dev.pinstep.scoreboards.internal.wave.Changes;
import dev.pinstep.scoreboards.internal.wave.Waveform;
import dev.pinstep.scoreboards.internal.wave.formats.WaveformFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReaderTest {
  private static final String CLEAN = "Time [s],CE,CL\n0.0,0,1\n0.000002,1,1\n0.000004,1,0\n";
  private static final List<String> CHANGES =
      List.of("0 CE=0", "0 CL=1", "2000000 CE=1", "4000000 CL=0");

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("capture"), text.replace('|', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time[s], CE, CL|0.000000000000000, 0, 1|0.000002000000000, 1, 1|0.000004, 1, 0|",
        "Time[s], CE, CL|-0.000003, 0, 1|-0.000001, 1, 1|0.000001, 1, 0",
        "Time [s],CE,CL|2026-01-30T23:59:59.999999+00:00,0,1|2026-01-31T00:00:00.000001Z,1,1|2026-01-31 01:00:00.000003+01:00,1,0|",
        "; Channels (2/8): CE, CL|; Samplerate: 500 kHz|logic,logic|0,1|1,1|1,0|",
        "; Channels (2/8): CE, CL|; Samplerate: 500 kHz|Time,logic,logic|0,0,1|2,1,1|4,1,0|",
        "microseconds,CE,CL|0,0,1|2,1,1|4,1,0|",
        "; Channels (2/16)|; Sample rate: 1 MHz|Time(s), CE, CL|0,0,1|2e-06,1,1|4e-06,1,0|",
        "#Digilent WaveForms Logic Acquisition||Time,CE,CL|-2e-06,0,1|0,1,1|1.9999999999999999e-06,1,0|",
        "#Sample rate: 2e+06Hz||Time (s)\tCE\tCL|0\t0\t1|2e-06\t1\t1|4e-06\t1\t0|",
        "Times;CE;CL\r|0 ns;0;1\r|2.000 us;1;1\r|0.004 000 ms;1;0\r|",
        "sep=;|Radio, front panel;;|Time [s];CE;CL;|;;|0,0;0;1;||0,000002;1;1;|4,0E-06;1;0;|",
        "\"Time [s]\",\"CE\",\"CL\"|\"0,0\",\"0\",\"1\"|\"0,000002\",\"1\",\"1\"|\"0,000004\",1,0|",
        "Time [s],CE,CL|0.0e+00,0.0e+00,1.0e+00|2.0e-06,1.0e+00,1.0e+00|4.0e-06,1.0e+00,0.0e+00|",
        "Time,CE,CL|2026-01-30T14:00:00+0100,0,1|2026-01-30T14:00:00.000002+0100,1,1|2026-01-30T13:00:00.000004,1,0|",
        "CE,CL,Time [us]|0,1,0|1,1,2|CE,CL,Time [us]|1,0,4|"
      })
  void everyDialectGivesTheSameChanges(String text) throws IOException {
    Changes changes = Changes.of(file(text));
    assertThat(changes.lines()).isEqualTo(CHANGES);
    assertThat(changes.end()).isEqualTo(4_000_000);
    assertThat(changes.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16LE, false", "UTF-16BE, false"})
  void encodingAndGzipMakeNoDifference(String charset, boolean mark) throws IOException {
    byte[] bytes = ((mark ? "\ufeff" : "") + CLEAN).getBytes(charset);
    Path file = folder.resolve("capture");
    assertThat(Changes.of(Files.write(file, bytes)).lines()).isEqualTo(CHANGES);
    assertThat(Changes.of(Files.write(file, Archives.gzip(bytes))).lines()).isEqualTo(CHANGES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.0", "0.000009,0", "0.000009,0,", "\"0.00"})
  void aCutOffLastLineIsLeftOutWithAWarning(String tail) throws IOException {
    Changes changes = Changes.of(file(CLEAN + tail));
    assertThat(changes.lines()).isEqualTo(CHANGES);
    assertThat(changes.warnings()).singleElement().asString().contains("cut off");
  }

  @Test
  void columnsOfVoltsOrBusValuesAreLeftOutWithAWarning() throws IOException {
    Changes changes =
        Changes.of(file("Time,V,CE,SPI,CL|0,3.3,0,X,1|2e-6,3.2,1,h00,1|4e-6,0,1,? h0,0|"));
    assertThat(changes.lines()).isEqualTo(CHANGES);
    assertThat(changes.warnings()).singleElement().asString().contains("V, SPI");
  }

  @Test
  void aColumnOfWordsGivesOneChannelForEachBit() throws IOException {
    assertThat(Changes.of(file("#Logic Analyzer Raw Data|Time (s),Data|0,0|1e-6,5|")).lines())
        .endsWith("1000000 DIO 0=1", "1000000 DIO 2=1");
    assertThat(Changes.of(file("Time[s], Data[Hex]|0.0, 0x0|0.000001, 0x10|")).lines())
        .endsWith("1000000 Channel 4=1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"CE,CL|0,1|1,1|1,0|", "Sample,CE,CL|0,0,1|2,1,0|", "Time,CE|0,0|4,1|"})
  void withoutATimeBaseTheRateSettlesIt(String text) throws IOException {
    try (Waveform bare = WaveformFiles.open(file(text));
        Waveform timed = WaveformFiles.open(file(text), OptionalLong.of(500_000))) {
      assertThat(bare.hasTimeBase()).isFalse();
      assertThat(timed.hasTimeBase()).isTrue();
      assertThat(timed.read(List.of(), (time, index, value, unknown) -> {})).isEqualTo(4_000_000);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '/',
      value = {
        "0.000001,0,0/:5: time goes backwards",
        "0.1,0/:5: the row has 2 cells",
        "0.1,2,0/:5: \"2\" is not a level for \"CE\"",
        "soon,1,0/:5: \"soon\" is not a time",
        "0.1,\"1,0/:5: the row has 1 cells"
      })
  void aBadRowIsRefusedWithItsLine(String row, String cause) {
    assertRefused(CLEAN + row + "|0.2,0,0|", cause);
  }

  @Test
  void filesWithoutLevelsOrPastTheLimitsAreRefused() {
    assertRefused("Time,CE,CL|(0.1),0,1|0.2,1,1|", "\"(0.1)\" is not a time");
    assertRefused("Time,CE|", "no row of times and levels");
    assertRefused("Time [s],CE|0,000002,1|", "the comma is the decimal mark");
    assertRefused("Time [s],Packet ID,MOSI,MISO|0.1,0,0x12,0x00|", "decoded protocol");
    assertRefused("title|".repeat(1001) + CLEAN, "first 1000 lines");
    assertRefused("0.0" + ",1".repeat(4097), "limit of 4096");
    assertRefused(CLEAN + "1".repeat(3 << 20), "longer than 2 MiB");
  }

  private void assertRefused(String text, String cause) {
    assertThatThrownBy(() -> Changes.of(file(text)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
