package dev.pinstep.scoreboards.internal.shrink;

import dev.pinstep.model.InputException;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Span;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.check.Failure;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import dev.pinstep.scoreboards.internal.run.Cosim;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.scoreboards.internal.script.Step;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Drops steps and simplifies values for as long as the clone goes on failing in the same way.
 *
 * <p>A shorter script is taken only if it blames the clone: it breaks no rule that the first run
 * kept, and the golden model passes it. So no expectation outlives the steps that made it true.
 */
public final class Shrinker {
  /** Longer stimulus is not held in memory, and so not shrunk. */
  private static final int MAX_STEPS = 100_000;

  /** A transfer in increment mode takes three steps, none of which can go alone. */
  private static final int LONGEST_PHRASE = 3;

  /**
   * A shrunk script.
   *
   * @param before how many steps there were, up to the failure
   * @param failure how the steps fail, when they are replayed as a script
   * @param finished false if the time ran out before all had been tried
   */
  public record Result(int before, List<Step> steps, Failure failure, boolean finished) {}

  private final Conditions onModel;
  private final Function<TestCase, Optional<Verdict>> clone;
  private final BooleanSupplier timeIsUp;
  private final Symptom symptom;
  private final Set<String> rulesBroken;
  private List<Piece> best = List.of();
  private @Nullable Failure bestFailure;
  private TimedScript bestTimes = new TimedScript(List.of());

  private Shrinker(
      Conditions conditions,
      Verdict failed,
      Function<TestCase, Optional<Verdict>> clone,
      BooleanSupplier timeIsUp) {
    Timing immediate =
        new Timing(Timing.IMMEDIATE.usual(), Map.of(), conditions.timing().minPulse());
    onModel = conditions.with(immediate, Setup.Phase.FIXED);
    this.clone = clone;
    this.timeIsUp = timeIsUp;
    symptom = Symptom.of(failed.failure().orElseThrow());
    rulesBroken = rulesBroken(failed);
  }

  /**
   * Shrinks the stimulus of a failed run, and returns nothing if no simpler one was found.
   *
   * @param clone runs a test on a clone that has just been powered on, or gives up
   * @param timeIsUp is asked before each run
   */
  public static Optional<Result> shrink(
      Conditions conditions,
      Stimulus stimulus,
      Verdict failed,
      Function<TestCase, Optional<Verdict>> clone,
      BooleanSupplier timeIsUp) {
    List<Step> steps = stepsUpToFailure(stimulus, failed, MAX_STEPS + 1);
    return steps.size() > MAX_STEPS
        ? Optional.empty()
        : new Shrinker(conditions, failed, clone, timeIsUp).shrink(steps);
  }

  private Optional<Result> shrink(List<Step> steps) {
    best = Piece.split(steps);
    // Waits go first, since every later run is the quicker for it.
    dropAll(piece -> piece.first().waits());
    dropVerbs();
    dropHalves();
    List<Piece> before;
    do {
      before = best;
      for (int length = 1; length <= LONGEST_PHRASE; length++) {
        dropRuns(length, 1);
      }
      idleRuns();
      simplify();
    } while (!best.equals(before));
    boolean finished = !timeIsUp.getAsBoolean();
    return Optional.ofNullable(bestFailure)
        .map(failure -> new Result(steps.size(), Piece.join(best), failure, finished));
  }

  private void dropAll(Predicate<Piece> unwanted) {
    if (best.stream().anyMatch(unwanted)) {
      attempt(best.stream().filter(unwanted.negate()).toList());
    }
  }

  /** Most kinds of step have nothing to do with a given fault. The commonest are tried first. */
  private void dropVerbs() {
    best.stream()
        .collect(
            Collectors.groupingBy(
                piece -> piece.first().verb(), LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .filter(verb -> verb.getValue() > 1)
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .forEachOrdered(verb -> dropAll(piece -> piece.first().verb().equals(verb.getKey())));
  }

  private void dropHalves() {
    for (int length = best.size() / 2; length > 1; length = Math.min(length, best.size()) / 2) {
      dropRuns(length, length);
    }
  }

  /** Tries to drop runs of a length, moving on by {@code stride} past each one that has to stay. */
  private void dropRuns(int length, int stride) {
    int from = 0;
    while (from + length <= best.size() && !timeIsUp.getAsBoolean()) {
      List<Piece> without = new ArrayList<>(best);
      without.subList(from, from + length).clear();
      from += attempt(without) ? 0 : stride;
    }
  }

  /** Puts one wait in the place of steps that are needed only for the time that they take. */
  private void idleRuns() {
    for (int from = 0; from < best.size(); from++) {
      boolean merged = true;
      while (merged && from + 2 <= best.size()) {
        merged = idle(from, from + 2);
      }
    }
  }

  private boolean idle(int from, int to) {
    long cycles =
        bestTimes.cyclesOf(
            Piece.join(best.subList(0, from)).size(), Piece.join(best.subList(0, to)).size());
    List<Piece> changed = new ArrayList<>(best);
    changed.subList(from, to).clear();
    changed.add(from, new Piece(List.of(Step.waiting(Span.cycles(cycles)))));
    return cycles > 0 && attempt(changed);
  }

  private void simplify() {
    int at = 0;
    while (at < best.size() && !timeIsUp.getAsBoolean()) {
      at += simplify(at) ? 0 : 1;
    }
  }

  private boolean simplify(int at) {
    for (Piece simpler : best.get(at).simpler()) {
      List<Piece> changed = new ArrayList<>(best);
      changed.set(at, simpler);
      if (attempt(changed)) {
        return true;
      }
    }
    return false;
  }

  /** Makes a script the best so far if it shows the fault, and tells whether it does. */
  private boolean attempt(List<Piece> pieces) {
    if (timeIsUp.getAsBoolean()) {
      return false;
    }
    List<Step> steps = Piece.join(pieces);
    TimedScript script = new TimedScript(steps);
    TestCase test = script.test();
    try {
      Verdict verdict = clone.apply(test).filter(this::failsAlike).orElse(null);
      if (verdict == null) {
        return false;
      }
      Failure failure = verdict.failure().orElseThrow();
      // Later steps cannot bear on a pin, but they can on whether a frame is judged.
      List<Step> needed =
          failure.differences().isEmpty()
              ? steps
              : stepsUpToFailure(test.stimulus(), verdict, steps.size());
      Verdict sound = Cosim.run(onModel, new ModelDevice(onModel), new TimedScript(needed).test());
      if (!sound.passed() || !keepsTheRules(sound)) {
        return false;
      }
      best = Piece.split(needed);
      bestFailure = failure;
      bestTimes = script;
      return true;
    } catch (InputException e) {
      // The host refuses a simplified value, such as a burst of one character.
      return false;
    }
  }

  private boolean failsAlike(Verdict verdict) {
    return verdict.failure().map(Symptom::of).filter(symptom::isLike).isPresent()
        && keepsTheRules(verdict);
  }

  private boolean keepsTheRules(Verdict verdict) {
    return rulesBroken.containsAll(rulesBroken(verdict));
  }

  private static Set<String> rulesBroken(Verdict verdict) {
    return verdict.findings().stream()
        .map(found -> found.first().rule() + found.first().broken())
        .collect(Collectors.toSet());
  }

  private static List<Step> stepsUpToFailure(Stimulus stimulus, Verdict failed, int most) {
    List<Step> steps = new ArrayList<>();
    failed
        .evidence()
        .steps(
            stimulus,
            failed.failure().orElseThrow(),
            step -> {
              if (steps.size() < most) {
                steps.add(step);
              }
            });
    return steps;
  }
}
