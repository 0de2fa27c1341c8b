package dev.pinstep.model;

import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** What a model is told about its bench. Immutable: each {@code with} returns a copy. */
public final class Setup {
  /** Where the phase of the model's frame comes from. */
  public enum Phase {
    /** From the model's assumptions. */
    FIXED,
    /** From the clone, whenever scanning starts. A chip with a {@link Follower} never gets this. */
    LOCK,
    /** From nowhere: a {@link Follower} takes it, or else only frames will be compared. */
    FREE,
    /** From the model's assumptions, and taken on trust, because no clone is compared. */
    NOMINAL;

    /** Tells whether pins are compared cycle by cycle, so that the phase has to be right. */
    public boolean isExact() {
      return this == FIXED || this == LOCK;
    }
  }

  private static final int GRACE_TICKS = 4;
  private static final int GRACE_CYCLES = 8;

  private final Timebase timebase;
  private Font font = Font.UNKNOWN;
  private Set<String> waived = Set.of();
  private Map<String, String> choices = Map.of();
  private Set<String> ignored = Set.of();
  private int latency;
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

  /** Tells whether what rests on an assumption has to be unknown, as no reading of it is known. */
  public boolean waives(Assumption assumption) {
    return waived.contains(assumption.id())
        && assumption.kind() != Assumption.Kind.REQUIRED
        && !names(assumption);
  }

  /** Tells whether the bench has a reading of a choice, and does not leave it to the default. */
  public boolean names(Assumption choice) {
    return choices.containsKey(choice.id());
  }

  /** Returns the alternative of a choice that the model is to play. */
  public String reading(Assumption choice) {
    return choices.getOrDefault(choice.id(), choice.alternatives().get(0));
  }

  /** Tells whether the clone has an output, and the bench lets it be compared. */
  public boolean sees(Pin output) {
    return !ignored.contains(output.name());
  }

  /** Returns the most cycles that the bench gives its clone from an input to a settled output. */
  public int latency() {
    return latency;
  }

  /** Returns the cycles by which a pin may lag when the clone has a timing of its own; else 0. */
  public long grace() {
    return phase == Phase.FREE ? timebase.cyclesOfTicks(GRACE_TICKS) + GRACE_CYCLES + latency : 0;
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

  /** Returns a copy with alternatives of some choices, by the ids of their assumptions. */
  public Setup withChoices(Map<String, String> readings) {
    return copy(setup -> setup.choices = Map.copyOf(readings));
  }

  /** Returns a copy in which the outputs with these names are not seen. */
  public Setup withIgnored(Set<String> names) {
    return copy(setup -> setup.ignored = Set.copyOf(names));
  }

  /** Returns a copy with another latency. */
  public Setup withLatency(int cycles) {
    return copy(setup -> setup.latency = cycles);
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
    copy.choices = choices;
    copy.ignored = ignored;
    copy.latency = latency;
    copy.phase = phase;
    copy.roundTrip = roundTrip;
    copy.observer = observer;
    change.accept(copy);
    return copy;
  }
}
