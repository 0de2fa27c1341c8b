package dev.pinstep.scoreboards.internal.run;

import static dev.pinstep.scoreboards.internal.run.FollowedClones.COM;
import static dev.pinstep.scoreboards.internal.run.FollowedClones.SEG;
import static dev.pinstep.scoreboards.internal.run.FollowedClones.changed;
import static dev.pinstep.scoreboards.internal.run.FollowedClones.delayed;
import static dev.pinstep.scoreboards.internal.run.FollowedClones.failure;
import static dev.pinstep.scoreboards.internal.run.FollowedClones.fault;
import static dev.pinstep.scoreboards.internal.run.FollowedClones.pin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Model;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Setup;
import dev.pinstep.scoreboards.Fixtures;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.drive.Device;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A chip without a follower, as the plug-ins of the first release are, is judged on its frames. */
class NoFollowerTest {
  private static final Chip CHIP = Fixtures.CHIPS.get("lc75878");

  /** Returns something that is like another, but for the methods that an override answers. */
  private static <T> T like(
      Class<T> type, T real, Map<String, Function<Object[], Object>> overrides) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                overrides.containsKey(method.getName())
                    ? overrides.get(method.getName()).apply(arguments)
                    : method.invoke(real, arguments)));
  }

  private static Conditions conditions(Setup.Phase phase, UnaryOperator<Model> model) {
    Chip plain =
        like(
            Chip.class,
            CHIP,
            Map.of(
                "follower",
                none -> Optional.empty(),
                "model",
                setup -> model.apply(CHIP.model((Setup) setup[0]))));
    return Conditions.ideal(plain, Fixtures.FONT).with(Timing.IMMEDIATE, phase).forClone();
  }

  @Test
  void aPanelOfAnotherPhasePassesOnItsPictures() {
    Device late = changed("lc75878", delayed(List.of(SEG, COM), any -> 37));

    assertThat(failure(conditions(Setup.Phase.FREE, model -> model), "blocks", late)).isEmpty();
  }

  @Test
  void aLockedModelIsToldWhereTheClonesFrameBegins() {
    List<Outputs> marks = new ArrayList<>();
    Conditions locked =
        conditions(
            Setup.Phase.LOCK,
            model ->
                like(
                    Model.class,
                    model,
                    Map.of(
                        "awaitsPhase",
                        none -> marks.isEmpty(),
                        "lockPhase",
                        pins -> marks.add((Outputs) pins[0]))));

    assertThat(failure(locked, "demo", changed("lc75878", (pins, cycle) -> {}))).isEmpty();
    assertThat(marks).singleElement().matches(pins -> pins.level(COM, 0) == 4);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        fault(
            "lc75878",
            "duty-8",
            "column 9, row 2: the model expects it",
            FollowedClones::dropsADot),
        fault("lc75878", "demo", "direct current: COM3", FollowedClones::jittersACommon),
        fault("lc75878", "demo", "should be scanned", (pins, cycle) -> pins.set(COM, 0)),
        fault(
            "lc75878",
            "sleep",
            "should rest",
            (pins, cycle) -> {
              if (pins.level(COM, 0) == 0 && pins.level(COM, 1) == 0 && cycle > 7000) {
                pins.set(
                    COM,
                    cycle / 64 % 2 == 0
                        ? 0b001_001_001_001_001_001_001_100
                        : 0b001_001_001_001_001_001_100_001);
              }
            }),
        fault(
            "lc75878",
            "ports",
            "P3: expected 1, got 0",
            (pins, cycle) -> pins.set(pin("lc75878", "p"), 2, 0)));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("faults")
  void whatAPanelOrAHostWouldNoticeFails(
      String chip, String test, String message, ObjLongConsumer<Outputs> fault) {
    assertThat(failure(conditions(Setup.Phase.FREE, model -> model), test, changed(chip, fault)))
        .contains(message);
  }
}
