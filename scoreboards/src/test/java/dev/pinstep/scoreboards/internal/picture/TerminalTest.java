package dev.pinstep.scoreboards.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
  private static final Picture PICTURE = Picture.of(List.of("#.#.", ".##.", "#..?"));

  @Test
  void halfBlocksShowTwoRowsInEachLine() {
    assertThat(Terminal.draw(PICTURE, 4, false, true)).isEqualTo("────\n▀▄█ \n▀  ░\n────\n");
  }

  @Test
  void asciiStandsInForUnicode() {
    assertThat(Terminal.draw(PICTURE, 80, false, false)).isEqualTo("----\n\".# \n\"  ?\n----\n");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 1", "0, 1, 2", "0, 2, 3", "1, 0, 4", "1, 1, 5", "1, 2, 6", "0, 3, 7", "1, 3, 8"
  })
  void brailleTakesOverWhenHalfBlocksAreTooWide(int column, int row, int number) {
    Picture dot = Picture.of(2, 4, (x, y) -> x == column && y == row ? Dot.ON : Dot.OFF);
    char glyph = Terminal.draw(dot, 1, false, true).charAt(2);
    assertThat(Character.getName(glyph)).isEqualTo("BRAILLE PATTERN DOTS-" + number);
  }

  @Test
  void whatStillDoesNotFitComesInStrips() {
    assertThat(Terminal.draw(PICTURE, 3, false, false))
        .isEqualTo("--\n\".\n\" \n--\n\n--\n# \n ?\n--\n");
  }

  @Test
  void colourMarksUnknownDotsAndEndsWithTheLine() {
    assertThat(Terminal.draw(Picture.of(List.of("##?")), 80, true, true))
        .isEqualTo("\033[38;5;234;48;5;150m▀▀\033[38;5;234;48;5;179m \033[0m\n");
  }

  @Test
  void anEmptyPictureIsNoText() {
    assertThat(Terminal.draw(Picture.blank(0, 0), 80, false, true)).isEmpty();
  }
}
