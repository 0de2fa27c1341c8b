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
final class ModelAlone implements Measurement {
  private final Plan plan;
  private final MarkdownTable table =
      new MarkdownTable("The model alone", "clone", "workload", "million cycles a second");

  ModelAlone(Plan plan) {
    this.plan = plan;
  }

  @Override
  public void measure(MeasuredClone clone) throws IOException {
    for (Workload workload : plan.workloads(clone)) {
      RecordedRun recorded = workload.first(plan.cycles());
      Path inputs = clone.folder().resolve("inputs.hex");
      recorded.sequence().write(inputs, clone.bench().chip().pins().idle());
      Figures speeds = new Figures();
      run(clone, recorded, inputs).getBenchmarkResults().stream()
          .flatMap(fork -> fork.getIterationResults().stream())
          .forEach(result -> speeds.add(recorded.cycles() * result.getPrimaryResult().getScore()));
      table.row(clone.name(), workload.name(), speeds.in(1e6));
    }
  }

  private RunResult run(MeasuredClone clone, RecordedRun recorded, Path inputs) throws IOException {
    try {
      return new Runner(
              new OptionsBuilder()
                  .include(ModelBenchmark.class.getName())
                  .param("chip", clone.name())
                  .param("clock", Long.toString(recorded.conditions().timebase().clock()))
                  .param("file", inputs.toString())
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
  public List<MarkdownTable> tables() {
    return List.of(table);
  }
}
