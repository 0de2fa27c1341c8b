package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Chip;
import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Follower;
import dev.pinstep.model.Glass;
import dev.pinstep.model.Model;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Setup;
import dev.pinstep.model.TimingRule;
import dev.pinstep.model.TimingRule.Edge;
import dev.pinstep.model.Wires;
import dev.pinstep.model.glass.RasterGlass;
import dev.pinstep.model.lc7981.Lc7981Host;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The LC7981, with the display RAM and the external character ROM on its board.
 *
 * <pre>
 * in    cs_n e rs rw res_n rd
 * out   ma we_n cl1 cl2 flm d1 d2 m_a m_b cpo
 * both  db md sync_n
 * </pre>
 *
 * <p>Not modelled: delays shorter than a cycle, the RC oscillator, and CPO in a slave.
 */
public final class Lc7981 implements Chip {
  /** Makes the chip; {@link java.util.ServiceLoader} calls this. */
  public Lc7981() {}

  @Override
  public String name() {
    return "lc7981";
  }

  @Override
  public String summary() {
    return "graphic and character controller with external RAM, on an 8-bit parallel bus";
  }

  @Override
  public Pinout pins() {
    return Pins.ALL;
  }

  @Override
  public long typicalOscillator() {
    return 600_000;
  }

  @Override
  public long slowestOscillator() {
    return 500_000;
  }

  @Override
  public long fastestOscillator() {
    return 2_500_000;
  }

  /** The datasheet gives the external clock, fCP, only an upper limit. */
  @Override
  public boolean takesSlowerClock() {
    return true;
  }

  @Override
  public List<Assumption> assumptions() {
    return Assumed.ALL;
  }

  @Override
  public List<String> requirements() {
    return Assumed.REQUIRED;
  }

  @Override
  public Optional<Function<Setup, Follower>> follower() {
    return Optional.of(Lc7981Follower::new);
  }

  @Override
  public List<TimingRule> timingRules() {
    Edge address = Edge.change(Pins.CS_N, Pins.RS, Pins.RW);
    Edge write = Edge.fall(Pins.E).with(Pins.CS_N, false).with(Pins.RW, false);
    return List.of(
        new TimingRule(
            "address set-up time", 90, address, Edge.rise(Pins.E).with(Pins.CS_N, false)),
        new TimingRule("address hold time", 10, Edge.fall(Pins.E).with(Pins.CS_N, false), address),
        new TimingRule("data set-up time", 220, Edge.change(Pins.DB), write),
        new TimingRule("data hold time", 20, write, Edge.change(Pins.DB)),
        TimingRule.never(
            "RS changes while E is high",
            Edge.change(Pins.RS).with(Pins.E, true).with(Pins.CS_N, false)),
        TimingRule.never(
            "R/W changes while E is high",
            Edge.change(Pins.RW).with(Pins.E, true).with(Pins.CS_N, false)),
        TimingRule.never("CS changes while E is high", Edge.change(Pins.CS_N).with(Pins.E, true)));
  }

  @Override
  public List<CoverGroup> coverGroups() {
    return Lc7981Coverage.ALL;
  }

  @Override
  public Model model(Setup setup) {
    return new Lc7981Model(setup);
  }

  @Override
  public Glass glass(boolean dualScan) {
    return new RasterGlass(
        new RasterGlass.Wiring(Pins.CL2, Pins.CL1, Pins.FLM, Pins.D1, Pins.D2, Pins.M_A, Pins.M_B),
        dualScan);
  }

  @Override
  public Class<Lc7981Host> hostType() {
    return Lc7981Host.class;
  }

  @Override
  public Lc7981Host host(Wires wires) {
    return new Lc7981Driver(wires);
  }

  /** CL2 has to rise and fall in each period. */
  @Override
  public int shortestTick() {
    return 2;
  }

  @Override
  public long learntByHost(long recordedInputs) {
    boolean ready =
        Pins.isRead(recordedInputs)
            && Pins.RS.isHigh(recordedInputs)
            && Pins.DB.in(recordedInputs) < 0x80;
    return ready ? Pins.SEEN_READY.inputMask() : 0;
  }

  @Override
  public long drivenByHost(long recordedInputs) {
    return Pins.isRead(recordedInputs) ? Pins.DB.released(recordedInputs) : recordedInputs;
  }

  @Override
  public List<Pin> oscillatorOutputs() {
    return List.of(Pins.CPO, Pins.CL2);
  }

  @Override
  public boolean reportsTransfers() {
    return true;
  }
}
