package dev.pinstep.scoreboards.internal.explain;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Chip;
import dev.pinstep.model.Origin;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.check.Difference;
import dev.pinstep.scoreboards.internal.check.Failure;
import dev.pinstep.scoreboards.internal.check.FailureWindow;
import dev.pinstep.scoreboards.internal.check.Scoreboard;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.script.Step;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Explains a failure by playing its stimulus again on a model alone, which keeps runs fast. */
public final class Evidence {
  private final Conditions conditions;
  private final List<Object> answers;
  private final Scoreboard.@Nullable Lock lock;
  private final @Nullable FailureWindow failureWindow;

  /** Keeps what the clone answered, where the phase was locked, and the pins at the failure. */
  public Evidence(
      Conditions conditions,
      List<Object> answers,
      Scoreboard.@Nullable Lock lock,
      @Nullable FailureWindow failureWindow) {
    this.conditions = conditions;
    this.answers = answers;
    this.lock = lock;
    this.failureWindow = failureWindow;
  }

  /** Returns the pins around the failure, if there was one. */
  public Optional<FailureWindow> failureWindow() {
    return Optional.ofNullable(failureWindow);
  }

  /** Hands on the steps of the stimulus, up to and including the one in which it failed. */
  public void steps(Stimulus stimulus, Failure failure, Consumer<Step> listener) {
    new Replay(conditions, answers, lock, listener).play(stimulus, failure.cycle(), 0);
  }

  /** Hands on all the steps of the stimulus, as far as the run asked the clone nothing further. */
  public void steps(Stimulus stimulus, Consumer<Step> listener) {
    new Replay(conditions, answers, lock, listener).play(stimulus, Long.MAX_VALUE - 1, 0);
  }

  /**
   * Puts a failure into words. The first line says when, starting with "at cycle"; the others say
   * what, where the expectation came from, and what it assumes.
   */
  public List<String> explain(Stimulus stimulus, Failure failure) {
    String when = "at cycle " + Units.count(failure.cycle()) + " (" + time(failure.cycle()) + ")";
    Origin origin = failure.origin().orElseGet(() -> replayed(stimulus, failure));
    List<String> lines = new ArrayList<>();
    lines.add(origin.moment().isEmpty() ? when : when + ": " + origin.moment());
    List<Difference> differences = failure.differences();
    lines.add(
        differences.isEmpty()
            ? failure.message()
            : differences.get(0).describe(origin.meanings()) + "; " + others(differences));
    if (!origin.source().isEmpty()) {
      lines.add(origin.source() + origin.write().map(this::lastWrite).orElse(""));
    }
    lines.addAll(assumptions(differences, origin));
    return lines;
  }

  private Origin replayed(Stimulus stimulus, Failure failure) {
    if (failure.differences().isEmpty()) {
      return Origin.at("");
    }
    Difference first = failure.differences().get(0);
    return new Replay(conditions, answers, lock, step -> {})
        .play(stimulus, failure.cycle(), first.modelCycle() + 1)
        .explain(first.pin(), first.index());
  }

  private static String others(List<Difference> differences) {
    if (differences.size() == 1) {
      return "1 pin differs";
    }
    String labels =
        differences.stream().limit(8).map(Difference::label).collect(Collectors.joining(", "));
    return differences.size() + " pins differ: " + labels + (differences.size() > 8 ? ", ..." : "");
  }

  private String lastWrite(Origin.Write write) {
    long onThePins =
        write.cycle() - (conditions.follows() ? 0 : conditions.timing().usual().input());
    return ", last written at " + time(onThePins) + " by \"" + write.description() + '"';
  }

  /**
   * The model of a chip that has a follower names all that a value rests on. Others leave it to the
   * pin.
   */
  private List<String> assumptions(List<Difference> differences, Origin origin) {
    Chip chip = conditions.chip();
    Stream<Assumption> ofThePin =
        chip.follower().isPresent() || differences.isEmpty()
            ? Stream.of()
            : chip.assumptions().stream()
                .filter(each -> each.pins().contains(differences.get(0).pin()));
    String ids =
        Stream.concat(origin.assumptions().stream(), ofThePin)
            .filter(assumption -> assumption.kind() != Assumption.Kind.REQUIRED)
            .distinct()
            .map(this::describe)
            .collect(Collectors.joining(", "));
    return ids.isEmpty()
        ? List.of()
        : List.of("this rests on " + ids + ": see `pinstep chips " + chip.name() + "`");
  }

  private String describe(Assumption assumption) {
    String others =
        assumption.alternatives().stream()
            .filter(other -> !other.equals(conditions.setup().reading(assumption)))
            .collect(Collectors.joining("\" or \""));
    return "%s (%s%s)"
        .formatted(
            assumption.id(),
            assumption.standing(),
            others.isEmpty() ? "" : "; may be \"" + others + '"');
  }

  private String time(long cycle) {
    return Units.time(conditions.timebase().picoseconds(cycle));
  }
}
