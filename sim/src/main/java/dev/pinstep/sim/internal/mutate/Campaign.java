package dev.pinstep.sim.internal.mutate;

import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.sim.SimulatorException;
import dev.pinstep.sim.internal.backend.BuildOptions;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.board.Board;
import dev.pinstep.sim.internal.run.Grade;
import dev.pinstep.sim.internal.run.Job;
import dev.pinstep.sim.internal.run.TestResult;
import dev.pinstep.sim.internal.run.Trials;
import dev.pinstep.sim.internal.run.Waivers;
import dev.pinstep.sim.internal.simulators.Simulators;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.lang3.ObjectUtils;

/**
 * Runs tests against mutants, all in one build. Any number of threads may share it.
 *
 * <p>The tests that have caught most for their length go first. That decides only which test gets
 * the credit: a mutant is caught if any test fails, even after another has crashed.
 */
public final class Campaign {
  /** About what a simulator's start costs, in cycles. */
  private static final long START_CYCLES = 20_000;

  /** Once a mutant has lasted so many cycles, a quick proof may spare it the other tests. */
  private static final long CYCLES_BEFORE_PROOF = 400_000;

  private static final Duration QUICK_PROOF = Duration.ofSeconds(1);

  /** A test, and how it has done. */
  private static final class Entry {
    final Job job;
    final long cost;

    /** Whether the bench keeps it from comparing a lit dot, with or without a mutant. */
    final boolean vacuous;

    int runs;
    int catches;

    Entry(Job job, Verdict unmutated) {
      this.job = job;
      cost = unmutated.cycles() + START_CYCLES;
      vacuous = unmutated.vacuity().isPresent();
    }

    double promise() {
      return (catches + 1.0) / (runs + 2.0) / cost;
    }
  }

  private final Waivers waivers = new Waivers();
  private final Board board;
  private final Prover prover;
  private final Duration proofLimit;
  private final List<Entry> tests = new ArrayList<>();

  /**
   * Builds the mutants.
   *
   * @param proofLimit how long the proof for one survivor may take; with zero, none is tried
   */
  public Campaign(Mutations mutations, Simulator simulator, Duration proofLimit) {
    BuildOptions options = new BuildOptions(false, false);
    board = Board.build(mutations.plant(), simulator, options, Simulators.defaultCache());
    prover = new Prover(mutations);
    this.proofLimit = proofLimit;
  }

  /**
   * Runs a test with no mutant on. Unless it fails it joins the campaign: one that is skipped still
   * fails under {@code verify} if a pin is wrong.
   */
  public Grade admit(Job given) {
    Job job = settle(given);
    Verdict verdict = run(job, 0);
    Grade grade = Grade.of(job, job.conditions(), verdict);
    if (grade.status() != TestResult.Status.FAILED) {
      synchronized (tests) {
        tests.add(new Entry(job, verdict));
      }
    }
    return grade;
  }

  /** Runs the admitted tests on a mutant until one fails, and failing that tries a proof. */
  public Fate judge(Mutant mutant) {
    Fate crash = null;
    long spent = 0;
    for (Entry test : mostPromisingFirst()) {
      boolean proofIsDue =
          spent > 0 && spent <= CYCLES_BEFORE_PROOF && spent + test.cost > CYCLES_BEFORE_PROOF;
      if (proofIsDue
          && crash == null
          && prover.proves(mutant, ObjectUtils.min(proofLimit, QUICK_PROOF))) {
        return new Fate(mutant, Fate.Status.EQUIVALENT, "", "");
      }
      spent += test.cost;
      String name = test.job.scenario().name();
      try {
        Verdict verdict = run(test.job, mutant.number());
        boolean caught = !(test.vacuous ? verdict.excused() : verdict).passed();
        note(test, caught);
        if (caught) {
          return new Fate(mutant, Fate.Status.CAUGHT, name, "");
        }
      } catch (SimulatorException e) {
        String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        crash = new Fate(mutant, Fate.Status.ERROR, name, cause);
      }
    }
    if (crash != null) {
      return crash;
    }
    return new Fate(
        mutant,
        prover.proves(mutant, proofLimit) ? Fate.Status.EQUIVALENT : Fate.Status.SURVIVED,
        "",
        "");
  }

  private Job settle(Job job) {
    return withMutant(0, trials -> waivers.settle(job, trials));
  }

  private Verdict run(Job job, int mutant) {
    return withMutant(mutant, trials -> trials.run(job));
  }

  private <T> T withMutant(int mutant, Function<Trials, T> work) {
    try (Scratch scratch = Scratch.create()) {
      Path log = scratch.resolve("simulator.log");
      return work.apply(
          new Trials(
              job ->
                  board.start(
                      job.timebase(), job.testSeed(), log, null, Mutations.select(mutant))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Entry> mostPromisingFirst() {
    synchronized (tests) {
      return tests.stream().sorted(Comparator.comparingDouble(Entry::promise).reversed()).toList();
    }
  }

  private void note(Entry test, boolean caught) {
    synchronized (tests) {
      test.runs++;
      test.catches += caught ? 1 : 0;
    }
  }
}
