package dev.pinstep.sim.internal.backend;

import static dev.pinstep.sim.internal.backend.Playground.COUNT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.bridge.internal.protocol.Link;
import dev.pinstep.sim.SimulatorException;
import dev.pinstep.sim.internal.backend.Playground.Fault;
import dev.pinstep.sim.internal.backend.Playground.Field;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Clones and simulators that end, hang or flood. */
@Timeout(300)
class MisbehaviourTest {
  private static final Duration SHORT = Duration.ofSeconds(2);

  @TempDir Path folder;

  @AfterEach
  void noProcessIsLeft() {
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void finishAndStopAreErrorsThatNameTheCycleAndTheLine(Backend backend) {
    Map<Fault, String> tasks =
        Map.of(Fault.FINISH, "$finish", Fault.FINISH_TWICE, "$finish", Fault.STOP, "$stop");
    tasks.forEach(
        (fault, task) -> {
          try (Link link = Playground.start(backend, folder)) {
            Playground.send(link, 5);
            Playground.send(link, 100, 10, fault.input());
            Playground.send(link, 200);

            assertThat(Playground.receive(link)).hasSize(1);
            assertThatThrownBy(() -> Playground.receive(link))
                .isInstanceOf(SimulatorException.class)
                .hasMessageContainingAll(task, "playground.v:", "in cycle 10\n");
            assertThatThrownBy(() -> Playground.receive(link)).hasMessageContaining(task);
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  void aCloneThatFinishesAtPowerOnFailsItsFirstStep(Backend backend) {
    try (Link link = Playground.start(backend, folder, "+stillborn")) {
      assertThatThrownBy(() -> Playground.step(link, 0))
          .isInstanceOf(SimulatorException.class)
          .hasMessageContainingAll("$finish", "in cycle 0\n");
    }
  }

  @ParameterizedTest
  @EnumSource
  void errorAndFatalGiveTheirMessageAndLeaveTheWavesSoFar(Backend backend) throws IOException {
    for (Fault fault : List.of(Fault.ERROR, Fault.FATAL)) {
      Path waves = folder.resolve("ondes à voir").resolve(fault + ".vcd");
      long second = 1_000_000_000_000L;
      RunOptions options =
          new RunOptions(
              1,
              List.of(),
              Map.of(),
              List.of(),
              BackendFixtures.log(folder),
              waves,
              BackendFixtures.PATIENCE,
              second);
      try (Link link = Playground.build(backend).start(options)) {
        assertThatThrownBy(() -> Playground.run(link, 100, 0, COUNT, 10, fault.input()))
            .isInstanceOf(SimulatorException.class)
            .hasMessageContainingAll("the counter is 10", "in cycle 10\n");
      }
      String vcd = Files.readString(waves);
      assertThat(vcd).containsPattern("\\$timescale\\s+1ps\\s+\\$end").contains(" counter ");
      // The tenth rising edge is in the middle of cycle 9.
      assertThat(vcd).containsPattern("#9500000000000\n(?:[^#].*\n)*b0*1010 ").endsWith("\n");
    }
  }

  @ParameterizedTest
  @EnumSource
  void theWordErrorInAMessageStopsNothing(Backend backend) {
    try (Link link = Playground.start(backend, folder)) {
      Playground.step(link, Fault.SAY_ERROR.input());
      assertThat(Playground.step(link, COUNT).get(Field.COUNTER)).isEqualTo(1);
    }
    assertThat(BackendFixtures.log(folder))
        .content()
        .startsWith("$ ")
        .contains("ERROR: only words");
  }

  @ParameterizedTest
  @EnumSource
  void aLineOnEveryClockLeavesALogOfBoundedSize(Backend backend) throws IOException {
    try (Link link = Playground.start(backend, folder)) {
      Playground.run(link, 16_000, 0, Fault.FLOOD.input());
      Playground.run(link, 32_000);
      assertThat(Playground.run(link, 32_002, 32_000, COUNT | Fault.FLOOD.input())).hasSize(2);
    }
    String log = Files.readString(BackendFixtures.log(folder));
    // The first MiB, the last 64 KiB, and the command line.
    assertThat(log.length()).isLessThan((1 << 20) + (1 << 16) + 2000);
    assertThat(log.contains("bytes left out")).isTrue();
    assertThat(log.substring(log.length() - 100)).endsWith("tiresome line: 1\n");
  }

  @ParameterizedTest
  @CsvSource({
    "ICARUS, RING, hung and was killed, cycles 50 to 99",
    "ICARUS, SPIN, hung and was killed, cycles 50 to 99",
    "COCOTB, SPIN, hung and was killed, cycles 50 to 99",
    "VERILATOR, RING, never settles, cycle 60",
    "VERILATOR, SPIN, hung and was killed, cycles 50 to 99",
    "JNA, RING, never settles, cycle 60"
  })
  void aLoopIsStoppedAndItsCyclesNamed(Backend backend, Fault loop, String cause, String cycles) {
    try (Link link = Playground.build(backend).start(BackendFixtures.run(folder, 1, SHORT))) {
      Playground.run(link, 50);
      assertThatThrownBy(() -> Playground.run(link, 100, 60, loop.input()))
          .isInstanceOf(SimulatorException.class)
          .hasMessageContainingAll(cause, cycles, "loop");
    }
  }

  @Test
  void aLoopInProcessIsReportedAndLetsTheJvmEnd() throws Exception {
    Playground.build(Backend.JNA);
    Process jvm = Runaway.launch(Backend.JNA, folder, SHORT);
    try {
      assertThat(jvm.waitFor()).isZero();
      assertThat(new String(jvm.getInputStream().readAllBytes(), UTF_8))
          .contains("hung", "cycles 0 to 99", "--transport socket");
    } finally {
      jvm.destroyForcibly().waitFor();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ICARUS", "VERILATOR", "COCOTB"})
  void aKilledSimulatorGivesItsCyclesStatusAndLastWords(Backend backend) throws Exception {
    try (Link bystander = Playground.start(backend, folder.resolve("other"));
        Link link = Playground.start(backend, folder, "+victim")) {
      Playground.run(link, 50);
      Playground.send(link, 100, 60, Fault.SPIN.input());
      await(this::isSpinning);
      ProcessHandle.current()
          .children()
          .filter(child -> child.info().commandLine().orElse("").endsWith("+victim"))
          .forEach(ProcessHandle::destroyForcibly);

      assertThatThrownBy(() -> Playground.receive(link))
          .isInstanceOf(SimulatorException.class)
          .hasMessageContainingAll("cycles 50 to 99", "exit status 137", "spinning");
      assertThat(Playground.step(bystander, COUNT).get(Field.COUNTER)).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ICARUS", "VERILATOR", "COCOTB"})
  void aLoopingSimulatorDoesNotOutliveAKilledJvm(Backend backend) throws Exception {
    Playground.build(backend);
    Process jvm = Runaway.launch(backend, folder, BackendFixtures.PATIENCE);
    try {
      await(this::isSpinning);
      List<ProcessHandle> simulators = jvm.descendants().toList();
      try {
        assertThat(simulators).hasSize(1).allMatch(MisbehaviourTest::isRunning);
        jvm.destroyForcibly();
        await(() -> simulators.stream().noneMatch(MisbehaviourTest::isRunning));
      } finally {
        simulators.forEach(ProcessHandle::destroyForcibly);
      }
    } finally {
      jvm.destroyForcibly().waitFor();
    }
  }

  /** An orphan that has ended may wait long to be reaped, but it has no program any more. */
  private static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  private boolean isSpinning() throws IOException {
    Path log = BackendFixtures.log(folder);
    return Files.exists(log) && Files.readString(log).contains("spinning");
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.sleep(20);
    }
  }
}
