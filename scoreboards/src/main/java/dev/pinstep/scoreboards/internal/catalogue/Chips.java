package dev.pinstep.scoreboards.internal.catalogue;

import dev.pinstep.model.Chip;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.Regression;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The chips on a class path, with their tests. */
public final class Chips {
  private static final String SERVICES = "META-INF/services/";

  private final Map<String, Chip> chips = new TreeMap<>();
  private final List<Regression> regressions = new ArrayList<>();

  private Chips(ClassLoader loader) {
    try {
      ServiceLoader.load(Chip.class, loader).forEach(this::add);
      ServiceLoader.load(Regression.class, loader).forEach(regressions::add);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException("a chip's plug-in cannot be loaded: " + e.getMessage(), e);
    }
  }

  /** Finds the chips on Pinstep's own class path. */
  public static Chips load() {
    return new Chips(Chips.class.getClassLoader());
  }

  /** Finds those chips, and the ones in some jars or folders of classes. */
  public static Chips load(List<Path> plugins) {
    URL[] urls = plugins.stream().map(Chips::checked).toArray(URL[]::new);
    return urls.length == 0
        ? load()
        : new Chips(new URLClassLoader(urls, Chips.class.getClassLoader()));
  }

  private static URL checked(Path plugin) {
    try {
      URL url = plugin.toRealPath().toUri().toURL();
      try (URLClassLoader alone = new URLClassLoader(new URL[] {url}, null)) {
        if (Stream.of(Chip.class, Regression.class)
            .allMatch(type -> alone.findResource(SERVICES + type.getName()) == null)) {
          throw new InputException(
              "%s is no plug-in: it has no %s%s".formatted(plugin, SERVICES, Chip.class.getName()));
        }
      }
      return url;
    } catch (IOException e) {
      throw FileErrors.cannotRead(plugin, e);
    }
  }

  private void add(Chip chip) {
    if (!chip.name().matches("[a-z][a-z0-9_]*") || chips.putIfAbsent(chip.name(), chip) != null) {
      throw new InputException(
          "%s needs a lower-case name that no other chip has, not \"%s\""
              .formatted(chip.getClass().getName(), chip.name()));
    }
  }

  /** Returns every chip, by name. */
  public List<Chip> all() {
    return List.copyOf(chips.values());
  }

  /** Finds a chip by name, in any letter case. */
  public Optional<Chip> find(String name) {
    return Optional.ofNullable(chips.get(name.toLowerCase(Locale.ROOT)));
  }

  /** Returns the chip of that name, or refuses the name. */
  public Chip get(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new InputException(
                    "there is no chip \"%s\"; choose one of %s"
                        .formatted(name, String.join(", ", chips.keySet()))));
  }

  /**
   * Returns a chip's default regression: its directed tests, and then {@code random} if it has
   * traffic.
   */
  public List<TestCase> tests(Chip chip) {
    List<TestCase> tests =
        regressions.stream()
            .filter(regression -> regression.chip().equals(chip.name()))
            .flatMap(
                regression ->
                    Stream.concat(
                        regression.tests().stream().map(TestCase::of),
                        regression.traffic().stream().map(TestCase::of)))
            .toList();
    Set<String> names = new HashSet<>();
    for (TestCase test : tests) {
      // A test's name becomes a folder's.
      if (!test.name().matches("[a-z0-9][a-z0-9-]*") || !names.add(test.name())) {
        throw new InputException(
            "a test of %s needs a name of its own in lower-case words and hyphens, not \"%s\""
                .formatted(chip.name(), test.name()));
      }
    }
    return tests;
  }
}
