package dev.pinstep.sim.internal.backend;

import static dev.pinstep.sim.internal.backend.Playground.COUNT;
import static dev.pinstep.sim.internal.backend.Playground.HOST_DRIVES;
import static dev.pinstep.sim.internal.backend.Playground.PULL_UP;
import static dev.pinstep.sim.internal.backend.Playground.STROBE;
import static dev.pinstep.sim.internal.backend.Playground.cloneDrives;
import static dev.pinstep.sim.internal.backend.Playground.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.pinstep.bridge.internal.protocol.Link;
import dev.pinstep.sim.internal.backend.Playground.Field;
import dev.pinstep.sim.internal.backend.Playground.Sample;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What a link does, whichever back end is behind it. */
@ParameterizedClass
@EnumSource(Backend.class)
class ConformanceTest {
  private final Backend backend;
  private Link link;

  ConformanceTest(Backend backend) {
    this.backend = backend;
  }

  @BeforeEach
  void powerOn(@TempDir Path folder) {
    link = Playground.start(backend, folder);
  }

  @AfterEach
  void powerOff() {
    link.close();
  }

  @Test
  void onlyVerilatorOnItsOwnAsksForTheLongestBatches() {
    boolean longest = backend == Backend.VERILATOR || backend == Backend.JNA;

    assertThat(link.bestBatchCycles()).isEqualTo(longest ? Link.MAX_BATCH_CYCLES : 8192);
  }

  @Test
  void outputsComeForCycleZeroAndThenOnlyWhenTheyChange() {
    List<Sample> samples = Playground.run(link, 100, 7, 0x11, 8, 0x11, 99, 0x22);

    assertThat(samples).extracting(sample -> sample.cycle).containsExactly(0L, 7L, 99L);
    assertThat(samples).extracting(s -> s.get(Field.REGISTERED)).containsExactly(0L, 0x11L, 0x22L);
    assertThat(Playground.run(link, 200)).isEmpty();
  }

  @Test
  void stepsAndBatchesShareOneCountOfCycles() {
    assertThat(step(link, COUNT).get(Field.COUNTER)).isEqualTo(1);
    List<Sample> samples = Playground.run(link, 4);
    assertThat(samples).extracting(sample -> sample.cycle).containsExactly(1L, 2L, 3L);
    assertThat(step(link, 0).get(Field.COUNTER)).isEqualTo(4);
    assertThat(Playground.run(link, 10)).isEmpty();
  }

  @Test
  void aHundredThousandCyclesCanBeSentBeforeAnyIsRead() {
    Playground.send(link, 12_500, 0, COUNT);
    for (int batch = 2; batch <= 8; batch++) {
      Playground.send(link, 12_500L * batch);
    }
    long cycle = 0;
    for (int batch = 1; batch <= 8; batch++) {
      for (Sample sample : Playground.receive(link)) {
        assertThat(new long[] {sample.cycle, sample.get(Field.COUNTER)})
            .containsExactly(cycle, (cycle + 1) % 256);
        cycle++;
      }
    }
    assertThat(cycle).isEqualTo(100_000);
  }

  @Test
  void theLargestBatchCanChangeOnEveryCycle() {
    long[] changes = new long[2 * Link.MAX_BATCH_CYCLES];
    for (int cycle = 0; cycle < Link.MAX_BATCH_CYCLES; cycle++) {
      changes[2 * cycle] = cycle;
      changes[2 * cycle + 1] = cycle % 256;
    }
    assertThat(Playground.run(link, Link.MAX_BATCH_CYCLES, changes))
        .hasSize(Link.MAX_BATCH_CYCLES)
        .allMatch(sample -> sample.get(Field.REGISTERED) == sample.cycle % 256);
  }

  @Test
  void theClockFallsAfterTheInputsChangeEvenInCycleZero() {
    assertThat(step(link, 0x5a).get(Field.AT_FALL)).isEqualTo(0x5a);
    assertThat(step(link, 0xa5).get(Field.AT_FALL)).isEqualTo(0xa5);
  }

  @Test
  void powerOnMakesNoEdge() {
    Sample first = step(link, 0);

    assertThat(first.get(Field.STROBE_RISES)).isZero();
    assertThat(first.get(Field.STROBE_FALLS)).isZero();
    assertThat(first.get(Field.AT_FALL)).isZero();
  }

  @Test
  void dataThatChangesWithItsClockIsTakenEvenInCycleZero() {
    Sample first = step(link, STROBE | 0x12);
    step(link, 0x34);
    Sample third = step(link, STROBE | 0x56);

    assertThat(first.get(Field.STROBED)).isEqualTo(0x12);
    assertThat(third.get(Field.STROBED)).isEqualTo(0x56);
    assertThat(third.get(Field.STROBE_RISES)).isEqualTo(2);
    assertThat(third.get(Field.STROBE_FALLS)).isEqualTo(1);
  }

  @Test
  void aBusCarriesBothDirections() {
    Sample writing = step(link, HOST_DRIVES | 0x5a);
    assertThat(writing.get(Field.HEARD)).isEqualTo(0x5a);
    assertThat(writing.get(Field.DRIVEN)).isZero();

    Sample reading = step(link, cloneDrives(0xff));
    assertThat(reading.get(Field.BUS)).isEqualTo(0x33);
    assertThat(reading.get(Field.DRIVEN)).isEqualTo(0xff);
  }

  @Test
  void theProbeSeesEachBitThatIsNotReleasedWhileTheHostDrives() {
    Sample clash = step(link, HOST_DRIVES | 0xff | cloneDrives(0x0f));

    assertThat(clash.get(Field.DRIVEN)).isEqualTo(0x0f);
    assertThat(clash.get(Field.BUS)).isEqualTo(0x03);
    assertThat(clash.unknown(Field.BUS)).isEqualTo(backend.simulator().fourState() ? 0xf0 : 0);
  }

  @Test
  void pullUpsReachTheCloneAndHideNothingFromTheProbe() {
    Sample pulled = step(link, PULL_UP | cloneDrives(0x0f));

    assertThat(pulled.get(Field.HEARD)).isEqualTo(0xf3);
    assertThat(pulled.get(Field.DRIVEN)).isEqualTo(0x0f);
  }

  @Test
  void bitsAboveTheProbedOnesAreSampledBeforeTheProbe() {
    assertThat(step(link, 0).get(Field.PROBE)).isZero();
    assertThat(step(link, 0).get(Field.PROBE)).isZero();
  }

  @Test
  void signalsAreReadAndWrittenByName() {
    assertThat(link.read("clone.counter")).isEqualTo("00000000");
    link.write("clone.counter", "01000001");
    assertThat(step(link, COUNT).get(Field.COUNTER)).isEqualTo(0x42);
    assertThat(link.read("clone.counter")).isEqualTo("01000010");
  }

  @Test
  void aWordOfAMemoryCanBeWrittenAndTheLogicFollowsAtOnce() {
    step(link, 2);
    link.write("clone.rom[2]", "11000011");

    assertThat(link.read("clone.looked_up")).isEqualTo("11000011");
    assertThat(step(link, 2).get(Field.LOOKED_UP)).isEqualTo(0xc3);
  }

  @Test
  void onlyFourStateSimulatorsHoldUnknowns() {
    if (backend.simulator().fourState()) {
      link.write("clone.counter", "01xz01xz");
      Sample sample = step(link, 0);
      assertThat(sample.get(Field.COUNTER)).isEqualTo(0b0110_0110);
      assertThat(sample.unknown(Field.COUNTER)).isEqualTo(0b0011_0011);
      assertThat(link.read("clone.counter")).isEqualTo("01xz01xz");
    } else {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> link.write("clone.counter", "01xz01xz"))
          .withMessageContaining("two states");
    }
  }

  @Test
  void aBadSignalRequestIsDeclinedAndTheRunGoesOn() {
    for (String name : List.of("clone.nothing", "no.such.scope", "clone", "clone.rom[4]", "")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> link.read(name))
          .withMessageContaining("no signal " + name);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> link.write("clone.counter", "1"))
        .withMessage("clone.counter has 8 bits, not 1");
    assertThat(step(link, COUNT).get(Field.COUNTER)).isEqualTo(1);
  }

  @Test
  void closingDropsTheBatchesInFlight() {
    Playground.send(link, 1000, 0, COUNT);
    Playground.send(link, 2000);
    link.close();

    assertThatIllegalStateException().isThrownBy(() -> Playground.receive(link));
    assertThat(ProcessHandle.current().children()).isEmpty();
  }
}
