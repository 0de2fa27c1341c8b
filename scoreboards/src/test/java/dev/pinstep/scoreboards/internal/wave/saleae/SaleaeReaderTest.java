package dev.pinstep.scoreboards.internal.wave.saleae;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.wave.Archives;
import dev.pinstep.scoreboards.internal.wave.Changes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaleaeReaderTest {

  @TempDir Path folder;

  private Changes read(byte[] bytes) throws IOException {
    return Changes.of(Files.write(folder.resolve("capture"), bytes));
  }

  private void assertRefused(byte[] bytes, String cause) {
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aChannelAlternatesAfterEachRun() throws IOException {
    Changes changes = read(Archives.saleae(Archives.META, Archives.channel(1, 134, "04" + "4100")));
    assertThat(changes.lines()).containsExactly("0 CE=1", "5000000 CE=0");
    assertThat(changes.end()).isEqualTo(134_000_000);
  }

  @Test
  void otherVersionsAreRefusedByName() throws IOException {
    byte[] channel = Archives.channel(1, 5, "04");
    assertRefused(Archives.saleae(Archives.META.replace("15", "19"), channel), "version \"19\"");
    assertRefused(Archives.saleae(Archives.META, Archives.channel(2, 5, "04")), "binary version 2");
  }

  @Test
  void damageIsRefusedAndNeverReadAsSamples() throws IOException {
    assertRefused(Archives.saleae(Archives.META, Archives.channel(1, 6, "04")), "not laid out");
  }
}
