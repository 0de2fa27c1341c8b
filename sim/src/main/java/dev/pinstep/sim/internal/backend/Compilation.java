package dev.pinstep.sim.internal.backend;

import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.sim.internal.cache.BuildFolder;
import dev.pinstep.sim.internal.cache.Fingerprint;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * One run of a simulator's compiler over a clone.
 *
 * <p>Files named {@code .v} come in two kinds: some use SystemVerilog, and some use its keywords as
 * names. So they are read as SystemVerilog first, and as Verilog-2005 if that is a syntax error.
 *
 * @param program the compiler's name, for messages
 * @param sources the clone
 * @param top the root module
 * @param modern the command line that reads every file as SystemVerilog
 * @param classic the command line that reads {@code .v} files as Verilog-2005
 */
public record Compilation(
    String program, Sources sources, String top, List<String> modern, List<String> classic) {

  /** The name of the board's module. */
  public static final String BOARD = "pinstep_board";

  /** The name of the board's file in a build folder. */
  public static final String BOARD_FILE = BOARD + ".v";

  private static final Pattern SYNTAX_ERROR = Pattern.compile("syntax error|Unexpected '");
  private static final Pattern NO_TOP =
      Pattern.compile("Unable to find the root module|top-module '.*' was not found");
  private static final Pattern NO_PARAMETER =
      Pattern.compile(
          "parameter \\S+ not found in|Parameters from the command line were not found");
  private static final Pattern COMMAND_FILE = Pattern.compile("-[cfF]");
  private static final Pattern WARNING = Pattern.compile("^%Warning|: warning: ");

  /** Returns the folders in which includes are looked for. */
  public static List<Path> includeFolders(Sources sources) {
    Stream<Path> beside = sources.files().stream().map(Path::getParent).filter(Objects::nonNull);
    return Stream.concat(beside, sources.includeFolders().stream()).distinct().toList();
  }

  /** Refuses a name or value that would not reach a compiler as one word of one line. */
  public static void requireOneLine(Map<String, String> settings, String what) {
    settings.forEach(
        (name, value) -> {
          if (!name.matches("[A-Za-z_][\\w$]*") || value.contains("\n") || value.contains("\r")) {
            throw new InputException(
                "the %s \"%s\" needs a plain Verilog name and a value of one line"
                    .formatted(what, name));
          }
        });
  }

  /** Starts the cache key: the command lines, which name the files, and the files' content. */
  public Fingerprint fingerprint() {
    requireOneLine(sources.defines(), "define");
    Fingerprint key = new Fingerprint().add(modern).add(classic);
    for (Path file : sources.files()) {
      if (!Files.isRegularFile(file)) {
        throw new InputException("there is no source file " + file + ". Check its path.");
      }
      try {
        key.addContent(file);
      } catch (IOException e) {
        throw new InputException("cannot read " + file + ". Check its permissions.", e);
      }
    }
    return key;
  }

  /** Compiles, or throws with the compiler's errors. */
  public void run(BuildFolder buildFolder) throws IOException {
    BuildFolder.Outcome outcome = buildFolder.attempt(modern);
    if (!outcome.succeeded() && hasSyntaxError(outcome)) {
      BuildFolder.Outcome second = buildFolder.attempt(classic);
      // The dialect that the files are written in is the one with less to complain of.
      if (!hasSyntaxError(second) || errors(second).size() < errors(outcome).size()) {
        outcome = second;
      }
    }
    checkNames(outcome);
    if (!outcome.succeeded()) {
      throw buildFolder.failure(
          "the clone did not build: " + program + " ended with exit status " + outcome.status(),
          errors(outcome),
          "Mend the Verilog, or add the sources, include folders or defines that it needs.");
    }
  }

  private void checkNames(BuildFolder.Outcome outcome) {
    if (!hasSyntaxError(outcome) && NO_TOP.matcher(outcome.output()).find()) {
      throw new InputException(
          "the sources have no module \"%s\". Check the top module's name and the list of sources."
              .formatted(top));
    }
    for (String line : outcome.output().lines().toList()) {
      // A line that names a file is about the clone's own instances.
      if (NO_PARAMETER.matcher(line).find() && !line.contains(".v:") && !line.contains(".sv:")) {
        throw new InputException(
            "a parameter is not one of module %s's (%s). Check its name.".formatted(top, line));
      }
    }
  }

  private static boolean hasSyntaxError(BuildFolder.Outcome outcome) {
    return SYNTAX_ERROR.matcher(outcome.output()).find();
  }

  /** Drops warnings, and the indented lines that belong to them, unless nothing else is left. */
  private static List<String> errors(BuildFolder.Outcome outcome) {
    Stream.Builder<String> kept = Stream.builder();
    boolean inWarning = false;
    for (String line : outcome.output().lines().toList()) {
      if (!line.startsWith(" ")) {
        inWarning = WARNING.matcher(line).find();
      }
      if (!inWarning) {
        kept.add(line);
      }
    }
    List<String> errors = kept.build().toList();
    return errors.isEmpty() ? outcome.output().lines().toList() : errors;
  }

  /**
   * Returns the files on which the result depends: those that the compiler read or that its extra
   * arguments name, and every place where a new file would be found before an included one.
   */
  public List<Path> inputs(Stream<String> filesRead) {
    Set<Path> inputs = new LinkedHashSet<>();
    addNamedFiles(sources.extraArguments(), inputs);
    List<Path> folders = includeFolders(sources);
    // Relative names are the build's own files.
    for (Path file : filesRead.map(Path::of).filter(Path::isAbsolute).toList()) {
      inputs.add(file);
      if (!sources.files().contains(file)) {
        for (Path home : folders) {
          if (file.startsWith(home)) {
            folders.forEach(rival -> inputs.add(rival.resolve(home.relativize(file))));
          }
        }
      }
    }
    return List.copyOf(inputs);
  }

  /** A command file is not among the files that Icarus reports, and may name further ones. */
  private static void addNamedFiles(List<String> words, Set<Path> files) {
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      Path file = Path.of(word.substring(Math.max(0, word.indexOf('/'))).replace('\0', ' '));
      boolean holdsArguments =
          COMMAND_FILE.matcher(word).lookingAt()
              || (i > 0 && COMMAND_FILE.matcher(words.get(i - 1)).matches());
      if (file.isAbsolute() && Files.isRegularFile(file) && files.add(file) && holdsArguments) {
        try {
          addNamedFiles(
              List.of(
                  StringUtils.split(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))),
              files);
        } catch (IOException e) {
          throw FileErrors.cannotRead(file, e);
        }
      }
    }
  }
}
