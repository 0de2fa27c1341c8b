package dev.pinstep.scoreboards.internal.wave.formats;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.wave.Archives;
import dev.pinstep.scoreboards.internal.wave.Changes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WaveformFilesTest {
  @TempDir Path folder;

  @Test
  void aZipArchiveOfAnotherKindIsRefused() throws IOException {
    Path file =
        Files.write(folder.resolve("capture"), Archives.zip(Map.of("sheet.xml", new byte[1])));
    assertThatThrownBy(() -> Changes.of(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is no capture");
  }
}
