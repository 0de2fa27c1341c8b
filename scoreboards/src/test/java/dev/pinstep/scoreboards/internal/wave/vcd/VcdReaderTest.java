package dev.pinstep.scoreboards.internal.wave.vcd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.wave.ChangeListener;
import dev.pinstep.scoreboards.internal.wave.Changes;
import dev.pinstep.scoreboards.internal.wave.Signal;
import dev.pinstep.scoreboards.internal.wave.Waveform;
import dev.pinstep.scoreboards.internal.wave.formats.WaveformFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VcdReaderTest {
  private static final String HEADER =
      """
      $timescale 10 ns $end $scope module top $end
      $var wire 1 ! clk $end $var wire 4 !! bus [3:0] $end
      $upscope $end $enddefinitions $end
      """;
  private static final String SAMPLE = HEADER + "#0\n0!\nb1 !!\n#25\n1!\nbx0 !!\n#300\n";
  private static final List<String> SAMPLE_CHANGES =
      List.of("0 clk=0", "0 bus=0001", "250000 clk=1", "250000 bus=xxx0");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false"
  })
  void encodingLineEndsAndGzipMakeNoDifference(String charset, boolean mark) throws IOException {
    byte[] bytes = ((mark ? "\ufeff" : "") + SAMPLE.replace("\n", "\r\n")).getBytes(charset);

    assertThat(Changes.of(file(bytes)).lines()).isEqualTo(SAMPLE_CHANGES);
    assertThat(Changes.of(file(gzip(bytes))).lines()).isEqualTo(SAMPLE_CHANGES);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0001",
    "01, 0001",
    "Z1, zzz1",
    "x, xxxx",
    "HLZ-, 10zx",
    "uW10, xx10",
    "001010, 1010"
  })
  void vectorsAreExtendedAndReducedToFourStates(String given, String meant) throws IOException {
    assertThat(read(HEADER + "b" + given + " !!\n").lines()).containsExactly("0 bus=" + meant);
  }

  @Test
  void extensionCrossesWords() throws IOException {
    assertThat(read("$var wire 130 a w $end #0 bz1" + "0".repeat(64) + " a\n").lines())
        .containsExactly("0 w=" + "z".repeat(65) + "1" + "0".repeat(64));
  }

  @Test
  void repeatedValuesAndCommentsAreNotChanges() throws IOException {
    assertThat(read(HEADER + "0! #1 0! $comment 1! $end #2 1!\n").lines())
        .containsExactly("0 clk=0", "20000 clk=1");
  }

  @Test
  void aliasesEachGetTheChange() throws IOException {
    assertThat(read("$var wire 1 a p $end $var wire 1 a q $end #0 1a\n").lines())
        .containsExactly("0 p=1", "0 q=1");
  }

  @Test
  void rangesArePartedFromNamesButArrayIndicesAreNot() throws IOException {
    String text =
        """
        $var wire 1 a db [2] $end $var wire 4 b up[1:4] $end $var wire 8 c \\mem[3] $end
        $scope module a $end $scope begin b $end $var wire 1 d LCD CE $end $enddefinitions $end
        """;
    assertThat(read(text).signals())
        .extracting(Signal::path, signal -> signal.range().orElse(null))
        .containsExactly(
            tuple("db", new Signal.Range(2, 2)),
            tuple("up", new Signal.Range(1, 4)),
            tuple("mem[3]", null),
            tuple("a.b.LCD CE", null));
  }

  @Test
  void onlyWantedSignalsAreReportedAndRealsComeAsTheirBits() throws IOException {
    try (Waveform waveform =
        WaveformFiles.open(
            file("$var wire 1 a p $end $var real 1 b v $end #0 1a r-1.5 b r2e3 b\n"))) {
      List<Double> values = new ArrayList<>();
      waveform.read(
          waveform.signals().subList(1, 2),
          (time, index, value, unknown) -> values.add(Double.longBitsToDouble(value[index])));
      assertThat(values).containsExactly(-1.5, 2000.0);
    }
  }

  @Test
  void femtosecondsAreRoundedWithOneWarning() throws IOException {
    Changes changes = read("$timescale 100 fs $end $var wire 1 a p $end #15 1a #27\n");

    assertThat(changes.lines()).containsExactly("1 p=1");
    assertThat(changes.end()).isEqualTo(2);
    assertThat(changes.warnings()).singleElement().asString().contains("rounded");
  }

  @ParameterizedTest
  @CsvSource({"'#'", "#31", "b10", "b10 !", "0", "0!", "$dumpo", "$comment a"})
  void cutOffLastLineIsLeftOutWithWarning(String tail) throws IOException {
    Changes changes = read(SAMPLE + tail);

    assertThat(changes.lines()).isEqualTo(SAMPLE_CHANGES);
    assertThat(changes.end()).isEqualTo(3_000_000);
    assertThat(changes.warnings()).singleElement().asString().contains(":11: the file is cut off");
  }

  @Test
  void wholeLastLineNeedsNoNewline() throws IOException {
    Changes changes = read(SAMPLE + "b11 !!");

    assertThat(changes.lines()).endsWith("3000000 bus=0011");
    assertThat(changes.warnings()).isEmpty();
  }

  @Test
  void cutOffGzipIsWarnedOfAndDamagedGzipRefused() throws IOException {
    byte[] packed = gzip(SAMPLE.getBytes(UTF_8));
    Changes changes = Changes.of(file(Arrays.copyOf(packed, packed.length - 8)));
    assertThat(changes.lines()).isEqualTo(SAMPLE_CHANGES);
    assertThat(changes.warnings()).singleElement().asString().contains("cut off");

    packed[packed.length - 6]++;
    assertThatThrownBy(() -> Changes.of(file(packed)))
        .hasMessageContaining("gzip data are damaged");
  }

  @ParameterizedTest
  @CsvSource({
    "#5 #4, time goes backwards",
    "#1e3, '\"#1e3\" is not a time'",
    "#999999999999999999, limit of 106 days",
    "1?, no $var has the code \"?\"",
    "b12 !!, '\"12\" is not a value for top.bus[3:0]'",
    "b10000 !!, at most 4",
    "rfast !, not a real number",
    "$var wire 1 a b $end, comes after the header",
    "q!, expected a time or a value"
  })
  void malformedChangesAreRefusedWithFileLineAndCause(String line, String cause) {
    assertRefused(HEADER + line + "\n", "wave:4: ", cause);
  }

  @ParameterizedTest
  @CsvSource({
    "'', empty",
    "$timescale 1 min $end, not a time scale",
    "$date now $end stray, expected a keyword",
    "$var wire 1 a $end, incomplete",
    "$var wire wide a b $end, not a width",
    "$var wire 1 a b $end, ends inside its header",
    "$enddefinitions $end, declares no signal"
  })
  void malformedHeadersAreRefusedWithFileLineAndCause(String text, String cause) {
    assertRefused(text, "wave:1: ", cause);
  }

  @Test
  void consoleOutputAboveTheHeaderIsPassedOver() throws IOException {
    assertThat(Changes.of(file("META samplerate: 1000\n" + SAMPLE)).lines())
        .isEqualTo(SAMPLE_CHANGES);
  }

  @Test
  void filesPastTheLimitsAreRefused() {
    assertRefused(HEADER + "b" + "0".repeat(Tokens.MAX_LENGTH), "word is longer than the limit");
    assertRefused("$scope module a $end ".repeat(257), "deeper than the limit of 256");
    assertRefused("$var wire 1048577 a b $end", "limit of 1048576 bits");
    assertRefused("$var wire 1048576 a b $end ".repeat(257), "more bits than the limit");
    assertRefused("$var wire 1 a " + "b ".repeat(3000), "name is longer than the limit");
    assertRefused("$var wire 1 a b $end ".repeat(1_000_001), "more signals than the limit");
  }

  @Test
  void missingFilesAndArchivesAreNamedAsSuch() {
    assertRefused("PK\3\4", "zip archive");
    assertThatThrownBy(() -> WaveformFiles.open(folder.resolve("gone.vcd")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("gone.vcd", "no such file");
  }

  @Test
  void whatTheListenerThrowsPassesThroughAndEndsTheReading() throws IOException {
    RuntimeException stop = new NumberFormatException();
    ChangeListener listener =
        (time, index, value, unknown) -> {
          throw stop;
        };
    try (Waveform waveform = WaveformFiles.open(file(SAMPLE))) {
      assertThatThrownBy(() -> waveform.read(waveform.signals(), listener)).isSameAs(stop);
      assertThatIllegalStateException().isThrownBy(() -> waveform.read(List.of(), listener));
    }
  }

  @Test
  void damagedFilesAreReadOrRefusedButNeverCrash() throws IOException {
    Random random = new Random(1);
    byte[] likely = " \n$#!br01x[:-.".getBytes(UTF_8);
    int refused = 0;
    for (int i = 0; i < 2000; i++) {
      byte[] bytes = Arrays.copyOf(SAMPLE.getBytes(UTF_8), SAMPLE.length() - random.nextInt(20));
      bytes[random.nextInt(bytes.length)] = likely[random.nextInt(likely.length)];
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      try {
        Changes.of(file(bytes));
      } catch (InputException e) {
        assertThat(e.getMessage()).contains("wave").doesNotContainPattern("\\p{Cc}");
        refused++;
      }
    }
    assertThat(refused).isStrictlyBetween(0, 2000);
  }

  private void assertRefused(String text, String... parts) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts);
  }

  private Changes read(String text) throws IOException {
    return Changes.of(file(text));
  }

  private Path file(String text) throws IOException {
    return file(text.getBytes(UTF_8));
  }

  private Path file(byte[] bytes) throws IOException {
    Files.deleteIfExists(folder.resolve("wave"));
    return Files.write(folder.resolve("wave"), bytes);
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
