package dev.pinstep.benchmarks;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.sim.internal.bench.Bench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A golden model with no clone and no scoreboard. One operation is a whole workload. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(time = 500, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls load().
public class ModelBenchmark {
  @Param("")
  String chip;

  @Param("0")
  long clock;

  @Param("")
  String file;

  private Conditions conditions;
  private InputSequence sequence;

  /** Reads the workload. */
  @Setup
  public void load() throws IOException {
    Chips chips = Chips.load();
    Bench bench = MeasuredClone.of(chips.get(chip), chips).bench();
    conditions = bench.conditions(new Timebase(clock, bench.oscillator()));
    sequence = InputSequence.read(Path.of(file), bench.chip().pins().idle());
  }

  /** Has a new model give every change of its outputs. */
  @Benchmark
  public Trace play() {
    Chip modelled = conditions.chip();
    return sequence.play(modelled.model(conditions.setup()), modelled.pins().outputWords());
  }
}
