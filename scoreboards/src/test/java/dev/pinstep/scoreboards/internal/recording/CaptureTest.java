package dev.pinstep.scoreboards.internal.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Pin;
import dev.pinstep.scoreboards.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptureTest {
  private static final Chip SERIAL = Fixtures.CHIPS.get("lc75808");
  private static final Chip PARALLEL = Fixtures.CHIPS.get("lc7981");
  private static final OptionalLong NONE = OptionalLong.empty();

  /** The header of a VCD in which the bus is 8 signals. */
  private static final String BIT_BY_BIT =
      "$timescale 1ps $end $var wire 1 c cs_n $end $var wire 1 e e $end $var wire 1 s rs $end "
          + "$var wire 1 w rw $end $var wire 1 d d1 $end "
          + "01234567".replaceAll(".", "\\$var wire 1 q$0 db [$0] \\$end ")
          + "$enddefinitions $end ";

  @TempDir Path folder;

  private Capture capture(Chip chip, String text, Capture.Options options) throws IOException {
    return new Capture(
        Files.writeString(folder.resolve("c"), text.replace('|', '\n')), chip, options);
  }

  /** Returns each moment as its time and the values of some inputs. */
  private static List<String> moments(Capture capture, Chip chip, String... pins) {
    List<String> moments = new ArrayList<>();
    capture.read(
        (time, inputs, outputs) -> {
          StringBuilder line = new StringBuilder(time + ":");
          for (String pin : pins) {
            line.append(Long.toHexString(chip.pins().find(pin).orElseThrow().in(inputs)));
          }
          moments.add(line.toString());
        });
    return moments;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "LCD-CE,LCD-CLK,LCD-DI,LCD-DO; [ce, cl, di, dout]",
        "Enable,SCK,Data,reset; [ce, cl, di]",
        "CH1 CE,CH2 SCL,CH3 MOSI,/INH; [ce, cl, di, inh_n]",
        "ce,cl,di,clk; [ce, cl, di]"
      })
  void serialPinsAreFoundByTheirUsualNames(String names, String pins) throws IOException {
    Capture capture =
        capture(
            SERIAL, "Time [ps]," + names + "|0,1,0,0,1|1,0,1,0,1|2,0,0,1,1", Capture.Options.NONE);
    assertThat(capture.present()).hasToString(pins);
    assertThat(moments(capture, SERIAL, "ce", "cl", "di"))
        .containsExactly("0:100", "1:010", "2:001");
  }

  @ParameterizedTest
  @CsvSource({
    "/CS, EN, R/W, D#",
    "CS#, E, RW, DB#",
    "nCS, LCD_E, LCD_RW, LCD_D#",
    "CS, e, rw, db[#]"
  })
  void aBusGivenBitByBitIsTheBusAndNotTheOutputsD1AndD2(String cs, String e, String rw, String bit)
      throws IOException {
    String bus = "76543210".replaceAll(".", "," + bit.replace("#", "$0"));
    String text =
        String.join(",", "Time [s]", cs, e, rw, "RS" + bus) + "|0,0,1,0,1,1,1,0,0,0,0,1,0";
    Capture capture = capture(PARALLEL, text, Capture.Options.NONE);
    assertThat(capture.present()).hasToString("[cs_n, e, rs, rw, db]");
    assertThat(moments(capture, PARALLEL, "cs_n", "e", "rw", "rs", "db"))
        .containsExactly("0:0101c2");
  }

  @ParameterizedTest
  @CsvSource({"'CS#,CL,DI,x', ce", "'CE,A-CLK,B-CLK,DI', cl"})
  void aNameOfTheWrongPolarityOrOneOfTwoIsNotGuessed(String names, String pin) {
    assertThatThrownBy(
            () -> capture(SERIAL, "Time [s]," + names + "|0,0,0,0,0", Capture.Options.NONE))
        .hasMessageContainingAll("--map " + pin + "=SIGNAL", names.replace(",", ", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "db; 3",
        "~db; fc",
        "high; ff",
        "0; 0",
        "db[0],db[1],1,0,db[7:4]; e0",
        "db[3:0],~rs,low,0,0; 38"
      })
  void theMapTakesInversionConstantsAndListsOfBits(String text, String value) throws IOException {
    Capture capture =
        capture(
            PARALLEL,
            BIT_BY_BIT + "#0 0s 1q0 1q1 0q2 0q3 0q4 0q5 0q6 0q7 ",
            mapped(Map.of("db", text, "rs", "rs")));
    assertThat(moments(capture, PARALLEL, "db")).containsExactly("0:" + value);
  }

  @Test
  void aChannelsOwnNameWinsOverTheSyntaxOfTheMap() throws IOException {
    Map<String, String> map =
        Map.of("cs_n", "low", "e", "0", "rs", "~1", "rw", "low", "db", "2..9");
    Capture capture =
        capture(PARALLEL, "Time [s],0,1,2,3,4,5,6,7,8,9|0,1,0,1,0,0,0,0,0,1,0", mapped(map));
    assertThat(moments(capture, PARALLEL, "e", "rs", "db")).containsExactly("0:1141");
  }

  @Test
  void outputsAreUnknownUnlessRecordedAndReleasedWhereZ() throws IOException {
    List<String> seen = new ArrayList<>();
    List<Pin> pins =
        List.of("db", "d1", "d2").stream()
            .map(name -> PARALLEL.pins().find(name).orElseThrow())
            .toList();
    capture(PARALLEL, BIT_BY_BIT + "#0 1d 1q0 0q1 zq2 #5 0d ", Capture.Options.NONE)
        .read(
            (time, inputs, outputs) ->
                pins.forEach(pin -> seen.add(outputs.digits(pin, 0, pin.count()))));
    assertThat(seen).containsExactly("xxxxxz01", "1", "x", "xxxxxz01", "0", "x");
  }

  @Test
  void aWindowStartsAtZeroWithTheLevelsThatHoldThen() throws IOException {
    String text = "Time [ps],CE,CL,DI|-40,0,0,0|-20,1,0,0|20,1,1,0|60,1,1,1|80,0,0,0";
    Capture whole = capture(SERIAL, text, Capture.Options.NONE);
    assertThat(whole.origin()).isEqualTo(-40);
    assertThat(whole.samplePeriod()).isEqualTo(20);
    Capture part =
        capture(
            SERIAL,
            text,
            new Capture.Options(Map.of(), NONE, OptionalLong.of(-10), OptionalLong.of(50), 0));
    assertThat(moments(part, SERIAL, "ce", "cl", "di")).containsExactly("0:100", "30:110");
    assertThat(part.origin()).isEqualTo(-10);
    assertThat(part.read((time, inputs, outputs) -> {})).isEqualTo(60);
    Capture late =
        capture(SERIAL, text, new Capture.Options(Map.of(), NONE, OptionalLong.of(90), NONE, 0));
    assertThatThrownBy(() -> moments(late, SERIAL)).hasMessageContaining("ends at 80 ps");
  }

  @Test
  void theGlitchFilterDropsShortPulsesAndMovesNoOtherEdge() throws IOException {
    String text =
        "Time [ps],CE,CL,DI|0,0,0,0|100,1,0,0|103,1,1,0|105,1,1,1|109,0,1,1|113,0,0,1|200,1,0,1";
    Capture capture = capture(SERIAL, text, new Capture.Options(Map.of(), NONE, NONE, NONE, 10));
    assertThat(moments(capture, SERIAL, "ce", "cl", "di"))
        .containsExactly("0:000", "103:010", "105:011", "113:001", "200:101");
  }

  @Test
  void aFileWithoutATimeBaseAsksForTheRate() {
    assertThatThrownBy(() -> capture(SERIAL, "CE,CL,DI|0,0,0", Capture.Options.NONE))
        .hasMessageContaining("--rate");
  }

  static Capture.Options mapped(Map<String, String> map) {
    return new Capture.Options(
        map, OptionalLong.empty(), OptionalLong.empty(), OptionalLong.empty(), 0);
  }
}
