package dev.pinstep.sim.internal.board;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Timebase;
import dev.pinstep.model.lc7981.Lc7981Host;
import dev.pinstep.sim.internal.bench.Bench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every style of wiring, on two fixtures that are each built once for each simulator. */
class BoardTest {
  private static final Timebase QUARTERS = new Timebase(4, 1);

  @Nested
  class OnIcarus extends OnAnySimulator {
    OnIcarus() {
      super("icarus");
    }

    @Test
    void ramIsUnknownUntilItIsWritten() {
      try (Rig rig = parallel(QUARTERS)) {
        assertThat(rig.set("cs_n", 0).set("rw", 1).set("e", 1).run(4).digits("db"))
            .isEqualTo("xxxxxxxx");
      }
    }
  }

  @Nested
  class OnVerilator extends OnAnySimulator {
    OnVerilator() {
      super("verilator");
    }
  }

  abstract static class OnAnySimulator {
    private final String simulator;

    OnAnySimulator(String simulator) {
      this.simulator = simulator;
    }

    Rig serial(Timebase timebase) {
      return new Rig(Rig.fixture("serial"), simulator, timebase, false);
    }

    Rig parallel(Timebase timebase) {
      return new Rig(Rig.fixture("parallel"), simulator, timebase, true);
    }

    @Test
    void parametersDefinesTiesAndMemoryFilesReachTheClone() {
      try (Rig rig = serial(QUARTERS)) {
        // Parameters as given, the odd name, 3 + 2, the tie, and the files' 9 and 6.
        assertThat(rig.run(1).digits("com")).startsWith("1" + "1" + "0101" + "1100" + "10010110");
      }
    }

    @Test
    void eachPartOfARowIsDecodedByItsOwnEncoding() {
      try (Rig rig = serial(QUARTERS)) {
        assertThat(rig.run(1).digits("seg"))
            .isEqualTo("001" + "011" + "100" + "000".repeat(71) + "010");
        assertThat(rig.set("inh_n", 0).run(1).digits("seg")).endsWith("100" + "010");
      }
    }

    @Test
    void aCodeThatIsNotListedGivesLevelSeven() {
      try (Rig rig = serial(QUARTERS)) {
        assertThat(rig.set("inh_n", 0).set("ce", 1).run(1).digits("seg")).endsWith("111" + "010");
      }
    }

    @Test
    void aRisingStrobeTakesTheDataOfItsOwnCycle() {
      try (Rig rig = serial(QUARTERS)) {
        for (int bit : new int[] {1, 0, 1, 1}) {
          assertThat(rig.set("di", bit).set("cl", 1).run(1).get("p") & 1).isEqualTo(bit);
          rig.set("di", 1 - bit).set("cl", 0).run(1);
        }
        assertThat(rig.digits("p")).isEqualTo("1011");
      }
    }

    @Test
    void aFallingStrobeTakesTheDataOfTheCycleBefore() {
      try (Rig rig = parallel(QUARTERS)) {
        rig.set("rs", 1).set("db", 0x12).set("e", 1).run(1);
        rig.set("rs", 0).set("rw", 1).release("db").set("e", 0).run(1);
        assertThat(rig.get("ma")).isEqualTo(0x1212);
      }
    }

    @Test
    void aRealOscillatorIsHighFromEachTickToItsHalf() {
      try (Rig rig = serial(new Timebase(5, 2))) {
        // Ticks fall in cycles 0, 2, 5 and 7.
        for (char level : "1010010100".toCharArray()) {
          assertThat(rig.run(1).digits("vlcd0")).isEqualTo("1011" + level + "00");
        }
        assertThat(rig.digits("com")).endsWith("100");
      }
    }

    @Test
    void ticksAndHalvesFallWhereTheTimingModelSaysEvenInReset() {
      long[][] ratios = {{1, 1}, {3, 2}, {2, 1}, {7, 1}, {2_000_000_000, 357_954_500}};
      for (long[] ratio : ratios) {
        StringBuilder expected = new StringBuilder();
        StringBuilder seen = new StringBuilder();
        try (Rig rig = parallel(new Timebase(ratio[0], ratio[1])).fpgaReset(true)) {
          for (int tick = 0; tick < 30; tick++) {
            long length = (tick + 1) * ratio[0] / ratio[1] - tick * ratio[0] / ratio[1];
            for (int i = 0; i < length; i++) {
              expected.append(i == 0 ? 1 : 0).append(i == length / 2 ? 1 : 0).append(' ');
              seen.append(rig.run(1).digits("cl1")).append(rig.digits("cl2")).append(' ');
            }
          }
        }
        assertThat(seen.toString())
            .as("%d / %d", ratio[0], ratio[1])
            .isEqualTo(expected.toString());
      }
    }

    @Test
    void theFpgaResetHasThePolarityThatTheBenchGives() {
      try (Rig rig = parallel(QUARTERS)) {
        assertThat(rig.fpgaReset(true).run(2).get("flm")).isZero();
        assertThat(rig.fpgaReset(false).run(2).get("flm")).isOne();
      }
    }

    @Test
    void ignoredAndAbsentOutputsAreZero() {
      try (Rig rig = parallel(QUARTERS).run(2)) {
        assertThat(rig.digits("cpo") + rig.digits("m_b")).isEqualTo("00");
      }
    }

    @Test
    void oneBitOfAnInoutCarriesBothDirectionsAndIsPulledUp() {
      try (Rig rig = parallel(QUARTERS)) {
        assertThat(rig.run(1).get("m_a")).isOne();
        assertThat(rig.set("sync_n", 0).run(1).get("m_a")).isZero();
        assertThat(rig.enables("sync_n") + rig.get("sync_n")).isZero();

        assertThat(rig.release("sync_n").set("cs_n", 0).run(1).get("m_a")).isZero();
        assertThat(rig.enables("sync_n")).isOne();
        assertThat(rig.get("sync_n")).isZero();

        assertThat(rig.set("sync_n", 0).set("rs", 1).run(1).get("sync_n")).isOne();
      }
    }

    @Test
    void theRamAnswersAfterItsLatencyAndTheRomAtOnce() {
      try (Rig rig = parallel(QUARTERS)) {
        store(rig, 0x31, 0xC3);
        store(rig, 0x72, 0x18);
        write(rig, 1, 0x31);

        // The address changed before this cycle's edge, and the first of two stages has taken it.
        assertThat(rig.device.read("ram_q")).isEqualTo("00011000");
        assertThat(rig.set("cs_n", 0).set("rs", 0).set("rw", 1).set("e", 1).run(1).get("db"))
            .isEqualTo(0xC3);
        assertThat(rig.set("rs", 1).run(1).get("db")).isEqualTo(Lc7981Host.externalRom(0xC3, 3));
      }
    }

    @Test
    void aSplitBusIsSeenFromTheHostThenTheCloneThenThePullUps() {
      try (Rig rig = parallel(QUARTERS)) {
        store(rig, 0, 0x66);
        assertThat(rig.run(4).device.read("db_i")).isEqualTo("11111111");
        assertThat(rig.enables("db")).isZero();

        assertThat(rig.set("rw", 1).set("e", 1).run(1).device.read("db_i")).isEqualTo("11110110");
        assertThat(rig.enables("db")).isEqualTo(0x0F);
        assertThat(rig.get("db")).isEqualTo(0x06);

        assertThat(rig.set("db", 0x81).run(1).device.read("db_i")).isEqualTo("10000001");
        assertThat(rig.get("db")).isEqualTo(0x06);
      }
    }

    @Test
    void anotherFontReachesTheCloneUnderTheOldName(@TempDir Path folder) throws IOException {
      Bench bench = Rig.fixture("parallel");
      Bench other = bench.withFont(Files.writeString(folder.resolve("other.txt"), "@410 01111"));
      try (Rig first = new Rig(bench, simulator, QUARTERS, true);
          Rig second = new Rig(other, simulator, QUARTERS, true)) {
        assertThat(first.run(1).get("d1")).isOne();
        assertThat(second.run(1).get("d1")).isZero();
      }
    }

    @Test
    void aSignalOfTheCloneCanBeWritten() {
      try (Rig rig = parallel(QUARTERS).run(1)) {
        rig.device.write("address", "10100101");
        assertThat(rig.run(1).get("ma")).isEqualTo(0xA5A5);
      }
    }

    @Test
    void singleStepsAndBatchesMixEvenWhileInFlight() {
      try (Rig rig = parallel(new Timebase(1000, 1)).run(4)) {
        long idle = Rig.CHIPS.get("lc7981").pins().idle();
        long reset = idle | RunningBoard.FPGA_RESET;
        int before = rig.trace.size();
        rig.device.send(new long[] {4, reset}, 1, 5);
        rig.device.send(new long[] {5, idle}, 1, 6);
        for (int flm = 0; flm <= 1; flm++) {
          rig.device.receive(rig.trace);
          assertThat(rig.get("flm")).isEqualTo(flm);
        }
        rig.device.send(new long[] {6, reset}, 1, 7);
        rig.device.receive(rig.trace);
        rig.device.send(new long[0], 0, 8);
        rig.device.receive(rig.trace);

        assertThat(rig.get("flm")).isZero();
        assertThat(rig.trace.size() - before).isEqualTo(3);
        assertThat(rig.trace.cycle(rig.trace.size() - 1)).isEqualTo(6);
      }
    }

    private static void store(Rig rig, int address, int data) {
      write(rig, 1, address);
      write(rig, 0, data);
      assertThat(rig.set("res_n", 0).run(1).enables("md")).isEqualTo(0xFF);
      assertThat(rig.get("md")).isEqualTo(data);
      assertThat(rig.set("res_n", 1).run(3).enables("md")).isZero();
    }

    private static void write(Rig rig, int rs, int data) {
      rig.set("rs", rs).set("db", data).set("e", 1).run(1).set("e", 0).release("db").run(1);
    }
  }
}
