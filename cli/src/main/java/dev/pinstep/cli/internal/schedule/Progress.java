package dev.pinstep.cli.internal.schedule;

import dev.pinstep.sim.internal.run.Job;
import dev.pinstep.sim.internal.run.TestResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/** How far some jobs have come. Any thread may tell it, and any may ask. */
public final class Progress {
  private final List<Job> jobs;
  private final Map<String, TestResult> finished = new HashMap<>();
  private final Map<String, LongSupplier> running = new HashMap<>();
  private long finishedCycles;

  /** Starts with none of the jobs begun. */
  public Progress(List<Job> jobs) {
    this.jobs = jobs;
  }

  /** Returns all the jobs, finished or not. */
  public List<Job> jobs() {
    return jobs;
  }

  synchronized void start(Job job, LongSupplier cycles) {
    running.put(job.path(), cycles);
  }

  synchronized void finish(TestResult result) {
    LongSupplier cycles = running.remove(result.job().path());
    finishedCycles += cycles == null ? 0 : cycles.getAsLong();
    finished.put(result.job().path(), result);
  }

  /** Returns how many jobs have finished. */
  public synchronized int done() {
    return finished.size();
  }

  /** Returns the cycles simulated so far, including those of running jobs. */
  public synchronized long cycles() {
    return finishedCycles + running.values().stream().mapToLong(LongSupplier::getAsLong).sum();
  }

  /** Returns a result for every job, in their order. One that has not finished is an error. */
  public synchronized List<TestResult> results() {
    List<TestResult> results = new ArrayList<>();
    for (Job job : jobs) {
      TestResult result = finished.get(job.path());
      results.add(
          result != null
              ? result
              : TestResult.error(job, "the run was interrupted before this test finished", 0));
    }
    return results;
  }
}
