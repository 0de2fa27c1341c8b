package dev.pinstep.model;

import java.util.Set;
import java.util.function.Consumer;

/** What a model is told about its bench. Immutable: each {@code with} returns a copy. */
public final class Setup {
  /** Where the phase of the model's frame comes from. */
  public enum Phase {
    /** From the model's assumptions. */
    FIXED,
    /** From the clone, whenever scanning starts. */
    LOCK,
    /** From nowhere: only frames will be compared, so what depends on the phase is unknown. */
    FREE,
    /** From the model's assumptions, and taken on trust, because no clone is compared. */
    NOMINAL;

    /** Tells whether pins are compared cycle by cycle, so that the phase has to be right. */
    public boolean isExact() {
      return this == FIXED || this == LOCK;
    }
  }

  private final Timebase timebase;
  private Font font = Font.UNKNOWN;
  private Set<String> waived = Set.of();
  private Phase phase = Phase.FIXED;
  private int roundTrip;
  private Observer observer = new Observer() {};

  /** Describes a bench with no font, no waivers, no latency and a fixed phase. */
  public Setup(Timebase timebase) {
    this.timebase = timebase;
  }

  /** Returns the clock and the oscillator. */
  public Timebase timebase() {
    return timebase;
  }

  /** Returns what the chip's character ROM holds. */
  public Font font() {
    return font;
  }

  /** Tells whether what rests on an assumption has to be unknown. */
  public boolean waives(Assumption assumption) {
    return assumption.standing() != Assumption.Standing.DATASHEET
        && waived.contains(assumption.id());
  }

  /** Returns where the frame's phase comes from. */
  public Phase phase() {
    return phase;
  }

  /** Returns the register stages that an output passes on its way back in through the board. */
  public int roundTrip() {
    return roundTrip;
  }

  /** Returns who is told what the model sees. */
  public Observer observer() {
    return observer;
  }

  /** Returns a copy with another font. */
  public Setup withFont(Font value) {
    return copy(setup -> setup.font = value);
  }

  /** Returns a copy that waives the assumptions with these ids. */
  public Setup withWaived(Set<String> ids) {
    return copy(setup -> setup.waived = Set.copyOf(ids));
  }

  /** Returns a copy with another source of phase. */
  public Setup withPhase(Phase value) {
    return copy(setup -> setup.phase = value);
  }

  /** Returns a copy with another round trip. */
  public Setup withRoundTrip(int cycles) {
    return copy(setup -> setup.roundTrip = cycles);
  }

  /** Returns a copy with another observer. */
  public Setup withObserver(Observer value) {
    return copy(setup -> setup.observer = value);
  }

  private Setup copy(Consumer<Setup> change) {
    Setup copy = new Setup(timebase);
    copy.font = font;
    copy.waived = waived;
    copy.phase = phase;
    copy.roundTrip = roundTrip;
    copy.observer = observer;
    change.accept(copy);
    return copy;
  }
}
