package dev.pinstep.sim.internal.vectors;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Hardware;
import dev.pinstep.sim.internal.board.Board;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Puts the files that a clone may give to {@code $readmem} where a plain simulator looks: in its
 * working folder. They are the font, those in {@code [memory]}, and those that a string in the
 * sources, parameters or defines names.
 */
final class MemoryFiles {
  private static final Pattern STRING = Pattern.compile("\"([^\"\\\\\\p{Cc}]+)\"");
  private static final Pattern VERILOG = Pattern.compile("(?i).*\\.s?vh?");

  private final Bench bench;
  private final Hardware hardware;

  MemoryFiles(Bench bench) {
    this.bench = bench;
    hardware = bench.hardware();
  }

  /** Copies the files, and gives a note for each that the clone asks for outside the folder. */
  void copyTo(Path folder, Consumer<String> notes) throws IOException {
    Set<String> mentioned = strings();
    Set<String> names = new TreeSet<>(mentioned);
    names.addAll(hardware.memoryFiles().keySet());
    names.addAll(hardware.fontNames());
    for (String name : names) {
      Optional<byte[]> content = content(name);
      if (content.isEmpty() || Path.of(name).isAbsolute()) {
        continue;
      }
      if (!Path.of(name).normalize().startsWith("..")) {
        Path copy = folder.resolve(name);
        Files.createDirectories(copy.resolveSibling("."));
        Files.write(copy, content.get());
      } else if (mentioned.contains(name) || hardware.memoryFiles().containsKey(name)) {
        notes.accept(
            "the memory file \"%s\" lies outside the folder and was not copied; put it there"
                .formatted(name));
      }
    }
  }

  private Optional<byte[]> content(String name) throws IOException {
    if (hardware.fontNames().contains(name)) {
      return Optional.of(bench.font().toMemoryFile().getBytes(UTF_8));
    }
    Optional<Path> file =
        Optional.ofNullable(hardware.memoryFiles().get(name)).or(() -> besideTheSources(name));
    return file.isEmpty() ? Optional.empty() : Optional.of(Files.readAllBytes(file.get()));
  }

  private Optional<Path> besideTheSources(String name) {
    try {
      return Board.dataFolders(bench).stream()
          .map(folder -> folder.resolve(name))
          .filter(file -> Files.isRegularFile(file) && !VERILOG.matcher(name).matches())
          .findFirst();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private Set<String> strings() throws IOException {
    List<String> texts = new ArrayList<>(hardware.parameters().values());
    texts.addAll(hardware.defines().values());
    for (Path source : hardware.files()) {
      texts.add(new String(Files.readAllBytes(source), UTF_8));
    }
    Set<String> strings = new TreeSet<>();
    texts.forEach(text -> STRING.matcher(text).results().forEach(hit -> strings.add(hit.group(1))));
    return strings;
  }
}
