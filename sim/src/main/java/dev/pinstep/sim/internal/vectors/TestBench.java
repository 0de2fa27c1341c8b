package dev.pinstep.sim.internal.vectors;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.sim.internal.Shell;
import dev.pinstep.sim.internal.backend.Sources;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.board.BoardSources;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes what the tests of a bench share: the Verilog, a script that runs it, and a README. */
final class TestBench {
  static final String FILE = "pinstep_vectors.v";

  private final Bench bench;
  private final BoardSources board;
  private final Path folder;

  TestBench(Bench bench, BoardSources board, Path folder) {
    this.bench = bench;
    this.board = board;
    this.folder = folder;
  }

  /** Returns a number that tells this board's vectors from another's. */
  long signature() {
    return Integer.toUnsignedLong(board.verilog().hashCode());
  }

  void writeVerilog() throws IOException {
    Pinout pins = bench.chip().pins();
    Map<String, Object> values = new HashMap<>();
    values.put("format", Format.VERSION);
    values.put("signature", Long.toHexString(signature()));
    values.put("pageRows", MemSink.PAGE_ROWS);
    values.put("outputBits", pins.outputBits());
    values.put("idle", Long.toHexString(pins.idle()));
    values.put("probed", board.probedBits() > 0);
    values.put("probedTop", board.probedBits() - 1);
    values.put("ticks", !bench.dividesForItself());
    values.put("pins", pins.outputs().stream().flatMap(TestBench::fields).toList());
    fill(FILE, values);
    String verilog = board.verilog();
    if (board.parts().isPresent()) {
      verilog += "\n" + Files.readString(board.parts().get());
    }
    Files.writeString(folder.resolve("pinstep_board.v"), verilog);
  }

  void writeInstructions(List<String> tests, List<String> notes) throws IOException {
    Map<String, Object> values =
        Map.of(
            "format", Format.VERSION,
            "chip", bench.chip().name(),
            "notes", notes,
            "tests", quoted(tests),
            "icarus", quoted(compilerArguments("icarus")),
            "verilator", quoted(compilerArguments("verilator")));
    fill("run.sh", values);
    fill("README.md", values);
  }

  /** Returns the label and the bits of each single pin of a row, and of its enable. */
  private static Stream<Map<String, String>> fields(Pin pin) {
    Stream.Builder<Map<String, String>> fields = Stream.builder();
    for (int i = 0; i < pin.count(); i++) {
      String label = pin.label(i).replaceAll("\\W", "_");
      int lowest = pin.outputBit() + (i * pin.bitsEach());
      fields.add(Map.of("label", label, "bits", lowest + "+:" + pin.bitsEach()));
      if (pin.direction() == Pin.Direction.BOTH) {
        fields.add(Map.of("label", label + " enable", "bits", (pin.enableBit() + i) + "+:1"));
      }
    }
    return fields.build();
  }

  private List<String> compilerArguments(String simulator) {
    Sources clone = bench.hardware().sources(simulator);
    List<String> words = new ArrayList<>();
    Stream.concat(clone.files().stream().map(Path::getParent), clone.includeFolders().stream())
        .distinct()
        .forEach(include -> words.add("-I" + include));
    clone.defines().forEach((name, text) -> words.add("-D" + name + "=" + text));
    words.addAll(clone.extraArguments());
    // First, so that a clone with no `timescale takes that of the test bench.
    words.add(FILE);
    clone.files().forEach(file -> words.add(file.toString()));
    words.add("pinstep_board.v");
    return words;
  }

  private static String quoted(List<String> words) {
    return words.stream()
        .map(word -> Shell.join(List.of(word)))
        .collect(Collectors.joining(" \\\n      "));
  }

  private void fill(String name, Map<String, Object> values) throws IOException {
    try (InputStream stream = TestBench.class.getResourceAsStream(name + ".mustache")) {
      String template = new String(Objects.requireNonNull(stream, name).readAllBytes(), UTF_8);
      String text = Mustache.compiler().escapeHTML(false).compile(template).execute(values);
      Files.writeString(folder.resolve(name), text);
    }
  }
}
