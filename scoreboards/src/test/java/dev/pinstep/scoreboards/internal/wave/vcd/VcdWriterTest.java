package dev.pinstep.scoreboards.internal.wave.vcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.wave.Changes;
import dev.pinstep.scoreboards.internal.wave.Signal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VcdWriterTest {
  @TempDir Path folder;

  @Property(tries = 30, seed = "1")
  void whatIsWrittenIsReadBack(@ForAll @IntRange(min = 1, max = 300) int width, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    List<String> written = new ArrayList<>();
    Path file = Files.createTempFile("pinstep", ".vcd");
    try {
      // Enough signals for long codes, and for words that straddle the reader's buffer.
      int signals = 1000;
      try (VcdWriter writer = VcdWriter.create(file)) {
        for (int i = 0; i < signals; i++) {
          writer.signal("s" + i, width);
        }
        for (int i = 0; i < signals; i++) {
          long[] value = random.longs(5).toArray();
          long[] unknown = random.longs(5).toArray();
          writer.change(i / 3, i, value, unknown);
          written.add(i / 3 + " s" + i + "=" + Changes.digits(width, value, unknown));
        }
        writer.advanceTo(5000);
      }
      Changes read = Changes.of(file);
      assertThat(read.lines()).isEqualTo(written);
      assertThat(read.end()).isEqualTo(5000);
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void namesBecomeValidAndDistinctIdentifiers() {
    Path file = folder.resolve("names.vcd");
    try (VcdWriter writer = VcdWriter.create(file)) {
      writer.scope("my bench");
      writer.scope("model");
      writer.signal("$end", 1);
      writer.upScope();
      List.of("R/W", "R W", "7é\n", "").forEach(name -> writer.signal(name, 2));
    }
    assertThat(Changes.of(file).signals())
        .map(Signal::toString)
        .containsExactly(
            "my_bench.model._end",
            "my_bench.R_W[1:0]",
            "my_bench.R_W_2[1:0]",
            "my_bench._7__[1:0]",
            "my_bench._[1:0]");
  }

  @Test
  void lateDeclarationsAndEarlierTimesAreRejected() {
    try (VcdWriter writer = VcdWriter.create(folder.resolve("late.vcd"))) {
      writer.advanceTo(10);
      assertThatIllegalStateException().isThrownBy(() -> writer.signal("late", 1));
      assertThatIllegalArgumentException().isThrownBy(() -> writer.advanceTo(9));
    }
  }

  @Test
  void missingFolderIsRefused() {
    assertThatThrownBy(() -> VcdWriter.create(folder.resolve("no/w.vcd")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("cannot write", "w.vcd");
  }
}
