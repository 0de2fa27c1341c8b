package example.latch;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Chip;
import dev.pinstep.model.Model;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pin.Role;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Wires;
import java.util.List;

/** Bits shift in from DATA as SHIFT rises, and show on Q0 to Q7 as STORE rises. */
public final class Latch implements Chip {
  private static final Pinout.Builder PINS = Pinout.builder();

  static final Pin DATA = PINS.input("data", Role.LEVEL);
  static final Pin SHIFT = PINS.input("shift", Role.RISING_STROBE);
  static final Pin STORE = PINS.input("store", Role.RISING_STROBE);
  static final Pin Q = PINS.output("q", Role.SETTING, 8, 0);

  private static final Pinout PINOUT = PINS.build();

  @Override
  public String name() {
    return "latch8";
  }

  @Override
  public String summary() {
    return "8-bit shift register with an output latch";
  }

  @Override
  public Pinout pins() {
    return PINOUT;
  }

  @Override
  public long typicalOscillator() {
    return 1_000_000;
  }

  @Override
  public List<Assumption> assumptions() {
    return List.of();
  }

  @Override
  public Model model(Setup setup) {
    return new LatchModel();
  }

  @Override
  public Class<LatchHost> hostType() {
    return LatchHost.class;
  }

  @Override
  public LatchHost host(Wires wires) {
    return new LatchDriver(wires);
  }
}
