package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.files.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A fault to plant in a bundled clone.
 *
 * @param test a directed test that has to catch it
 * @param pin the first pin that shows it
 * @param file under {@code rtl/}
 */
record Fault(
    String chip,
    String name,
    String sim,
    String test,
    String pin,
    String file,
    String right,
    String wrong) {

  /** Returns the faults of every chip, from {@code faults/CHIP.txt}. */
  static Stream<Fault> all() {
    return Chips.load().all().stream().flatMap(chip -> of(chip.name()));
  }

  /**
   * Each fault is a paragraph: a name, then "sim test pin file", then the text before and after.
   */
  private static Stream<Fault> of(String chip) {
    Path file = Pinstep.ROOT.resolve("cli/src/test/resources/faults/" + chip + ".txt");
    return Stream.of(TextFiles.read(file).split("\n\n"))
        .map(paragraph -> paragraph.lines().toList())
        .map(
            lines -> {
              String[] where = StringUtils.split(lines.get(1));
              return new Fault(
                  chip,
                  lines.get(0),
                  where[0],
                  where[1],
                  where[2],
                  where[3],
                  lines.get(2).substring(2),
                  lines.get(3).substring(2));
            });
  }

  Fault onOtherSimulator() {
    String other = sim.equals("icarus") ? "verilator" : "icarus";
    return new Fault(chip, name + ", on " + other, other, test, pin, file, right, wrong);
  }

  /** Copies the bundled clones into a folder, and returns the bench of this chip's. */
  static Path copyClone(String chip, Path folder) throws IOException {
    Path rtl = Pinstep.ROOT.resolve("rtl");
    for (String part : List.of("common", chip)) {
      Files.createDirectories(folder.resolve(part));
      try (Stream<Path> files = Files.list(rtl.resolve(part))) {
        for (Path source : files.toList()) {
          Files.copy(source, folder.resolve(part).resolve(source.getFileName()));
        }
      }
    }
    Files.copy(rtl.resolve("font.txt"), folder.resolve("font.txt"));
    return folder.resolve(chip).resolve("bench.toml");
  }

  /** Plants the fault in a copy of the clone, and returns the copy's bench. */
  Path plant(Path folder) throws IOException {
    Path bench = copyClone(chip, folder);
    String text = Files.readString(folder.resolve(file));
    assertThat(text).containsOnlyOnce(right);
    Files.writeString(folder.resolve(file), text.replace(right, wrong));
    return bench;
  }

  @Override
  public String toString() {
    return chip + ": " + name + ", on " + sim;
  }
}
