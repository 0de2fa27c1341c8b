package dev.pinstep.scoreboards.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftsTest {
  @TempDir Path folder;

  @Test
  void theOldFileCanBeReadWhileTheNewOneIsWritten() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    Drafts.replace(file, draft -> Files.writeString(draft, Files.readString(file) + " and new"));
    assertThat(file).hasContent("old and new");
  }

  @Test
  void aWriterThatFailsLeavesTheOldFileAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    assertThatThrownBy(
            () ->
                Drafts.replace(
                    file,
                    draft -> {
                      Files.writeString(draft, "half");
                      throw new IOException("disk full");
                    }))
        .isInstanceOf(InputException.class)
        .hasMessage("cannot write " + file + ": disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("file");
  }
}
