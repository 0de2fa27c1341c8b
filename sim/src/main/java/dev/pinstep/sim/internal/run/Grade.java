package dev.pinstep.sim.internal.run;

import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.internal.check.Expectations;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Term;
import dev.pinstep.scoreboards.internal.run.Subject;
import dev.pinstep.scoreboards.internal.run.Vacuity;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Whether a run passed, failed or showed too little for either. Every kind of run is graded here.
 *
 * @param verdict the scoreboard's, with a failure just if the status says so
 * @param lines why it was skipped, or what a pass left unchecked; none for a failure
 */
public record Grade(TestResult.Status status, Verdict verdict, List<String> lines) {
  /** Grades the verdict on a job that was judged under some conditions. */
  public static Grade of(Job job, Conditions conditions, Verdict verdict) {
    Stimulus.Source source = job.scenario().stimulus().source();
    if (!verdict.passed() && verdict.vacuity().isEmpty()) {
      return failed(verdict);
    } else if (source == Stimulus.Source.GIVEN && verdict.lacksTransfer()) {
      return failed(verdict.failedFor(Vacuity.NO_TRANSFER));
    }
    SkipCauses causes = new SkipCauses(job, conditions);
    Subject subject = subject(job, verdict);
    boolean blind =
        job.scenario().traits().contains(Scenario.Trait.DISPLAY) && !conditions.seesPanel();
    if (!verdict.passed() || (blind && !subject.isCompared())) {
      List<Term> terms = causes.ofDarkness();
      String what = verdict.comparedBits() == 0 ? "nothing" : "no lit dot";
      return terms.isEmpty()
          ? failed(verdict)
          : skipped(job, verdict.excused(), what + " was compared", terms);
    } else if (subject.isMissed()) {
      String what = "none of its subject was compared: " + subject.describeMissed();
      return skipped(job, verdict, what, causes.of(subject));
    }
    Expectations expectations = verdict.expectations();
    if (source != Stimulus.Source.REGRESSION && !expectations.unjudged().isEmpty()) {
      return skipped(job, verdict, unjudged(expectations), expectations.causes());
    }
    List<String> gaps = new ArrayList<>();
    if (!subject.missed().isEmpty()) {
      gaps.add("not compared: " + subject.describeMissed());
    }
    if (!expectations.unjudged().isEmpty()) {
      gaps.add(unjudged(expectations));
    }
    return new Grade(TestResult.Status.PASSED, verdict, gaps);
  }

  /** Returns what a verdict has of a job's subject. */
  public static Subject subject(Job job, Verdict verdict) {
    return new Subject(job.bench().chip(), job.scenario().subject(), verdict.covered());
  }

  private static Grade failed(Verdict verdict) {
    return new Grade(TestResult.Status.FAILED, verdict, List.of());
  }

  private static Grade skipped(Job job, Verdict verdict, String what, List<Term> causes) {
    String cause =
        causes.isEmpty() ? "no line of the bench is the cause" : job.bench().cite(causes);
    return new Grade(TestResult.Status.SKIPPED, verdict, List.of(what + " (" + cause + ")"));
  }

  private static String unjudged(Expectations expectations) {
    return expectations.unjudged().entrySet().stream()
        .map(
            each ->
                "%s expectation%s of %s"
                    .formatted(
                        Units.count(each.getValue()),
                        each.getValue() == 1 ? "" : "s",
                        each.getKey()))
        .collect(Collectors.joining("; ", "not judged: ", ""));
  }

  /** Returns the lines, or those that explain the failure of a job. */
  public List<String> explain(Job job) {
    return verdict
        .failure()
        .map(failure -> verdict.evidence().explain(job.scenario().stimulus(), failure))
        .orElse(lines);
  }
}
