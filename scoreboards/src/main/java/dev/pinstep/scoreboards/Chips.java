package dev.pinstep.scoreboards;

import dev.pinstep.model.Chip;
import dev.pinstep.model.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** The chips on a class path, with their tests. */
public final class Chips {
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
    return load(Chips.class.getClassLoader());
  }

  /** Finds the chips that a class loader offers. */
  public static Chips load(ClassLoader loader) {
    return new Chips(loader);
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

  /** Returns a chip's directed tests. */
  public List<Scenario> tests(Chip chip) {
    return regressions.stream()
        .filter(regression -> regression.chip().equals(chip.name()))
        .flatMap(regression -> regression.tests().stream())
        .toList();
  }
}
