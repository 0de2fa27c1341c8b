package dev.pinstep.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Has JMH run {@link ModelBenchmark} on each workload. */
final class ModelAlone implements Part {
  private final Plan plan;
  private final Table table =
      new Table("The model alone", "clone", "workload", "million cycles a second");

  ModelAlone(Plan plan) {
    this.plan = plan;
  }

  @Override
  public void measure(Clone clone) throws IOException {
    for (Workload workload : plan.workloads(clone)) {
      Take take = workload.first(plan.cycles());
      Path holds = clone.folder().resolve("holds.hex");
      take.holds().write(holds, clone.bench().chip().pins().idle());
      Sample speeds = new Sample();
      run(clone, take, holds).getBenchmarkResults().stream()
          .flatMap(fork -> fork.getIterationResults().stream())
          .forEach(result -> speeds.add(take.cycles() * result.getPrimaryResult().getScore()));
      table.row(clone.name(), workload.name(), speeds.in(1e6));
    }
  }

  private RunResult run(Clone clone, Take take, Path holds) throws IOException {
    try {
      return new Runner(
              new OptionsBuilder()
                  .include(ModelBenchmark.class.getName())
                  .param("chip", clone.name())
                  .param("clock", Long.toString(take.conditions().timebase().clock()))
                  .param("file", holds.toString())
                  .measurementIterations(plan.runs())
                  .verbosity(VerboseMode.SILENT)
                  .shouldFailOnError(true)
                  .build())
          .runSingle();
    } catch (RunnerException e) {
      throw new IOException(e);
    }
  }

  @Override
  public List<Table> tables() {
    return List.of(table);
  }
}
