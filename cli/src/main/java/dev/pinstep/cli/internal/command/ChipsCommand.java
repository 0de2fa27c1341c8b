package dev.pinstep.cli.internal.command;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Chip;
import dev.pinstep.model.Pin;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.script.Vocabulary;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code pinstep chips}. */
@Command(name = "chips", description = "List the chips, or one chip's pins, tests and behaviours.")
final class ChipsCommand extends ChipSubcommand {
  private static final int WIDTH = 100;

  @Parameters(paramLabel = "CHIP", arity = "0..1", description = "The chip to describe.")
  private @Nullable String name;

  @Override
  public Integer call() {
    Chips chips = chips();
    if (name == null) {
      chips.all().forEach(chip -> out().printf("%-8s %s%n", chip.name(), chip.summary()));
      return ExitStatus.PASSED;
    }
    Chip chip = chips.get(name);
    out().printf("%s: %s%n%nPins%n", chip.name(), chip.summary());
    chip.pins().all().forEach(pin -> out().printf("  %-11s %s%n", pin, describe(pin)));
    out().printf("%nTests%n");
    chips.tests(chip).forEach(test -> out().printf("  %-19s %s%n", test.name(), test.about()));
    out().printf("%nPoints of functional coverage%n");
    chip.coverGroups()
        .forEach(
            group ->
                out()
                    .printf(
                        "  %-19s %d, seen on %s%n",
                        group.name(), group.points().size(), group.witness()));
    out().printf("%nSteps of a script%n");
    Vocabulary.of(chip.hostType()).synopsis().forEach(words -> out().println("  " + words));
    listBehaviours(chip);
    return ExitStatus.PASSED;
  }

  private void listBehaviours(Chip chip) {
    for (Assumption.Kind kind : Assumption.Kind.values()) {
      out()
          .printf(
              "%n%s%n",
              switch (kind) {
                case REQUIRED -> "Required (checked under every bench)";
                case FREE_TIMING ->
                    "Free timing (the model's under \"pins\", the clone's under \"picture\")";
                case CHOICE ->
                    "Choices (name one under [choices], or waive it; the first is the default)";
              });
      if (kind == Assumption.Kind.REQUIRED) {
        chip.requirements().forEach(sentence -> wrap("  - ", "    ", sentence));
      }
      chip.assumptions().stream().filter(each -> each.kind() == kind).forEach(this::list);
    }
  }

  private void list(Assumption assumption) {
    out().printf("  %s (%s)%n", assumption.id(), assumption.standing());
    String indent = "      ";
    wrap(indent, indent, assumption.statement());
    if (!assumption.alternatives().isEmpty()) {
      wrap(
          indent,
          indent,
          "%s = \"%s\""
              .formatted(assumption.key(), String.join("\" | \"", assumption.alternatives())));
    }
  }

  private void wrap(String first, String later, String text) {
    out()
        .println(
            first
                + WordUtils.wrap(
                    text, WIDTH - later.length(), System.lineSeparator() + later, false));
  }

  private static String describe(Pin pin) {
    String direction =
        switch (pin.direction()) {
          case INPUT -> pin.role() == Pin.Role.SURROUNDINGS ? "board" : "in";
          case OUTPUT -> "out";
          case BOTH -> "both";
        };
    String row = pin.count() == 1 ? "" : pin.label(0) + " to " + pin.label(pin.count() - 1);
    String bits =
        pin.bitsEach() == 1 ? "" : pin.bitsEach() + " bits" + (row.isEmpty() ? "" : " each");
    String detail =
        Stream.of(row, bits).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    return "%-6s %s".formatted(direction, detail).stripTrailing();
  }
}
