package dev.pinstep.scoreboards.internal.script;

import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.io.InputStream;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DamagedScriptsTest {
  @Property(seed = "6", tries = 300)
  void aDamagedScriptIsReadOrRefused(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    try (InputStream sample = getClass().getResourceAsStream("/fuzz/script/steps.stim")) {
      byte[] bytes = sample.readAllBytes();
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(128);
      }
      assertThatNoException().isThrownBy(() -> ScriptFuzzer.fuzzerTestOneInput(bytes));
    }
  }
}
