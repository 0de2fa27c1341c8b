package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.scoreboards.internal.picture.Pbm;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FontsTest {
  @TempDir Path folder;

  @Test
  void aUsersFontReplacesTheStandInInModelAndClone() throws IOException {
    StringBuilder stripes = new StringBuilder();
    for (int code = 0; code < 256; code++) {
      stripes.append("@%02X0\r\n10101\r\n01010\r\n".formatted(code));
    }
    Path font = Files.writeString(folder.resolve("my font.txt"), stripes, StandardCharsets.UTF_16);
    Pinstep.run(
            "verify", "lc75811", "--test", "demo", "--font", font, "--sim", "icarus", "--out",
            folder)
        .expect(0);
    assertThat(Pbm.read(folder.resolve("lc75811/demo/picture.pbm")).crop(0, 1, 10, 3).rows())
        .containsExactly("#.#.##.#.#", ".#.#..#.#.", "..........");
  }

  /** Gives a copy of a clone another font, about which its bench says nothing. */
  private Path withUnknownFont(Path bench) throws IOException {
    String font = Files.readString(folder.resolve("font.txt"));
    Files.writeString(
        bench.resolveSibling("font.txt"), font.replace("01110", "11011").replace("00000", "00100"));
    return Files.writeString(bench, Files.readString(bench).replaceFirst("(?m)^font = .*$", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lc7981", "lc75811", "lc75810"})
  void aCloneWithAFontThatIsNotKnownPasses(String chip) throws IOException {
    Path bench = withUnknownFont(Fault.copyClone(chip, folder));
    assertThat(Pinstep.run("verify", bench, "--out", folder.resolve("out")).expect(0).out())
        .containsPattern("PASS \\S+/(external-scroll|shift|scroll-two-lines)");
  }

  /** The letters are as page 19 of Sanyo's datasheet draws them; Hitachi's w has a dot more. */
  @Test
  void theLc7981IsRenderedInItsDatasheetsFont() throws IOException {
    String script =
        "mode built-in\npitch 6 by 7\ncharacters 4\nlines 7\nstart 0\ntext 0 \"Aw[7\"\n";
    Path picture = folder.resolve("text.pbm");
    Path stimulus = Files.writeString(folder.resolve("text.stim"), script);
    Pinstep.run("render", "lc7981", "--stimulus", stimulus, "--out", picture).expect(0);
    assertThat(Pbm.read(picture).crop(0, 0, 18, 7).rows())
        .containsExactly(
            ".###.........###..",
            "#...#........#....",
            "#...#.#...#..#....",
            "#...#.#...#..#....",
            "#####.#.#.#..#....",
            "#...#.#.#.#..#....",
            "#...#..#.#...###..");
  }

  @Test
  void aBenchCanHoldACloneToTheDatasheetsFontWithoutAFile() throws IOException {
    Path bench = Fault.copyClone("lc7981", folder);
    Files.writeString(bench, Files.readString(bench).replace("\"font.txt\"", "\"datasheet\""));
    List<Object> options = List.of("--test", "demo", "--no-hints", "--shrink", 0, "--out", folder);
    Pinstep.run("verify", bench, options).expect(0);

    Path rom = bench.resolveSibling("font.txt");
    Files.writeString(rom, Files.readString(rom).replace("@500 // P\n11110", "@500\n11111"));
    assertThat(Pinstep.run("verify", bench, options).expect(1).out()).contains("character 50H");
  }

  @Test
  void aDatasheetThatShowsNoFontCannotBeAskedForOne() throws IOException {
    Path bench = Fault.copyClone("lc75811", folder);
    Files.writeString(bench, Files.readString(bench).replace("../font.txt", "datasheet"));
    assertThat(Pinstep.run("verify", bench, "--out", folder).expect(2).err())
        .contains("bench.toml", "that of lc75811 shows no font");
  }
}
