package dev.pinstep.scoreboards.internal.wave.formats;

import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.io.InputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;

class DamagedFilesTest {
  @Provide
  Arbitrary<String> samples() {
    return Arbitraries.of("bus.vcd", "changes.csv", "samples.csv", "units.csv", "dates.csv");
  }

  @Property(seed = "6", tries = 400)
  void damagedTextIsReadInOrderOrRefused(
      @ForAll("samples") String name, @ForAll @Size(max = 12) byte[] edits) throws IOException {
    try (InputStream sample = getClass().getResourceAsStream("/fuzz/text/" + name)) {
      byte[] bytes = ReadersFuzzer.damaged(sample.readAllBytes(), edits);
      assertThatNoException().isThrownBy(() -> ReadersFuzzer.fuzzerTestOneInput(bytes));
    }
  }

  @Property(seed = "6", tries = 400)
  void damagedArchivesAreReadInOrderOrRefused(@ForAll @Size(max = 14) byte[] edits) {
    assertThatNoException().isThrownBy(() -> ReadersFuzzer.InArchives.fuzzerTestOneInput(edits));
  }
}
