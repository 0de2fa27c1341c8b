package dev.pinstep.scoreboards.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Chip;
import dev.pinstep.model.Host;
import dev.pinstep.model.Model;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Wires;
import java.util.List;
import org.junit.jupiter.api.Test;

class OscillatorRangeTest {
  /** A plug-in that states no range. */
  private static class Plain implements Chip {
    @Override
    public String name() {
      return "plain";
    }

    @Override
    public String summary() {
      return "";
    }

    @Override
    public long typicalOscillator() {
      return 1_000;
    }

    @Override
    public List<Assumption> assumptions() {
      return List.of();
    }

    @Override
    public Pinout pins() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Model model(Setup setup) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Class<? extends Host> hostType() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Host host(Wires wires) {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  void aPlugInIsHeldOnlyToTheLimitsThatItStates() {
    Chip limited =
        new Plain() {
          @Override
          public long fastestOscillator() {
            return 2_000;
          }
        };
    assertThat(OscillatorRange.check(new Plain(), 2_001)).isEmpty();
    assertThat(OscillatorRange.check(limited, 2_001)).isPresent();
    assertThat(OscillatorRange.check(limited, 2_000)).isEmpty();
    assertThat(OscillatorRange.check(limited, 1)).isEmpty();
  }
}
