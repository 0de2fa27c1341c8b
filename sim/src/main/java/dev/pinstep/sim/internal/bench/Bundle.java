package dev.pinstep.sim.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinstep.model.Chip;
import dev.pinstep.model.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The bench file that is packed with a chip, and the files that it names. */
final class Bundle {
  private Bundle() {}

  static boolean exists(Chip chip) {
    return Resources.read(chip, benchFile(chip)).isPresent();
  }

  /** Returns the unpacked bench file. */
  static Path unpack(Chip chip, Path cacheFolder) {
    String bench = benchFile(chip);
    byte[] toml =
        Resources.read(chip, bench)
            .orElseThrow(
                () ->
                    new InputException(
                        "no clone of " + chip.name() + " is bundled; name a bench file instead"));
    Table root = Table.parse(new String(toml, UTF_8), Path.of(bench));
    List<Value> named = new ArrayList<>(root.list("sources"));
    named.addAll(root.list("font"));
    named.addAll(root.table("memory").values());

    Map<String, byte[]> files = new HashMap<>(Map.of(bench, toml));
    for (Value value : named) {
      Path path = Path.of(bench).resolveSibling(value.text()).normalize();
      if (path.isAbsolute() || path.startsWith("..")) {
        throw value.expected("a file below dev/pinstep/rtl");
      }
      files.put(
          path.toString(),
          Resources.read(chip, path.toString())
              .orElseThrow(() -> value.expected("the plain name of a bundled file")));
    }
    return Resources.unpack(files, cacheFolder).resolve(bench);
  }

  private static String benchFile(Chip chip) {
    return chip.name() + "/" + Bench.USUAL_FILE;
  }
}
