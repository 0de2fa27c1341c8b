package dev.pinstep.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.model.Picture.Dot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FontTest {
  private static final String ELL = "// pinstep font 1\n@4C0 // L\n10000\n10000\n11110\n";

  @Test
  void theLeftDigitIsTheLeftDot() {
    Font font = Font.parse(ELL);
    assertThat(Picture.of(6, 4, (x, y) -> font.dot('L', x, y)).rows())
        .containsExactly("#.....", "#.....", "####..", "......");
  }

  @Test
  void aGlyphThatIsLeftOutIsUnknown() {
    assertThat(Font.parse(ELL).dot('M', 0, 0)).isEqualTo(Dot.UNKNOWN);
    assertThat(Font.parse(ELL).isComplete()).isFalse();
  }

  @Test
  void theFileForACloneHoldsEveryRow() {
    Font whole = Font.parse(Font.parse(ELL).toMemoryFile());
    assertThat(whole.isComplete()).isTrue();
    assertThat(whole.row('L', 2)).isEqualTo(0b01111);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@410;0111|line 2: expected a row",
        "@410;01110;@410;01110|line 4: this row was given before",
        "@FFF;01110 01110|line 2: this row lies past code FFH",
        "// pinstep font 2;01110|needs a newer Pinstep",
        "// nothing|holds no glyph"
      })
  void aMistakeIsRefusedWithItsLine(String lines, String message) {
    assertThatThrownBy(() -> Font.parse(lines.replace(';', '\n'))).hasMessageContaining(message);
  }
}
