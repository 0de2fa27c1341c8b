package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Font;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.scoreboards.internal.picture.Pbm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Real drivers' traffic gives the drivers' own pictures, from the clones' pins. */
class RecordingsTest {
  @TempDir Path out;

  private Picture verify(String name, String oscillator, String backEnd) {
    String chip = StringUtils.substringBefore(name, "_");
    Path file = Pinstep.corpus("recordings/" + name + ".vcd.gz");
    Pinstep run =
        Pinstep.run(
                "verify",
                chip,
                "--stimulus",
                file,
                "--osc",
                oscillator,
                "--out",
                out,
                Pinstep.backEnd(backEnd))
            .expect(0);
    assertThat(run.out()).doesNotContain("busy");
    return Pbm.read(out.resolve(chip).resolve(name).resolve("picture.pbm"));
  }

  static Stream<Arguments> pictures() {
    return Stream.of("icarus", "verilator", "jna")
        .flatMap(
            backEnd ->
                Stream.of(
                    Arguments.of("lc7981_u8g2_240x128_scope", "1MHz", 128, backEnd),
                    Arguments.of("lc7981_u8g2_160x80_hello", "1MHz", 81, backEnd),
                    Arguments.of("lc75878_arduino_text", "50kHz", 8, backEnd),
                    Arguments.of("lc75808_arduino_hello", "50kHz", 8, backEnd)));
  }

  @ParameterizedTest(name = "{0} on {3}")
  @MethodSource("pictures")
  void thePictureIsTheDriversOwn(String name, String oscillator, int lines, String backEnd) {
    Picture wanted = Pbm.read(Pinstep.corpus("recordings/" + name + ".pbm"));
    Picture shown = verify(name, oscillator, backEnd);
    assertThat(List.of(shown.width(), shown.height())).containsExactly(wanted.width(), lines);
    assertThat(shown.crop(0, 0, wanted.width(), wanted.height())).isEqualTo(wanted);
  }

  @ParameterizedTest(name = "{0} on {2}")
  @CsvSource({
    "lc7981_avr_160x80_text, 240, icarus",
    "lc7981_avr_160x80_text, 240, verilator",
    "lc7981_avr_160x80_text, 240, jna",
    "lc7981_avr_160x80_textscroll, 254, verilator"
  })
  void eachCellShowsTheCodeThatTheDriverWrote(String name, int cursor, String backEnd)
      throws IOException {
    Picture codes = Pbm.read(Pinstep.corpus("recordings/" + name + ".codes.pbm"));
    Font font = Font.parse(Files.readString(Pinstep.ROOT.resolve("rtl/lc7981/font.txt")));
    Picture shown = verify(name, "1MHz", backEnd);
    assertThat(List.of(shown.width(), shown.height())).containsExactly(26 * 6, 10 * 8);
    for (int cell = 0; cell < 260; cell++) {
      int column = cell % 26;
      int row = cell / 26;
      int code = Bits.of(8, bit -> codes.dot(8 * column + bit, row) == Dot.ON).number(0, 8);
      // The last line of the cursor's cell blinks.
      int lines = cell == cursor ? 7 : 8;
      int height = code >= 0xE0 ? 11 : 7;
      assertThat(shown.crop(6 * column, 8 * row, 6, lines))
          .as("cell %d", cell)
          .isEqualTo(Picture.of(6, lines, (x, y) -> y < height ? font.dot(code, x, y) : Dot.OFF));
    }
  }
}
