package dev.pinstep.sim.internal.tools;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToolTest {
  @ParameterizedTest
  @CsvSource({
    "Verilator 5.006 2023-01-22 rev (Debian 5.006-3), 5.006",
    "Icarus Verilog version 11.0 (stable) (), 11.0",
    "g++ (Debian 12.2.0-14+deb12u1) 12.2.0, 12.2.0",
    "rev vUNKNOWN, rev vUNKNOWN"
  })
  void theVersionIsPickedOutOfTheBanner(String banner, String version) {
    assertThat(Tool.versionIn(banner)).isEqualTo(version);
  }
}
