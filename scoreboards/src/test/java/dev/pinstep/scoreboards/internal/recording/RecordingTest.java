package dev.pinstep.scoreboards.internal.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Timebase;
import dev.pinstep.scoreboards.Fixtures;
import dev.pinstep.scoreboards.internal.text.Frequencies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordingTest {
  private static final Chip CHIP = Fixtures.CHIPS.get("lc75878");

  @TempDir Path folder;

  private Recording recording(String names, String changes, Map<String, String> map)
      throws IOException {
    StringBuilder text = new StringBuilder("$timescale 1 us $end $scope module top $end\n");
    char code = 'a';
    for (String name : StringUtils.split(names)) {
      text.append("$var wire ")
          .append(name.equals("bus") ? 8 : 1)
          .append(' ')
          .append(code++)
          .append(' ')
          .append(name)
          .append(" $end\n");
    }
    text.append("$upscope $end $enddefinitions $end\n#0 0a 0b 0c\n").append(changes).append('\n');
    return new Recording(
        Files.writeString(folder.resolve("bus.vcd"), text), CHIP, CaptureTest.mapped(map));
  }

  @Test
  void aMissingSignalIsRefusedWithTheFilesSignalsAndTheMend() {
    assertThatThrownBy(() -> recording("CE yellow DI", "", Map.of()))
        .hasMessageContaining("no signal for the pin cl")
        .hasMessageContaining("--map cl=SIGNAL with one of: CE, yellow, DI");
  }

  @Test
  void aSignalOfTheWrongWidthGetsBothWidths() {
    assertThatThrownBy(() -> recording("CE bus DI", "", Map.of("cl", "bus")))
        .hasMessageContaining("has 8 bits, but the pin cl has 1");
  }

  @Test
  void theSlowestClockKeepsDataAndClockEdgeApart() throws IOException {
    Recording recording =
        recording("CE SCK DI", "#100 1c #104 1b #150 0b #151 0c", Map.of("CL", "sck"));
    assertThat(recording.slowestClock(50_000, 50_000)).isEqualTo(250_000);
  }

  @ParameterizedTest
  @CsvSource({
    "#100 1c #104 1b, 'cl changes at 104 us, 4 us after the change before', 250kHz",
    "#100 1c #102 0c, 'di changes at 102 us, 2 us after its own last change', 500kHz"
  })
  void aClockThatWouldReorderOrLoseAnEdgeIsRefused(String changes, String cause, String mend)
      throws IOException {
    Recording recording = recording("CE CL DI", changes, Map.of());
    assertThatThrownBy(() -> recording.checkClock(new Timebase(100_000, 50_000)))
        .hasMessageContaining(cause)
        .hasMessageContaining("--clock " + mend);
    recording.checkClock(new Timebase(Frequencies.hertz(mend), 50_000));
  }
}
