package dev.pinstep.sim.internal.mutate;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;

/** The Yosys scripts and the Verilog among this package's resources. */
final class Scripts {
  private Scripts() {}

  static String text(String name) throws IOException {
    try (InputStream stream = Objects.requireNonNull(Scripts.class.getResourceAsStream(name))) {
      return new String(stream.readAllBytes(), UTF_8);
    }
  }

  static String fill(String name, Map<String, ?> values) throws IOException {
    return Mustache.compiler().escapeHTML(false).compile(text(name + ".mustache")).execute(values);
  }
}
