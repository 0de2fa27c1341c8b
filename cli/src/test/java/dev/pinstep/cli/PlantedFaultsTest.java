package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.pinstep.cli.internal.option.Benches;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Trace;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.drive.PowerOn;
import dev.pinstep.scoreboards.internal.run.Cosim;
import dev.pinstep.sim.internal.backend.BuildOptions;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.board.Board;
import dev.pinstep.sim.internal.run.Clocks;
import dev.pinstep.sim.internal.run.Job;
import dev.pinstep.sim.internal.simulators.Simulators;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Faults planted in the bundled clones are caught at the right cycle and pin. The right cycle is
 * found without the model: it is the first in which that pin of the faulty clone differs from the
 * sound clone's.
 */
class PlantedFaultsTest {
  @TempDir Path folder;

  /** The board finds a driven bus in another way on each simulator, so those faults run on both. */
  static Stream<Fault> faults() {
    Stream<Fault> onBuses = Fault.all().filter(fault -> fault.pin().matches("DB0|MD0"));
    return Stream.concat(Fault.all(), onBuses.map(Fault::onOtherSimulator));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aFaultIsCaughtWhereItFirstShowsAndItsScriptReplaysIt(Fault fault) throws IOException {
    Path bench = fault.plant(folder);
    Path out = folder.resolve("out");
    List<String> options = List.of("--sim", fault.sim(), "--shrink", "0", "--no-hints");
    Pinstep run =
        Pinstep.run("verify", bench, "--test", fault.test(), options, "--out", out).expect(1);
    JsonObject test = Pinstep.firstTest(out);
    long cycle = test.get("failed_cycle").getAsLong();
    assertThat(test.getAsJsonArray("failed_pins").get(0).getAsString()).isEqualTo(fault.pin());
    assertThat(run.out())
        .contains("FAIL " + fault.chip() + "/" + fault.test() + " at cycle " + Units.count(cycle));

    TestCase scenario = directed(fault);
    if (scenario.traits().contains(Scenario.Trait.REACTIVE)) {
      // The pin that lies is one that the model cannot judge. What shows is the first write that a
      // lost command changes: at 0001H the clone sets bit 3 in place of bit 1.
      assertThat(run.out()).contains("by \"bit set at 0001H\"");
    } else {
      assertThat(cycle).isEqualTo(firstDifference(fault, bench, scenario, cycle + 100));
    }

    Path repro = out.resolve(test.get("dir").getAsString()).resolve("repro.stim");
    Pinstep.run("verify", bench, "--stimulus", repro, options, "--out", out).expect(1);
    assertThat(Pinstep.firstTest(out).get("failed_pins").getAsJsonArray().get(0).getAsString())
        .isEqualTo(fault.pin());
    assertThat(Pinstep.firstTest(out).get("failed_cycle").getAsLong()).isEqualTo(cycle);
  }

  private static TestCase directed(Fault fault) {
    Chips chips = Chips.load();
    return chips.tests(chips.get(fault.chip())).stream()
        .filter(test -> test.name().equals(fault.test()))
        .findFirst()
        .orElseThrow();
  }

  /** Gives both clones the same inputs, and compares one pin wherever the sound clone has no X. */
  private long firstDifference(Fault fault, Path faultyBench, TestCase scenario, long limit) {
    Chips chips = Chips.load();
    Bench bench = Benches.find(fault.chip(), chips);
    Job job = new Job(bench, scenario, new Clocks(bench).forTest(scenario), 1);
    Trace sound = new Trace(bench.chip().pins().outputWords());
    Trace faulty = new Trace(sound.words());
    try (Device one = start(bench, "icarus", job);
        Device other = start(Bench.load(faultyBench, chips), fault.sim(), job)) {
      Cosim.run(job.conditions(), new Twins(one, other, sound, faulty, limit), scenario);
    }
    Outputs a = new Outputs(sound.words());
    Outputs b = new Outputs(sound.words());
    for (long cycle = PowerOn.length(job.conditions()); cycle < limit; cycle++) {
      sound.read(sound.at(cycle), a);
      faulty.read(faulty.at(cycle), b);
      for (Pin pin : bench.chip().pins().outputs()) {
        for (int i = 0; i < pin.count(); i++) {
          if (pin.label(i).equals(fault.pin())
              && a.level(pin, i) >= 0
              && (a.level(pin, i) != b.level(pin, i) || enable(a, pin, i) != enable(b, pin, i))) {
            return cycle;
          }
        }
      }
    }
    return -1;
  }

  private static long enable(Outputs outputs, Pin pin, int index) {
    return pin.direction() == Pin.Direction.BOTH ? outputs.value(pin.enableBit() + index, 1) : 1;
  }

  private Device start(Bench bench, String sim, Job job) {
    Path cache = Simulators.defaultCache();
    return Board.build(
            bench, Simulators.of(sim, "socket", cache), new BuildOptions(false, false), cache)
        .start(
            job.timebase(), job.testSeed(), folder.resolve(sim + bench.hashCode() + ".log"), null);
  }

  /** The sound clone, with the faulty one run beside it until the limit. */
  private static final class Twins implements Device {
    private final Device sound;
    private final Device faulty;
    private final Trace soundTrace;
    private final Trace faultyTrace;
    private final long limit;
    private long sent;

    Twins(Device sound, Device faulty, Trace soundTrace, Trace faultyTrace, long limit) {
      this.sound = sound;
      this.faulty = faulty;
      this.soundTrace = soundTrace;
      this.faultyTrace = faultyTrace;
      this.limit = limit;
    }

    @Override
    public int capacity() {
      return 1;
    }

    @Override
    public void send(long[] changes, int count, long end) {
      sound.send(changes, count, end);
      if (sent < limit) {
        faulty.send(changes, count, end);
        faulty.receive(faultyTrace);
      }
      sent = end;
    }

    @Override
    public void receive(Trace outputs) {
      int from = soundTrace.size();
      sound.receive(soundTrace);
      for (int i = from; i < soundTrace.size(); i++) {
        outputs.add(soundTrace.cycle(i), soundTrace.read(i, new Outputs(outputs.words())));
      }
    }

    @Override
    public void close() {}
  }
}
