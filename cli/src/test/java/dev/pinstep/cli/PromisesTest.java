package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.cli.internal.command.Subcommand;
import dev.pinstep.model.Chip;
import dev.pinstep.model.Pin;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.script.Vocabulary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Holds what docs/compatibility.md promises to the lists in the resources' folder "promised". */
class PromisesTest {
  private static final Path DRAFTS = Pinstep.ROOT.resolve("cli/target/promised");

  @TempDir Path folder;

  /** An API that cannot be used without types outside it. */
  public abstract static class Leaky extends Subcommand {
    /** Names a type in an internal package. */
    public abstract List<Units> units();

    /** Is sound. */
    public abstract void take(Leaky... others);
  }

  @Test
  void theJavaApiIsAsPromised() throws Exception {
    Promise.named("java-api.txt").check(JavaApi.ofProduct().signatures(), DRAFTS);
  }

  @Test
  void noPublicSignatureNamesAHiddenType() throws Exception {
    assertThat(JavaApi.ofProduct().leaks()).isEmpty();
  }

  @Test
  void aHiddenSupertypeAndAnInternalTypeArgumentAreFound() {
    assertThat(new JavaApi(List.of(Leaky.class)).leaks())
        .satisfiesExactly(
            line -> assertThat(line).endsWith("is a dev.pinstep.cli.internal.command.Subcommand"),
            line -> assertThat(line).endsWith("internal.Units> units()"));
  }

  @Test
  void theCommandsAndOptionsAreAsPromised() throws IOException {
    Promise.named("commands.txt")
        .check(commands().flatMap(PromisesTest::describe).toList(), DRAFTS);
  }

  @Test
  void theChipsPinsStepsTestsAndAssumptionsAreAsPromised() throws IOException {
    Chips chips = Chips.load();
    List<String> lines =
        chips.all().stream()
            .flatMap(chip -> describe(chip, chips).map(line -> chip.name() + " " + line))
            .toList();
    Promise.named("chips.txt").check(lines, DRAFTS);
  }

  @Test
  void everyOptionIsInTheManual() throws IOException {
    String manual = Files.readString(Pinstep.ROOT.resolve("docs/commands.md"));
    assertThat(missingFrom(manual)).isEmpty();
    assertThat(missingFrom(manual.replaceAll("--seed\\b", "--sown"))).containsExactly("--seed");
  }

  @Test
  void aLineThatIsGoneBreaksAPromise() throws IOException {
    Promise promise = new Promise(Files.write(folder.resolve("list"), List.of("a", "b")));
    assertThatThrownBy(() -> promise.check(List.of("a", "c"), folder.resolve("drafts")))
        .hasMessageEndingWith("bring them back:\nb");
  }

  @Test
  void aNewLineFailsUntilItsDraftIsCopied() throws IOException {
    Promise promise = new Promise(Files.write(folder.resolve("list"), List.of("b")));
    Path drafts = folder.resolve("drafts");
    assertThatThrownBy(() -> promise.check(List.of("b", "a"), drafts))
        .hasMessageStartingWith("These are new:\na\n")
        .hasMessageEndingWith("cp " + drafts.resolve("list") + " " + promise.file());
    Files.copy(drafts.resolve("list"), promise.file(), StandardCopyOption.REPLACE_EXISTING);
    promise.check(List.of("b", "a"), drafts);
  }

  private static Stream<CommandSpec> commands() {
    return Main.commandLine().getSubcommands().values().stream().map(CommandLine::getCommandSpec);
  }

  private static List<String> missingFrom(String manual) {
    return commands()
        .flatMap(command -> command.options().stream())
        .map(OptionSpec::longestName)
        .distinct()
        .filter(name -> !Pattern.compile(name + "[ `\\]]").matcher(manual).find())
        .toList();
  }

  private static Stream<String> describe(CommandSpec command) {
    Stream<String> options =
        command.options().stream()
            .flatMap(option -> names(option).map(name -> name + describe(option)));
    Stream<String> parameters =
        command.positionalParameters().stream()
            .map(parameter -> "argument " + parameter.index().min() + describe(parameter));
    return Stream.concat(options, parameters).map(line -> command.name() + " " + line);
  }

  private static Stream<String> names(OptionSpec option) {
    return Stream.concat(
        Stream.of(option.names()),
        Stream.ofNullable(option.negatable() ? "--no" + option.longestName().substring(1) : null));
  }

  private static String describe(ArgSpec argument) {
    return (argument.arity().max() == 0 ? "" : " " + argument.paramLabel())
        + (argument.splitRegex().isEmpty() ? "" : " (a list)")
        + (argument.isMultiValue() ? " (repeatable)" : "")
        + (argument.required() ? " (required)" : "");
  }

  private static Stream<String> describe(Chip chip, Chips chips) {
    return Stream.of(
            chip.pins().all().stream().map(PromisesTest::describe),
            Vocabulary.of(chip.hostType()).synopsis().stream().map(words -> "step " + words),
            chips.tests(chip).stream().map(test -> "test " + test.name()),
            chip.assumptions().stream().map(assumption -> "assumption " + assumption.id()))
        .flatMap(Function.identity());
  }

  private static String describe(Pin pin) {
    return "pin %s %s %d x %d".formatted(pin, pin.direction(), pin.count(), pin.bitsEach());
  }
}
