package dev.pinstep.model.ccb.internal.base;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Chip;
import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Follower;
import dev.pinstep.model.Glass;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Setup;
import dev.pinstep.model.TimingRule;
import dev.pinstep.model.TimingRule.Edge;
import dev.pinstep.model.ccb.internal.CcbPins;
import dev.pinstep.model.ccb.internal.bus.CcbDriver;
import dev.pinstep.model.glass.MultiplexGlass;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the descriptions of the CCB chips share. */
public abstract class CcbChip implements Chip {
  private final String name;
  private final CcbModel.Traits traits;
  private final List<Assumption> assumptions;

  /** Describes a chip by what it shares with all CCB chips, with its family, and with none. */
  protected CcbChip(
      String name, CcbModel.Traits traits, List<Assumption> family, List<Assumption> own) {
    this.name = name;
    this.traits = traits;
    assumptions = Stream.of(traits.assumed().all(), family, own).flatMap(List::stream).toList();
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Pinout pins() {
    return traits.pinout();
  }

  @Override
  public final List<Assumption> assumptions() {
    return assumptions;
  }

  /** Returns a model that is ready to be given a clone's outputs. By default, any is. */
  protected CcbModel followingModel(Setup setup) {
    return model(setup);
  }

  @Override
  public abstract CcbModel model(Setup setup);

  @Override
  public final Optional<Function<Setup, Follower>> follower() {
    return Optional.of(setup -> new CcbFollower(followingModel(setup)));
  }

  /** Returns what this chip's datasheet demands beyond what all four do. */
  protected abstract Stream<String> ownRequirements();

  @Override
  public final List<String> requirements() {
    return Stream.concat(
            Stream.of(
                "A transfer is taken with CL resting at either level, at any speed, and only as CE falls.",
                "A frame has a slot for each common of the duty, and the slots keep their length.",
                "Each drive pin has the level that the 1/4 bias drive gives it, and no dot gets direct current."),
            ownRequirements())
        .toList();
  }

  /** Each datasheet guarantees from half the typical frequency to twice that. */
  @Override
  public final long slowestOscillator() {
    return typicalOscillator() / 2;
  }

  @Override
  public final long fastestOscillator() {
    return 2 * typicalOscillator();
  }

  /**
   * The edges are those of the CCB specification, pages 3 and 4. CE's rise keeps its distance from
   * either edge of CL, but CE may fall together with CL.
   */
  @Override
  public final List<TimingRule> timingRules() {
    CcbPins pins = traits.pins();
    long nanos = CcbDriver.BUS_NANOS;
    Edge clock = Edge.rise(pins.cl());
    Stream<TimingRule> bus =
        Stream.of(
            new TimingRule("data set-up time", nanos, Edge.change(pins.di()), clock),
            new TimingRule("data hold time", nanos, clock, Edge.change(pins.di())),
            new TimingRule("CL high time", nanos, clock, Edge.fall(pins.cl())),
            new TimingRule("CL low time", nanos, Edge.fall(pins.cl()), clock),
            new TimingRule("CE wait time", nanos, Edge.change(pins.cl()), Edge.rise(pins.ce())),
            new TimingRule("CE set-up time", nanos, Edge.rise(pins.ce()), Edge.change(pins.cl())),
            new TimingRule("CE hold time", nanos, clock, Edge.fall(pins.ce())));
    return Stream.concat(bus, ownTimingRules()).toList();
  }

  /** Returns the times beyond those of the bus. By default there are none. */
  protected Stream<TimingRule> ownTimingRules() {
    return Stream.empty();
  }

  /** Returns the points of coverage beyond those of the bus. */
  protected abstract Stream<CoverGroup> ownCoverGroups();

  @Override
  public final List<CoverGroup> coverGroups() {
    return Stream.concat(Stream.of(traits.covered().group()), ownCoverGroups()).toList();
  }

  @Override
  public final Glass glass(boolean dualScan) {
    CcbPins pins = traits.pins();
    return new MultiplexGlass(traits.pinout(), pins.com(), pins.seg(), pins.shared());
  }

  @Override
  public boolean reportsTransfers() {
    return true;
  }
}
