package dev.pinstep.sim.internal.board;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BundledBoardTest {
  @ParameterizedTest
  @ValueSource(strings = {"icarus", "verilator"})
  void theLc7981CloneReadsBackWhatItWroteToTheBoardsRam(String simulator) {
    try (Rig rig = Rig.bundled("lc7981", simulator)) {
      rig.powerOn();
      command(rig, 0x00, 0x32);
      command(rig, 0x01, 0x07);
      moveCursor(rig);
      command(rig, 0x0C, 0xA5);
      command(rig, 0x0C, 0x5A);
      moveCursor(rig);
      write(rig, 1, 0x0D);
      read(rig); // The dummy read.

      assertThat(read(rig)).isEqualTo(0xA5);
      assertThat(read(rig)).isEqualTo(0x5A);
      assertThat(rig.enables("db")).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"icarus", "verilator"})
  void theLc75878CloneHoldsItsDrivePinsLowAfterAnInhibit(String simulator) {
    try (Rig rig = Rig.bundled("lc75878", simulator)) {
      rig.set("inh_n", 0).powerOn();

      assertThat(rig.digits("seg")).isEqualTo("0".repeat(225));
      assertThat(rig.digits("com")).isEqualTo("0".repeat(24));
    }
  }

  private static void moveCursor(Rig rig) {
    command(rig, 0x0A, 0x34);
    command(rig, 0x0B, 0x92);
  }

  private static void command(Rig rig, int instruction, int data) {
    write(rig, 1, instruction);
    write(rig, 0, data);
  }

  private static void write(Rig rig, int rs, int data) {
    rig.set("cs_n", 0).set("rs", rs).set("rw", 0).set("db", data).set("e", 1).run(4);
    rig.set("e", 0).run(100).release("db");
  }

  private static long read(Rig rig) {
    long data = rig.set("rs", 0).set("rw", 1).set("e", 1).run(4).get("db");
    rig.set("e", 0).run(100);
    return data;
  }
}
