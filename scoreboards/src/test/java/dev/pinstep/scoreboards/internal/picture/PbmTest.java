package dev.pinstep.scoreboards.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.model.InputException;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PbmTest {
  @TempDir Path folder;

  @Test
  void onIsOneAndUnknownIsZero() {
    Path file = folder.resolve("p.pbm");
    Pbm.write(Picture.of(List.of("#.?", ".##")), file);
    assertThat(file).hasContent("P1\n3 2\n100\n011\n");
  }

  @Test
  void widePicturesKeepToShortLinesAndReadBack() throws IOException {
    Path file = folder.resolve("p.pbm");
    Picture picture = Picture.of(240, 5, (x, y) -> (x + y) % 3 == 0 ? Dot.ON : Dot.OFF);
    Pbm.write(picture, file);
    assertThat(Files.readAllLines(file)).allMatch(line -> line.length() <= 70);
    assertThat(Pbm.read(file)).isEqualTo(picture);
  }

  @Test
  void commentsAndSpacesAreSkipped() throws IOException {
    Path file = Files.writeString(folder.resolve("p.pbm"), "P1\r\n# 9 9\r\n2 2\r\n1 0 # 1\n0 1");
    assertThat(Pbm.read(file).rows()).containsExactly("#.", ".#");
  }

  @ParameterizedTest
  @CsvSource({"P4 1 1 0, plain", "P1 2 1 12, neither 0 nor 1", "P1 65536 65536 1, but holds 1"})
  void otherFilesAreRefused(String text, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("p.pbm"), text);
    assertThatThrownBy(() -> Pbm.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("p.pbm", cause);
  }
}
