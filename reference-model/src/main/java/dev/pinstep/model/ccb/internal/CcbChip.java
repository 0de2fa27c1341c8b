package dev.pinstep.model.ccb.internal;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Chip;
import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Glass;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.glass.MultiplexGlass;
import java.util.List;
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

  /** Returns the points of coverage beyond those of the bus. */
  protected abstract Stream<CoverGroup> ownCoverGroups();

  @Override
  public final List<CoverGroup> coverGroups() {
    return Stream.concat(Stream.of(traits.covered().group), ownCoverGroups()).toList();
  }

  @Override
  public final Glass glass(boolean dualScan) {
    CcbPins pins = traits.pins();
    return new MultiplexGlass(traits.pinout(), pins.com(), pins.seg(), pins.shared());
  }
}
