package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Chip;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A chip's page and {@code pinstep chips} list the same behaviours, as both come from the model.
 */
class ChipPagesTest {
  private static final String HEADING = "## Behaviours\n";

  static List<String> chips() {
    return Chips.load().all().stream().map(Chip::name).toList();
  }

  /** Run with {@code -Dpinstep.rewrite=true} to bring the pages up to date. */
  @ParameterizedTest
  @MethodSource("chips")
  void thePageEndsWithEveryBehaviour(String name) throws IOException {
    String section = section(Chips.load().get(name));
    Path page = Pinstep.ROOT.resolve("docs/chips/" + name + ".md");
    if (Boolean.getBoolean("pinstep.rewrite")) {
      Files.writeString(
          page, StringUtils.substringBefore(Files.readString(page), HEADING) + section);
    }

    assertThat(Files.readString(page)).endsWith(section);
  }

  @ParameterizedTest
  @MethodSource("chips")
  void theCommandListsEachBehaviourUnderItsKind(String name) {
    Chip chip = Chips.load().get(name);

    String printed = StringUtils.normalizeSpace(Pinstep.run("chips", name).expect(0).out());

    String[] kinds = printed.split("Required \\(checked|Free timing \\(the|Choices \\(name");
    assertThat(kinds[1]).contains(chip.requirements());
    for (Assumption each : chip.assumptions()) {
      assertThat(kinds[1 + each.kind().ordinal()])
          .contains(each.id() + " (" + each.standing() + ") " + each.statement())
          .contains(String.join("\" | \"", each.alternatives()));
    }
    assertThat(chip.assumptions())
        .extracting(Assumption::id)
        .doesNotHaveDuplicates()
        .allMatch(id -> id.startsWith(name + "."));
  }

  private static String section(Chip chip) {
    return HEADING
        + """

        `pinstep chips %s` prints the same lists. [The timing model](../timing.md#three-kinds-of-behaviour) explains the kinds.
        By their [standing](../timing.md#standings), the behaviours rest on: %s.

        ### Required

        %s
        %s
        ### Free timing

        %s
        ### Choices

        %s\
        """
            .formatted(
                chip.name(),
                counts(chip),
                chip.requirements().stream()
                    .map(each -> "- " + each + "\n")
                    .collect(Collectors.joining()),
                table(chip, Assumption.Kind.REQUIRED),
                table(chip, Assumption.Kind.FREE_TIMING),
                table(chip, Assumption.Kind.CHOICE));
  }

  private static String counts(Chip chip) {
    return Stream.of(Assumption.Standing.values())
        .map(
            standing ->
                standing
                    + " "
                    + (chip.assumptions().stream()
                            .filter(each -> each.standing() == standing)
                            .count()
                        + (standing == Assumption.Standing.DATASHEET
                            ? chip.requirements().size()
                            : 0)))
        .collect(Collectors.joining(", "));
  }

  private static String table(Chip chip, Assumption.Kind kind) {
    boolean choices = kind == Assumption.Kind.CHOICE;
    StringBuilder table =
        new StringBuilder(
            choices
                ? "| id | standing | behaviour | alternatives, the default first |\n|---|---|---|---|\n"
                : "| id | standing | behaviour |\n|---|---|---|\n");
    for (Assumption each : chip.assumptions().stream().filter(any -> any.kind() == kind).toList()) {
      String readings =
          each.alternatives().stream()
              .map(one -> " `" + one + "`")
              .collect(Collectors.joining(","));
      table.append(
          "| `%s` | %s | %s |%s\n"
              .formatted(
                  each.id(), each.standing(), each.statement(), choices ? readings + " |" : ""));
    }
    return table.toString();
  }
}
