package dev.pinstep.sim.internal.bench;

import dev.pinstep.scoreboards.internal.files.FileErrors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Finds the files that an entry of {@code sources} stands for. */
final class SourceGlobs {
  private static final String SPECIAL = "*?[{";

  private SourceGlobs() {}

  /** Returns at least one file, in the order of their paths. */
  static List<Path> expand(Value value) {
    String pattern = value.text();
    int special = StringUtils.indexOfAny(pattern, SPECIAL);
    if (special < 0 || Files.isRegularFile(value.path())) {
      return List.of(value.file());
    }
    int split = pattern.lastIndexOf('/', special) + 1;
    Path folder =
        value.place().file().toAbsolutePath().resolveSibling(pattern.substring(0, split) + ".");
    try {
      List<Path> files =
          Files.isDirectory(folder) ? matches(folder, pattern.substring(split)) : List.of();
      if (files.isEmpty()) {
        throw value.missing("file");
      }
      return files;
    } catch (PatternSyntaxException e) {
      throw value.expected("a path or a pattern such as \"rtl/*.v\"");
    } catch (IOException e) {
      throw FileErrors.cannotRead(folder, e);
    } catch (UncheckedIOException e) {
      throw FileErrors.cannotRead(folder, Objects.requireNonNull(e.getCause()));
    }
  }

  private static List<Path> matches(Path folder, String glob) throws IOException {
    // In a shell, "**/" also stands for no folder at all. Java's globs need that spelt out.
    PathMatcher matcher =
        folder.getFileSystem().getPathMatcher("glob:" + glob.replace("**/", "{**/,}"));
    int depth = glob.contains("**") ? Integer.MAX_VALUE : StringUtils.countMatches(glob, '/') + 1;
    Path start = folder.toRealPath();
    try (Stream<Path> files = Files.walk(start, depth)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> matcher.matches(start.relativize(file)))
          .filter(file -> !isHidden(start.relativize(file)))
          .sorted()
          .toList();
    }
  }

  private static boolean isHidden(Path relative) {
    return ("/" + relative).contains("/.");
  }
}
