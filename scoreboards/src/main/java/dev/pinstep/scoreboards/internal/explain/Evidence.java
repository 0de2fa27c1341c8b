package dev.pinstep.scoreboards.internal.explain;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Model;
import dev.pinstep.model.Origin;
import dev.pinstep.model.Pin;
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
    if (failure.differences().isEmpty()) {
      return List.of(when, failure.message());
    }
    Difference first = failure.differences().get(0);
    Model model =
        new Replay(conditions, answers, lock, step -> {})
            .play(stimulus, failure.cycle(), first.modelCycle() + 1);
    Origin origin = model.explain(first.pin(), first.index());

    List<String> lines = new ArrayList<>();
    lines.add(origin.moment().isEmpty() ? when : when + ": " + origin.moment());
    lines.add(first.describe(origin.meanings()) + "; " + others(failure.differences()));
    if (!origin.source().isEmpty()) {
      lines.add(origin.source() + origin.write().map(this::lastWrite).orElse(""));
    }
    assumptions(first.pin(), origin).ifPresent(lines::add);
    return lines;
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
    long onThePins = write.cycle() - conditions.timing().usual().input();
    return ", last written at " + time(onThePins) + " by \"" + write.description() + '"';
  }

  private Optional<String> assumptions(Pin pin, Origin origin) {
    Stream<Assumption> always =
        conditions.chip().assumptions().stream().filter(each -> each.pins().contains(pin));
    String ids =
        Stream.concat(origin.assumptions().stream(), always)
            .map(assumption -> assumption.id() + " (" + assumption.standing() + ")")
            .collect(Collectors.joining(", "));
    return ids.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "this rests on " + ids + ": see `pinstep chips " + conditions.chip().name() + "`");
  }

  private String time(long cycle) {
    return Units.time(conditions.timebase().picoseconds(cycle));
  }
}
