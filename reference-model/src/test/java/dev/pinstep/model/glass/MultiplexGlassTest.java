package dev.pinstep.model.glass;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Glass;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Trace;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MultiplexGlassTest {
  private final Pinout.Builder builder = Pinout.builder();
  private final Pin seg = builder.levels("seg", Pin.Role.PANEL, "S", 3, 3);
  private final Pin com = builder.levels("com", Pin.Role.PANEL, "COM", 2, 3);
  private final Glass glass = new MultiplexGlass(builder.build(), com, seg, 1);
  private final Trace trace = new Trace(1);
  private long cycle;

  /** Holds levels, given as the commons, a space and the segments. */
  private void hold(long cycles, String levels) {
    Outputs outputs = new Outputs(1);
    for (int i = 0; i < 2; i++) {
      outputs.set(com, i, levels.charAt(i) - '0');
    }
    for (int i = 0; i < 3; i++) {
      outputs.set(seg, i, levels.charAt(3 + i) - '0');
    }
    trace.add(cycle, outputs);
    cycle += cycles;
  }

  private void scan(String... halves) {
    for (int frame = 0; frame < 4; frame++) {
      Stream.of(halves).forEach(levels -> hold(100, levels));
    }
  }

  private Picture picture() {
    glass.watch(trace, 0, (mark, since) -> {});
    return glass.picture(cycle);
  }

  @Test
  void aDotIsOnWhereTheWholeVoltageLiesAcrossIt() {
    scan("41 022", "03 422", "14 220", "30 224");
    assertThat(picture().rows()).containsExactly("#..", "..#");
    assertThat(glass.directCurrent(pin -> true)).isEmpty();
  }

  @Test
  void aSegmentPinThatActsAsACommonAddsARowAndTakesAColumn() {
    scan("41 021", "03 423", "14 221", "30 223", "11 204", "33 240");
    assertThat(picture().rows()).containsExactly("#.", "..", ".#");
  }

  @Test
  void aLevelThatIsNeitherOnNorOffGivesAnUnknownDot() {
    scan("41 122", "03 322", "14 222", "30 222");
    assertThat(picture().rows()).containsExactly("?..", "...");
  }

  @Test
  void aDotDrivenInOneHalfOnlyIsDirectCurrent() {
    scan("41 022", "03 222", "14 222", "30 222");
    picture();
    assertThat(glass.directCurrent(pin -> true)).contains("S1 has a mean level of 1.500, not 2");
  }

  @Test
  void directCurrentIsFoundInAFrameOfManyChanges() {
    for (int frame = 0; frame < 4; frame++) {
      for (int i = 0; i < 50; i++) {
        hold(1, "41 022");
        hold(1, "41 222");
      }
      Stream.of("03 222", "14 222", "30 222").forEach(levels -> hold(100, levels));
    }
    picture();
    assertThat(glass.directCurrent(pin -> true)).contains("S1 has a mean level of 1.750, not 2");
  }

  @Test
  void aGroundedPanelIsBlank() {
    scan("41 022", "03 422", "14 220", "30 224");
    hold(1, "00 000");
    assertThat(picture()).isEqualTo(Picture.blank(3, 2));
  }

  @Test
  void aPanelWhoseScanHasFrozenIsBlank() {
    scan("41 022", "03 422", "14 220", "30 224");
    cycle += 1000;
    assertThat(picture()).isEqualTo(Picture.blank(3, 2));
  }
}
