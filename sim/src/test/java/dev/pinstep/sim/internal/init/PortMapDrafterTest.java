package dev.pinstep.sim.internal.init;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.sim.internal.backend.Port;
import dev.pinstep.sim.internal.backend.Sources;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

class PortMapDrafterTest {
  private static final Chips CHIPS = Chips.load();
  private static final String DRIVE = " >seg:225 >com:24 >p:4 >vlcd0:7";
  private static final String HOST = "clk cen cs_n e rs rw res_n ";

  @ParameterizedTest
  @CsvSource({
    "CE, ce, CE",
    "i_ce, ce, i_ce",
    "ccb_ce, ce, ccb_ce",
    "ccbCe, ce, ccbCe",
    "spi_mosi, di, spi_mosi",
    "nINH, inh_n, nINH",
    "INHn, inh_n, INHn",
    "inh_b, inh_n, inh_b",
    "inh_ni, inh_n, inh_ni",
    "inh, inh_n, ~inh",
    "blank, inh_n, ~blank",
    "ce_n, ce, ~ce_n"
  })
  void aNameTellsThePinAndItsPolarity(String port, String pin, String expression) {
    assertThat(wire("lc75878", "clk " + port + DRIVE))
        .containsEntry("pins." + pin, '"' + expression + '"');
  }

  @ParameterizedTest
  @CsvSource({
    "sys_clk, clock.port, sys_clk",
    "clk rst, reset.port, rst",
    "clk rst_n, reset.port, ~rst_n",
    "clk nreset, reset.port, ~nreset",
    "clk cen, oscillator.enable, cen",
    "clk clk_en_n, oscillator.enable, ~clk_en_n",
    "osc, oscillator.port, osc"
  })
  void clocksAndResetsAreToldFromPins(String ports, String key, String expression) {
    assertThat(wire("lc75878", ports + " ce cl di inh_n" + DRIVE))
        .containsOnlyKeys(ports.startsWith("clk ") ? List.of("clock.port", key) : List.of(key))
        .containsEntry(key, '"' + expression + '"');
  }

  @Test
  void aPairOfEnablesMarksBothEdgesAndAnEnableIsNotActiveLowForItsPin() {
    assertThat(wire("lc7981", "clk ce_p ce_n cs_n e rs rw res_n sync_n_i >sync_n_o >sync_n_oe"))
        .containsEntry("oscillator.enable", "\"ce_p\"")
        .containsEntry("oscillator.half", "\"ce_n\"")
        .containsEntry(
            "pins.sync_n", "{ in = \"sync_n_i\", out = \"sync_n_o\", enable = \"sync_n_oe\" }");
  }

  @Test
  void aLoneResetIsTheSupplyDetectorAPullIsAnOpenDrainAndASwitchJoinsItsLevel() {
    assertThat(wire("lc75808", "clk rst cen ce cl di inh_n >ccb_do_pull >contrast:4 >contrast_en"))
        .containsEntry("pins.vdet_n", "\"~rst\"")
        .containsEntry("pins.dout", "\"~ccb_do_pull\"")
        .containsEntry("pins.vlcd0", "\"{contrast_en, contrast}\"");
  }

  @Test
  void aSingleResetIsTheChips() {
    assertThat(wire("lc75811", "clk rst ce cl di >seg:180 >com:24"))
        .containsEntry("pins.res_n", "\"~rst\"")
        .doesNotContainKey("reset.port");
  }

  @Test
  void aPortOfTheWrongWidthIsNotTaken() {
    assertThat(wire("lc75878", "clk ce cl di inh_n >seg:225 >com:24 >p:3 >vlcd0:7"))
        .containsEntry("pins.p", "false");
  }

  @Test
  void aRowMayHaveAPortForEachPin() {
    assertThat(wire("lc75878", "clk ce cl di inh_n >seg:146 >s74:3 >s75:3 >P1 >P2 >P3 >P4"))
        .containsEntry("pins.p", "\"{P4, P3, P2, P1}\"")
        .containsEntry("pins.\"seg[74:73]\"", "\"{s75, s74}\"");
  }

  @Test
  void splitBusesAndPackedPinsAreFound() {
    String memory = " ram_q:8 >ram_d:8 >ram_we >ram_addr:16";
    assertThat(wire("lc7981", HOST + "data_i:8 >data_o:8 >data_oe >lcd_d:2 >lcd_ma" + memory))
        .containsEntry("pins.db", "{ in = \"data_i\", out = \"data_o\", enable = \"data_oe\" }")
        .containsEntry("pins.md", "{ in = \"ram_q\", out = \"ram_d\", enable = \"ram_we\" }")
        .containsEntry("pins.we_n", "\"~ram_we\"")
        .containsEntry("pins.ma", "\"ram_addr\"")
        .containsEntry("pins.m_a", "\"lcd_ma\"")
        .containsEntry("pins.d2", "\"lcd_d[1]\"");
  }

  @Test
  void aCloneWithoutAMemoryBusHasItsRamInside() {
    assertThat(wire("lc7981", HOST + ">lcd_d1"))
        .containsEntry("ram.internal", "true")
        .containsEntry("pins.d1", "\"lcd_d1\"")
        .doesNotContainKeys("pins.ma", "pins.rd");
  }

  @Test
  void spareInputsAreTiedInactive() {
    assertThat(wire("lc75878", "clk ce cl di inh_n test scan_n odd.name" + DRIVE))
        .containsEntry("tie.test", "0")
        .containsEntry("tie.scan_n", "1")
        .containsEntry("tie.\"\\\\odd.name \"", "0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\"b", "back\\slash", "two\nlines", "é # {{x}}", "\177"})
  void anyTextSurvivesAsAStringAKeyAndARemark(String text) {
    String line = new Setting("", TomlText.key(text), TomlText.string(text), text).line();
    TomlParseResult parsed = Toml.parse(line);
    assertThat(parsed.errors()).isEmpty();
    assertThat(parsed.toMap()).isEqualTo(Map.of(text, text));
  }

  /** Wires ports written as {@code name[:width]}, with {@code >} before an output. */
  private static Map<String, String> wire(String chip, String ports) {
    Sources none = new Sources(List.of(), List.of(), Map.of(), List.of());
    Clone clone = new Clone(CHIPS.get(chip), "top", none, Optional.empty());
    List<Port> all = Stream.of(StringUtils.split(ports)).map(PortMapDrafterTest::port).toList();
    return new PortMapDrafter(clone, all, false)
        .draft().settings().stream()
            .collect(Collectors.toMap(each -> each.table() + "." + each.key(), Setting::value));
  }

  private static Port port(String text) {
    String[] parts = StringUtils.split(text, ">:");
    Port.Direction direction = text.startsWith(">") ? Port.Direction.OUTPUT : Port.Direction.INPUT;
    return new Port(parts[0], direction, parts.length > 1 ? Integer.parseInt(parts[1]) : 1, 0);
  }
}
