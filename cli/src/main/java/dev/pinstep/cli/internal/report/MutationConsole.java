package dev.pinstep.cli.internal.report;

import dev.pinstep.sim.internal.mutate.Fate;
import dev.pinstep.sim.internal.mutate.Mutant;
import dev.pinstep.sim.internal.mutate.Score;
import dev.pinstep.sim.internal.run.Job;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;

/** Prints a mutation run: a line for each mutant that was not caught, and the score. */
public final class MutationConsole {
  private final PrintWriter out;
  private final String bench;

  /** Reports on the bench of a name. */
  public MutationConsole(PrintWriter out, String bench) {
    this.out = out;
    this.bench = bench;
  }

  /** Says what is about to run. */
  public void start(int mutants, int tests) {
    print("%s: %s against %s", bench, counted(mutants, "mutant"), counted(tests, "test"));
  }

  /** Says why no mutant will run. */
  public void unmutatedFailure(Job job, String explanation) {
    print("FAIL %s %s", job.path(), explanation);
    print(
        "The clone fails with no fault planted, so no mutant was run. Make `pinstep verify` pass"
            + " first; if it does, Yosys reads the clone otherwise than the simulator.");
  }

  /** Reports one mutant. */
  public void mutant(Fate fate) {
    if (fate.status() == Fate.Status.CAUGHT) {
      return;
    }
    Mutant mutant = fate.mutant();
    String status = fate.status() == Fate.Status.EQUIVALENT ? "equivalent" : fate.status().name();
    print("%-10s %4d  %s: %s", status, mutant.number(), mutant.place(), mutant.description());
    if (fate.status() == Fate.Status.ERROR) {
      print("  in %s: %s", fate.test(), fate.message());
    }
  }

  /** Gives the score, and holds it against the least that was asked for. */
  public void summary(Score score, double least, Path file) {
    print(
        "%n%d caught, %d survived, %d proven equivalent, %d stopped the simulator",
        score.caught(), score.survived(), score.equivalent(), score.errors());
    print(
        "Score: %.1f%% (%d of %d); with the equivalent ones, %.1f%%. Results: %s",
        score.percent(), score.caught(), score.counted(), score.rawPercent(), file);
    if (score.percent() < least) {
      print("FAIL the score is below --min-score %s", least);
    }
  }

  private static String counted(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void print(String format, Object... values) {
    out.println(String.format(Locale.ROOT, format, values));
    out.flush();
  }

  /** Prints a test that shows too little of the clone to pass. */
  public void unmutatedSkip(Job job, String reason) {
    out.println(ConsoleReport.printable("SKIP %-28s %s".formatted(job.path(), reason)));
    out.flush();
  }

  /** Prints that all tests were skipped. */
  public void nonePassed() {
    out.println("FAIL " + Results.NONE_PASSED);
    out.flush();
  }
}
