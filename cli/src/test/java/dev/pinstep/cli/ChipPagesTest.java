package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Chip;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A chip's page and {@code pinstep chips} list the same assumptions, as both come from the model.
 */
class ChipPagesTest {
  private static final String HEADING = "| id | standing | behaviour |\n|---|---|---|\n";

  static List<String> chips() {
    return Chips.load().all().stream().map(Chip::name).toList();
  }

  /** Run with {@code -Dpinstep.rewrite=true} to bring the pages up to date. */
  @ParameterizedTest
  @MethodSource("chips")
  void thePageAndTheCommandListEveryAssumption(String name) throws IOException {
    List<Assumption> assumptions = Chips.load().get(name).assumptions();
    String table =
        assumptions.stream()
            .map(
                each ->
                    "| `%s` | %s | %s |\n".formatted(each.id(), each.standing(), each.statement()))
            .collect(Collectors.joining("", HEADING, ""));
    Path page = Pinstep.ROOT.resolve("docs/chips/" + name + ".md");
    if (Boolean.getBoolean("pinstep.rewrite")) {
      String old = Pattern.quote(HEADING) + "(\\|.*\n)*";
      Files.writeString(
          page, Files.readString(page).replaceFirst(old, Matcher.quoteReplacement(table)));
    }
    assertThat(Files.readString(page) + "\n").contains(table + "\n");

    String printed = StringUtils.normalizeSpace(Pinstep.run("chips", name).expect(0).out());
    for (Assumption each : assumptions) {
      assertThat(printed).contains(each.id() + " (" + each.standing() + ") " + each.statement());
    }
    assertThat(assumptions)
        .extracting(Assumption::id)
        .doesNotHaveDuplicates()
        .allMatch(id -> id.startsWith(name + "."));
  }
}
