package dev.pinstep.scoreboards.internal.chips.lc7981;

import dev.pinstep.model.lc7981.Lc7981Host;
import dev.pinstep.scoreboards.Regression;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.Traffic;
import dev.pinstep.scoreboards.internal.chips.random.RandomChoices;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The tests of the LC7981. */
public final class Lc7981Regression implements Regression {
  /** Makes the regression; {@link java.util.ServiceLoader} calls this. */
  public Lc7981Regression() {}

  @Override
  public String chip() {
    return "lc7981";
  }

  @Override
  public Optional<Traffic> traffic() {
    return Optional.of(
        Traffic.of(
            Lc7981Host.class,
            (lcd, random, mayReact) ->
                new Lc7981Traffic(lcd, new RandomChoices(random), mayReact).start()));
  }

  @Override
  public List<Scenario> tests() {
    return Stream.of(
            CharacterModeTests.all(),
            GraphicModeTests.all(),
            HostBusTests.all(),
            ControlTests.all())
        .flatMap(List::stream)
        .toList();
  }

  static Scenario test(String name, String about, Consumer<Lc7981Host> steps) {
    return Scenario.display(name, about, Lc7981Host.class, steps);
  }
}
