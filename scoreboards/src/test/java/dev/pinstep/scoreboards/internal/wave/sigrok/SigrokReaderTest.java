package dev.pinstep.scoreboards.internal.wave.sigrok;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.wave.Archives;
import dev.pinstep.scoreboards.internal.wave.Changes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SigrokReaderTest {
  private static final String KEYS = "unitsize=1\nsamplerate=3 MHz\nprobe2=chip\\sselect\n";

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
  void aSessionGivesItsNamedProbesAtTimesThatDoNotDriftAlsoGzipped() throws IOException {
    byte[] session = Archives.sigrok("2", KEYS, new byte[] {1, 2}, new byte[] {3, 0, 0, 1});
    for (byte[] bytes : List.of(session, Archives.gzip(session))) {
      Changes changes = read(bytes);
      assertThat(changes.lines())
          .containsExactly("0 chip select=0", "333333 chip select=1", "1000000 chip select=0");
      assertThat(changes.end()).isEqualTo(2_000_000);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void everyEdgeIsFoundWhereverChunksAndBuffersSplitTheSamples(int unitSize) throws IOException {
    Random random = new Random(unitSize);
    byte[] samples = new byte[150_000 * unitSize];
    List<String> expected = new ArrayList<>();
    int level = 0;
    for (int sample = 0; sample < 150_000; sample++) {
      if (sample == 0 || random.nextInt(sample < 75_000 ? 2 : 9000) == 0) {
        level ^= 1;
        expected.add(sample * 1_000_000L + " top=" + level);
      }
      samples[(sample + 1) * unitSize - 1] = (byte) (level << 7);
    }
    String keys = "samplerate=1MHz\nunitsize=" + unitSize + "\nprobe" + 8 * unitSize + "=top";
    byte[] rest = Arrays.copyOfRange(samples, 70_001, samples.length);
    assertThat(read(Archives.sigrok("1", keys, Arrays.copyOf(samples, 70_001), rest)).lines())
        .isEqualTo(expected);
  }

  @Test
  void halfASampleAtTheEndIsWarnedOf() throws IOException {
    assertThat(read(Archives.sigrok("2", KEYS + "unitsize=2", new byte[3])).warnings())
        .singleElement()
        .asString()
        .contains("cut off");
  }

  @Test
  void otherVersionsAreRefusedByName() throws IOException {
    assertRefused(Archives.sigrok("3", KEYS, new byte[1]), "version \"3\"");
  }

  @Test
  void damageIsRefusedAndNeverReadAsSamples() throws IOException {
    byte[] session = Archives.sigrok("2", KEYS, new byte[] {1, 2, 3, 4, 5, 6, 7, 8});
    assertRefused(Arrays.copyOf(session, 100), "damaged or cut off");
    session[42] ^= 4;
    assertRefused(session, "damaged or cut off");
  }

  @Test
  void archivesPastTheLimitsAreRefused() throws IOException {
    assertRefused(Archives.sigrok("2", " ".repeat(16 << 20)), "limit of 16 MiB");
    byte[] session = Archives.sigrok("2", KEYS, new byte[20][0]);
    for (int at = 0; at < session.length - 28; at++) {
      if (session[at] == 'P' && session[at + 1] == 'K' && session[at + 2] == 1) {
        // The highest byte of a member's size, in the directory.
        session[at + 27] = (byte) 0xf0;
      }
    }
    assertRefused(session, "limit of 64 GiB");
  }
}
