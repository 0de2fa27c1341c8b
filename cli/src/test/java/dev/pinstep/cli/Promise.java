package dev.pinstep.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A list of things that users rely on, a line each, which can only grow. */
record Promise(Path file) {
  static Promise named(String name) {
    return new Promise(Pinstep.ROOT.resolve("cli/src/test/resources/promised").resolve(name));
  }

  /** Fails unless the lines are the promised ones. A folder gets the list with its additions. */
  void check(Collection<String> lines, Path drafts) throws IOException {
    List<String> promised = Files.readAllLines(file);
    Set<String> all = new TreeSet<>(promised);
    List<String> added = lines.stream().filter(all::add).toList();
    List<String> gone = promised.stream().filter(line -> !lines.contains(line)).toList();
    if (!gone.isEmpty()) {
      throw new AssertionError(
          "%s promises these, which are gone or changed; bring them back:%n%s"
              .formatted(file, String.join("\n", gone)));
    } else if (!added.isEmpty()) {
      Path draft = Files.write(Files.createDirectories(drafts).resolve(file.getFileName()), all);
      throw new AssertionError(
          """
          These are new:
          %s
          Hide what users do not need. To promise the rest for good (docs/compatibility.md), run
            cp %s %s"""
              .formatted(String.join("\n", added), draft, file));
    }
  }
}
