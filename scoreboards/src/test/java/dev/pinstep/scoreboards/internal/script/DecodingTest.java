package dev.pinstep.scoreboards.internal.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Chip;
import dev.pinstep.model.Host;
import dev.pinstep.model.Model;
import dev.pinstep.model.Observer;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Says;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc7981.Lc7981Host;
import dev.pinstep.scoreboards.CycleDevice;
import dev.pinstep.scoreboards.Fixtures;
import dev.pinstep.scoreboards.internal.chips.patterns.Patterns;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.run.Cosim;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What a host API sends is what the model decodes. */
class DecodingTest {
  /** The steps that are one whole transfer each, and so have to come back word for word. */
  private static final Map<String, String> TRANSFERS =
      Map.of(
          "lc7981",
              "modeControl pitch characters lines cursorLine startLower startUpper addressLower addressUpper setBit clearBit",
          "lc75878", "control block",
          "lc75808", "control block readKeys",
          "lc75811", "duty window shift accessory write glyph",
          "lc75810", "technique window scroll write burst accessories glyph glyphs contrast");

  /** Plays steps, and returns those that a model decodes from the pins. */
  private static List<String> decoded(Chip chip, Consumer<Host> steps) {
    List<String> heard = new ArrayList<>();
    Host scribe =
        Vocabulary.of(chip.hostType())
            .speaker(
                chip.hostType(),
                step -> {
                  heard.add(step.toString());
                  return null;
                });
    Conditions conditions = Fixtures.ideal(chip.name());
    Model model =
        chip.model(
            conditions
                .setup()
                .withObserver(
                    new Observer() {
                      @Override
                      public void decoded(long cycle, Consumer<Host> step) {
                        step.accept(scribe);
                      }
                    }));
    Device device =
        new CycleDevice(conditions) {
          @Override
          protected Outputs sample(long cycle, long inputs, Outputs ran) {
            model.skip(inputs, cycle + 1);
            return ran;
          }
        };
    Cosim.run(conditions, device, Fixtures.plain("any", "", Host.class, steps));
    return heard.stream().filter(step -> !step.startsWith("pin ")).toList();
  }

  @Property(seed = "7", tries = 40)
  void eachTransferComesBackAsTheStepThatSentIt(@ForAll long seed) {
    for (Chip chip : Fixtures.CHIPS.all()) {
      Random random = new Random(seed);
      List<Step> sent = new ArrayList<>();
      Host speaker =
          Vocabulary.of(chip.hostType())
              .speaker(
                  chip.hostType(),
                  step -> {
                    sent.add(step);
                    return null;
                  });
      for (String name : TRANSFERS.get(chip.name()).split(" ")) {
        call(chip, speaker, name, random);
      }
      assertThat(decoded(chip, lcd -> sent.forEach(step -> step.perform(lcd))))
          .containsExactlyElementsOf(sent.stream().map(Step::toString).toList());
    }
  }

  /** Calls the fullest step of a name, with random arguments from the ranges in its words. */
  private static void call(Chip chip, Host speaker, String name, Random random) {
    Method method =
        Stream.of(chip.hostType().getMethods())
            .filter(each -> each.getName().equals(name) && each.isAnnotationPresent(Says.class))
            .max(Comparator.comparingInt(Method::getParameterCount))
            .orElseThrow();
    List<MatchResult> places =
        Pattern.compile("\\{(\\w+)(?: (\\w+)\\.\\.(\\w+))?}")
            .matcher(method.getAnnotation(Says.class).value())
            .results()
            .toList();
    Object[] arguments = new Object[places.size()];
    Arrays.setAll(arguments, i -> argument(method.getParameterTypes()[i], places.get(i), random));
    switch (chip.name() + "." + name) {
      // What the ranges cannot say: limits that depend on the chip or on an earlier step.
      case "lc7981.modeControl" ->
          arguments[1] =
              arguments[0] == Lc7981Host.Mode.GRAPHIC ? Lc7981Host.Cursor.OFF : arguments[1];
      case "lc75878.block", "lc75808.block" -> {
        arguments[0] = random.nextInt(4);
        arguments[2] = Bits.of(15 * ((Duty) arguments[1]).commons(), bit -> random.nextBoolean());
      }
      case "lc75811.write" -> arguments[0] = random.nextInt(48);
      case "lc75810.window" -> arguments[2] = random.nextInt(8);
      case "lc75810.scroll" -> arguments[3] = random.nextInt(9);
      default -> {}
    }
    new Verb(method).invoke(speaker, List.of(arguments));
  }

  private static Object argument(Class<?> type, MatchResult place, Random random) {
    if (type == int.class) {
      return random.nextInt(Integer.decode(place.group(2)), Integer.decode(place.group(3)) + 1);
    } else if (type == boolean.class) {
      return random.nextBoolean();
    } else if (type.isEnum()) {
      return type.getEnumConstants()[random.nextInt(type.getEnumConstants().length)];
    } else if (type == Picture.class) {
      return Patterns.noise(5, 9, random.nextLong());
    } else if (type == String.class) {
      return new String(
          Patterns.bytes(random.nextInt(2, 17), random.nextLong()), StandardCharsets.ISO_8859_1);
    }
    return Bits.of(80, bit -> random.nextBoolean());
  }
}
